/** Results go to standard output; progress and warnings go to standard error. */
import TextTable from 'cli-table3';
import { Unsolved } from '../../engine/errors.ts';
import { formatCell } from '../../engine/report/format-cell.ts';
import type { Column, Table } from '../../engine/report/presentation.ts';
import type { ResultHeader, RunOptions } from '../../engine/studies/common/run-options.ts';
import type { Journal } from '../../engine/studies/sweep/journal.ts';
import type { Backend } from '../../native/gpu/backends.ts';
import { loadMachinery, onBackend } from '../cache/machinery.ts';
import { withProvenance } from './provenance.ts';

export interface OutputOptions {
  json?: boolean;
}

export interface ComputeOptions extends OutputOptions {
  backend?: Backend;
}

/** The table library takes time in proportion to the square of the rows, so a long table is printed in pages. */
const ROWS_PER_PAGE = 100;

/** Wrapped, to keep a table of many columns within a terminal. */
function heading({ label, unit }: Column): string {
  return [label.replace(/(.{6,}?) (?=.{4})/g, '$1\n'), ...(unit ? [`(${unit})`] : [])].join('\n');
}

/** Breaks long text, such as a note, between words. */
function wrapped(text: string): string {
  return text.length > 90 ? text.replace(/(.{1,90})(?: |$)/g, '$1\n').trimEnd() : text;
}

export function tableText({ title, columns, rows, note }: Table): string {
  const pages = [title];
  for (let first = 0; first < rows.length; first += ROWS_PER_PAGE) {
    const page = new TextTable({
      head: columns.map(heading),
      colAligns: columns.map((_, index) => (typeof rows[0][index] === 'string' ? 'left' : 'right')),
      style: { head: [], border: [], compact: true },
    });
    for (const row of rows.slice(first, first + ROWS_PER_PAGE))
      page.push(row.map((cell, index) => wrapped(formatCell(cell, columns[index]))));
    pages.push(page.toString());
  }
  return [...pages, ...(note ? [wrapped(note)] : [])].join('\n');
}

/** What `--json` prints. */
export function jsonOf(result: object): string {
  return JSON.stringify(withProvenance(result));
}

/** The bar is drawn on a terminal only. */
export async function withProgress<Result>(
  compute: (options: RunOptions) => Promise<Result>,
  backend: Backend = 'auto',
  onCpu = loadMachinery(),
): Promise<Result> {
  const machinery = await onBackend(onCpu, backend);
  if (!process.stderr.isTTY) return compute(machinery);
  const { SingleBar } = (await import('cli-progress')).default;
  const bar = new SingleBar({
    format: '{bar} {percentage}%  {stage}',
    barsize: 30,
    clearOnComplete: true,
    linewrap: true,
  });
  bar.start(1, 0, { stage: 'meshing' });
  try {
    return await compute({
      ...machinery,
      onProgress: ({ fraction, stage }) => bar.update(fraction, { stage }),
    });
  } finally {
    bar.stop();
  }
}

export function resultText({ seconds, backend }: ResultHeader, tables: Table[]): string {
  return [...tables.map(tableText), `Solved in ${seconds.toFixed(1)} s (${backend}).`].join('\n\n');
}

/** Where the solver gives up, the results until then are printed before the error. */
export async function computeAndPrint<Result extends ResultHeader>(
  { json, backend }: ComputeOptions,
  compute: (options: RunOptions) => Promise<Result>,
  tablesOf: (result: Result) => Table[],
): Promise<Result> {
  const print = (result: Result): Result => {
    for (const warning of result.warnings) console.error(`Warning: ${warning}`);
    console.log(json ? jsonOf(result) : resultText(result, tablesOf(result)));
    return result;
  };
  let soFar: Result | undefined;
  const journal: Journal = {
    earlier: new Map(),
    record: () => undefined,
    bestSoFar: (result) => void (soFar = result as Result),
  };
  try {
    return print(await withProgress((options) => compute({ ...options, journal }), backend));
  } catch (error) {
    if (error instanceof Unsolved && soFar) print(soFar);
    throw error;
  }
}
