/** What the layouts of a FITS map, a HEALPix table and an image, have in common. */
import type { Vec3 } from '../math/vector.ts';
import type { Keywords } from './keywords.ts';

/** HEALPix marks a blank pixel with −1.6375e30, and other software with other vast numbers. No sky is as bright. */
const VAST = 1e20;

/** NaN where blank. */
export type PixelValue = (pixel: number) => number;

export interface Pixels {
  /** Such as "HEALPix, Nside 512, ring". */
  layout: string;
  count: number;
  /** An image may have pixels beyond the edge of its projection, which are no part of the map. */
  isOnSky(pixel: number): boolean;
  /** In the file's unit. */
  valueOf: PixelValue;
  /** Of each pixel, where all have the same. */
  steradians?: number;
  /** The keywords that may give the unit, and those that name an image's longitude and latitude. */
  unitKeys: string[];
  typeKeys: string[];
  /** From an image's spectral axis. */
  frequencyHz?: number;
  /** Visits all of the map in pieces that are no wider than the pixels of a HEALPix map of this Nside. */
  eachPiece(
    nside: number,
    valueOf: PixelValue,
    visit: (direction: Vec3, steradians: number, value: number) => void,
  ): void;
}

/** Applies the header's scale and zero, and makes NaN of what it calls blank. */
export function scaled(
  read: PixelValue,
  keywords: Keywords,
  scaleKey: string,
  zeroKey: string,
  nullKey: string,
): PixelValue {
  const factor = keywords.number(scaleKey) ?? 1;
  const zero = keywords.number(zeroKey) ?? 0;
  // A header gives fewer digits than a float64 has, and more than a float32.
  const [a, b, c] = [nullKey, 'BLANK', 'BAD_DATA'].map((key) =>
    /^nan$/i.test(keywords.text(key) ?? '') ? NaN : (keywords.number(key) ?? NaN),
  );
  const [a32, b32, c32] = [a, b, c].map((blank) =>
    Number.isInteger(blank) && Math.abs(blank) < 2 ** 32 ? blank : Math.fround(blank),
  );
  return (pixel) => {
    const stored = read(pixel);
    const isBlank = stored === a || stored === b || stored === c || stored === a32 || stored === b32 || stored === c32;
    const value = zero + factor * stored;
    return isBlank || !(Math.abs(stored) < VAST && Math.abs(value) < VAST) ? NaN : value;
  };
}
