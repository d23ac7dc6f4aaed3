/** Complex vectors with an entry for each unknown, as arrays that alternate real and imaginary parts. */
import type { Complex } from './complex.ts';
import type { Vec3 } from './vector.ts';

/** aᴴ·b */
export function innerProduct(a: Float64Array, b: Float64Array): Complex {
  let re = 0;
  let im = 0;
  for (let i = 0; i < a.length; i += 2) {
    re += a[i] * b[i] + a[i + 1] * b[i + 1];
    im += a[i] * b[i + 1] - a[i + 1] * b[i];
  }
  return { re, im };
}

export function lengthOf(a: Float64Array): number {
  return Math.sqrt(innerProduct(a, a).re);
}

/** sum += factor · term, which may be the shorter. */
export function addMultiple(sum: Float64Array, { re, im }: Complex, term: Float64Array): void {
  for (let i = 0; i < term.length; i += 2) {
    const x = term[i];
    const y = term[i + 1];
    sum[i] += re * x - im * y;
    sum[i + 1] += re * y + im * x;
  }
}

/** Σ weights[i] · vectors[i] */
export function combination(vectors: Float64Array[], weights: Complex[]): Float64Array {
  const sum = new Float64Array(vectors[0].length);
  vectors.forEach((vector, i) => addMultiple(sum, weights[i], vector));
  return sum;
}

export function difference(a: Float64Array, b: Float64Array): Float64Array {
  const result = new Float64Array(a.length);
  for (let i = 0; i < a.length; i++) result[i] = a[i] - b[i];
  return result;
}

/** Views on the vectors of `size` entries that follow one another in `values`. */
export function splitSets(values: Float64Array, size: number): Float64Array[] {
  return Array.from({ length: values.length / (2 * size) }, (_, set) =>
    values.subarray(2 * size * set, 2 * size * (set + 1)),
  );
}

export function joinSets(sets: Float64Array[]): Float64Array {
  const values = new Float64Array(sets.length * sets[0].length);
  sets.forEach((set, index) => values.set(set, index * set.length));
  return values;
}

/** From each set of `size` entries, those that `from` names; an index of −1 gives zero. */
export function gather(values: Float64Array, size: number, from: Int32Array): Float64Array {
  const sets = values.length / (2 * size);
  const picked = new Float64Array(2 * from.length * sets);
  for (let set = 0, to = 0; set < sets; set++) {
    for (let i = 0; i < from.length; i++, to += 2) {
      if (from[i] < 0) continue;
      picked[to] = values[2 * (set * size + from[i])];
      picked[to + 1] = values[2 * (set * size + from[i]) + 1];
    }
  }
  return picked;
}

/** first, first + 1, … */
export function indexRange(first: number, count: number): Int32Array {
  return new Int32Array(count).map((_, i) => first + i);
}

/** Where each of `size` items stands among the chosen, or −1. */
export function ranksOf(chosen: Int32Array, size: number): Int32Array {
  const ranks = new Int32Array(size).fill(-1);
  chosen.forEach((item, rank) => (ranks[item] = rank));
  return ranks;
}

/** The component along `direction` of the vector at one point. `index` counts on through the sets. */
export function componentAlong(values: Float64Array, index: number, [x, y, z]: Vec3): Complex {
  const at = 6 * index;
  return {
    re: x * values[at] + y * values[at + 2] + z * values[at + 4],
    im: x * values[at + 1] + y * values[at + 3] + z * values[at + 5],
  };
}
