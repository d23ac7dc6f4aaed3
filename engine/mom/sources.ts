/** What the observers see of the basis functions, beyond the plain filaments on the segments themselves. */
import { SEGMENT_STRIDE, type Expansion } from '../../native/kernels.ts';

/** Filaments, with the basis functions that lie on them. */
export interface Sources {
  geometry: Float64Array;
  expansion: Expansion;
}

export function joinSources(first: Sources, second: Sources): Sources {
  const joined = <Values extends Float64Array | Int32Array>(a: Values, b: ArrayLike<number>): Values => {
    const values = new (a.constructor as new (length: number) => Values)(a.length + b.length);
    values.set(a);
    values.set(b, a.length);
    return values;
  };
  const a = first.expansion;
  const b = second.expansion;
  return {
    geometry: joined(first.geometry, second.geometry),
    expansion: {
      start: joined(
        a.start,
        b.start.subarray(1).map((entry) => entry + a.column.length),
      ),
      column: joined(a.column, b.column),
      coefficients: joined(a.coefficients, b.coefficients),
    },
  };
}

/** The image in a perfect conductor at z = 0: mirrored, with the current reversed. */
export function imageOf({ geometry, expansion }: Sources): Sources {
  return {
    geometry: geometry.map((value, i) => (i % SEGMENT_STRIDE === 2 || i % SEGMENT_STRIDE === 5 ? -value : value)),
    expansion: { ...expansion, coefficients: expansion.coefficients.map((value) => -value) },
  };
}
