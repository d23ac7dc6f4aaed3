/** The sensitivity of an antenna at one frequency, as results carry it. */
import { BOLTZMANN_J_PER_K, FREE_SPACE_OHM, JANSKY, megahertz } from '../constants.ts';
import { InputError } from '../errors.ts';
import { divide, magnitudeSquared, toPair, type Complex, type ComplexPair } from '../math/complex.ts';
import { decibels, significant } from '../math/numbers.ts';
import * as m from '../math/small-matrix.ts';
import { noiseTemperatureK } from '../math/two-port.ts';
import { nominalOhmOf, noiseOf } from '../model/front-end/index.ts';
import { isFrontEnd } from '../model/receiver.ts';
import { atEachPort, type Terminations } from '../model/terminations.ts';
import type { Method } from '../mom/port-response.ts';
import { beamOf, patternCuts, type Beam, type PatternCuts } from './beam.ts';
import { conductancesOf, noiseBudget, type NoiseBudget } from './budget.ts';
import { leastSefdJy, maximumSnrWeights, normalised, sefdJy, signalResponse } from './combiner.ts';
import { integrationTimeFactor } from './dominance.ts';
import type { Efficiency } from './efficiency.ts';
import type { Illumination } from './illumination.ts';
import type { Conditions, LoadedArray } from './loaded-array.ts';
import { meanBeamwidthDeg } from './mean-beam.ts';
import { noiseMatchOf, type NoiseMatch } from './noise-match.ts';
import type { Reception } from './reception.ts';
import { effectiveApertureM2, mismatchEfficiency, singleFeedSefdJy } from './single-feed.ts';
import { antennaTemperatureK } from './sky-conditions.ts';

/** A beam or port this much less sensitive than the best has only rounding noise on boresight. */
const BLIND = 1e8;

/** The other polarisation counts toward the mean beam if its SEFD is within this factor. */
const ALIKE = 10;

export { Unsound } from './unsound.ts';

export interface PortPoint {
  name: string;
  /** With the other ports loaded. */
  impedanceOhm: ComplexPair;
  /** Into its front end, whose input impedance is `loadOhm`. Older results lack that. */
  mismatchEfficiency: number;
  loadOhm?: ComplexPair;
  /** What S11 is drawn against, where that is not the resistance of `loadOhm`. */
  referenceOhm?: number;
  /** Of this port alone; null if it is blind on boresight. */
  sefdJy: number | null;
  /** In the maximum-SNR beam. */
  weight: ComplexPair;
}

export interface SensitivityPoint {
  frequencyMHz: number;
  method: Method;
  segments: number;
  /** Present where the model has sheets. */
  triangles?: number;
  /** This and the figures below are of the maximum-SNR beam, on boresight. */
  directivityDbi: number;
  sefdJy: number;
  /** The best beam in the other polarisation; null if the ports cannot form one. */
  secondSefdJy: number | null;
  /** What the SEFD would seem to be if sky noise were not correlated between ports (§3.6). */
  uncorrelatedSefdJy: number;
  /** By §3.1's formula, as a cross-check; null unless there is exactly one port. */
  singleFeedSefdJy: number | null;
  /** e_I·A_e: at the amplifiers' inputs, after mismatch and the network (eq. 3.41). */
  effectiveApertureM2: number;
  /** A_e over the dish's area, before mismatch; null for a deck, whose dish is not known, and for feeds alone. */
  apertureEfficiency: number | null;
  skyTemperatureK: number;
  antennaTemperatureK: number;
  /** The front ends' noise, referred to the amplifiers' inputs as `effectiveApertureM2` is. */
  internalTemperatureK: number;
  /** Older results lack this and the next four. */
  budget?: NoiseBudget;
  efficiency?: Efficiency;
  /** A_e at the antenna's terminals, where the budget is, so that SEFD = 2k·T_sys/A_e. */
  terminalApertureM2?: number;
  /** A_e/T_sys */
  apertureOverTemperatureM2PerK?: number;
  /** A_e/2k: the rise in one polarisation's antenna temperature for each jansky of an unpolarised source. */
  gainKPerJy?: number;
  /** Present where a receiver has noise parameters or a network. */
  noiseMatch?: NoiseMatch;
  /** The noise of sky and ground over the front ends', summed over the ports; null for a noiseless receiver. */
  noiseDominanceDb: number | null;
  /** How many times longer an observation takes than with a noiseless receiver. */
  integrationTimeFactor: number;
  /** False where the currents were interpolated between solved frequencies. */
  solved: boolean;
  interpolationErrorDb?: number;
  /** Present where the point came from a reduced model of the telescope: the result of its error check. */
  reducedError?: number;
  residual: number | null;
  powerBalance: number;
  /** The part of the structure that resonates at this frequency, if one does. */
  resonance?: string;
  /** Over a lossy ground: the fraction of the radiated power that does not reach the sky. */
  groundLoss?: number;
  /** The first port's. */
  loadOhm: ComplexPair;
  /** Among the ports, with no receiver attached. */
  admittanceS: ComplexPair[][];
  ports: PortPoint[];
  pattern: PatternCuts;
  /** Between half-power points, of both polarisations together, averaged over azimuth. Absent in version 0.1.0. */
  meanBeamwidthDeg?: number | null;
  /** Only in a sensitivity study of a dish that is not a deck's. Absent in version 0.1.0. */
  illumination?: Illumination;
}

