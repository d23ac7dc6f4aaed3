/** One matrix for the whole model: for a lossy ground, which the kernels cannot apply, and for float64. */
import type { Matrix, Precision } from '../../../native/kernels.ts';
import { during, type Context } from '../../context.ts';
import { applyBlock, fillBlock, indexRange } from '../block.ts';
import { directPart, eachReflectedBand } from '../ground/reflected.ts';
import type { WireSystem } from '../system.ts';
import { factorOrThrow, withSides, type Inverse } from './inverse.ts';
import { requireMemory } from './memory.ts';

export interface WholeInverse extends Inverse {
  /** Z·x, where that is not to be had from the geometry alone. */
  apply?(amplitudes: Float64Array): Promise<Float64Array>;
}

export async function wholeInverse(system: WireSystem, precision: Precision, context: Context): Promise<WholeInverse> {
  const { equations, lossyGround } = system;
  const { kernels } = context;
  const [count, direct] = [equations.rows, directPart(equations, lossyGround)];
  const bytes = (lossyGround ? 2 : 1) * kernels.matrixBytes(count, count, precision);
  const manner = lossyGround ? ' over a lossy ground' : ' in float64, since they are too ill-conditioned for float32';
  requireMemory(count, bytes, context, manner);
  context.cache.makeRoom(bytes, kernels);
  const matrices: Matrix[] = [];
  const release = (): void => matrices.forEach((matrix) => matrix.dispose());
  try {
    for (let i = 0; i < (lossyGround ? 2 : 1); i++) matrices.push(kernels.createMatrix(count, count, precision));
    await fillBlock(matrices[0], direct);
    if (lossyGround) {
      await eachReflectedBand(equations, lossyGround, kernels, (first, values) => {
        context.progress((0.7 * first) / count, 'adding the ground');
        const entries = indexRange(0, values.length / 2);
        const [rows, columns] = [entries.map((i) => first + Math.floor(i / count)), entries.map((i) => i % count)];
        for (const matrix of matrices) matrix.add(rows, columns, values);
      });
    }
    factorOrThrow(matrices[0], indexRange(0, count), during(context, lossyGround ? 0.7 : 0, 1), precision);
  } catch (error) {
    release();
    throw error;
  }
  const [factors, reflected] = matrices;
  const solve = async (values: Float64Array): Promise<Float64Array> =>
    withSides(values, count, kernels, (sides) => factors.solve(sides, 0), precision);
  if (!reflected) return { solve, release };
  const apply = async (amplitudes: Float64Array): Promise<Float64Array> => {
    const subtractReflected = (drops: Matrix): void =>
      void withSides(
        amplitudes.map((value) => -value),
        count,
        kernels,
        (x) => drops.subtractProduct(0, reflected, x, 0),
        precision,
      );
    return withSides(
      await applyBlock(direct, amplitudes, kernels, precision),
      count,
      kernels,
      subtractReflected,
      precision,
    );
  };
  return { solve, apply, release };
}
