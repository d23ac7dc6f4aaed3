<script setup lang="ts">
import { use } from 'echarts/core';
import { CanvasRenderer } from 'echarts/renderers';
import { NAlert } from 'naive-ui';
import { computed, useTemplateRef } from 'vue';
import VChart from 'vue-echarts';
import { chartOptions } from '../../engine/report/chart-options.ts';
import '../../engine/report/chart-parts.ts';
import { columnHeading, formatCell } from '../../engine/report/format-cell.ts';
import { presentMap, type MapView } from '../../engine/sky/map-view.ts';
import { useSettings } from '../app/settings.ts';
import { clearOnUnmount } from '../ui/clear-chart.ts';

use([CanvasRenderer]);

const props = defineProps<{ name: string; view: MapView }>();
const settings = useSettings();
clearOnUnmount(useTemplateRef('chart'));

const shown = computed(() => presentMap(props.view, props.name));
const options = computed(() => chartOptions(shown.value.figures[0], { ...settings.values, isDark: settings.isDark }));
</script>

<template>
  <div class="stack">
    <NAlert v-for="warning in view.warnings" :key="warning" type="warning" :show-icon="false">{{ warning }}</NAlert>
    <div class="parts">
      <figure :aria-label="shown.figures[0].title">
        <figcaption class="muted">{{ shown.figures[0].title }}. What is blank is left empty.</figcaption>
        <div class="plot">
          <VChart ref="chart" :option="options" :init-options="{ renderer: 'canvas' }" autoresize />
        </div>
      </figure>
      <div class="stack tables">
        <table v-for="table in shown.tables" :key="table.id" :class="table.id">
          <caption>
            {{
              table.title
            }}
          </caption>
          <thead>
            <tr>
              <th v-for="column in table.columns" :key="column.label">{{ columnHeading(column) }}</th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="row in table.rows" :key="String(row[0])">
              <td v-for="(cell, i) in row" :key="i">{{ formatCell(cell, table.columns[i]) }}</td>
            </tr>
          </tbody>
        </table>
      </div>
    </div>
  </div>
</template>

<style scoped>
.parts {
  display: flex;
  flex-wrap: wrap;
  gap: 16px;
}

figure {
  flex: 2 1 520px;
  min-width: 0;
}

.plot {
  height: 400px;
}

.tables {
  flex: 1 1 320px;
}

caption {
  font-weight: 600;
}

caption,
th,
td {
  padding: 1px 10px 1px 0;
  text-align: left;
  vertical-align: top;
}

th {
  font-weight: normal;
  opacity: 0.8;
}

.sources :is(th, td):not(:first-child) {
  text-align: right;
}
</style>
