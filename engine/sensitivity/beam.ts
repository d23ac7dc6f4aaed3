/** The beam that a set of port voltages transmits, which by reciprocity is the beam that is received. */
import { wavelengthM, wavenumber } from '../constants.ts';
import { conjugate, magnitudeSquared, multiply, type Complex } from '../math/complex.ts';
import { cutAnglesDeg, type Direction } from '../math/directions.ts';
import { combination } from '../math/long-vectors.ts';
import { decibels, DEGREE } from '../math/numbers.ts';
import { apply, quadraticForm, transpose } from '../math/small-matrix.ts';
import { fieldAt, gainOf, intensityFactor, type Polarised } from '../mom/far-field.ts';
import { lobesOf, type Lobes } from './lobes.ts';
import type { PortData, Reception } from './reception.ts';

export interface Beam {
  portVolts: Complex[];
  /** Taken in at the ports. */
  acceptedW: number;
  /** That, less what the antenna's losses take. */
  radiatedW: number;
  boresight: Polarised;
  directivity: number;
  /** Fraction of the pattern that is above the horizon. */
  skyFraction: number;
  /** The pattern's integral over `radiatedW`: 1 for a perfect model. */
  powerBalance: number;
}

export function beamOf(reception: PortData, portVolts: Complex[]): Beam {
  const k = wavenumber(reception.frequencyHz);
  const acceptedW = quadraticForm(reception.admittance, portVolts) / 2;
  const radiatedW = acceptedW - quadraticForm(reception.dissipation, portVolts) / 2;
  const boresight = apply(transpose(reception.boresight), portVolts) as Polarised;
  const sky = quadraticForm(reception.skyOverlap, portVolts);
  // A lossy ground takes what the sky does not, and only an unsound model leaves it less than nothing.
  const ground = Math.max(0, quadraticForm(reception.groundOverlap, portVolts));
  return {
    portVolts,
    acceptedW,
    radiatedW,
    boresight,
    directivity: gainOf(boresight, k, radiatedW),
    skyFraction: sky / (sky + ground),
    powerBalance: (intensityFactor(k) * (sky + ground)) / radiatedW,
  };
}

/** Directivity in both polarisations together, along the two principal planes, from θ = −180° to 180°. */
export interface PatternCuts {
  stepDeg: number;
  /** Azimuth of the E-plane, to the nearest degree. The H-plane is 90° on. */
  ePlaneAzimuthDeg: number;
  ePlaneDbi: number[];
  hPlaneDbi: number[];
  ePlane: Lobes;
  hPlane: Lobes;
}

/** The major axis of the polarisation ellipse. */
export function polarisationAzimuthDeg([x, y]: Polarised): number {
  const azimuth = Math.atan2(2 * multiply(x, conjugate(y)).re, magnitudeSquared(x) - magnitudeSquared(y)) / 2;
  return (Math.round(azimuth / DEGREE) + 180) % 180;
}

/** With `firstAzimuthDeg`, the first cut is there in place of the E-plane. */
export async function patternCuts(reception: Reception, beam: Beam, firstAzimuthDeg?: number): Promise<PatternCuts> {
  const k = wavenumber(reception.frequencyHz);
  const lobeDeg = wavelengthM(reception.frequencyHz) / reception.widthM / DEGREE;
  const stepDeg = [1, 0.5, 0.25].find((step) => step <= lobeDeg / 6) ?? 0.1;
  const ePlaneAzimuthDeg = firstAzimuthDeg ?? polarisationAzimuthDeg(beam.boresight);
  const cut = async (azimuthDeg: number): Promise<number[]> => {
    const directions = cutAnglesDeg(stepDeg).map((thetaDeg): Direction => [thetaDeg * DEGREE, azimuthDeg * DEGREE]);
    const field = combination(await reception.fieldsToward(directions), beam.portVolts);
    return directions.map((_, d) => Math.round(100 * decibels(gainOf(fieldAt(field, d), k, beam.radiatedW))) / 100);
  };
  const ePlaneDbi = await cut(ePlaneAzimuthDeg);
  const hPlaneDbi = await cut(ePlaneAzimuthDeg + 90);
  return {
    stepDeg,
    ePlaneAzimuthDeg,
    ePlaneDbi,
    hPlaneDbi,
    ePlane: lobesOf(ePlaneDbi, stepDeg),
    hPlane: lobesOf(hPlaneDbi, stepDeg),
  };
}
