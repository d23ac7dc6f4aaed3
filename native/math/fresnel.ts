/** Fresnel's coefficients of a flat ground in z = 0, bare or under a radial screen (docs/theory.md, "Ground"). */
import type { RadialScreen } from '../kernels.ts';
import { add, complex, divide, multiply, scale, squareRoot, subtract, type Complex } from './complex.ts';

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
 * N radials of radius c put jη(kρ/N)·ln(ρ/Nc) in parallel with the ground's η/√ε (Burke and Poggio 1981, Part I).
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
