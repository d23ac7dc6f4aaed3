/** The sensitivity of one feed from its gain and impedance alone (Harun 2011, §3.1). */
import { BOLTZMANN_J_PER_K, JANSKY, wavelengthM } from '../constants.ts';
import { add, magnitudeSquared, type Complex } from '../math/complex.ts';

/** Fraction of the available power that reaches the load (eq. 3.6, in the form that holds for a complex load too). */
export function mismatchEfficiency(antennaOhm: Complex, loadOhm: Complex): number {
  return (4 * antennaOhm.re * loadOhm.re) / magnitudeSquared(add(antennaOhm, loadOhm));
}

/** Eq. 3.5. */
export function effectiveApertureM2(gain: number, frequencyHz: number): number {
  return (wavelengthM(frequencyHz) ** 2 * gain) / (4 * Math.PI);
}

/** Eq. 3.12, with the area and the system temperature both at the antenna's terminals. */
export function singleFeedSefdJy(apertureM2: number, systemK: number): number {
  return (2 * BOLTZMANN_J_PER_K * systemK) / (apertureM2 * JANSKY);
}
