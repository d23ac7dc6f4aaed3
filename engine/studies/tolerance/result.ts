import type { Method } from '../../mom/port-response.ts';

export interface TolerancePoint {
  frequencyMHz: number;
  method: Method;
  /** Of the design itself. */
  sefdJy: number;
  trialsJy: number[];
  /** The indices in `trialsJy` of those that came from a reduced model of the telescope. */
  reducedTrials?: number[];
}

export interface ToleranceResult {
  points: TolerancePoint[];
}
