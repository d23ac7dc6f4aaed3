/** The blocks of Z between conductors that do not touch, each of which has a basis of its own. */
import type { Matrix } from '../../../native/kernels.ts';
import type { Block } from '../block.ts';

/** The voltage drops on `observers` (rows) due to the basis functions of `sources` (columns). */
export function fillCoupling(matrix: Matrix, observers: Float64Array, sources: Block): Promise<void> {
  return matrix.fill({ ...sources.interaction, observers }, sources.expansion);
}
