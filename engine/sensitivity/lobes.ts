/** Figures read off a pattern cut that runs from −180° to 180° in even steps, with the main lobe on boresight. */
import { between } from '../math/interpolate.ts';

export interface Lobes {
  /** Between the half-power points; null where the cut never falls that far. */
  beamwidthDeg: number | null;
  /** The highest lobe in the forward hemisphere outside the main one, relative to its peak; null if there is none. */
  sidelobeDb: number | null;
}

const HALF_POWER_DB = 10 * Math.log10(2);

/** A dip shallower than this is ripple on a lobe, not the edge of one. */
const RIPPLE_DB = 0.1;

export function lobesOf(cutDbi: number[], stepDeg: number): Lobes {
  const middle = (cutDbi.length - 1) / 2;
  const climb = (side: number): number => {
    let i = middle;
    while (cutDbi[i + side] > cutDbi[i]) i += side;
    return i;
  };
  const peak = cutDbi[climb(1)] >= cutDbi[climb(-1)] ? climb(1) : climb(-1);
  const halfPower = cutDbi[peak] - HALF_POWER_DB;
  const sides = [cutDbi.slice(peak), cutDbi.slice(0, peak + 1).reverse()].map((outward, side) => {
    const below = outward.findIndex((level) => level < halfPower);
    if (below < 0) return { steps: NaN, sidelobe: -Infinity };
    const forward = outward.slice(0, Math.floor(middle / 2 + (side === 0 ? middle - peak : peak - middle)) + 1);
    let edge = below;
    for (let i = below; i < forward.length && forward[i] < forward[edge] + RIPPLE_DB; i++)
      if (forward[i] < forward[edge]) edge = i;
    const highest = Math.max(...forward.slice(edge));
    return {
      steps: between([outward[below], below], [outward[below - 1], below - 1], halfPower),
      sidelobe: highest >= forward[edge] + RIPPLE_DB ? highest - cutDbi[peak] : -Infinity,
    };
  });
  const finite = (value: number): number | null => (Number.isFinite(value) ? value : null);
  return {
    beamwidthDeg: finite(stepDeg * (sides[0].steps + sides[1].steps)),
    sidelobeDb: finite(Math.max(sides[0].sidelobe, sides[1].sidelobe)),
  };
}
