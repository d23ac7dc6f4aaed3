/** Solves the moment equations by the cheapest plan, and checks each solution against the equations themselves. */
import type { Precision } from '../../../native/kernels.ts';
import { megahertz } from '../../constants.ts';
import { during, type Context } from '../../context.ts';
import { InputError } from '../../errors.ts';
import { ONE } from '../../math/complex.ts';
import { addMultiple, difference, gather, lengthOf, ranksOf, splitSets } from '../../math/long-vectors.ts';
import type { Discretisation } from '../discretisation.ts';
import { NoConvergence } from './block-gcr.ts';
import { directInverse } from './direct.ts';
import { WeakPivot, type Inverse } from './inverse.ts';
import { ITERATION_GOAL, iterativeInverse } from './iterative.ts';
import { requireMemory } from './memory.ts';
import { planSolution } from './plan.ts';
import { FEWEST_TO_SAMPLE, relativeResidual, sampledResidual } from './residual.ts';
import type { SweepPlace } from './sweep-place.ts';
import { wholeInverse, type WholeInverse } from './whole-matrix.ts';

/** Refinement stops here. */
const DIRECT_GOAL = 1e-5;

export interface Solution {
  /** Of the basis functions, for each excitation. */
  amplitudes: Float64Array;
  /** The largest ‖V − Z·x‖/‖V‖ among the excitations; of a large model, estimated from a sample of rows. */
  residual: number;
}

export interface Solver {
  /** `voltages` has the voltage impressed on each unknown, for each excitation. */
  solve(voltages: Float64Array): Promise<Solution>;
}

interface Approach extends WholeInverse {
  goal: number;
  precision: Precision;
  /** An iteration chosen for a whole sweep. Where it fails, the frequency is solved as it would be alone. */
  isForSweep?: boolean;
}

/** Float32 far fields put a floor under the residual. At 1e-4 it moves no result by more than about 0.001 dB. */
function acceptable({ goal }: Approach): number {
  return Math.max(1e-4, 4 * goal);
}

async function plannedApproach(
  system: Discretisation,
  driven: number[],
  context: Context,
  sweep?: SweepPlace,
): Promise<Approach> {
  if (system.fillGround)
    return { ...(await wholeInverse(system, 'mixed', context)), goal: DIRECT_GOAL, precision: 'mixed' };
  const { count } = system.unknowns;
  const plan = planSolution(system.unknowns, [...driven, ...system.loaded], system.frequencyHz, context, sweep);
  requireMemory(count, plan.bytes, context);
  const { equations, rowOf, columnOf } = system.arrange(plan.layout);
  const nearby = plan.anchorHz ? system.at(plan.anchorHz).arrange(plan.layout).equations : equations;
  let inverse: Inverse;
  try {
    inverse = await (plan.groups
      ? iterativeInverse(equations, plan, context, nearby)
      : directInverse(equations, plan, context));
  } catch (error) {
    if (plan.anchorHz && error instanceof WeakPivot) return plannedApproach(system, driven, context);
    throw error;
  }
  const unknownOfRow = ranksOf(rowOf, equations.rows);
  return {
    solve: async (sides) => gather(await inverse.solve(gather(sides, count, unknownOfRow)), equations.rows, columnOf),
    release: inverse.release,
    goal: plan.groups ? 2 * ITERATION_GOAL : DIRECT_GOAL,
    precision: 'mixed',
    isForSweep: plan.anchorHz !== undefined,
  };
}

async function float64Approach(system: Discretisation, context: Context): Promise<Approach> {
  const { unknowns, frequencyHz } = system;
  try {
    const inverse = await wholeInverse(system, 'double', context);
    context.warn(`The matrix is too ill-conditioned for float32 at some frequencies, which were solved in float64.`);
    return { ...inverse, goal: DIRECT_GOAL, precision: 'double' };
  } catch (error) {
    if (!(error instanceof WeakPivot)) throw error;
    const { place, path } = unknowns.describe(error.unknown);
    const cause = `the matrix is singular at ${place}; look for wires that overlap there`;
    throw new InputError(`at ${megahertz(frequencyHz)} MHz ${cause}`, path);
  }
}

/** Iterative refinement, for as long as each step halves the residual. */
async function refine(
  { equations }: Discretisation,
  approach: Approach,
  voltages: Float64Array,
  context: Context,
): Promise<Solution> {
  const { kernels } = context;
  const amplitudes = new Float64Array(voltages.length);
  for (let remainder = voltages, previous = Infinity; ;) {
    addMultiple(amplitudes, ONE, await approach.solve(remainder));
    context.progress(0.9, 'checking the residual');
    if (equations.rows >= FEWEST_TO_SAMPLE && !approach.apply) {
      const residual = await sampledResidual(equations, voltages, amplitudes, kernels, approach.precision);
      if (residual <= acceptable(approach)) return { amplitudes, residual };
    }
    const drops = approach.apply?.(amplitudes) ?? equations.apply(amplitudes, kernels, approach.precision);
    remainder = difference(voltages, await drops);
    const residual = relativeResidual(splitSets(remainder, equations.rows).map(lengthOf), voltages);
    if (residual <= approach.goal || !(residual < previous / 2)) return { amplitudes, residual };
    previous = residual;
  }
}

/** `driven` are the unknowns that may carry a source. The solver can be used any number of times within `use`. */
export async function withSolver<Result>(
  system: Discretisation,
  driven: number[],
  context: Context,
  use: (solver: Solver) => Promise<Result>,
  sweep?: SweepPlace,
): Promise<Result> {
  const preparing = during(context, 0, 0.9);
  const failure = (cause: string): Error =>
    new Error(`At ${megahertz(system.frequencyHz)} MHz ${cause}, so there is no result.`);
  const prepare = (place?: SweepPlace): Promise<Approach> =>
    plannedApproach(system, driven, preparing, place).catch((error: unknown) => {
      if (error instanceof WeakPivot) return float64Approach(system, preparing);
      throw error;
    });
  let approach = await prepare(sweep);
  const solve = async (voltages: Float64Array): Promise<Solution> => {
    const solution = await refine(system, approach, voltages, context).catch((error: unknown) => {
      if (!(error instanceof NoConvergence)) throw error;
      if (approach.isForSweep) return undefined;
      throw failure(
        `the iteration did not converge: after ${error.iterations} steps the residual is ${error.residual.toExponential(1)}`,
      );
    });
    if (solution && solution.residual <= acceptable(approach)) {
      context.report?.({ frequencyMHz: megahertz(system.frequencyHz), residual: solution.residual });
      return solution;
    }
    if (solution && approach.precision === 'double')
      throw failure(`the residual stays at ${solution.residual.toExponential(1)} even in float64`);
    approach.release();
    approach = await (approach.isForSweep ? prepare() : float64Approach(system, preparing));
    return solve(voltages);
  };
  try {
    return await use({ solve });
  } finally {
    approach.release();
  }
}
