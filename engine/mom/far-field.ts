/** Far fields as radiation vectors N, in A·m: E = −j(kη/4π)·N·exp(−jkr)/r across the direction of travel. */
import type { Elements, Kernels } from '../../native/kernels.ts';
import { FREE_SPACE_OHM } from '../constants.ts';
import { complexAt, magnitudeSquared, type Complex } from '../math/complex.ts';
import { sphericalAxes, type Direction } from '../math/directions.ts';
import { radiationOf } from './point-sums.ts';

/** For each set of currents, the complex N_θ and N_φ in each direction. */
export type FarFields = Float64Array[];

export type Polarised = [theta: Complex, phi: Complex];

export function fieldAt(field: Float64Array, direction: number): Polarised {
  return [complexAt(field, 2 * direction), complexAt(field, 2 * direction + 1)];
}

export async function farFields(
  elements: Elements,
  directions: Direction[],
  wavenumber: number,
  kernels: Kernels,
): Promise<FarFields> {
  const axes = directions.map(sphericalAxes);
  const vectors = await radiationOf(
    elements,
    Float64Array.from(axes.flatMap(([radial]) => radial)),
    wavenumber,
    kernels,
  );
  return Array.from({ length: elements.moments.length / (2 * elements.positions.length) }, (_, set) => {
    const field = new Float64Array(4 * directions.length);
    axes.forEach(([, thetaAxis, phiAxis], d) => {
      for (let part = 0, from = 6 * (set * directions.length + d); part < 6; part++, from++) {
        field[4 * d + (part & 1)] += thetaAxis[part >> 1] * vectors[from];
        field[4 * d + 2 + (part & 1)] += phiAxis[part >> 1] * vectors[from];
      }
    });
    return field;
  });
}

/** Watts per steradian for each (A·m)² of |N|², with peak currents: ηk²/32π². */
export function intensityFactor(wavenumber: number): number {
  return (FREE_SPACE_OHM * wavenumber ** 2) / (32 * Math.PI ** 2);
}

/** Radiated intensity over that of an isotropic source of `powerW`. */
export function gainOf([theta, phi]: Polarised, wavenumber: number, powerW: number): number {
  return (4 * Math.PI * intensityFactor(wavenumber) * (magnitudeSquared(theta) + magnitudeSquared(phi))) / powerW;
}
