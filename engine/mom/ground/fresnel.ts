/** Plane waves at a flat ground in z = 0. */
import { imageWeights, type ImageWeights } from '../../../native/math/fresnel.ts';
import { relativePermittivity, type Ground } from '../../geometry/ground.ts';
import {
  add,
  complex,
  divide,
  ONE,
  polar,
  scale,
  squareRoot,
  subtract,
  ZERO,
  type Complex,
} from '../../math/complex.ts';
import type { Direction } from '../../math/directions.ts';

export function weightsOver(ground: Ground, frequencyHz: number, cosine: number): ImageWeights {
  if (ground.kind === 'perfect') return { vertical: complex(1), horizontal: complex(1) };
  return imageWeights(relativePermittivity(ground, frequencyHz), Math.max(cosine, 1e-12));
}

/** What enters the ground of a wave of 1 V/m, with zero phase at the origin. */
export interface TransmittedWave {
  /** Its x, y and z components just below the origin, for each polarisation in the air. */
  alongTheta: Complex[];
  alongPhi: Complex[];
  /** What multiplies them at a point, given in radians of the air. */
  phaseAt(x: number, y: number, z: number): Complex;
}

/** For the wave that comes from a direction. Across the surface, the horizontal parts of E and the vertical part of εE are continuous. */
export function transmittedWave(epsilon: Complex, [theta, phi]: Direction): TransmittedWave {
  const cosine = Math.max(Math.cos(theta), 1e-12);
  const sine = Math.sin(theta);
  const cos = Math.cos(phi);
  const sin = Math.sin(phi);
  const { vertical, horizontal } = imageWeights(epsilon, cosine);
  const eRho = scale(subtract(ONE, vertical), cosine);
  const ePhi = subtract(ONE, horizontal);
  const descent = squareRoot(complex(epsilon.re - sine ** 2, epsilon.im));
  return {
    alongTheta: [scale(eRho, cos), scale(eRho, sin), scale(divide(add(ONE, vertical), epsilon), -sine)],
    alongPhi: [scale(ePhi, -sin), scale(ePhi, cos), ZERO],
    phaseAt: (x, y, z) => polar(Math.exp(-descent.im * z), sine * (x * cos + y * sin) + descent.re * z),
  };
}
