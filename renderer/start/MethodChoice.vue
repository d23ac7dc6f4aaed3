<!-- The two methods, each with what a run by it would take. -->
<script setup lang="ts">
import { watchDebounced } from '@vueuse/core';
import { computed, onBeforeUnmount, shallowRef, watch } from 'vue';
import { meshSizeText } from '../../engine/report/mesh-size.ts';
import { methodName, withFieldName } from '../../engine/report/names.ts';
import type { Estimate } from '../../engine/studies/index.ts';
import { bodyOf, host, messageOf } from '../host/client.ts';
import { useQueue } from '../runs/queue-store.ts';
import { latestOnly } from '../ui/latest-only.ts';
import { bytesText, durationText } from '../ui/text.ts';
import RadioChoice from '../ui/RadioChoice.vue';
import { useStart } from './start-store.ts';

const METHODS = ['hybrid', 'mom'] as const;
const PAUSE_MS = 700;
const MESHES = { standard: 'Standard mesh, λ/10', fine: 'Fine mesh, λ/15' };

const start = useStart();
const queue = useQueue();
const costs = shallowRef<Record<string, Estimate | string>>({});
const chosen = computed({
  get: () => start.answers.method ?? start.outcome.suggestedMethod,
  set: (method) => (start.answers.method = method),
});
/** Neither the name nor the choice of method changes a cost. */
const subject = computed(() => JSON.stringify([start.outcome.model?.setup, start.outcome.frequenciesHz]));
const count = computed(() => start.outcome.frequenciesHz.length);
let isAsking = false;
let isShown = true;

// The estimate times the kernels, so it waits until no run is using them.
const estimate = latestOnly(async () => {
  const asked = subject.value;
  for (const method of new Set([chosen.value, ...METHODS])) {
    const given = start.outcome.model?.document;
    if (!given || !isShown || asked !== subject.value || queue.jobs.length > 0) return;
    if (costs.value[method]) continue;
    isAsking = true;
    const document = { ...given, study: { ...given.study, method } };
    const outcome = await bodyOf(host.tasks.estimate.$post({ json: { document } })).catch(
      (error: unknown) => ({ status: 'failed', error: messageOf(error) }) as const,
    );
    isAsking = false;
    if (asked === subject.value && outcome.status !== 'cancelled')
      costs.value = { ...costs.value, [method]: outcome.status === 'done' ? outcome.result! : outcome.error };
  }
});
watch(subject, () => (costs.value = {}));
watchDebounced([subject, () => queue.jobs.length], estimate, { debounce: PAUSE_MS, immediate: true });
onBeforeUnmount(() => {
  isShown = false;
  if (isAsking) void host.tasks[':name'].$delete({ param: { name: 'estimate' } }).catch(() => undefined);
});

function costText(cost: Estimate | string | undefined): string {
  if (typeof cost === 'string') return withFieldName(cost);
  if (!start.outcome.model) return '';
  if (!cost) return queue.jobs.length > 0 ? 'Estimated when the runs have ended' : 'Estimating…';
  const excess = cost.memoryBytes > cost.availableBytes ? `, of ${bytesText(cost.availableBytes)} free` : '';
  return `About ${durationText(cost.seconds)} · ${meshSizeText(cost)} · ${bytesText(cost.memoryBytes)}${excess}`;
}
</script>

<template>
  <section class="stack" aria-label="Method and mesh">
    <h2 class="eyebrow">Method and mesh, for {{ count }} {{ count === 1 ? 'frequency' : 'frequencies' }}</h2>
    <div role="radiogroup" aria-label="Method" class="stack">
      <div v-for="method in METHODS" :key="method">
        <label class="row">
          <input v-model="chosen" type="radio" name="method" :value="method" :aria-describedby="`cost-${method}`" />
          {{ methodName(method) }}
          <span v-if="method === start.outcome.suggestedMethod" class="badge">suggested</span>
        </label>
        <p :id="`cost-${method}`" class="cost muted" role="note" :aria-label="`Cost of ${methodName(method)}`">
          {{ costText(costs[method]) }}
        </p>
      </div>
    </div>
    <RadioChoice v-model="start.answers.mesh" label="Mesh" :titles="MESHES" />
  </section>
</template>

<style scoped>
.stack {
  gap: 5px;
}

label {
  gap: 5px;
}

input {
  margin: 0;
  accent-color: var(--accent);
}

.cost {
  min-height: 1.6em;
  padding-left: 18px;
  font-size: 12px;
}
</style>
