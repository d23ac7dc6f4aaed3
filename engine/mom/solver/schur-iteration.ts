/**
 * An iteration on the border, which is everything but the sectors. Those are solved exactly in each step, so that the
 * iteration sees the Schur complement D − C·A⁻¹·B without its being formed. With no sectors, it sees the whole matrix.
 */
import type { Matrix } from '../../../native/kernels.ts';
import type { Context } from '../../context.ts';
import { difference, gather, indexRange, lengthOf, splitSets } from '../../math/long-vectors.ts';
import type { Equations } from '../discretisation.ts';
import { Gmres } from './gmres.ts';
import { withSides, type Inverse } from './inverse.ts';
import type { Operator, PrepareOperator } from './operator.ts';
import type { Operators } from './search-space.ts';

/** The preconditioner approximates the complement's inverse. */
export interface SchurIteration extends Omit<Operators, 'apply'> {
  /** Of the first `first` unknowns. */
  sectorFactors?: Matrix;
  first: number;
  prepare: PrepareOperator;
  /** The residual at which it stops, relative to the right-hand side. */
  goal: number;
  mostVectors?: number;
}

/** `preparing` hears of the operators, and `context` of each solve. */
export async function schurInverse(
  equations: Equations,
  { sectorFactors, first, prepare, precondition, isFlexible, goal, mostVectors }: SchurIteration,
  preparing: Context,
  context: Context,
): Promise<Inverse> {
  const { rows } = equations;
  const size = rows - first;
  const sectors = indexRange(0, first);
  const border = indexRange(first, size);
  const fromBorder = await prepare(first > 0 ? equations.part(indexRange(0, rows), border) : equations, preparing);
  let fromSectors: Operator | undefined;
  try {
    if (first > 0)
      fromSectors = await prepare(equations.part(border, sectors), {
        ...preparing,
        progress: (_, stage) => preparing.progress(1, stage),
      });
  } catch (error) {
    fromBorder.release();
    throw error;
  }
  const solveSectors = (drops: Float64Array): Float64Array =>
    withSides(drops, first, context.kernels, (sides) => sectorFactors?.solve(sides, 0));
  /** What is left of `drops` on the border once the sectors have answered their part. */
  const afterSectors = async (drops: Float64Array): Promise<Float64Array> => {
    if (!fromSectors) return drops;
    const onSectors = gather(drops, rows, sectors);
    const onBorder = gather(drops, rows, border);
    return onSectors.some(Boolean) ? difference(onBorder, await fromSectors.apply(solveSectors(onSectors))) : onBorder;
  };
  const apply = async (vectors: Float64Array): Promise<Float64Array> => afterSectors(await fromBorder.apply(vectors));
  const gmres = new Gmres({ apply, precondition, isFlexible }, context.kernels, mostVectors);
  return {
    async solve(sides, looseness = 1) {
      const goals = splitSets(sides, rows).map((side) => looseness * goal * lengthOf(side));
      const solved = await gmres.solve(await afterSectors(sides), goals, (excess) =>
        context.progress(
          Math.max(0, 1 + Math.log(excess) / Math.log(goal)),
          `iterating, residual ${(excess * looseness * goal).toExponential(0)}`,
        ),
      );
      if (first === 0) return solved;
      const inSectors = splitSets(
        solveSectors(gather(difference(sides, await fromBorder.apply(solved)), rows, sectors)),
        first,
      );
      const onBorder = splitSets(solved, size);
      const amplitudes = new Float64Array(sides.length);
      splitSets(amplitudes, rows).forEach((whole, set) => {
        whole.set(inSectors[set]);
        whole.set(onBorder[set], 2 * first);
      });
      return amplitudes;
    },
    release: () => [gmres, fromBorder, fromSectors].forEach((each) => each?.release()),
  };
}
