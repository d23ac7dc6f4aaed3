/** Weights that combine the ports into one beam, and the SEFD they give (Harun 2011, eqs. 3.38 to 3.40). */
import { FREE_SPACE_OHM, JANSKY } from '../constants.ts';
import * as c from '../math/complex.ts';
import type { Complex } from '../math/complex.ts';
import * as m from '../math/small-matrix.ts';
import type { SmallMatrix } from '../math/small-matrix.ts';

/**
 * Two polarisations whose SNRs differ from their mean by less than this fraction of their sum are taken as equal, and split
 * into x and y. It costs at most 0.02 dB, and keeps a mesh's slight handedness from turning a symmetric feed's beam circular.
 */
const DEGENERATE = 2.5e-3;

/** Float32 currents tell no closer SEFDs apart. */
const ROUNDING = 1e-4;

/** |a_x·b|² + |a_y·b|² */
export function signalResponse(effectiveLengths: SmallMatrix, weights: Complex[]): number {
  return m.apply(m.transpose(effectiveLengths), weights).reduce((sum, each) => sum + c.magnitudeSquared(each), 0);
}

/** For an unpolarised source (eq. 3.38). */
export function sefdJy(effectiveLengths: SmallMatrix, noise: SmallMatrix, weights: Complex[]): number {
  return (2 * m.quadraticForm(noise, weights)) / (FREE_SPACE_OHM * signalResponse(effectiveLengths, weights) * JANSKY);
}

/** The eigenvectors of a 2 × 2 Hermitian matrix, that of the larger eigenvalue first. */
function eigenvectors([[first, coupling], [, second]]: SmallMatrix): Complex[][] {
  const difference = (first.re - second.re) / 2;
  const isDegenerate = Math.hypot(difference, c.magnitude(coupling)) < DEGENERATE * (first.re + second.re);
  const angle = isDegenerate ? 0 : Math.atan2(c.magnitude(coupling), difference) / 2;
  const lag = -c.phase(coupling);
  return [
    [c.complex(Math.cos(angle)), c.polar(Math.sin(angle), lag)],
    [c.complex(-Math.sin(angle)), c.polar(Math.cos(angle), lag)],
  ];
}

/**
 * The maximum-SNR weights, then the best weights for the other polarisation. The signal covariance is A*·Aᵀ, of rank
 * two, so the eigenvectors of R_n⁻¹·R_s are R_n⁻¹·A* times those of the 2 × 2 matrix Aᵀ·R_n⁻¹·A*.
 */
export function maximumSnrWeights(effectiveLengths: SmallMatrix, noise: SmallMatrix): Complex[][] {
  const whitened = m.product(m.inverse(noise), m.conjugated(effectiveLengths));
  const both = eigenvectors(m.product(m.transpose(effectiveLengths), whitened)).map((mix) => m.apply(whitened, mix));
  const [first, second] = both.map((weights) => sefdJy(effectiveLengths, noise, weights));
  // Where the two were split into x and y, y may be the better.
  return second < (1 - ROUNDING) * first && second > first / 2 ? both.reverse() : both;
}

/** Of the maximum-SNR beam. */
export function leastSefdJy({ effectiveLengths, noise }: Record<'effectiveLengths' | 'noise', SmallMatrix>): number {
  return sefdJy(effectiveLengths, noise, maximumSnrWeights(effectiveLengths, noise)[0]);
}

/** The same beam, with its largest weight made 1. */
export function normalised(weights: Complex[]): Complex[] {
  const largest = weights.reduce((best, each) => (c.magnitude(each) > 1.001 * c.magnitude(best) ? each : best));
  return weights.map((each) => c.divide(each, largest));
}
