/** Gram–Schmidt in float64, done twice. */
import type { Orthonormal } from '../kernels.ts';

/** As in the native kernels, whose float32 can tell no finer. */
const DEPENDENT = 2e-6;

const lengthOf = (vector: Float64Array): number => Math.sqrt(vector.reduce((sum, value) => sum + value * value, 0));

function addMultiple(sum: Float64Array, re: number, im: number, term: Float64Array): void {
  for (let i = 0; i < term.length; i += 2) {
    sum[i] += re * term[i] - im * term[i + 1];
    sum[i + 1] += re * term[i + 1] + im * term[i];
  }
}

export function referenceOrthonormal(length: number): Orthonormal {
  const basis: Float64Array[] = [];
  const takeOut = (vector: Float64Array, components: Float64Array): void =>
    basis.forEach((each, j) => {
      let re = 0;
      let im = 0;
      for (let i = 0; i < each.length; i += 2) {
        re += each[i] * vector[i] + each[i + 1] * vector[i + 1];
        im += each[i] * vector[i + 1] - each[i + 1] * vector[i];
      }
      addMultiple(vector, -re, -im, each);
      components[2 * j] += re;
      components[2 * j + 1] += im;
    });
  return {
    size: () => basis.length,
    extend(vectors) {
      const sets = vectors.length / (2 * length);
      const width = 2 * (basis.length + sets);
      const components = new Float64Array(width * sets);
      for (let set = 0; set < sets; set++) {
        const vector = vectors.slice(2 * length * set, 2 * length * (set + 1));
        const before = lengthOf(vector);
        for (let pass = 0; pass < 2; pass++) takeOut(vector, components.subarray(width * set));
        const rest = lengthOf(vector);
        if (!(rest > DEPENDENT * before)) continue;
        components[width * set + 2 * basis.length] = rest;
        basis.push(vector.map((value) => value / rest));
      }
      return components;
    },
    combine(first, count, weights) {
      const sums = new Float64Array((length * weights.length) / count);
      for (let i = 0; 2 * i < weights.length; i++) {
        const sum = sums.subarray(2 * length * Math.floor(i / count));
        addMultiple(sum, weights[2 * i], weights[2 * i + 1], basis[first + (i % count)]);
      }
      return sums;
    },
    dispose: () => void basis.splice(0),
  };
}
