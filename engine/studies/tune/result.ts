import type { ComplexPair } from '../../math/complex.ts';
import type { WorkedOut } from '../../model/worked-out.ts';
import type { Method } from '../../mom/port-response.ts';
import type { Change } from '../../report/presentation.ts';

export interface TunedLength {
  lengthM: number;
  /** The mean over the feed's ports, each with all other ports loaded. */
  impedanceOhm: ComplexPair;
  /** Of that impedance, against the receiver's load. */
  s11Db: number | null;
  sefdJy: number;
}

export interface TuneResult extends TunedLength {
  /** Counted from 1. */
  feed: number;
  frequencyMHz: number;
  method: Method;
  /** In the order in which they were solved. */
  tried: TunedLength[];
  /** Of the tuned design, and what turns the study's model into it. Older results lack both. */
  workedOut?: WorkedOut[];
  changes?: Change[];
}
