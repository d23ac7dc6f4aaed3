/** Where the dish's area goes: the factors of the aperture efficiency (docs/theory.md). */

/** Of the field that the feeds, their backings and a subreflector put on the dish, with nothing else in the way. */
export interface ApertureFactors {
  /** The fraction of the radiated power that meets the dish. */
  spillover: number;
  /** (∫|E|)²/(A·∫|E|²), of the co-polar field in the aperture. */
  taper: number;
  /** |∫E|²/(∫|E|)², of that field. */
  phase: number;
  /** The fraction of the aperture's power that is co-polar. */
  polarisation: number;
}

/** A factor that cannot be computed for the model is absent. Those that are present multiply to `total`. */
export interface Efficiency extends Partial<ApertureFactors> {
  /** The whole telescope's directivity over that of those four factors: blockage, scattering and standing waves. */
  blockage?: number;
  /** The five together, where they are not told apart. */
  aperture?: number;
  /** The fraction of the power that the antenna's losses leave. */
  loss: number;
  /** The effective area at the terminals over the dish's area. Absent where there is no dish. */
  total?: number;
  /** A sentence on the factors that are absent. */
  leftOut?: string;
}

export function withFactors({ aperture, loss, total }: Efficiency, factors: ApertureFactors): Efficiency {
  const { spillover, taper, phase, polarisation } = factors;
  const blockage = aperture! / (spillover * taper * phase * polarisation);
  return { spillover, taper, phase, polarisation, blockage, loss, total };
}
