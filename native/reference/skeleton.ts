/** The interpolative decomposition, by textbook elimination on complex rows. */
import { SKELETON_STEP, type Skeleton } from '../kernels.ts';
import { divideInPlace, subtractMultiple } from './lu.ts';

const sumOfSquares = (values: Float64Array): number => values.reduce((sum, value) => sum + value * value, 0);

/** `Matrix.interpolateRows`. */
export function interpolateRows(rows: Float64Array[], tolerance: number): Skeleton {
  const columns = rows[0].length / 2;
  const allowed = (tolerance ** 2 * rows.reduce((sum, row) => sum + sumOfSquares(row), 0) * SKELETON_STEP) / columns;
  const chosen: number[] = [];
  const others = new Set(rows.keys());
  const remainderOf = (i: number): number =>
    others.has(i) ? sumOfSquares(rows[i].subarray(2 * chosen.length, 2 * (chosen.length + SKELETON_STEP))) : 0;
  const isDone = (): boolean =>
    chosen.length + 2 * SKELETON_STEP > columns || rows.reduce((sum, _, i) => sum + remainderOf(i), 0) <= allowed;

  for (let j = 0; j === 0 || j % SKELETON_STEP !== 0 || !isDone(); j++) {
    const sizeOf = (i: number): number => Math.hypot(rows[i][2 * j], rows[i][2 * j + 1]);
    const pivot = [...others].reduce((best, i) => (sizeOf(i) > sizeOf(best) ? i : best));
    chosen.push(pivot);
    others.delete(pivot);
    for (const i of sizeOf(pivot) > 0 ? others : []) {
      divideInPlace(rows[i], rows[pivot], 2 * j);
      subtractMultiple(rows[i], rows[i], 2 * j, rows[pivot], 2 * j + 2);
    }
  }
  const errors = Float64Array.from(rows, (_, i) => Math.sqrt(remainderOf(i) / SKELETON_STEP));
  // Each other row of multipliers times the inverse of the chosen rows' triangle.
  for (const i of others)
    for (let j = chosen.length - 1; j > 0; j--)
      subtractMultiple(rows[i].subarray(0, 2 * j), rows[i], 2 * j, rows[chosen[j]]);
  chosen.forEach((i, j) => rows[i].fill(0, 0, 2 * chosen.length).fill(1, 2 * j, 2 * j + 1));
  return { rows: Int32Array.from(chosen), errors };
}
