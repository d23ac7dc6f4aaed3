/** What the sky and the ground add to an antenna's noise. */
import type { Context } from '../context.ts';
import { InputError } from '../errors.ts';
import { complex, type Complex } from '../math/complex.ts';
import { quadraticForm, scaled, sum, type SmallMatrix } from '../math/small-matrix.ts';
import type { Setup } from '../model/setup.ts';
import { caneTemperature } from '../sky/cane.ts';
import { loadSky } from '../sky/load.ts';
import { elevationOf, pointingOf } from '../sky/observation.ts';
import { conditionsAt, nsideFor, type SkyConditions } from './brightness.ts';
import { patternGrid } from './pattern-grid.ts';
import type { PortData, Reception } from './reception.ts';

const COARSEST_NSIDE = 32;

export async function skyConditions(reception: Reception, sky: Setup['sky'], context: Context): Promise<SkyConditions> {
  if (sky === 'cane') return { skyTemperatureK: caneTemperature(reception.frequencyHz) };
  const pointing = pointingOf(sky);
  if (reception.ground && elevationOf(pointing) < 1.57)
    throw new InputError(
      "a deck's ground is level under its z axis, so it can look only at the zenith; leave the site out",
      ['sky', 'site'],
    );
  const map = await loadSky(sky, context);
  const groundThermal = scaled(reception.groundOverlap, complex(sky.ground));
  if (sky.map === 'cane' && !sky.site && !reception.ground) {
    // Uniform above and below, and seen from the zenith: the two hemispheres' integrals serve, with no pattern grid.
    const { kelvinSteradians, steradians } = map(reception.frequencyHz, COARSEST_NSIDE);
    return { skyTemperatureK: kelvinSteradians[0] / steradians[0], groundThermal };
  }
  const grid = await patternGrid(reception);
  const conditions = conditionsAt(grid, map(reception.frequencyHz, nsideFor(grid)), pointing, sky.ground);
  return reception.ground ? { ...conditions, groundThermal } : conditions;
}

export function skyThermalOf({ skyOverlap }: PortData, { skyThermal, skyTemperatureK }: SkyConditions): SmallMatrix {
  return skyThermal ?? scaled(skyOverlap, complex(skyTemperatureK));
}

/** ∫ T·N_p*·N_q dΩ over sky and ground. */
export function thermalOverlapOf(ports: PortData, conditions: SkyConditions): SmallMatrix {
  const sky = skyThermalOf(ports, conditions);
  return conditions.groundThermal ? sum(sky, conditions.groundThermal) : sky;
}

/** T_A: the brightness temperature weighted by the power pattern (Harun 2011, eq. 3.1). */
export function antennaTemperatureK(ports: PortData, conditions: SkyConditions, portVolts: Complex[]): number {
  const pattern = sum(ports.skyOverlap, ports.groundOverlap);
  return quadraticForm(thermalOverlapOf(ports, conditions), portVolts) / quadraticForm(pattern, portVolts);
}
