/** The field that known currents put on the main reflector, and what it gives in the aperture. */
import type { Elements, Kernels } from '../../native/kernels.ts';
import { wavelengthM, wavenumber } from '../constants.ts';
import * as c from '../math/complex.ts';
import type { Complex } from '../math/complex.ts';
import { range } from '../math/numbers.ts';
import { sumOfProducts } from '../math/small-matrix.ts';
import { distance, vectorAt } from '../math/vector.ts';
import { surfacePoint, type Reflector } from '../model/reflector.ts';
import type { Polarised } from '../mom/far-field.ts';
import { extentOf } from '../mom/hemisphere.ts';
import { fieldOf } from '../optics/fields.ts';
import { packPatches, reflectorPatches, type Patch } from '../optics/patches.ts';
import { surfaceCurrents } from '../optics/surface-currents.ts';
import type { ApertureFactors } from './efficiency.ts';

/** One set of currents in free space. */
export interface Radiator {
  currents: Elements;
  radiatedW: number;
  frequencyHz: number;
  kernels: Kernels;
}

const FEWEST_ACROSS = 24;
const MOST_ACROSS = 120;

/** With the focus's spherical wave taken out, the field changes over λ/2R radians, for currents within R of the focus. */
export function patchesFor({ currents, frequencyHz }: Radiator, reflector: Reflector): Patch[] {
  const { centre, overall } = extentOf(currents);
  const lobe = Math.min(1, wavelengthM(frequencyHz) / (2 * (overall + Math.hypot(...centre))));
  const middle = surfacePoint(reflector, 0, 0);
  const spacing = Math.min(lobe * Math.hypot(...middle), distance(middle, centre)) / 4;
  const across = Math.max(FEWEST_ACROSS, Math.min(MOST_ACROSS, reflector.diameter / spacing));
  return reflectorPatches(reflector, reflector.diameter / across);
}

const vectorOf = (field: Float64Array, point: number): Complex[] =>
  range(3).map((axis) => c.complexAt(field, 3 * point + axis));

const squaredLength = (vector: Complex[]): number => vector.reduce((sum, each) => sum + c.magnitudeSquared(each), 0);

/**
 * The physical-optics current J = 2n̂ × H on a patch dS stands for an aperture field in proportion to J·exp(jkz)·dS/dA.
 * The power that meets the dish is −½·Re ∫ (E × H*)·n̂ dS = ¼·Re ∫ E·J* dS. `copolar` is along x and y.
 */
export async function apertureFactors(
  radiator: Radiator,
  reflector: Reflector,
  copolar: Polarised,
): Promise<ApertureFactors> {
  const { currents, radiatedW, frequencyHz, kernels } = radiator;
  const k = wavenumber(frequencyHz);
  const patches = packPatches(patchesFor(radiator, reflector));
  const source = fieldOf(currents, k, kernels);
  const electric = await source(patches.positions, 'electric');
  const { moments } = await surfaceCurrents(patches, source);
  const unit = copolar.map((each) => c.scale(c.conjugate(each), 1 / Math.sqrt(squaredLength(copolar))));
  const sums = { watts: 0, area: 0, power: 0, copolarPower: 0, amplitude: 0, field: c.ZERO };
  for (let patch = 0; 3 * patch < patches.positions.length; patch++) {
    const moment = vectorOf(moments, patch);
    const area = vectorAt(patches.areas, 3 * patch)[2];
    const wanted = sumOfProducts(unit, moment);
    sums.watts += sumOfProducts(vectorOf(electric, patch), moment.map(c.conjugate)).re / 4;
    sums.area += area;
    sums.power += squaredLength(moment.slice(0, 2)) / area;
    sums.copolarPower += c.magnitudeSquared(wanted) / area;
    sums.amplitude += c.magnitude(wanted);
    sums.field = c.add(sums.field, c.multiply(wanted, c.polar(1, k * patches.positions[3 * patch + 2])));
  }
  return {
    spillover: Math.min(1, sums.watts / radiatedW),
    taper: sums.amplitude ** 2 / (sums.area * sums.copolarPower),
    phase: c.magnitudeSquared(sums.field) / sums.amplitude ** 2,
    polarisation: sums.copolarPower / sums.power,
  };
}
