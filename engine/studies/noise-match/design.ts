/** Designs a ladder for one receiver, on a solution of the fields. */
import { BOLTZMANN_J_PER_K } from '../../constants.ts';
import { decibels, mean } from '../../math/numbers.ts';
import { apply, quadraticForm, sum, sumOfProducts, transpose } from '../../math/small-matrix.ts';
import { noiseHeard } from '../../math/two-port.ts';
import { leastSefdJy } from '../../sensitivity/combiner.ts';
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

interface Trial {
  ladder: Component[];
  band: Terminated[];
  meanDb: number;
}

const QUIET = { warn: () => undefined };

function trialOf(ladder: Component[], band: Exposed[], { terminations, receiver, before, after }: Brief): Trial {
  const parts = ladder.map(({ place, arm }) => (place === 'series' ? { series: arm } : { shunt: arm }));
  const matched = { ...receiver, network: [...before, ...parts, ...after] };
  const feeds = terminations.feeds.map((feed) => (feed.receiver === receiver ? { ...feed, receiver: matched } : feed));
  const terminated = band.map((exposed) => terminate(exposed, { ...terminations, feeds }, QUIET));
  return { ladder, band: terminated, meanDb: mean(terminated.map(({ array }) => decibels(leastSefdJy(array)))) };
}

function siteOf({ reception }: Exposed, { array, weights, beam, conditions }: Terminated, brief: Brief): LadderSite {
  const { frequencyHz, admittance } = reception;
  const { receiver, terminations } = brief;
  const before = networkAt({ ...receiver, network: brief.before }, frequencyHz);
  const isMatched = atEachPort(terminations, (each) => each === receiver);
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
