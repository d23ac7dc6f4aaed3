/** A map's pixels, gathered into the cells that the antenna's pattern is summed over. */
import healpix from '@hscmap/healpix';
import { along, norm, unit, vectorAt } from '../math/vector.ts';
import { toJ2000, type Frame } from './frames.ts';
import type { Pixels, PixelValue } from './pixels.ts';

/** The pieces of a whole-sky image add up to 4π within this fraction. */
const AREA_ERROR = 0.002;

/** The sky as points in J2000, each with its brightness temperature times its solid angle. */
export interface SkyCells {
  directions: Float64Array;
  steradians: Float64Array;
  kelvinSteradians: Float64Array;
}

/** For each nested HEALPix cell in the map's own frame. */
export interface Bins {
  nside: number;
  observedSr: Float64Array;
  blankSr: Float64Array;
  kelvinSteradians: Float64Array;
  /** ∫ T·r dΩ, three numbers a cell. */
  moments: Float64Array;
  /** Of the sky that the map does not reach. It is counted in `blankSr`. */
  outsideSr: number;
}

export const total = (values: Float64Array): number => values.reduce((sum, value) => sum + value, 0);

export function binned(pixels: Pixels, kelvinsAt: PixelValue, nside: number): Bins {
  const count = 12 * nside ** 2;
  const [observedSr, blankSr, kelvinSteradians, moments] = [1, 1, 1, 3].map((size) => new Float64Array(size * count));
  pixels.eachPiece(nside, kelvinsAt, (direction, steradians, kelvins) => {
    const cell = healpix.vec2pix_nest(nside, direction as [number, number, number]);
    if (Number.isNaN(kelvins)) {
      blankSr[cell] += steradians;
      return;
    }
    observedSr[cell] += steradians;
    kelvinSteradians[cell] += steradians * kelvins;
    for (let axis = 0; axis < 3; axis++) moments[3 * cell + axis] += steradians * kelvins * direction[axis];
  });
  const bins = { nside, observedSr, blankSr, kelvinSteradians, moments, outsideSr: 0 };
  const outsideSr = 4 * Math.PI - total(observedSr) - total(blankSr);
  if (outsideSr < AREA_ERROR * 4 * Math.PI) return bins;
  // Pieces fall unevenly into cells, so only one that is less than half full is taken to lie beyond the map's edge.
  const cellSr = (4 * Math.PI) / count;
  const gaps = observedSr.map((seen, cell) => cellSr - seen - blankSr[cell]).map((gap) => (gap > cellSr / 2 ? gap : 0));
  const gapSr = total(gaps);
  if (gapSr === 0) return bins;
  return { ...bins, outsideSr, blankSr: blankSr.map((blank, cell) => blank + (gaps[cell] * outsideSr) / gapSr) };
}

/** With `blankK` where nothing was observed. Each cell sits at the centre of its brightness, so a source keeps its place. */
export function cellsOf(
  { nside, observedSr, blankSr, kelvinSteradians, moments }: Bins,
  frame: Frame,
  blankK: number,
): SkyCells {
  const turn = toJ2000(frame);
  const directions = new Float64Array(moments.length);
  for (let cell = 0; cell < observedSr.length; cell++) {
    const centre = healpix.pix2vec_nest(nside, cell);
    const moment = along(vectorAt(moments, 3 * cell), centre, blankK * blankSr[cell]);
    directions.set(turn(norm(moment) > 0 ? unit(moment) : centre), 3 * cell);
  }
  return {
    directions,
    steradians: observedSr.map((seen, cell) => seen + blankSr[cell]),
    kelvinSteradians: kelvinSteradians.map((seen, cell) => seen + blankK * blankSr[cell]),
  };
}
