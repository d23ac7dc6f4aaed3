/** Where the optical approximations stop being good. */
import { LIGHT_SPEED_M_PER_S, megahertz } from '../constants.ts';
import type { Context } from '../context.ts';
import { significant } from '../math/numbers.ts';
import type { Antenna, Reflector } from '../model/antenna.ts';
import type { Scene } from './scene.ts';

/** Harun 2011, §2.6. */
export const FEWEST_WAVELENGTHS = 3.25;

export function warnIfSmall({ diameter }: Reflector, frequenciesHz: number[], context: Context): void {
  const lowestHz = (FEWEST_WAVELENGTHS * LIGHT_SPEED_M_PER_S) / diameter;
  if (frequenciesHz.every((hertz) => hertz >= lowestHz)) return;
  context.warn(
    `Below ${significant(megahertz(lowestHz))} MHz the reflector is less than ${FEWEST_WAVELENGTHS} λ across, ` +
      'where physical optics, the hybrid and UTD are not reliable; use full-wave there.',
  );
}

/**
 * In wavelengths. Struts ring with the dish's rim, where physical optics lacks the edge's current, and its lid is all that
 * physical optics has of a feed assembly. test/corpus/hybrid.corpus.ts checks these bounds against full-wave.
 */
const LEAST = { dishWithFeet: 5, footFromRim: 0.25, dishWithFeetAtRim: 8, feedAssembly: 1 };

/** Where the hybrid may be over 0.5 dB from full-wave. */
export function hybridWarnings({ reflector, parts }: Antenna, { feet, isCutShort }: Scene, lowestHz: number): string[] {
  const { diameter } = reflector;
  const fromRim = diameter / 2 - Math.max(...feet.map(([x, y]) => Math.hypot(x, y)));
  const hertzOf = (wavelengths: number, metres: number): number => (wavelengths * LIGHT_SPEED_M_PER_S) / metres;
  const causes: [belowHz: number, cause: string][] = [
    [isCutShort ? Infinity : 0, 'the struts or stays lie too low over the dish for it to join them to the surface'],
    [
      feet.length > 0
        ? Math.min(hertzOf(LEAST.footFromRim, Math.max(0, fromRim)), hertzOf(LEAST.dishWithFeetAtRim, diameter))
        : 0,
      'the struts stand within a quarter wave of the rim',
    ],
    [
      feet.length > 0 ? hertzOf(LEAST.dishWithFeet, diameter) : 0,
      `the struts stand on a dish under ${LEAST.dishWithFeet} λ across`,
    ],
    [
      parts.feedAssembly ? hertzOf(LEAST.feedAssembly, parts.feedAssembly.width) : 0,
      'the feed assembly is under a wavelength wide',
    ],
  ];
  const [belowHz, cause] = causes.reduce((a, b) => (b[0] > a[0] ? b : a));
  if (lowestHz >= belowHz) return [];
  const where = belowHz < Infinity ? `Below ${significant(megahertz(belowHz))} MHz the` : 'The';
  return [`${where} hybrid's SEFD may be over 0.5 dB from full-wave, since ${cause}; confirm it with method: mom.`];
}
