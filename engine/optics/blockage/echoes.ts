import type { Kernels } from '../../../native/kernels.ts';
import { difference } from '../../math/long-vectors.ts';
import { NoConvergence, solveByGmres } from '../../mom/solver/gmres.ts';

/**
 * Solves (1 − T)·x = x₀ for the two polarisations, to within `goal` in norm, where T is one `echo`. That sums every
 * reflection, and converges where the plain series rings: between a dish and a mirror at its focus.
 */
export async function withAllEchoes(
  first: Float64Array,
  echo: (sets: Float64Array) => Promise<Float64Array>,
  goal: number,
  kernels: Kernels,
  onStep: () => void,
): Promise<Float64Array> {
  const apply = async (sets: Float64Array): Promise<Float64Array> => difference(sets, await echo(sets));
  try {
    return await solveByGmres({ apply }, kernels, first, [goal, goal], onStep);
  } catch (error) {
    if (!(error instanceof NoConvergence)) throw error;
    throw new Error('The reflections between the mirrors and the feeds did not converge.', { cause: error });
  }
}
