/** Plane waves at a flat ground in z = 0. */
import { relativePermittivity, type Ground, type RadialScreen } from '../../geometry/ground.ts';
import {
  add,
  complex,
  divide,
  multiply,
  ONE,
  polar,
  scale,
  squareRoot,
  subtract,
  ZERO,
  type Complex,
} from '../../math/complex.ts';
import type { Direction } from '../../math/directions.ts';

/** What multiplies a perfect conductor's image: for E in the plane of incidence, and for E across it. */
export interface ImageWeights {
  vertical: Complex;
  horizontal: Complex;
}

/** `cosine` is of the angle from the vertical. */
export function imageWeights(epsilon: Complex, cosine: number): ImageWeights {
  const root = squareRoot(complex(epsilon.re - 1 + cosine ** 2, epsilon.im));
  const ratio = (a: Complex, b: Complex): Complex => divide(subtract(a, b), add(a, b));
  return { vertical: ratio(scale(epsilon, cosine), root), horizontal: ratio(root, complex(cosine)) };
}

/**
 * The permittivity of a bare ground with the surface impedance that a screened one has at distance ρ from the origin.
 * N radials of radius c put jη(kρ/N)·ln(ρ/Nc) in parallel with the ground's η/√ε (Burke and Poggio 1981, Part I, §IV.2).
 * As in NEC-2, Nc is added to ρ in quadrature, so that the screen is a perfect conductor at its centre.
 */
export function screenedPermittivity(epsilon: Complex, screen: RadialScreen, rho: number, k: number): Complex {
  const solid = screen.radials * screen.wireRadius;
  const distance = Math.hypot(rho, solid);
  if (distance > screen.radius) return epsilon;
  const reactance = Math.max(((k * distance) / screen.radials) * Math.log(distance / solid), 1e-12);
  const index = add(squareRoot(epsilon), complex(0, -1 / reactance));
  return multiply(index, index);
}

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
