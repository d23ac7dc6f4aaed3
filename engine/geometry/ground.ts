/** A flat ground, and its electrical constants. */
import { FREE_SPACE_OHM, wavenumber } from '../constants.ts';
import { complex, magnitude, type Complex } from '../math/complex.ts';

export interface Medium {
  permittivity: number;
  conductivity: number;
}

/** Wires that run out from the origin along the surface. They are not solved: they lower the surface's impedance. */
export interface RadialScreen {
  radials: number;
  radius: number;
  wireRadius: number;
}

export type FiniteGround = Medium & { kind: 'reflection' | 'sommerfeld'; screen?: RadialScreen };

/** It fills z < 0. */
export type Ground = { kind: 'perfect' } | FiniteGround;

/** ε − jσ/ωε₀. As in NEC-2, a negative conductivity is that imaginary part itself. */
export function relativePermittivity({ permittivity, conductivity }: Medium, frequencyHz: number): Complex {
  return complex(
    permittivity,
    conductivity < 0 ? conductivity : (-conductivity * FREE_SPACE_OHM) / wavenumber(frequencyHz),
  );
}

/** The wavelength in the air over that in the ground. */
export function shortening(ground: FiniteGround, frequencyHz: number): number {
  return Math.sqrt(magnitude(relativePermittivity(ground, frequencyHz)));
}
