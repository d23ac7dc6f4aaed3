import type { Kernels, Matrix, Terms } from '../../../native/kernels.ts';
import { indexRange } from '../../math/long-vectors.ts';

/** Matrices that are released together. */
export class Workspace {
  readonly #kernels: Kernels;
  readonly #matrices: Matrix[] = [];

  constructor(kernels: Kernels) {
    this.#kernels = kernels;
  }

  zeros(rows: number, columns: number): Matrix {
    const matrix = this.#kernels.createMatrix(rows, columns, 'mixed');
    this.#matrices.push(matrix);
    return matrix;
  }

  /** −a·b, of this shape, from as many of b's first rows as a has columns. */
  negatedProduct(rows: number, columns: number, a: Matrix, b: Matrix): Matrix {
    const product = this.zeros(rows, columns);
    product.subtractProduct(0, a, b, 0);
    return product;
  }

  release(): void {
    for (const matrix of this.#matrices.splice(0)) matrix.dispose();
  }
}

export async function withWorkspace<Result>(
  kernels: Kernels,
  use: (space: Workspace) => Promise<Result>,
): Promise<Result> {
  const space = new Workspace(kernels);
  try {
    return await use(space);
  } finally {
    space.release();
  }
}

/** Copies the lines `from` to those that start at `firstTo`. */
export function copying(along: Terms['along'], from: Int32Array, firstTo = 0): Terms {
  return { along, from, to: indexRange(firstTo, from.length), weights: new Float64Array(from.length).fill(1) };
}
