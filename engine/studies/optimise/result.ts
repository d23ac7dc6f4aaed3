import type { WorkedOut } from '../../model/worked-out.ts';
import type { Method } from '../../mom/port-response.ts';
import type { Change } from '../../report/presentation.ts';

export interface Design {
  /** Of the free parameters, in their units. */
  values: number[];
  /** What turns the study's model into this design. */
  changes: Change[];
  /** Older results lack this. */
  workedOut?: WorkedOut[];
  method: Method;
  sefdJy: number[];
  /** The geometric mean over the study's frequencies. */
  meanSefdJy: number;
  /** The fraction of the Cassegrain beam's gain that is lost. */
  blockage: number | null;
  clearanceM: number;
  /** Present where some of `sefdJy` is from a reduced model. On the front, that is so only while a run is unfinished. */
  isReduced?: boolean;
  /** Present where, besides, the design failed the reduced model's error check. It is then left out of `tried`. */
  isRough?: boolean;
  /** Of a confirmed design: the most that the reduced model's SEFD differed from the full solver's. */
  reducedErrorDb?: number;
}

export interface TriedDesign extends Pick<Design, 'meanSefdJy' | 'blockage' | 'isReduced'> {
  /** Of the free parameters, in their units. Older results lack this and `changes`. */
  values?: number[];
  changes?: Change[];
}

export interface OptimisationResult {
  /** Those that the front's designs share. */
  workedOut?: WorkedOut[];
  frequenciesMHz: number[];
  parameters: { name: string; unit: string }[];
  /** The model as the study gives it; null if that cannot be solved. */
  start: Design | null;
  /** By ascending blockage. */
  front: Design[];
  /** In the order of the search. */
  tried: TriedDesign[];
}
