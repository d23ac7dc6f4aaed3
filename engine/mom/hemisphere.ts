/** Integrals of far fields over half the sky. */
import type { Elements } from '../../native/kernels.ts';
import { conjugate, ZERO } from '../math/complex.ts';
import type { Direction } from '../math/directions.ts';
import { range } from '../math/numbers.ts';
import { gaussLegendre } from '../math/quadrature.ts';
import { tabulate, type SmallMatrix } from '../math/small-matrix.ts';
import type { Vec3 } from '../math/vector.ts';

export interface Extent {
  /** Half the widest spread of the currents across the z axis, and in any direction. */
  across: number;
  overall: number;
  centre: Vec3;
}

/** Measured about the middle of the bounding box, since moving the whole antenna changes no power pattern. */
export function extentOf({ positions }: Elements, hasImage = false): Extent {
  const [low, high] = [Infinity, -Infinity].map((start) => [start, start, start]);
  for (let i = 0; i < positions.length; i++) {
    if (positions[i] < low[i % 3]) low[i % 3] = positions[i];
    if (positions[i] > high[i % 3]) high[i % 3] = positions[i];
  }
  const [x, y, z] = range(3).map((axis) => (low[axis] + high[axis]) / 2);
  let across = 0;
  let overall = 0;
  for (let i = 0; i < positions.length; i += 3) {
    const squared = (positions[i] - x) ** 2 + (positions[i + 1] - y) ** 2;
    across = Math.max(across, squared);
    overall = Math.max(overall, squared + (positions[i + 2] - z) ** 2);
  }
  return {
    across: Math.sqrt(across),
    overall: Math.sqrt(overall) + (hasImage ? Math.max(0, high[2]) : 0),
    centre: [x, y, z],
  };
}

/** A source that spans `radians` of phase has next to no harmonics beyond this order. */
export function harmonics(radians: number): number {
  return Math.ceil(radians + 2 * Math.cbrt(radians) + 3);
}

/** Gauss–Legendre in θ, and on each cone as many even steps in φ as a power pattern has harmonics there. */
export function hemisphereRule(
  { across, overall }: Extent,
  k: number,
  side: 'upper' | 'lower',
): { directions: Direction[]; weights: number[] } {
  const from = side === 'upper' ? 0 : Math.PI / 2;
  const cones = gaussLegendre(harmonics((Math.PI / 4) * k * overall) + 1, from, from + Math.PI / 2);
  const directions: Direction[] = [];
  const weights: number[] = [];
  cones.nodes.forEach((theta, cone) => {
    const steps = harmonics(2 * k * across * Math.sin(theta)) + 2;
    for (const step of range(steps)) {
      directions.push([theta, (2 * Math.PI * step) / steps]);
      weights.push((cones.weights[cone] * Math.sin(theta) * 2 * Math.PI) / steps);
    }
  });
  return { directions, weights };
}

/** Σ w·N_p*·N_q over the directions of a rule, for each pair of sets of currents. */
export function overlapOf(fields: Float64Array[], weights: ArrayLike<number>): SmallMatrix {
  const lower = tabulate(fields.length, fields.length, (p, q) => {
    if (q > p) return ZERO;
    const a = fields[p];
    const b = fields[q];
    let re = 0;
    let im = 0;
    for (let i = 0; i < a.length; i += 4) {
      const weight = weights[i >> 2];
      if (weight === 0) continue;
      re += weight * (a[i] * b[i] + a[i + 1] * b[i + 1] + a[i + 2] * b[i + 2] + a[i + 3] * b[i + 3]);
      im += weight * (a[i] * b[i + 1] - a[i + 1] * b[i] + a[i + 2] * b[i + 3] - a[i + 3] * b[i + 2]);
    }
    return { re, im };
  });
  return tabulate(fields.length, fields.length, (p, q) => (q > p ? conjugate(lower[q][p]) : lower[p][q]));
}
