/** What an iteration multiplies by. It is prepared once and applied many times. */
import type { FastSums } from '../../../native/kernels.ts';
import type { Context } from '../../context.ts';
import { leaseMatrices } from '../../factor-cache.ts';
import type { Equations } from '../discretisation.ts';
import { withSides } from './inverse.ts';
import { bytesOf } from './memory.ts';

export interface Operator {
  /** Takes and returns several vectors, one after another. */
  apply(vectors: Float64Array): Promise<Float64Array>;
  release(): void;
}

export type PrepareOperator = (equations: Equations, context: Context) => Promise<Operator>;

/** Takes no memory, and computes every pair afresh in each product. */
export const directSum: PrepareOperator = async (equations, { kernels }) => ({
  apply: (vectors) => equations.apply(vectors, kernels),
  release: () => undefined,
});

/** Stores only the near interactions. */
export function fastSum(fast: FastSums): PrepareOperator {
  return async (equations, context) => {
    const product = equations.fastProduct(fast, (fraction) =>
      context.progress(fraction, 'filling the near interactions'),
    );
    return { apply: async (vectors) => product.apply(vectors), release: () => product.dispose() };
  };
}

/** Fills the matrix once, in float32. */
export const storedMatrix: PrepareOperator = async (equations, resources) => {
  const { kernels, cache } = resources;
  const { rows, columns } = equations;
  cache.makeRoom(bytesOf([[rows, columns]], resources), kernels);
  const { matrices, release } = await leaseMatrices(kernels, [[rows, columns]], ([empty]) => equations.fill(empty));
  const apply = async (vectors: Float64Array): Promise<Float64Array> => {
    const sets = vectors.length / (2 * columns);
    const given = kernels.createMatrix(columns, sets, 'mixed');
    try {
      given.write(vectors);
      const negated = withSides(new Float64Array(2 * rows * sets), rows, kernels, (sides) =>
        sides.subtractProduct(0, matrices[0], given, 0),
      );
      for (let i = 0; i < negated.length; i++) negated[i] *= -1;
      return negated;
    } finally {
      given.dispose();
    }
  };
  return { apply, release };
};
