<script setup lang="ts">
import { Download } from '@lucide/vue';
import { NButton, NPagination } from 'naive-ui';
import { computed, ref, watch } from 'vue';
import { columnHeading, formatCell } from '../../engine/report/format-cell.ts';
import type { Change, Table } from '../../engine/report/presentation.ts';
import { cellTexts, isNumeric, toCsv } from '../../engine/report/table-text.ts';
import { useNotices } from '../app/notices.ts';
import ActionMenu from '../ui/ActionMenu.vue';
import IconButton from '../ui/IconButton.vue';
import type { MenuItem } from '../ui/menu.ts';
import { saveExport, type Shown, TABLE_FORMAT_NAMES } from './exports.ts';

const PAGE_ROWS = 40;

const props = defineProps<{ table: Table; shown?: Shown }>();
defineEmits<{ open: [name: string, changes: Change[]] }>();
const notices = useNotices();
const page = ref(1);
watch(
  () => props.table,
  () => (page.value = 1),
);

const first = computed(() => PAGE_ROWS * (page.value - 1));
const numeric = computed(() => props.table.columns.map((_, column) => isNumeric(props.table, column)));

/** A step of a scan is named by its value: Feed 1 height 0.1 m. */
function nameOf([first]: Table['rows'][number]): string {
  const [{ label, unit = '' }] = props.table.columns;
  return typeof first === 'number' ? `${label} ${first} ${unit}`.trim() : String(first);
}

/** As a table for a word processor, and as tabbed text for a spreadsheet. */
async function copy(): Promise<void> {
  const element = document.createElement('table');
  for (const cells of cellTexts(props.table)) {
    const row = element.insertRow();
    cells.forEach((text) => (row.insertCell().textContent = /^[=+@]|^-\D/.test(text) ? `'${text}` : text));
  }
  const item = {
    'text/html': new Blob([element.outerHTML], { type: 'text/html' }),
    'text/plain': new Blob([toCsv(props.table, '\t')], { type: 'text/plain' }),
  };
  await navigator.clipboard.write([new ClipboardItem(item)]);
  notices.confirm('The table is on the clipboard.');
}

const menu = computed((): MenuItem[] => {
  const { shown, table } = props;
  const files = shown
    ? Object.entries(TABLE_FORMAT_NAMES).map(([format, label]) => ({
        label,
        run: () => saveExport(shown, { format, table: table.id }, 'table', table.title),
      }))
    : [];
  return [{ label: 'Copy', run: copy }, ...files];
});
</script>

<template>
  <div class="card" role="group" :aria-label="table.title">
    <div class="row">
      <h2 class="grow">{{ table.title }}</h2>
      <label v-if="table.rows.length > PAGE_ROWS" class="row">
        Page
        <NPagination v-model:page="page" simple size="small" :item-count="table.rows.length" :page-size="PAGE_ROWS" />
      </label>
      <ActionMenu :items="menu"><IconButton :icon="Download" label="Export the table" /></ActionMenu>
    </div>
    <div class="sideways" tabindex="0">
      <table>
        <thead>
          <tr>
            <th v-for="(column, index) in table.columns" :key="index" :class="{ number: numeric[index] }">
              {{ columnHeading(column) }}
            </th>
            <th v-if="table.variants">Model</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(cells, row) in table.rows.slice(first, first + PAGE_ROWS)" :key="row">
            <td v-for="(cell, index) in cells" :key="index" :class="{ number: numeric[index] }">
              {{ formatCell(cell, table.columns[index]) }}
            </td>
            <td v-if="table.variants">
              <NButton
                size="tiny"
                :aria-label="`Open ${nameOf(cells)} as a model`"
                @click="$emit('open', nameOf(cells), table.variants[first + row])"
                >Open</NButton
              >
            </td>
          </tr>
        </tbody>
      </table>
    </div>
    <p v-if="table.note" class="note muted">{{ table.note }}</p>
  </div>
</template>

<style scoped>
.card {
  padding: 6px 8px 10px 12px;
}

.note {
  margin: 8px 8px 0;
  font-size: 12px;
}

.sideways {
  overflow-x: auto;
}

table {
  width: 100%;
  border-collapse: collapse;
  font-variant-numeric: tabular-nums;
}

th,
td {
  padding: 4px 8px;
  border-bottom: 1px solid var(--rule);
  text-align: left;
}

th {
  background: var(--inset);
  color: var(--muted);
  font-size: 12px;
  font-weight: 500;
  vertical-align: bottom;
}

.number {
  text-align: right;
}
</style>
