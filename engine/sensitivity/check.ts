/** How far a response can be trusted, judged on the beams that are formed from it. */
import { megahertz } from '../constants.ts';
import type { Check } from '../context.ts';
import type { Complex } from '../math/complex.ts';
import { apply, quadraticForm } from '../math/small-matrix.ts';
import { frontEndAt } from '../model/front-end/index.ts';
import { DEFAULT_RECEIVER } from '../model/receiver.ts';
import { caneTemperature } from '../sky/cane.ts';
import { beamOf } from './beam.ts';
import { maximumSnrWeights } from './combiner.ts';
import { attachReceivers } from './loaded-array.ts';
import type { Reception } from './reception.ts';
import { resonantPart } from './resonance.ts';

/** The other polarisation is looked at if its SEFD is within this factor of the better one's. */
const USABLE = 10;

/** The weights hardly depend on the receiver's noise, and the check need not know it. */
export function checkOf(reception: Reception, loadOhm: Complex): Check {
  const { frequencyHz } = reception;
  const frontEnd = frontEndAt(DEFAULT_RECEIVER, frequencyHz, loadOhm);
  const frontEnds = reception.ports.map(() => frontEnd);
  const conditions = { frontEnds, antennaK: 0, skyTemperatureK: caneTemperature(frequencyHz) };
  const { effectiveLengths, noise, transfer } = attachReceivers(reception, conditions);
  const [best, second] = maximumSnrWeights(effectiveLengths, noise);
  const isUsable = reception.ports.length > 1 && quadraticForm(noise, second) * USABLE > quadraticForm(noise, best);
  const beams = (isUsable ? [best, second] : [best]).map((weights) => beamOf(reception, apply(transfer, weights)));
  const { powerBalance } = beams[0];
  const isLossy = reception.ground && reception.ground.kind !== 'perfect';
  return {
    frequencyMHz: megahertz(frequencyHz),
    // Over a lossy ground, only an excess can be seen.
    powerBalance: Number.isFinite(powerBalance) && (!isLossy || powerBalance > 1 + 1e-6) ? powerBalance : undefined,
    resonance: beams.map((beam) => resonantPart(reception, beam)).find(Boolean),
  };
}
