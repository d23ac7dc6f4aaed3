/** Designs a ladder for one receiver, on a solution of the fields. */
import { BOLTZMANN_J_PER_K } from '../../constants.ts';
import { magnitude, multiply } from '../../math/complex.ts';
import { decibels, mean } from '../../math/numbers.ts';
import { apply, quadraticForm, sum, sumOfProducts, transpose } from '../../math/small-matrix.ts';
import { noiseHeard } from '../../math/two-port.ts';
import { beamOf } from '../../sensitivity/beam.ts';
import { maximumSnrWeights, sefdJy } from '../../sensitivity/combiner.ts';
import { frontEndAt, networkAt, noiseOf } from '../../model/front-end/index.ts';
import type { NetworkPart } from '../../model/front-end/network.ts';
import type { Receiver } from '../../model/receiver.ts';
import { atEachPort, type Terminations } from '../../model/terminations.ts';
import { terminate, type Exposed, type Terminated } from '../common/received-task.ts';
import type { LadderSite } from './ladder-noise.ts';
import { bestLadders } from './search.ts';
import { componentsOf, type Component, type Stock } from './standard-values.ts';

/** With several ports the best beam changes with the ladder, so the two are found in turn. */
const MOST_ROUNDS = 4;
const SETTLED_DB = 0.002;

export interface Brief extends Stock {
  terminations: Terminations;
  /** Every port that has this one takes the ladder. */
  receiver: Receiver;
  /** The parts of its network that stay, on either side of the ladder. */
  before: NetworkPart[];
  after: NetworkPart[];
  mostParts: number;
}

export interface MatchedBeam extends Terminated {
  sefdJy: number;
  /** Whether it is the beam of the less sensitive polarisation. */
  isOther: boolean;
}

interface Trial {
  ladder: Component[];
  band: MatchedBeam[];
  meanDb: number;
}

const QUIET = { warn: () => undefined };

/** Ports that carry less of the best beam than this have no part in it. */
const LEAST_SHARE = 0.05;

/** A second beam that is so many times worse is no polarisation of the feeds. */
const BLIND = 1e4;

export const matchedPorts = ({ terminations, receiver }: Brief): boolean[] =>
  atEachPort(terminations, (each) => each === receiver);

/** The maximum-SNR beam, unless the ports that are matched serve only the other polarisation. */
export function matchedBeam({ reception }: Exposed, best: Terminated, isMatched: boolean[]): MatchedBeam {
  const { effectiveLengths, noise, transfer } = best.array;
  const [first, other] = maximumSnrWeights(effectiveLengths, noise).map((weights) => {
    const volts = apply(transfer, weights);
    const powers = apply(reception.admittance, volts).map((amperes, port) => magnitude(multiply(amperes, volts[port])));
    const share = mean(powers.map((power, port) => (isMatched[port] ? power : 0))) / mean(powers);
    return { weights, volts, share, sefdJy: sefdJy(effectiveLengths, noise, weights) };
  });
  const isOther = first.share < LEAST_SHARE && other.share > 0.5 && other.sefdJy < BLIND * first.sefdJy;
  if (!isOther) return { ...best, sefdJy: first.sefdJy, isOther };
  return { ...best, weights: other.weights, beam: beamOf(reception, other.volts), sefdJy: other.sefdJy, isOther };
}

function trialOf(ladder: Component[], band: Exposed[], brief: Brief): Trial {
  const { terminations, receiver, before, after } = brief;
  const parts = ladder.map(({ place, arm }) => (place === 'series' ? { series: arm } : { shunt: arm }));
  const matched = { ...receiver, network: [...before, ...parts, ...after] };
  const feeds = terminations.feeds.map((feed) => (feed.receiver === receiver ? { ...feed, receiver: matched } : feed));
  const terminated = band.map((exposed) =>
    matchedBeam(exposed, terminate(exposed, { ...terminations, feeds }, QUIET), matchedPorts(brief)),
  );
  return { ladder, band: terminated, meanDb: mean(terminated.map((each) => decibels(each.sefdJy))) };
}

function siteOf({ reception }: Exposed, { array, weights, beam, conditions }: Terminated, brief: Brief): LadderSite {
  const { frequencyHz, admittance } = reception;
  const { receiver } = brief;
  const before = networkAt({ ...receiver, network: brief.before }, frequencyHz);
  const isMatched = matchedPorts(brief);
  let fixedNoise = quadraticForm(sum(array.externalNoise, array.lossNoise), weights) / (4 * BOLTZMANN_J_PER_K);
  const ports = beam.portVolts.flatMap((volts, port) => {
    const amperes = sumOfProducts(admittance[port], beam.portVolts);
    fixedNoise += noiseHeard(isMatched[port] ? before.noise : noiseOf(conditions.frontEnds[port]), volts, amperes);
    const behind = apply(transpose(before.chain), [amperes, volts]);
    return isMatched[port] ? [{ amperes: behind[0], volts: behind[1] }] : [];
  });
  const behind = noiseOf(frontEndAt({ ...receiver, network: brief.after }, frequencyHz));
  return { frequencyHz, ports, fixedNoise, behind };
}

/** How much higher the band-mean SEFD is without each part, in dB. */
export function worthOfParts(ladder: Component[], band: Exposed[], brief: Brief): number[] {
  const { meanDb } = trialOf(ladder, band, brief);
  return ladder.map((_, i) => trialOf(ladder.toSpliced(i, 1), band, brief).meanDb - meanDb);
}

const better = (a: Trial | undefined, b: Trial): Trial => (a && a.meanDb <= b.meanDb ? a : b);

/** The best for each count of parts, from the fewest. `band` ascends in frequency. */
export function designLadders(band: Exposed[], brief: Brief): Component[][] {
  const [lowestHz, highestHz] = [0, -1].map((end) => band.at(end)!.reception.frequencyHz);
  const components = componentsOf(brief, Math.sqrt(lowestHz * highestHz));
  const isOneBeam = band[0].reception.ports.length === 1;
  let found: Trial[] = [];
  let latest = trialOf([], band, brief);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const sites = band.map((exposed, i) => siteOf(exposed, latest.band[i], brief));
    found = bestLadders(sites, brief.receiver.physicalTemperature, components, brief.mostParts).map((ladders, count) =>
      ladders.map((ladder) => trialOf(ladder, band, brief)).reduce(better, found[count])!,
    );
    const best = found.reduce(better);
    if (isOneBeam || (round > 0 && best.meanDb > latest.meanDb - SETTLED_DB)) break;
    latest = best;
  }
  return found.map(({ ladder }) => ladder);
}
