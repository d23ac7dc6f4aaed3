import type { BandMHz } from '../../sensitivity/dominance.ts';

export interface ReceiverNoiseResult {
  frequenciesMHz: number[];
  /** With the first feed. */
  receivers: { name: string; internalK: number[] }[];
  /** Each feed with each receiver. Both temperatures are at the amplifier's input, so `skyK` is e_I·T_A. */
  pairs: {
    feed: string;
    receiver: string;
    loadOhm: number;
    skyK: number[];
    /** The front end's noise, and that of the dipole's own loss. Older results lack it. */
    internalK?: number[];
    dominanceDb: number[];
    bandsMHz: BandMHz[];
  }[];
}
