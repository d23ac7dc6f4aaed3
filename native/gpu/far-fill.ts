/** The far interactions of a matrix, in tiles of rows for a GPU. */
import { FREE_SPACE_OHM, SEGMENT_STRIDE, type Expansion, type Interaction, type Matrix } from '../kernels.ts';
import { termDrops } from '../math/segment-field.ts';
import { FADE } from './tasks.ts';

/** Numbers in one tile; the smallest texture that WebGL2 promises holds twice as many. */
const TILE = 2 ** 21;

/** The entries regrouped by column, each with its source and its moment as a point current. */
function byColumn(
  { sources, wavenumber: k }: Interaction,
  { start, column, coefficients }: Expansion,
  columns: number,
): Float32Array[] {
  const starts = new Float32Array(columns + 1);
  for (const n of column) starts[n + 1]++;
  for (let n = 0; n < columns; n++) starts[n + 1] += starts[n];
  const next = starts.slice();
  const entries = new Float32Array(2 * column.length);
  for (let j = 0; j + 1 < start.length; j++) {
    const half = (k * sources[SEGMENT_STRIDE * j + 6]) / 2;
    for (let entry = start[j]; entry < start[j + 1]; entry++)
      entries.set(
        [j, 2 * (coefficients[3 * entry] * half + coefficients[3 * entry + 2] * Math.sin(half))],
        2 * next[column[entry]]++,
      );
  }
  return [starts, entries];
}

/** What the GPU's fade leaves out, for the few pairs just beyond the exact range. */
function addFaded(matrix: Matrix, interaction: Interaction, { start, column, coefficients }: Expansion): void {
  const { observers: o, sources: s, exactWithinM } = interaction;
  const cellOf = (geometry: Float64Array, at: number): number =>
    [0, 1, 2].reduce((cell, axis) => cell * 2 ** 16 + Math.round(geometry[at + axis] / (exactWithinM * (1 + FADE))), 0);
  const cells = Map.groupBy(start.subarray(1).keys(), (j) => cellOf(s, SEGMENT_STRIDE * j));
  const steps = [-1, 0, 1].flatMap((x) =>
    [-1, 0, 1].flatMap((y) => [-1, 0, 1].map((z) => (x * 2 ** 16 + y) * 2 ** 16 + z)),
  );
  const rows: number[] = [];
  const columns: number[] = [];
  const values: number[] = [];
  const drops = new Float64Array(6);
  for (let i = 0, at = 0; at < o.length; i++, at += SEGMENT_STRIDE) {
    const own = cellOf(o, at);
    for (const step of steps) {
      for (const j of cells.get(own + step) ?? []) {
        const from = SEGMENT_STRIDE * j;
        const squared =
          (o[at] - s[from]) ** 2 + (o[at + 1] - s[from + 1]) ** 2 + (o[at + 2] - s[from + 2]) ** 2 + o[at + 7] ** 2;
        const farWeight = (squared / exactWithinM ** 2 - 1) / FADE;
        if (farWeight <= 0 || farWeight >= 1) continue;
        termDrops(interaction, i, j, drops);
        for (let entry = start[j]; entry < start[j + 1]; entry++) {
          rows.push(i);
          columns.push(column[entry]);
          for (const part of [0, 1])
            values.push(
              (1 - farWeight) * (coefficients[3 * entry] * drops[part] + coefficients[3 * entry + 2] * drops[4 + part]),
            );
        }
      }
    }
  }
  matrix.add(Int32Array.from(rows), Int32Array.from(columns), Float64Array.from(values));
}

/** Adds to a matrix that holds the near interactions. */
export async function addFarFill(
  matrix: Matrix,
  columns: number,
  interaction: Interaction,
  expansion: Expansion,
  fill: (exactSquared: number, arrays: Float32Array[]) => Promise<Float32Array>,
): Promise<void> {
  const { observers, sources, wavenumber: k, exactWithinM } = interaction;
  const packedObservers = Float32Array.from(observers, (value, i) => {
    const field = i % SEGMENT_STRIDE;
    if (field < 6) return field < 3 ? k * value : value;
    return field === 6 ? (k * observers[i + 1]) ** 2 : (FREE_SPACE_OHM / (4 * Math.PI)) * k * observers[i - 1];
  });
  const packedSources = Float32Array.from(
    sources.filter((_, i) => i % SEGMENT_STRIDE < 6),
    (value, i) => (i % 6 < 3 ? k * value : value),
  );
  const shared = [packedSources, ...byColumn(interaction, expansion, columns)];
  const rows = Math.max(1, Math.floor(TILE / Math.max(2 * columns, packedSources.length / 3)));
  for (let first = 0; SEGMENT_STRIDE * first < observers.length; first += rows) {
    const tile = packedObservers.slice(SEGMENT_STRIDE * first, SEGMENT_STRIDE * (first + rows));
    matrix.addRows(first, await fill((k * exactWithinM) ** 2, [tile, ...shared]));
  }
  addFaded(matrix, interaction, expansion);
}
