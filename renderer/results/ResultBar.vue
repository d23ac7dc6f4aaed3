<!-- Stays above a page of results: leads to each plot, and chooses the frequency of the patterns. -->
<script setup lang="ts">
import { computed } from 'vue';
import type { Figure } from '../../engine/report/presentation.ts';
import type { FrequencyChoice } from '../../engine/studies/pattern-frequency.ts';

const SHORT_TITLES: Partial<Record<string, string>> = {
  sefd: 'SEFD',
  'noise-budget': 'Tsys',
  'efficiency-budget': 'Efficiency',
  'noise-circles': 'Noise circles',
  'e-plane': 'E-plane',
  'feed-pattern': 'Feed',
  'h-plane': 'H-plane',
  directivity: 'Directivity',
  'noise-dominance': 'Noise',
  impedance: 'Smith chart',
  'impedance-parts': 'R and X',
  isolation: 'Isolation',
};

const props = defineProps<{ figures: Figure[]; hasTables: boolean; frequency?: FrequencyChoice }>();
/** The tables come after the last figure. */
const emit = defineEmits<{ go: [index: number]; choose: [frequencyMHz: number] }>();

/** A title is kept whole where its short form would be another's too. */
const links = computed(() => {
  const short = props.figures.map(({ id, title }) => SHORT_TITLES[id] ?? title.replace(/ (at|against) \d.*/, ''));
  const names = short.map((name, index) =>
    short.indexOf(name) === short.lastIndexOf(name) ? name : props.figures[index].title,
  );
  return [...names, ...(props.hasTables ? ['Tables'] : [])];
});

function choose({ target }: Event): void {
  emit('choose', Number((target as HTMLSelectElement).value));
}
</script>

<template>
  <div class="bar row">
    <div class="links grow" role="group" aria-label="Go to a plot">
      <button
        v-for="(name, index) in links"
        :key="index"
        class="plain clipped"
        :title="name"
        @click="emit('go', index)"
      >
        {{ name }}
      </button>
    </div>
    <label v-if="frequency && frequency.offeredMHz.length > 1" class="row">
      <span class="muted">Patterns at</span>
      <select aria-label="Patterns at" :value="frequency.chosenMHz ?? ''" @change="choose">
        <option v-if="frequency.chosenMHz === undefined" value="" disabled>each run's best</option>
        <option v-for="each in frequency.offeredMHz" :key="each" :value="each">{{ each }} MHz</option>
      </select>
    </label>
  </div>
</template>

<style scoped>
.bar {
  position: sticky;
  z-index: 2;
  top: -12px;
  margin: -6px 0;
  padding: 6px 0;
  background: var(--canvas);
  font-size: 12px;
}

.links {
  display: flex;
  flex-wrap: wrap;
  gap: 4px;
  max-height: 84px;
  padding: 3px;
  overflow-y: auto;
}

button,
select {
  max-width: 190px;
  padding: 2px 8px;
  border: 1px solid var(--rule);
  border-radius: 6px;
  background: var(--surface);
  color: inherit;
  font: inherit;
}

button:hover {
  border-color: var(--accent);
  color: var(--accent);
}

select:focus-visible {
  outline: 2px solid var(--accent);
}
</style>
