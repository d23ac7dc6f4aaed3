/**
 * For sweeps of moderate size, and for kernels with no fast sums: an iteration over every pair. It is preconditioned by
 * the exact solution of each group of parts together with the piece of reflector near it, at this frequency or one close by.
 */
import type { Matrix } from '../../../native/kernels.ts';
import { during, type Context } from '../../context.ts';
import { leaseMatrices } from '../../factor-cache.ts';
import type { Equations } from '../discretisation.ts';
import { byGroups } from './groups.ts';
import {
  blocksOf,
  factorAmong,
  Holdings,
  obtainFactors,
  obtainSectorFactors,
  withSides,
  type Inverse,
} from './inverse.ts';
import { directSum, storedMatrix } from './operator.ts';
import { groupShapes, type Plan } from './plan.ts';
import { schurInverse } from './schur-iteration.ts';

/** The residual at which the iteration stops, relative to the right-hand side. */
export const ITERATION_GOAL = 5e-5;

async function factorEach(matrices: Matrix[], block: Equations, lists: Int32Array[], context: Context): Promise<void> {
  for (const [index, unknowns] of lists.entries())
    await factorAmong(
      matrices[index],
      block,
      unknowns,
      during(context, index / lists.length, (index + 1) / lists.length),
    );
}

/** `nearby` are the equations that the preconditioner solves, which may be those of another frequency. */
export function iterativeInverse(
  equations: Equations,
  plan: Plan,
  context: Context,
  nearby = equations,
): Promise<Inverse> {
  const { layout, groups: fixedGroups = [] } = plan;
  const { feeds } = blocksOf(layout);
  return Holdings.around(async (held) => {
    const sectorFactors = await obtainSectorFactors(equations, layout, held, during(context, 0, 0.15));
    const ofFixed = held.add(
      await obtainFactors(nearby, { ...plan, shapes: groupShapes(fixedGroups) }, context, (matrices) =>
        factorEach(matrices, nearby, fixedGroups, during(context, 0.15, 0.4)),
      ),
    );
    const feedGroups = feeds.length > 0 ? [feeds] : [];
    const ofFeeds = held.add(
      await leaseMatrices(context.kernels, groupShapes(feedGroups), (matrices) =>
        factorEach(matrices, equations, feedGroups, during(context, 0.4, 0.4)),
      ),
    );
    const factors = [...ofFixed.matrices, ...ofFeeds.matrices];
    const groups = [...fixedGroups, ...feedGroups].map((unknowns, index) => ({
      unknowns,
      solve: async (sides: Float64Array) =>
        withSides(sides, unknowns.length, context.kernels, (matrix) => factors[index].solve(matrix, 0)),
    }));
    context.progress(0.4, 'coupling the parts');
    const iteration = {
      sectorFactors,
      first: layout.sectors,
      prepare: plan.anchorHz === undefined ? directSum : storedMatrix,
      precondition: byGroups(groups, layout.sectors, equations.rows),
      goal: ITERATION_GOAL,
    };
    return schurInverse(equations, iteration, during(context, 0.4, 0.4), during(context, 0.4, 1));
  });
}
