import type { WorkedOut } from '../../model/worked-out.ts';
import type { Method } from '../../mom/port-response.ts';
import type { BlockageLoss, BlockageNoise, BlockageRequest } from '../../optics/blockage/index.ts';
import type { OpticsMethod } from '../../optics/blockage/method.ts';

export interface NeighbourPoint {
  frequencyMHz: number;
  method: Method;
  aloneSefdJy: number;
  sefdJy: number;
  /** Their product is `sefdJy` over `aloneSefdJy`. Mismatch includes what the idle dipoles' loads absorb. */
  sefdFactors?: { directivity: number; mismatch: number; noise: number };
}

export interface NoiseCost {
  groundNoiseK: number;
  loadNoiseK: number;
  /** The sum of those two. */
  addedNoiseK: number;
  /** A fraction of the unblocked G/T. */
  gOverTLoss: number;
}

/** Results stored by version 0.1.0 lack what is optional, here and in the other types. */
export interface BlockageCase extends BlockageLoss, Partial<BlockageNoise>, Partial<NoiseCost> {
  name: string;
  optics?: OpticsMethod;
  patternDbi: number[];
  /** The other low-frequency feed; empty where the study names none. */
  neighbour: NeighbourPoint[];
}

export interface BlockageResult {
  workedOut?: WorkedOut[];
  frequencyMHz: number;
  illumination: BlockageRequest['illumination'];
  /** Where the high-frequency feed is. */
  focus?: 'prime' | 'secondary';
  systemTemperatureK?: number;
  groundTemperatureK?: number;
  /** Whether NRAO's measurements apply. */
  isVla?: boolean;
  /** This and the pattern are with no dipoles. */
  directivityDbi: number;
  aperturePowerW: number;
  anglesDeg: number[];
  patternDbi: number[];
  cases: BlockageCase[];
}
