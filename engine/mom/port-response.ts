import type { Elements } from '../../native/kernels.ts';
import type { Ground } from '../geometry/ground.ts';
import type { Complex } from '../math/complex.ts';
import type { SmallMatrix } from '../math/small-matrix.ts';
import type { Polarised } from './far-field.ts';
import type { Extent } from './hemisphere.ts';

export const FEEDS = 'the feeds';

export type Method = 'mom' | 'hybrid' | 'po';

/** Of the far fields for 1 V at each port. */
export interface PatternIntegrals {
  /** The radiation vector's x and y components. */
  boresight: Polarised[];
  /** ∫ N_p*·N_q dΩ above and below the horizon. */
  skyOverlap: SmallMatrix;
  groundOverlap: SmallMatrix;
  extent: Extent;
}

/**
 * What every method delivers: the antenna driven with 1 V at each port in turn while the others are shorted.
 * Receivers are attached afterwards by network algebra, and reception follows by reciprocity.
 */
export interface PortResponse {
  frequencyHz: number;
  method: Method;
  segments: number;
  /** Where the model has sheets. */
  triangles?: number;
  ports: string[];
  /** Amperes at the row's port for 1 V at the column's. */
  admittance: SmallMatrix;
  /** Port voltages v lose ½ vᴴ·dissipation·v watts as heat: in loads, resistive wire, idle ports and networks. */
  dissipation: SmallMatrix;
  /** Everything that radiates, with one set of moments for each port. */
  elements: Elements;
  ground?: Ground;
  /** For each part, and for all `FEEDS` together, ∫ I_p*·I_q ds over its wires, in A²·m. A sheet counts as a grid of λ/10. */
  partCurrents: { part: string; overlap: SmallMatrix }[];
  /** At the centre of a segment, or across a gap, that the method of moments solved for. */
  segmentCurrent(segment: number, drivenPort: number): Complex;
  /** As `surfaceCurrents` has them, where the model has sheets. */
  sheetCurrents?(drivenPort: number): Float64Array;
  /** ‖V − Z·x‖/‖V‖ of the moment equations; null where this frequency was interpolated, not solved. */
  residual: number | null;
  /** Where it was interpolated: the largest error found on checking the interpolation against fresh solutions. */
  interpolationErrorDb?: number;
  /** Where it came from a reduced model: the estimated relative error of the feeds' field on the telescope. */
  reducedError?: number;
  /** A reduced model gives these, and finds `elements` only if they are asked for. */
  integrals?: PatternIntegrals;
}
