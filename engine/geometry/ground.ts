/** A flat ground, and its electrical constants. */
import type { RadialScreen } from '../../native/kernels.ts';
import { FREE_SPACE_OHM, wavenumber } from '../constants.ts';
import { complex, magnitude, type Complex } from '../math/complex.ts';

export interface Medium {
  permittivity: number;
  conductivity: number;
}

/** A second medium, `depth` below the first, beyond the line x = `distance` or the circle of that radius. */
export interface Cliff extends Medium {
  shape: 'linear' | 'circular';
  distance: number;
  depth: number;
}

/** What a far field meets besides the plain ground. */
export interface Terrain {
  screen?: RadialScreen;
  cliff?: Cliff;
}

/** Over MiniNec's ground, the currents are those over a perfect one, and only plane waves meet the real medium. */
export type FiniteGround = Medium & { kind: 'reflection' | 'sommerfeld' | 'mininec'; screen?: RadialScreen };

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
