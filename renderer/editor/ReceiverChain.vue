<!-- Above a receiver's fields: its schematic, and the design of its matching network. -->
<script setup lang="ts">
import { useElementSize } from '@vueuse/core';
import { NButton } from 'naive-ui';
import { computed, useTemplateRef } from 'vue';
import type { FieldPath } from '../../engine/errors.ts';
import { parseSetup } from '../../engine/model/parameters.ts';
import { receiverSchema, usesSharedReceiver } from '../../engine/model/receiver.ts';
import { isActive } from '../../engine/model/setup.ts';
import { stagesOf, type Stage } from '../../engine/shop/receiver-stages.ts';
import { SCHEMATIC_FONT_SIZE, schematicOf } from '../../engine/shop/schematic.ts';
import { lowered } from '../../engine/report/words.ts';
import { valueAt } from '../form/paths.ts';
import { bandOfStudy } from './band.ts';
import { useEditor } from './editor-store.ts';
import MatchButton from './MatchButton.vue';
import { unlessFaulty } from './parameters.ts';

const props = defineProps<{ path: FieldPath }>();
const editor = useEditor();
const { width } = useElementSize(useTemplateRef('frame'), { width: 320, height: 0 });

const written = computed(() => valueAt(editor.document, props.path));
const receiver = computed(() => receiverSchema.safeParse(written.value ?? {}).data);
/** The last sound one stays while a value is being typed, so that the fields below do not jump. */
const stages = computed<Stage[] | undefined>((last) => (receiver.value ? stagesOf(receiver.value) : last));
const schematic = computed(() => stages.value && schematicOf(stages.value, width.value));
const inWords = computed(() => stages.value?.map(({ name, value }) => `${lowered(name)} ${value}`).join(', '));

const isUnused = computed(() => {
  const { feeds } = editor.document;
  return props.path.length === 1 && Array.isArray(feeds) && !usesSharedReceiver(feeds.map(Object));
});

/** The number of the first active feed that has this receiver; 0 if there is none, or no band to design for. */
const feed = computed((last = 0): number => {
  const [block, index] = props.path;
  const feeds = unlessFaulty(() => parseSetup(editor.document as never).feeds);
  if (!feeds) return last;
  if (block === 'study' || !bandOfStudy(editor.document.study)) return 0;
  const hasIt = (own: unknown, i: number): boolean => (block === 'feeds' ? own !== undefined && i === index : !own);
  return feeds.findIndex((each, i) => isActive(each) && hasIt(each.feed.receiver, i)) + 1;
});
</script>

<template>
  <div ref="frame" class="wide stack">
    <template v-if="path.length > 1 && !written">
      <p class="muted">The model's receiver applies until a field here is given, and then none of it does.</p>
      <NButton size="small" dashed @click="editor.edit(path, editor.document.receiver ?? {})">
        Start from the model's receiver
      </NButton>
    </template>
    <svg
      v-else-if="schematic"
      role="img"
      :aria-label="`From the antenna: ${inWords}`"
      :class="{ stale: !receiver }"
      :width="schematic.width"
      :height="schematic.height"
      :font-size="SCHEMATIC_FONT_SIZE"
    >
      <path v-for="({ x, y, path: d }, i) in schematic.cells" :key="i" :transform="`translate(${x} ${y})`" :d="d" />
      <text v-for="({ x, y, text, isMuted }, i) in schematic.labels" :key="i" :x="x" :y="y" :class="{ muted: isMuted }">
        {{ text }}
      </text>
    </svg>
    <p v-if="isUnused" class="muted">Every feed has a receiver of its own, so this one is not used.</p>
    <MatchButton v-if="feed" :feed="feed" />
  </div>
</template>

<style scoped>
.stack {
  gap: 4px;
  min-width: 0;
}

svg {
  margin: 0 auto;
  overflow: visible;
}

.stale {
  opacity: 0.35;
}

path {
  fill: none;
  stroke: currentColor;
  stroke-width: 1.2;
}

text {
  fill: currentColor;
  text-anchor: middle;
}
</style>
