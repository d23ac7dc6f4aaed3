/** The beam as an interferometer measures it: total intensity, averaged over azimuth. */
import { wavelengthM } from '../constants.ts';
import type { Direction } from '../math/directions.ts';
import { combination, lengthOf, splitSets } from '../math/long-vectors.ts';
import { between } from '../math/interpolate.ts';
import { DEGREE, mean, range } from '../math/numbers.ts';
import type { Beam } from './beam.ts';
import type { Reception } from './reception.ts';

const AZIMUTHS = 12;

/** The search goes out to this many λ/D, in this many steps. */
const REACH_LOBES = 2;
const STEPS = 40;

/** Where the mean power of these beams, each taken as 1 on boresight, first falls to a half. Null if that is far out. */
export async function meanBeamwidthDeg(reception: Reception, beams: Beam[]): Promise<number | null> {
  const step = Math.min(Math.PI / 2, (REACH_LOBES * wavelengthM(reception.frequencyHz)) / reception.widthM) / STEPS;
  const directions = range((STEPS + 1) * AZIMUTHS).map((i): Direction => [
    step * Math.floor(i / AZIMUTHS),
    (2 * Math.PI * (i % AZIMUTHS)) / AZIMUTHS,
  ]);
  const ofPorts = await reception.fieldsToward(directions);
  const powers = beams.map(({ portVolts }) =>
    splitSets(combination(ofPorts, portVolts), 2 * AZIMUTHS).map((ring) => lengthOf(ring) ** 2),
  );
  const profile = range(STEPS + 1).map((ring) => mean(powers.map((each) => each[ring] / each[0])));
  const below = profile.findIndex((power) => power < 0.5);
  if (below < 0) return null;
  return (2 * step * between([profile[below], below], [profile[below - 1], below - 1], 0.5)) / DEGREE;
}
