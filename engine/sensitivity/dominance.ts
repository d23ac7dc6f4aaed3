/** How far sky noise outweighs the receiver's, and what that is worth (Harun 2011, §3.3). */
import { between } from '../math/interpolate.ts';
import { fromDecibels } from '../math/numbers.ts';

/** The margin by which §3.3 calls a system sky-noise dominated. */
export const DOMINANT_DB = 3;

/** How many times longer an observation takes than with a noiseless receiver: (1 + 1/δ)². */
export function integrationTimeFactor(dominanceDb: number): number {
  return (1 + fromDecibels(-dominanceDb)) ** 2;
}

export type BandMHz = [from: number, to: number];

/** Where a curve of (MHz, dB) is at or above the margin. Edges are interpolated, or are the ends of the sweep. */
export function dominantBands(curve: [number, number][], marginDb = DOMINANT_DB): BandMHz[] {
  const bands: BandMHz[] = [];
  const ascending = curve.toSorted(([a], [b]) => a - b);
  ascending.forEach(([frequency, level], i) => {
    const [before, levelBefore] = ascending[i - 1] ?? [frequency, -Infinity];
    const edge = i === 0 ? frequency : between([levelBefore, before], [level, frequency], marginDb);
    if (levelBefore >= marginDb) bands[bands.length - 1][1] = level >= marginDb ? frequency : edge;
    else if (level >= marginDb) bands.push([edge, frequency]);
  });
  return bands;
}

/** Beyond this ratio of neighbouring frequencies, a dipole's match may rise and fall between them. */
const WIDEST_STEP = 1.08;

/** Whether these frequencies are close enough together for a band to be read from them. */
export function showsBands(frequenciesMHz: number[]): boolean {
  const ascending = frequenciesMHz.toSorted((a, b) => a - b);
  return ascending.length > 1 && ascending.slice(1).every((frequency, i) => frequency <= WIDEST_STEP * ascending[i]);
}

export const COARSE_BANDS =
  'The frequencies are more than 8 % apart, so the bands in which the sky dominates are guessed between them; use a finer step.';
