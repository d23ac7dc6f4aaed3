import { onBeforeUnmount, type Ref } from 'vue';

/** ECharts 6 paints a heat map over several frames, and throws if it is disposed of between two. Clearing ends that. */
export function clearOnUnmount(chart: Readonly<Ref<{ clear(): void; chart?: unknown } | null>>): void {
  onBeforeUnmount(() => chart.value?.chart && chart.value.clear());
}
