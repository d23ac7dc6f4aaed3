/** Every export, for the window and for `dishwright report` alike. */
import writeXlsx from 'write-excel-file/universal';
import { InputError } from '../../engine/errors.ts';
import { figureData } from '../../engine/report/figure-data.ts';
import { columnHeading } from '../../engine/report/format-cell.ts';
import type { Table } from '../../engine/report/presentation.ts';
import { toLatex } from '../../engine/report/table-latex.ts';
import { toCsv, toMarkdown } from '../../engine/report/table-text.ts';
import { withViews } from '../../engine/report/views.ts';
import { dataFilesOf } from '../../engine/studies/data-files.ts';
import { presentTogether, type NamedData } from '../../engine/studies/together.ts';
import { drawFigure, toPdf, toPng, WIDTHS_MM } from './figures.ts';
import { writeReport, type ReportedRun } from './report.ts';
import { FIGURE_FORMATS, TABLE_FORMATS, type ExportRequest } from './request.ts';

/** The first, if no id is given. */
function chosen<Item extends { id: string }>(items: Item[], id: string | undefined, noun: string): Item {
  const item = id === undefined ? items[0] : items.find((each) => each.id === id);
  if (item) return item;
  throw new InputError(
    items.length > 0
      ? `there is no ${noun} "${id}"; they are ${items.map((each) => each.id).join(', ')}`
      : `this result has no ${noun}`,
  );
}

/** Text goes in as text, so nothing in it can be a formula. */
export async function toXlsx(tables: Table[]): Promise<Uint8Array> {
  const sheets = tables.map(({ id, title, columns, rows, note }, index) => ({
    sheet: `${index + 1} ${id.replace(/[^\w -]/g, '')}`.slice(0, 31),
    columns: columns.map((column) => ({ width: Math.max(12, columnHeading(column).length + 2) })),
    data: [
      [{ value: title, type: String, fontWeight: 'bold' as const }],
      columns.map((column) => ({ value: columnHeading(column), type: String, fontWeight: 'bold' as const })),
      ...rows.map((cells) =>
        cells.map((value, i) => {
          if (typeof value === 'string') return { value, type: String };
          const { decimals } = columns[i];
          return value === null || !Number.isFinite(value)
            ? null
            : { value, type: Number, format: decimals === undefined ? undefined : (0).toFixed(decimals) };
        }),
      ),
      ...(note ? [[], [{ value: note, type: String }]] : []),
    ],
  }));
  return new Uint8Array(await (await writeXlsx(sheets).toBlob()).arrayBuffer());
}

export async function exportFile(
  runs: ReportedRun[],
  measured: NamedData[],
  request: ExportRequest,
): Promise<Uint8Array | string> {
  const { format, figure, table, width } = request;
  const presentation = withViews(presentTogether(runs, measured, request.frequencyMHz), request.views);
  const style = { isPolar: request.polar, hasBands: request.bands };
  const isOneOf = (formats: readonly string[]): boolean => formats.includes(format);
  if (figure !== undefined && table !== undefined) throw new InputError('name a figure or a table, not both');
  if (figure !== undefined && !isOneOf([...FIGURE_FORMATS, ...TABLE_FORMATS]))
    throw new InputError(
      `a figure is saved as ${FIGURE_FORMATS.join(', ')}, and its data as ${TABLE_FORMATS.join(', ')}`,
    );
  if (table !== undefined && !isOneOf(TABLE_FORMATS))
    throw new InputError(`a table is saved as ${TABLE_FORMATS.join(', ')}`);

  if (format === 'pdf' && figure === undefined) return writeReport(request, runs, presentation, style);
  if (isOneOf(FIGURE_FORMATS)) {
    const found = chosen(presentation.figures, figure, 'figure');
    const drawing = drawFigure(found, WIDTHS_MM[width], style);
    return format === 'svg' ? drawing.svg : format === 'png' ? toPng(drawing) : toPdf(drawing, found.title);
  }
  if (isOneOf(TABLE_FORMATS)) {
    const offered =
      figure === undefined ? presentation.tables : [figureData(chosen(presentation.figures, figure, 'figure'))];
    const first = chosen(offered, table, 'table');
    const tables = table === undefined ? offered : [first];
    // Without the byte-order mark, Excel misreads Ω and °.
    if (format === 'csv') return `\ufeff${toCsv(first)}`;
    if (format === 'tex') return toLatex(...tables);
    return format === 'xlsx' ? toXlsx(tables) : tables.map(toMarkdown).join('\n');
  }
  const files = runs.length === 1 ? dataFilesOf(runs[0].result) : [];
  const file = files.find(({ name }) => name.endsWith(`.${format}`));
  if (file) return file.content();
  const offered = [...FIGURE_FORMATS, ...TABLE_FORMATS, ...files.map(({ name }) => name.split('.')[1])];
  throw new InputError(`"${format}" is not a format for this result; they are ${offered.join(', ')}`);
}