function portImpedance(reception: Reception, array: LoadedArray, port: number): Complex {
  const volts = array.transfer.map((row) => row[port]);
  return divide(volts[port], m.sumOfProducts(reception.admittance[port], volts));
}

/** Directivity and antenna temperature both come from the pattern's own integral, as §3.2 has them. */
function crossCheck(reception: Reception, beam: Beam, antennaOhm: Complex, conditions: Conditions): number {
  const efficiency = beam.radiatedW / beam.acceptedW;
  const antennaK =
    efficiency * antennaTemperatureK(reception, conditions, beam.portVolts) + (1 - efficiency) * conditions.antennaK;
  return singleFeedSefdJy(
    effectiveApertureM2((efficiency * beam.directivity) / beam.powerBalance, reception.frequencyHz),
    antennaK + noiseTemperatureK(noiseOf(conditions.frontEnds[0]), antennaOhm),
  );
}

interface Attached {
  reception: Reception;
  terminations: Terminations;
  conditions: Conditions;
  array: LoadedArray;
}

type Budgets = Required<
  Pick<
    SensitivityPoint,
    'budget' | 'efficiency' | 'terminalApertureM2' | 'apertureOverTemperatureM2PerK' | 'gainKPerJy'
  >
>;

/** The area is from the beam's gain, and the temperature from its noise; the SEFD is found apart from both. */
function budgetsOf({ reception, conditions }: Attached, beam: Beam, dishAreaM2?: number): Budgets {
  const budget = noiseBudget(reception, conditions, beam.portVolts);
  const { radiation, heat } = conductancesOf(reception, beam.portVolts);
  const loss = radiation / (radiation + heat);
  const losslessM2 = effectiveApertureM2((2 * beam.radiatedW * beam.directivity) / radiation, reception.frequencyHz);
  const areaM2 = loss * losslessM2;
  return {
    budget,
    efficiency: dishAreaM2
      ? { aperture: losslessM2 / dishAreaM2, loss, total: areaM2 / dishAreaM2 }
      : { loss, leftOut: 'The model names no dish, so it has no aperture efficiency; only the loss is given.' },
    terminalApertureM2: areaM2,
    apertureOverTemperatureM2PerK: areaM2 / budget.systemK,
    gainKPerJy: (areaM2 * JANSKY) / (2 * BOLTZMANN_J_PER_K),
  };
}

