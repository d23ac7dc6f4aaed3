import type { Job } from '../../formats/nec/job.ts';
import type { Deck } from '../../formats/nec/read.ts';
import type { Excitation } from '../../geometry/excitation.ts';
import type { Terminal } from '../../mom/networks.ts';
import type { WireSystem } from '../../mom/system.ts';
import type { SegmentLabel } from './result.ts';

export interface DeckOptions {
  withCurrents?: boolean;
  /** What only a listing shows: the parts of each far field, and the voltages at the networks. */
  withFields?: boolean;
}

/** The currents for one excitation of a job. */
export interface Solved {
  deck: Deck;
  job: Job;
  system: WireSystem;
  excitation: Excitation;
  amplitudes: Float64Array;
  /** The sources and networks across the gaps of segments. */
  terminals: Terminal[];
  /** The slope sources, with the current at each. */
  slopes: Terminal[];
  residual: number;
}

export function labelOf({ tags }: Deck, segment: number): SegmentLabel {
  return { ...tags.labelOf(segment), absoluteSegment: tags.numberOf(segment) + 1 };
}
