/** The error check of one design: rows of B that are not in the skeleton, computed and also interpolated. */
import type { Skeleton } from '../../../native/kernels.ts';

const DRAWS = 96;

export interface HeldOut {
  rows: Int32Array;
  /** Σ weight·|v[row]|² estimates Σ |v|² over all the rows outside the skeleton. */
  weights: number[];
}

/**
 * Systematic importance sampling. Half of the draws go by each row's error on the samples, which finds a feed that is
 * too near the structure. The other half are even, which finds one that lies far from the samples.
 */
export function heldOutRows({ rows: skeleton, errors }: Skeleton): HeldOut {
  const isInSkeleton = new Set(skeleton);
  const total = errors.reduce((sum, error) => sum + error ** 2, 0);
  const even = 1 / (errors.length - skeleton.length);
  const rows: number[] = [];
  const weights: number[] = [];
  let drawn = 0.5;
  errors.forEach((error, row) => {
    if (isInSkeleton.has(row)) return;
    const expected = (DRAWS * (even + (total > 0 ? error ** 2 / total : even))) / 2;
    const draws = Math.floor(drawn + expected) - Math.floor(drawn);
    drawn += expected;
    if (draws === 0) return;
    rows.push(row);
    weights.push(draws / expected);
  });
  return { rows: Int32Array.from(rows), weights };
}

/** Σ weight·|v|² over the held-out rows of one set. */
export function weightedSquares(values: Float64Array, { weights }: HeldOut): number {
  return weights.reduce((sum, weight, i) => sum + weight * (values[2 * i] ** 2 + values[2 * i + 1] ** 2), 0);
}
