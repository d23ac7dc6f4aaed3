import type { Method } from '../../mom/port-response.ts';
import type { Change } from '../../report/presentation.ts';
import type { NoiseBudget } from '../../sensitivity/budget.ts';
import type { NoiseMatch } from '../../sensitivity/noise-match.ts';

export interface MatchPoint {
  frequencyMHz: number;
  method: Method;
  sefdJy: number;
  budget: NoiseBudget;
  noiseMatch?: NoiseMatch;
}

export interface MatchedBand {
  /** Ascending in frequency. */
  points: MatchPoint[];
  /** The geometric mean over them. */
  meanSefdJy: number;
}

/** It has either an inductance or a capacitance. */
export interface DesignedPart {
  place: 'series' | 'shunt';
  inductanceNh?: number;
  capacitancePf?: number;
  q: number;
  /** How much higher the band-mean SEFD is without it. */
  worthDb: number;
}

export interface DesignedNetwork extends MatchedBand {
  /** From the antenna on. */
  parts: DesignedPart[];
  /** What puts it in the study's model. */
  changes: Change[];
}

export interface NoiseMatchResult {
  /** The model as the study gives it. */
  start: MatchedBand;
  /** How many parts of its network a design takes the place of. */
  replaced: number;
  /** The best with each count of parts, from two. */
  designs: DesignedNetwork[];
  /** Whether the best is 0.02 dB better than the start, or more. */
  isBetter: boolean;
  /** The index of the one with the fewest parts that is within 0.02 dB of the best. */
  chosen: number;
}
