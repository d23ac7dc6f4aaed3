/** Adds what a result's header holds to its presentation, and marks each resonance wherever its frequency is shown. */
import { FREQUENCY } from '../../report/curves.ts';
import type { Figure, Presentation, Table } from '../../report/presentation.ts';
import { tableOf } from '../../report/table.ts';
import type { Checks, Resonance } from '../sweep/checks.ts';
import { inputTables } from './present-header.ts';
import type { ResultHeader } from './run-options.ts';

export const RESONANCE_MARK = 'resonance';

export function resonanceRemark(found: Omit<Resonance, 'frequencyMHz'>[]): string | null {
  const remarks = [...Map.groupBy(found, ({ part }) => part)].map(([part, each]) => {
    const cases = each.flatMap((one) => one.case ?? []);
    return `Resonance of ${part}${cases.length > 0 && cases.length <= 3 ? ` (${cases.join(', ')})` : ''}`;
  });
  return remarks.join('; ') || null;
}

export function withRemarks(
  table: Table,
  remarkOf: (row: Table['rows'][number], index: number) => string | null,
): Table {
  const remarks = table.rows.map(remarkOf);
  if (!remarks.some(Boolean)) return table;
  return {
    ...table,
    columns: [...table.columns, { label: 'Remark' }],
    rows: table.rows.map((row, index) => [...row, remarks[index] ?? '']),
  };
}

function summaryOf({ residual, powerBalance }: Checks): Table[] {
  const table = tableOf(
    'trust',
    'Checks of the solution, at their worst',
    [0],
    [
      [{ label: 'Radiated and lost over input power', decimals: 3 }, () => powerBalance],
      [{ label: 'Residual' }, () => residual?.toExponential(1) ?? null],
    ],
  );
  return table.columns.length > 0 ? [table] : [];
}

function fastSumsOf({ fastAccuracy }: Checks): Table[] {
  if (!fastAccuracy) return [];
  return [
    tableOf('fast-sums', 'Solved by fast multipole sums', [0], [[{ label: 'Relative accuracy' }, () => fastAccuracy]]),
  ];
}

export function withChecks(
  { figures, tables: own }: Presentation,
  header: Pick<ResultHeader, 'checks' | 'workedOut' | 'columnsRead'>,
): Presentation {
  const { checks } = header;
  const tables = [...own, ...inputTables(header)];
  if (!checks) return { figures, tables };
  const at = Map.groupBy(checks.resonances, ({ frequencyMHz }) => frequencyMHz);
  const marked = (text: string): string =>
    text.replace(/(?<![\d.–])[\d.]+(?= MHz) MHz/g, (found) =>
      at.has(Number.parseFloat(found)) ? `${found} (${RESONANCE_MARK})` : found,
    );

  const markFigure = (figure: Figure): Figure => {
    const title = marked(figure.title);
    if (figure.kind === 'map') return { ...figure, title };
    if (figure.kind === 'smith') {
      const points = figure.series.flatMap((each) => each.points.filter(([frequencyMHz]) => at.has(frequencyMHz)));
      return {
        ...figure,
        series: [
          ...figure.series,
          ...(points.length > 0 ? [{ name: 'Resonance', style: 'markers' as const, points }] : []),
        ],
      };
    }
    if (figure.marks) return figure;
    const marks =
      figure.x.unit === 'MHz' && at.size > 0 ? [...at.keys()].map((x) => ({ x, label: RESONANCE_MARK })) : undefined;
    return { ...figure, title, marks, series: figure.series.map((each) => ({ ...each, name: marked(each.name) })) };
  };
  const markTable = (table: Table): Table => {
    if (table.columns.some(({ label }) => label === 'Remark')) return table;
    const column = table.columns.findIndex(({ label }) => label === FREQUENCY.label);
    const headed = {
      ...table,
      title: marked(table.title),
      columns: table.columns.map((each) => ({ ...each, label: marked(each.label) })),
    };
    return withRemarks(headed, (row) => resonanceRemark(at.get(Number(row[column])) ?? []));
  };
  const hasOwn = tables.some(({ id }) => id === 'checks');
  const summary = [...(hasOwn ? [] : summaryOf(checks)), ...fastSumsOf(checks)];
  return { figures: figures.map(markFigure), tables: [...tables.map(markTable), ...summary] };
}
