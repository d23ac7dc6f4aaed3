/** The moment equations of wires that stand in front of a physical-optics surface. */
import { megahertz } from '../constants.ts';
import type { Context } from '../context.ts';
import { difference, lengthOf, splitSets } from '../math/long-vectors.ts';
import type { Discretisation } from '../mom/discretisation.ts';
import { NoConvergence, solveByGmres } from '../mom/solver/gmres.ts';
import type { Solution, Solver } from '../mom/solver/solver.ts';
import { fieldOf, voltagesUnder } from './fields.ts';
import type { Patches } from './patches.ts';
import { surfaceCurrents } from './surface-currents.ts';

/** Relative change of the currents at which further reflections are let go: under 0.01 dB. */
export const REFLECTION_GOAL = 5e-4;

const MOST_LOOSENESS = 100;

/** The Krylov iteration reaches the goal in about this many round trips on the VLA. */
export const TYPICAL_ROUND_TRIPS = 6;

/**
 * With C·x the voltages that currents x impress on the wires by way of the surface, solves (1 − Z⁻¹C)·x = x₀, where
 * x₀ are the currents with no surface. That sums every reflection between the two, and converges where the plain
 * series would not.
 */
export async function withReflections(
  system: Discretisation,
  solver: Solver,
  patches: Patches,
  alone: Solution,
  context: Context,
): Promise<Solution> {
  const { unknowns, wavenumber } = system;
  let { residual } = alone;
  // The later a round trip, the less of it is in the answer, and the less exactly it need be solved.
  let looseness = 1;
  const apply = async (amplitudes: Float64Array): Promise<Float64Array> => {
    const lit = fieldOf(system.radiatingCurrents(amplitudes), wavenumber, context.kernels);
    const onSurface = fieldOf(await surfaceCurrents(patches, lit), wavenumber, context.kernels);
    const echo = await solver.solve(await voltagesUnder(system, onSurface), looseness);
    residual = Math.max(residual, echo.residual);
    return difference(amplitudes, echo.amplitudes);
  };
  const onStep = (excess: number): void => {
    looseness = Math.min(MOST_LOOSENESS, 1 / (excess * REFLECTION_GOAL));
    context.progress(Math.max(0, 1 + Math.log(excess) / Math.log(REFLECTION_GOAL)), 'summing reflections');
  };
  try {
    const goals = splitSets(alone.amplitudes, unknowns.count).map((side) => REFLECTION_GOAL * lengthOf(side));
    const amplitudes = await solveByGmres({ apply }, context.kernels, alone.amplitudes, goals, onStep);
    return { amplitudes, residual };
  } catch (error) {
    if (!(error instanceof NoConvergence)) throw error;
    const what =
      'the reflections between the wires and the reflector did not converge; solve it full-wave (method: mom)';
    throw new Error(`At ${megahertz(system.frequencyHz)} MHz ${what}.`, { cause: error });
  }
}
