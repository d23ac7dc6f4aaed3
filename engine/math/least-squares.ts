import { addAt, complexAt, divide, scale } from './complex.ts';
import { addMultiple, lengthOf } from './long-vectors.ts';

/** Takes (a, b) in two rows to (p*·a + q*·b, p·b − q·a). `upper` and `lower` are the places of their real parts. */
interface Rotation {
  upper: number;
  lower: number;
  pRe: number;
  pIm: number;
  qRe: number;
  qIm: number;
}

/** A column whose new part is this much smaller than itself depends on those before it. */
const DEPENDENT = 1e-7;

/** With a `sense` of −1 it is undone. */
function rotate(values: Float64Array, { upper, lower, pRe, pIm, qRe, qIm }: Rotation, sense: number): void {
  const aRe = values[upper];
  const aIm = values[upper + 1];
  const bRe = values[lower];
  const bIm = values[lower + 1];
  values[upper] = pRe * aRe + sense * (pIm * aIm + qRe * bRe + qIm * bIm);
  values[upper + 1] = pRe * aIm + sense * (qRe * bIm - pIm * aRe - qIm * bRe);
  values[lower] = pRe * bRe + sense * (qIm * aIm - pIm * bIm - qRe * aRe);
  values[lower + 1] = pRe * bIm + sense * (pIm * bRe - qRe * aIm - qIm * aRe);
}

/** A copy that goes on with zeros. */
export function padded(values: Float64Array, length: number): Float64Array {
  const longer = new Float64Array(length);
  longer.set(values);
  return longer;
}

/** Minimises ‖g − H·y‖ for several complex g, by Givens rotations, as H gains columns and rows. */
export class LeastSquares {
  private columns = 0;
  private sides: Float64Array[] = [];
  private readonly rotations: Rotation[] = [];
  /** The independent columns, as an upper triangle. */
  private readonly triangle: { column: number; values: Float64Array }[] = [];

  /** In place of the earlier ones. Like a column, each has as many rows as any before it, or more. */
  setSides(sides: Float64Array[]): void {
    this.sides = sides.map((side) => this.rotated(side));
  }

  addColumn(column: Float64Array): void {
    const values = this.rotated(column);
    const upper = 2 * this.triangle.length;
    const index = this.columns++;
    this.sides = this.sides.map((side) => (side.length < values.length ? padded(side, values.length) : side));
    if (!(lengthOf(values.subarray(upper)) > DEPENDENT * lengthOf(values))) return;
    for (let lower = upper + 2; lower < values.length; lower += 2) {
      const parts = [values[upper], values[upper + 1], values[lower], values[lower + 1]];
      const size = Math.hypot(...parts);
      if (size === 0) continue;
      const [pRe, pIm, qRe, qIm] = parts.map((part) => part / size);
      const rotation = { upper, lower, pRe, pIm, qRe, qIm };
      this.rotations.push(rotation);
      for (const each of [values, ...this.sides]) rotate(each, rotation, 1);
    }
    this.triangle.push({ column: index, values });
  }

  residuals(): number[] {
    return this.sides.map((side) => lengthOf(side.subarray(2 * this.triangle.length)));
  }

  /** g − H·y for one of the sides. */
  residualOf(set: number): Float64Array {
    const values = this.sides[set].slice().fill(0, 0, 2 * this.triangle.length);
    for (let i = this.rotations.length - 1; i >= 0; i--) rotate(values, this.rotations[i], -1);
    return values;
  }

  /** Each y. */
  solutions(): Float64Array[] {
    return this.sides.map((side) => {
      const rest = side.slice();
      const weights = new Float64Array(2 * this.columns);
      for (let j = this.triangle.length - 1; j >= 0; j--) {
        const { column, values } = this.triangle[j];
        const weight = divide(complexAt(rest, j), complexAt(values, j));
        addAt(weights, column, weight);
        addMultiple(rest, scale(weight, -1), values.subarray(0, 2 * j));
      }
      return weights;
    });
  }

  private rotated(given: Float64Array): Float64Array {
    const values = given.slice();
    for (const rotation of this.rotations) rotate(values, rotation, 1);
    return values;
  }
}
