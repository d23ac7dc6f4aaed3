/** Where a frequency stands among those that are solved on one mesh, and so what it may share with them. */

/** A sweep is cut into stretches that span this ratio at most. At its ends, the VLA at 74 MHz takes half as many steps again. */
const WIDEST_STRETCH = 1.13;

export interface SweepPlace {
  frequencies: number;
  /** How many of them lie in this one's stretch, and so share a preconditioner through the cache. */
  sharing: number;
  /** The stretch's middle frequency, for which the preconditioner is made. */
  anchorHz: number;
}

/** `hertz` is one of `frequenciesHz`. */
export function placeInSweep(hertz: number, frequenciesHz: number[]): SweepPlace {
  const sorted = frequenciesHz.toSorted((a, b) => a - b);
  const span = Math.log(sorted[sorted.length - 1] / sorted[0]);
  const count = Math.ceil(span / Math.log(WIDEST_STRETCH));
  const stretchOf = (each: number): number =>
    count > 1 ? Math.min(count - 1, Math.floor((count * Math.log(each / sorted[0])) / span)) : 0;
  const own = stretchOf(hertz);
  const stretch = sorted.filter((each) => stretchOf(each) === own);
  return { frequencies: sorted.length, sharing: stretch.length, anchorHz: stretch[stretch.length >> 1] };
}
