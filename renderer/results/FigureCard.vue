<script setup lang="ts">
import { Download, Radar, RadioTower, ZoomIn, ZoomOut } from '@lucide/vue';
import { use } from 'echarts/core';
import { CanvasRenderer } from 'echarts/renderers';
import { computed, useTemplateRef } from 'vue';
import VChart from 'vue-echarts';
import { chartOptions } from '../../engine/report/chart-options.ts';
import '../../engine/report/chart-parts.ts';
import { isCut } from '../../engine/report/charts/lines.ts';
import type { Figure } from '../../engine/report/presentation.ts';
import { useNotices } from '../app/notices.ts';
import { useSettings } from '../app/settings.ts';
import ActionMenu from '../ui/ActionMenu.vue';
import { clearOnUnmount } from '../ui/clear-chart.ts';
import IconButton from '../ui/IconButton.vue';
import type { MenuItem } from '../ui/menu.ts';
import { fetchExport, saveExport, type Shown } from './exports.ts';

use([CanvasRenderer]);

/** A map has too many cells for an SVG element each. */
const INIT_OPTIONS = { lines: { renderer: 'svg' }, smith: { renderer: 'svg' }, map: { renderer: 'canvas' } } as const;
const REPLACE = { notMerge: true };
const FORMATS = { svg: 'SVG', pdf: 'Vector PDF', png: 'PNG, 300 dpi' };
const WIDTHS = { 'one-column': 'One column, 88 mm', 'two-column': 'Two columns, 180 mm' };

const props = defineProps<{ figure: Figure; shown: Shown }>();
const settings = useSettings();
const notices = useNotices();
const chart = useTemplateRef('chart');
clearOnUnmount(chart);

const options = computed(() => chartOptions(props.figure, { ...settings.values, isDark: settings.isDark }));
const isRound = computed(() => props.figure.kind === 'smith' || (settings.values.isPolar && isCut(props.figure)));
const isSquare = computed(
  () => props.figure.kind === 'map' && props.figure.xValues.length === props.figure.yValues.length,
);

/** About the middle of what is in view. A factor of zero shows it all. */
function zoom(factor: number): void {
  const [{ start, end }] = chart.value!.getOption().dataZoom as { start: number; end: number }[];
  const middle = (start + end) / 2;
  const half = (end - start) / 2 / factor;
  chart.value!.dispatchAction({
    type: 'dataZoom',
    dataZoomIndex: factor ? 0 : undefined,
    start: Math.max(0, middle - half),
    end: Math.min(100, middle + half),
  });
}

async function copy(): Promise<void> {
  const picture = fetchExport(props.shown, { format: 'png', figure: props.figure.id }).then(
    (blob) => new Blob([blob], { type: 'image/png' }),
  );
  await navigator.clipboard.write([new ClipboardItem({ 'image/png': picture })]);
  notices.confirm('The plot is on the clipboard.');
}

const menu = computed((): MenuItem[] => [
  { label: 'Copy as a picture', run: copy },
  ...Object.entries(FORMATS).map(([format, label]) => ({
    label,
    children: Object.entries(WIDTHS).map(([width, name]) => ({
      label: name,
      run: () =>
        saveExport(
          props.shown,
          { format, figure: props.figure.id, width: width as keyof typeof WIDTHS },
          'plot',
          props.figure.title,
        ),
    })),
  })),
]);
</script>

<template>
  <figure class="card" :aria-label="figure.title">
    <figcaption class="row">
      <strong class="grow">{{ figure.title }}</strong>
      <IconButton
        v-if="isCut(figure)"
        :icon="Radar"
        label="Polar grid"
        :aria-pressed="settings.values.isPolar"
        @click="settings.values.isPolar = !settings.values.isPolar"
      />
      <IconButton
        v-if="figure.kind === 'lines' && figure.x.unit === 'MHz'"
        :icon="RadioTower"
        label="Shade the FM and TV bands"
        :aria-pressed="settings.values.hasBands"
        @click="settings.values.hasBands = !settings.values.hasBands"
      />
      <template v-if="!isRound">
        <IconButton
          :icon="ZoomIn"
          label="Zoom in"
          hint="Zoom in, or Ctrl and the wheel; Shift and the wheel zoom up and down"
          @click="zoom(2)"
        />
        <IconButton :icon="ZoomOut" label="Show all" @click="zoom(0)" />
      </template>
      <ActionMenu :items="menu"><IconButton :icon="Download" label="Export the plot" /></ActionMenu>
    </figcaption>
    <div class="plot" :class="{ square: isSquare }">
      <VChart
        ref="chart"
        :option="options"
        :init-options="INIT_OPTIONS[figure.kind]"
        :update-options="REPLACE"
        autoresize
      />
    </div>
  </figure>
</template>

<style scoped>
figure {
  min-width: 0;
  padding: 6px 8px 6px 12px;
}

figcaption {
  gap: 0;
}

[aria-pressed='true'] {
  background: var(--accent-wash);
  color: var(--accent);
}

.plot {
  height: clamp(290px, 32vh, 400px);
}

.square {
  width: 380px;
  height: 394px;
  margin: auto;
}
</style>
