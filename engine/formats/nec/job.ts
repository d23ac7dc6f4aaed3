/** What a deck asks to be solved, as plain data. */
import type { Excitation } from '../../geometry/excitation.ts';
import type { Terrain } from '../../geometry/ground.ts';
import type { Load, Network, Surroundings } from '../../geometry/wires.ts';
import type { Vec3 } from '../../math/vector.ts';

export type AnglesDeg = [theta: number, phi: number];

/** In the order of the N digit of RP's XNDA, from 1. */
export const GAIN_PARTS = ['major', 'minor', 'vertical', 'horizontal', 'total'] as const;
export type GainPart = (typeof GAIN_PARTS)[number];

export interface PatternRequest {
  anglesDeg: AnglesDeg[];
  /** Gain over the radiated power, not the input power. */
  isDirective: boolean;
  terrain?: Terrain;
  /** Whether a listing splits the gain along the axes of the polarisation ellipse, and not into θ and φ. */
  byAxes?: boolean;
  /** Whether the mean gain is wanted, and whether a listing then leaves out the gain in each direction. */
  average?: 'also' | 'only';
  /** The distance at which a listing gives the fields; without one it gives r·E. */
  rangeM?: number;
  /** For a listing's table of gains against `toDb`, or else against their peak. */
  normalised?: { part: GainPart; toDb?: number };
}

export interface NearRequest {
  field: 'electric' | 'magnetic';
  points: Vec3[];
}

/** In cylindrical coordinates. */
export interface GroundWavePoint {
  rhoM: number;
  phiDeg: number;
  zM: number;
}

export interface Requests {
  patterns: PatternRequest[];
  nearFields: NearRequest[];
  groundWaves: GroundWavePoint[][];
}

/** Which segments a listing shows: undefined for all of them. */
export type Shown = number[] | undefined;

/** The loads of one card, with what a listing says of it. */
export interface LoadRow {
  tag: number;
  first: number;
  last: number;
  circuit: Load['circuit'];
}

export interface Settings {
  loads: Load[];
  loadRows: LoadRow[];
  networks: Network[];
  surroundings: Surroundings;
  excitations: Excitation[];
  currents: Shown;
  charges: Shown;
  /** Whether a listing gives the currents under plane waves as a receiving pattern, and against its peak. */
  receiving?: { isListed: boolean; isNormalised: boolean };
  /** The segments between which the greatest coupling is wanted. */
  coupled: number[];
  /** For a listing's table of impedance over frequency: against `toOhm`, or else against the largest. */
  impedanceTable?: { toOhm?: number };
  /** Whether to say how far the admittances among the sources and networks are from reciprocal. */
  wantsAsymmetry?: boolean;
}

/** One matrix, and what is asked of it. */
export interface Job extends Settings, Requests {
  frequencyHz: number;
  /** The same for the jobs that one request makes over several frequencies. */
  sweep: number;
}
