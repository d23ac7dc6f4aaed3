/** What drives a model: sources on segments, a plane wave, or a current element. */
import type { Complex } from '../math/complex.ts';
import type { Direction } from '../math/directions.ts';
import type { Vec3 } from '../math/vector.ts';

/** A voltage at the start of its segment, made by a jump in the slope of the current. */
export interface SlopeSource {
  segment: number;
  slopeVolts: Complex;
}

export type Source = { segment: number; volts: Complex } | { segment: number; amperes: Complex } | SlopeSource;

/** A wave of 1 V/m along its major axis, with zero phase at the origin. */
export interface PlaneWave {
  /** Where it comes from. */
  from: Direction;
  /** Of that axis, from θ̂ toward φ̂. */
  polarisation: number;
  /** The minor axis over the major: positive for a right-handed wave, and negative for a left-handed one. */
  axialRatio?: number;
}

/** A point current that is no part of the structure. */
export interface CurrentElement {
  at: Vec3;
  elevation: number;
  azimuth: number;
  momentAm: number;
}

export type Excitation = Source[] | PlaneWave | CurrentElement;
