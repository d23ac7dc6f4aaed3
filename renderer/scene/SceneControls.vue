<script setup lang="ts">
import { computed } from 'vue';
import { megahertz } from '../../engine/constants.ts';
import { meshSizeText } from '../../engine/report/mesh-size.ts';
import { rounded } from '../../engine/report/words.ts';
import type { NoiseBudget } from '../../engine/sensitivity/budget.ts';
import { humanize } from '../form/schema.ts';
import ColourScale from './ColourScale.vue';
import type { DensityScale } from './density-scale.ts';
import type { Piece } from './mesh-worker.ts';
import { FAULT_COLOUR, FLAW_COLOUR, RANGE_DB, REGION_COLOURS } from './shapes.ts';
import type { Scene } from './use-scene.ts';

export interface Layers {
  hidden: string[];
  hasRegions: boolean;
  hasFaults: boolean;
  hasFlaws: boolean;
}

const scene = defineModel<Scene>('scene', { required: true });
const layers = defineModel<Layers>('layers', { required: true });
defineProps<{ density?: DensityScale }>();
defineEmits<{ move: [piece: Piece, z: number] }>();

const names = computed(() => [...new Set(scene.value.meshed?.pieces.map(({ name }) => name))]);
const rings = computed(() => scene.value.meshed?.pieces.filter(({ height }) => height) ?? []);
const flaws = computed(() => [...new Set(scene.value.meshed?.flaws.map(({ message }) => message))]);
const isSolving = computed(() => scene.value.follows || scene.value.withCurrents || scene.value.withPattern);

/** What is coloured by its level below its own peak. */
const relative = computed(() => {
  const { withCurrents, withPattern, meshed } = scene.value;
  if (withCurrents && meshed?.isAtFault.length)
    return withPattern ? 'Wire current and gain, from their peaks' : 'Wire current, from its peak';
  return withPattern ? 'Gain, from its peak' : '';
});

function noiseText({ systemK, receiverK }: NoiseBudget): string {
  return `Tsys ${rounded(systemK)} K, of which the receiver adds ${rounded(receiverK)} K`;
}

function toggle(name: string): void {
  const { hidden } = layers.value;
  layers.value.hidden = hidden.includes(name) ? hidden.filter((other) => other !== name) : [...hidden, name];
}
</script>

<template>
  <div class="controls">
    <label>
      <span class="grow">Frequency</span>
      <select v-model="scene.frequencyHz">
        <option v-for="hertz in scene.frequenciesHz" :key="hertz" :value="hertz">{{ megahertz(hertz) }} MHz</option>
      </select>
    </label>
    <p v-if="scene.meshed" class="muted">
      {{ meshSizeText({ segments: scene.meshed.isAtFault.length, triangles: scene.meshed.corners.length / 9 }) }}
    </p>

    <template v-if="flaws.length > 0">
      <label><input v-model="layers.hasFlaws" type="checkbox" />Structure warnings</label>
      <p v-for="flaw in layers.hasFlaws ? flaws : []" :key="flaw" class="key" :style="{ borderColor: FLAW_COLOUR }">
        {{ flaw }}
      </p>
    </template>

    <h2 class="eyebrow">Solution</h2>
    <label><input v-model="scene.follows" type="checkbox" />SEFD as I edit</label>
    <label><input v-model="scene.withCurrents" type="checkbox" />Currents as colour</label>
    <label><input v-model="scene.withPattern" type="checkbox" />Pattern</label>
    <div v-if="isSolving && !scene.fault" role="status" aria-label="SEFD" :aria-busy="scene.isStale">
      <strong v-if="scene.probe" class="reading" :class="{ muted: scene.isStale }"
        >{{ (scene.probe.sefdJy / 1000).toPrecision(4) }} kJy</strong
      >
      <p class="muted">
        {{ scene.probe && !scene.isStale ? `${scene.probe.directivityDbi.toFixed(2)} dBi` : 'Solving…' }}
      </p>
      <p v-if="scene.probe && !scene.isStale" class="muted">{{ noiseText(scene.probe.budget) }}</p>
      <p v-if="scene.probe && !scene.probe.isSound" class="badge bad">Unreliable: power is not conserved</p>
      <p v-if="scene.probe?.resonance" class="badge bad">Resonance of {{ scene.probe.resonance }}</p>
      <p v-if="scene.probe?.reducedError !== undefined" class="badge">From a reduced model</p>
    </div>
    <ColourScale v-if="relative" :title="relative" :low="-RANGE_DB" :high="0" unit="dB" />
    <ColourScale
      v-if="density"
      title="Surface current density, RMS, with the beam radiating 1 W"
      :low="density.lowDb"
      :high="density.highDb"
      unit="dB(A/m)"
    />

    <template v-if="rings.length > 0">
      <h2 class="eyebrow">Drag a ring, or set its z</h2>
      <label v-for="ring in rings" :key="ring.name">
        <span class="grow">{{ humanize(ring.name) }} (m)</span>
        <input
          type="number"
          step="0.05"
          :value="ring.height!.z"
          @change="$emit('move', ring, ($event.target as HTMLInputElement).valueAsNumber || 0)"
        />
      </label>
    </template>

    <h2 class="eyebrow">Show</h2>
    <label v-for="name in names" :key="name"
      ><input type="checkbox" :checked="!layers.hidden.includes(name)" @change="toggle(name)" />{{
        humanize(name)
      }}</label
    >
    <label v-if="scene.meshed?.regions.length"
      ><input v-model="layers.hasRegions" type="checkbox" />Blockage regions</label
    >
    <p
      v-for="(region, index) in layers.hasRegions ? scene.meshed?.regions : []"
      :key="index"
      class="key muted"
      :style="{ borderColor: REGION_COLOURS[index] }"
    >
      {{ region.name }}
    </p>
    <label v-if="scene.meshed?.warnings.length"
      ><input v-model="layers.hasFaults" type="checkbox" />Guideline warnings</label
    >
    <p
      v-for="warning in layers.hasFaults ? scene.meshed?.warnings : []"
      :key="warning"
      class="key muted"
      :style="{ borderColor: FAULT_COLOUR }"
    >
      {{ warning }}
    </p>
  </div>
</template>

<style scoped>
.controls {
  display: grid;
  gap: 4px;
  align-content: start;
  padding: 12px;
  overflow-y: auto;
  border-left: 1px solid var(--rule);
  background: var(--surface);
}

h2 {
  margin-top: 10px;
}

label {
  display: flex;
  gap: 4px;
  align-items: center;
}

input {
  accent-color: var(--accent);
}

select,
input[type='number'] {
  width: 92px;
  padding: 2px 4px;
  border: 1px solid var(--border);
  border-radius: 5px;
  background: var(--surface);
  color: inherit;
  font: inherit;
}

.reading {
  font-size: 20px;
}

.key {
  margin-left: 8px;
  padding-left: 8px;
  border-left: 4px solid;
  font-size: 12px;
}
</style>
