/**
 * HEALPix by its twelve faces (Górski et al. 2005). On a face, x runs north-east and y north-west from the southern
 * corner. Unlike the nested index, this serves any Nside.
 */
import type { Vec3 } from '../math/vector.ts';
import type { Pixels } from './pixels.ts';

type PixelAt = (face: number, x: number, y: number) => number;

/** Of a face's southern corner: its ring over Nside, and its longitude over 45°. */
const cornerRing = (face: number): number => 2 + (face >> 2);
const cornerLongitude = (face: number): number => 2 * (face & 3) + (face >> 2 === 1 ? 0 : 1);

/** `x` and `y` run from 0 to 1. */
function directionAt(face: number, x: number, y: number): Vec3 {
  const ring = cornerRing(face) - x - y;
  const girth = Math.min(1, ring, 4 - ring);
  const z = girth < 1 ? Math.sign(2 - ring) * (1 - girth ** 2 / 3) : ((2 - ring) * 2) / 3;
  const longitude = (Math.PI / 4) * (cornerLongitude(face) + (x - y) / girth);
  const radius = Math.sqrt(1 - z * z);
  return [radius * Math.cos(longitude), radius * Math.sin(longitude), z];
}

export function ringIndex(nside: number): PixelAt {
  return (face, x, y) => {
    const ring = cornerRing(face) * nside - x - y - 1;
    const quarter = Math.min(nside, ring, 4 * nside - ring);
    const isBelt = quarter === nside;
    const inCap = 2 * quarter * (quarter - 1);
    const first = isBelt
      ? inCap + 4 * nside * (ring - nside)
      : ring < nside
        ? inCap
        : 12 * nside * nside - inCap - 4 * quarter;
    const along = (cornerLongitude(face) * quarter + x - y - 1 + (isBelt ? (ring - nside) & 1 : 0)) >> 1;
    return first + (along < 0 ? along + 4 * quarter : along);
  };
}

/** The bits of x and y alternate. */
export function nestedIndex(nside: number): PixelAt {
  const spread = Int32Array.from({ length: nside }, (_, i) => parseInt(i.toString(2), 4));
  return (face, x, y) => face * nside * nside + spread[x] + 2 * spread[y];
}

/** A coarse map's pixels are split. A fine map's are averaged in square blocks, of about 0.2° or half a cell. */
export function healpixPieces(nside: number, pixelAt: PixelAt): Pixels['eachPiece'] {
  return (cellNside, valueOf, visit) => {
    const isAligned = Number.isInteger(Math.log2(nside));
    const split = Math.ceil(((isAligned ? 1 : 2) * cellNside) / nside);
    const block = Math.max(1, Math.floor(nside / Math.max(256, 2 * cellNside)));
    const side = nside * split;
    const steradians = Math.PI / (3 * side ** 2);
    for (let face = 0; face < 12; face++) {
      for (let bottom = 0; bottom < side; bottom += block) {
        const top = Math.min(side, bottom + block);
        for (let left = 0; left < side; left += block) {
          const right = Math.min(side, left + block);
          let sum = 0;
          let seen = 0;
          for (let y = bottom; y < top; y++) {
            for (let x = left; x < right; x++) {
              const value = valueOf(pixelAt(face, (x / split) | 0, (y / split) | 0));
              if (Number.isNaN(value)) continue;
              sum += value;
              seen++;
            }
          }
          const direction = directionAt(face, (left + right) / 2 / side, (bottom + top) / 2 / side);
          const blank = (right - left) * (top - bottom) - seen;
          if (seen > 0) visit(direction, seen * steradians, sum / seen);
          if (blank > 0) visit(direction, blank * steradians, NaN);
        }
      }
    }
  };
}