export async function sensitivityPoint(attached: Attached, dishAreaM2?: number): Promise<SensitivityPoint> {
  const { reception, terminations, conditions, array } = attached;
  const { frontEnds } = conditions;
  const frequencyMHz = megahertz(reception.frequencyHz);
  const { effectiveLengths, externalNoise, receiverNoise, noise } = array;
  const [best, second] = maximumSnrWeights(effectiveLengths, noise);
  const weights = normalised(best);
  const beam = beamOf(reception, m.apply(array.transfer, weights));
  if (!(beam.directivity > 1 / BLIND))
    throw new InputError(`at ${frequencyMHz} MHz the ports receive nothing from +z, so there is no SEFD`);

  const sefd = sefdJy(effectiveLengths, noise, weights);
  const unlessBlind = (candidate: Complex[]): number | null => {
    const other = sefdJy(effectiveLengths, noise, candidate);
    return other < BLIND * sefd ? other : null;
  };
  const otherJy = m.quadraticForm(noise, second) * BLIND > m.quadraticForm(noise, best) ? unlessBlind(second) : null;
  const uncorrelated = m.diagonal(noise.map((row, port) => row[port]));
  const impedances = reception.ports.map((_, port) => portImpedance(reception, array, port));
  const receiversW = m.trace(receiverNoise);
  const referencesOhm = atEachPort(terminations, (each) => (isFrontEnd(each) ? nominalOhmOf(each) : undefined));
  const isSingle = impedances.length === 1;
  const weightPower = weights.reduce((sum, each) => sum + magnitudeSquared(each), 0);
  return {
    frequencyMHz,
    method: reception.method,
    segments: reception.segments,
    ...(reception.triangles ? { triangles: reception.triangles } : {}),
    directivityDbi: decibels(beam.directivity),
    sefdJy: sefd,
    // In a symmetric feed, rounding could make it the lower.
    secondSefdJy: otherJy && Math.max(otherJy, sefd),
    uncorrelatedSefdJy: leastSefdJy({ effectiveLengths, noise: uncorrelated }),
    singleFeedSefdJy: isSingle ? crossCheck(reception, beam, impedances[0], conditions) : null,
    effectiveApertureM2: (FREE_SPACE_OHM * signalResponse(effectiveLengths, weights)) / weightPower,
    apertureEfficiency: dishAreaM2 ? effectiveApertureM2(beam.directivity, reception.frequencyHz) / dishAreaM2 : null,
    skyTemperatureK: conditions.skyTemperatureK,
    antennaTemperatureK: antennaTemperatureK(reception, conditions, beam.portVolts),
    internalTemperatureK: significant(m.quadraticForm(receiverNoise, weights) / (BOLTZMANN_J_PER_K * weightPower), 10),
    ...budgetsOf(attached, beam, dishAreaM2),
    ...(referencesOhm.some(Boolean) && {
      noiseMatch: noiseMatchOf(reception.admittance, frontEnds, weights, beam.portVolts),
    }),
    noiseDominanceDb: receiversW > 0 ? decibels(m.trace(externalNoise) / receiversW) : null,
    integrationTimeFactor: integrationTimeFactor(receiversW > 0 ? decibels(m.trace(noise) / receiversW - 1) : Infinity),
    solved: reception.residual !== null,
    interpolationErrorDb: reception.interpolationErrorDb,
    reducedError: reception.reducedError,
    residual: reception.residual,
    powerBalance: beam.powerBalance,
    groundLoss: reception.ground && reception.ground.kind !== 'perfect' ? 1 - beam.skyFraction : undefined,
    loadOhm: toPair(frontEnds[0].loadOhm),
    admittanceS: reception.admittance.map((row) => row.map(toPair)),
    ports: m.identity(impedances.length).map((alone, port) => ({
      name: reception.ports[port],
      impedanceOhm: toPair(impedances[port]),
      mismatchEfficiency: mismatchEfficiency(impedances[port], frontEnds[port].loadOhm),
      loadOhm: toPair(frontEnds[port].loadOhm),
      referenceOhm: referencesOhm[port],
      sefdJy: unlessBlind(alone),
      weight: toPair(weights[port]),
    })),
    pattern: await patternCuts(reception, beam),
    meanBeamwidthDeg: await meanBeamwidthDeg(
      reception,
      otherJy && otherJy < ALIKE * sefd ? [beam, beamOf(reception, m.apply(array.transfer, second))] : [beam],
    ),
  };
}
