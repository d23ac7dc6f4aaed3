/**
 * The search space of GMRES. With V its orthonormal basis, and U the directions that have been searched in V's
 * coordinates, A·M·V·U = V·H. The residuals are those of the least-squares problem in H.
 */
import type { Kernels, Orthonormal } from '../../../native/kernels.ts';
import { complex, complexAt, conjugate, magnitude, multiply, scale, toPair } from '../../math/complex.ts';
import { LeastSquares, padded } from '../../math/least-squares.ts';
import { addMultiple, innerProduct, joinSets, lengthOf, splitSets } from '../../math/long-vectors.ts';

/** Each takes and returns several vectors, one after another. */
export interface Operators {
  apply(vectors: Float64Array): Promise<Float64Array>;
  precondition?(vectors: Float64Array): Float64Array | Promise<Float64Array>;
  /** Whether the preconditioner varies, as an inner iteration does. What it gives must then be kept. */
  isFlexible?: boolean;
}

/** A residual with less than this fraction outside the directions already searched gives no new one. */
const DEPENDENT = 1e-6;

export class SearchSpace {
  private readonly operators: Operators;
  private readonly size: number;
  private readonly basis: Orthonormal;
  private readonly fit = new LeastSquares();
  /** The columns of U, or for a flexible preconditioner those of M·V·U. */
  private readonly directions: Float64Array[] = [];
  /** Orthonormal coordinates of the part of V that is yet to be searched. */
  private unsearched: Float64Array[] = [];

  constructor(operators: Operators, size: number, kernels: Kernels) {
    this.operators = operators;
    this.size = size;
    this.basis = kernels.createOrthonormal(size);
  }

  get vectors(): number {
    return this.basis.size();
  }

  setSides(sides: Float64Array): void {
    this.fit.setSides(this.coordinatesOf(sides));
  }

  residuals(): number[] {
    return this.fit.residuals();
  }

  /** Searches along the residuals of these sides. Says whether any gave a new direction. */
  async step(sets: number[]): Promise<boolean> {
    const added = sets.flatMap((set) => this.takeDirection(this.fit.residualOf(set)) ?? []);
    if (added.length === 0) return false;
    const vectors = await this.preconditioned(added);
    this.directions.push(...(this.operators.isFlexible ? splitSets(vectors, this.size) : added));
    for (const column of this.coordinatesOf(await this.operators.apply(vectors))) this.fit.addColumn(column);
    return true;
  }

  async solution(): Promise<Float64Array> {
    const { isFlexible } = this.operators;
    const sums = this.fit.solutions().map((weights) => {
      const sum = new Float64Array(2 * (isFlexible || this.directions.length === 0 ? this.size : this.vectors));
      this.directions.forEach((direction, j) => addMultiple(sum, complexAt(weights, j), direction));
      return sum;
    });
    return isFlexible || this.directions.length === 0 ? joinSets(sums) : this.preconditioned(sums);
  }

  release(): void {
    this.basis.dispose();
  }

  /** V grows to hold the vectors. */
  private coordinatesOf(vectors: Float64Array): Float64Array[] {
    const before = this.vectors;
    const components = splitSets(this.basis.extend(vectors), before + vectors.length / (2 * this.size));
    const length = 2 * this.vectors;
    this.unsearched = this.unsearched.map((each) => padded(each, length));
    for (let added = before; added < this.vectors; added++)
      this.unsearched.push(new Float64Array(length).with(2 * added, 1));
    return components.map((each) => each.subarray(0, length));
  }

  /** The unsearched part of a residual, to unit length. A Householder reflection makes it the first of `unsearched`. */
  private takeDirection(residual: Float64Array): Float64Array | undefined {
    const parts = Float64Array.from(this.unsearched.flatMap((each) => toPair(innerProduct(each, residual))));
    const length = lengthOf(parts);
    if (!(length > DEPENDENT * lengthOf(residual))) return undefined;
    const first = complexAt(parts, 0);
    const phase = magnitude(first) > 0 ? scale(first, 1 / magnitude(first)) : complex(1);
    parts.set(toPair(scale(phase, magnitude(first) + length)));
    const normal = new Float64Array(residual.length);
    this.unsearched.forEach((each, i) => addMultiple(normal, complexAt(parts, i), each));
    const factor = complex(-2 / lengthOf(parts) ** 2);
    this.unsearched.forEach((each, i) => addMultiple(each, multiply(factor, conjugate(complexAt(parts, i))), normal));
    return this.unsearched.shift();
  }

  /** M·V·u for each u. A new direction is mostly of V's newest vectors alone, and then the others are not read. */
  private async preconditioned(coordinates: Float64Array[]): Promise<Float64Array> {
    const starts = coordinates.map((each) => each.findIndex(Boolean) >> 1).filter((start) => start >= 0);
    const first = Math.min(this.vectors - 1, ...starts);
    const weights = joinSets(coordinates.map((each) => each.subarray(2 * first)));
    const vectors = this.basis.combine(first, this.vectors - first, weights);
    return this.operators.precondition?.(vectors) ?? vectors;
  }
}
