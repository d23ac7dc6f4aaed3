import { z } from 'zod';
import { megahertz } from '../../constants.ts';
import { InputError, valueAt, type FieldPath } from '../../errors.ts';
import { ZERO } from '../../math/complex.ts';
import { decibels, geometricMean, significant } from '../../math/numbers.ts';
import { qField, type NetworkPart } from '../../model/front-end/network.ts';
import { parseSetup } from '../../model/parameters.ts';
import { isActive, requireActiveFeed, type Setup } from '../../model/setup.ts';
import { sweepFields } from '../../model/sweep.ts';
import { terminationsOf } from '../../model/terminations.ts';
import { withChanges } from '../../model/with-parameter.ts';
import { noiseBudget } from '../../sensitivity/budget.ts';
import { noiseMatchOf } from '../../sensitivity/noise-match.ts';
import { studyKind, type StudyOf } from '../common/kind.ts';
import { portsOf } from '../common/ports-task.ts';
import { terminate, type Exposed } from '../common/received-task.ts';
import type { Sweep } from '../sweep/sweep.ts';
import { designLadders, matchedBeam, matchedPorts, worthOfParts, type Brief } from './design.ts';
import { partText, presentNoiseMatch } from './present.ts';
import type { DesignedNetwork, DesignedPart, MatchedBand, NoiseMatchResult } from './result.ts';
import { FEWEST_PARTS, MOST_PARTS } from './search.ts';
import { E_SERIES, writtenPart, type Component } from './standard-values.ts';

/** No one would fit another part for less. */
const NEGLIGIBLE_DB = 0.02;

const OTHER_POLARISATION =
  "Where this feed serves only the less sensitive polarisation, the SEFD is that polarisation's, and not the best beam's.";

const schema = z
  .strictObject({
    kind: z.literal('noise-match'),
    ...sweepFields,
    feed: z
      .int()
      .min(1)
      .meta({
        title: 'Feed',
        description: 'The number of the one whose receiver is matched; by default the first that is active.',
      })
      .optional(),
    place: z.enum(['amplifier', 'antenna']).default('amplifier').meta({
      title: 'Next to the',
      description:
        'The end of the network where the parts go. They replace the inductors and capacitors that are there.',
    }),
    mostParts: z.int().min(FEWEST_PARTS).max(MOST_PARTS).default(MOST_PARTS).meta({ title: 'Most parts' }),
    series: z
      .enum(Object.keys(E_SERIES) as (keyof typeof E_SERIES)[])
      .default('E12')
      .meta({ title: 'Standard values' }),
    inductorQ: qField.default(50).meta({ title: 'Q of inductors' }),
    capacitorQ: qField.default(300).meta({ title: 'Q of capacitors' }),
  })
  .meta({
    title: 'Noise matching',
    examples: [{ kind: 'noise-match', frequencies: { from: '60 MHz', to: '88 MHz', step: '2 MHz' } }],
  });

type Study = StudyOf<z.output<typeof schema>>;

function isReactive(part: NetworkPart): boolean {
  const arm = 'series' in part ? part.series : 'shunt' in part ? part.shunt : undefined;
  return arm !== undefined && arm.resistance === undefined;
}

/** With the path of the network that it is for. */
export function briefOf({ setup, request }: Study): Brief & { path: FieldPath } {
  requireActiveFeed(setup);
  const placed = request.feed ? setup.feeds.at(request.feed - 1) : setup.feeds.find(isActive);
  if (!placed) throw new InputError(`there is no feed ${request.feed}`, ['study', 'feed']);
  if (!isActive(placed)) throw new InputError(`feed ${request.feed} is not active`, ['study', 'feed']);
  const receiver = placed.feed.receiver ?? setup.receiver;
  const { network = [] } = receiver;
  const firstKept = network.findIndex((part) => !isReactive(part));
  const isAtAntenna = request.place === 'antenna';
  return {
    ...request,
    terminations: terminationsOf(setup),
    receiver,
    before: isAtAntenna ? [] : network.slice(0, network.findLastIndex((part) => !isReactive(part)) + 1),
    after: isAtAntenna && firstKept >= 0 ? network.slice(firstKept) : [],
    path: [...(placed.feed.receiver ? placed.path : []), 'receiver', 'network'],
  };
}

function bandOf(band: Exposed[], setup: Setup, isMatched: boolean[], sweep: Sweep): MatchedBand {
  const points = band.map((exposed) => {
    const { reception } = exposed;
    const best = terminate(exposed, terminationsOf(setup), sweep);
    const { conditions, weights, beam, sefdJy, isOther } = matchedBeam(exposed, best, isMatched);
    if (isOther) sweep.warn(OTHER_POLARISATION);
    const matched = weights.map((weight, port) => (isMatched[port] ? weight : ZERO));
    return {
      frequencyMHz: megahertz(reception.frequencyHz),
      method: reception.method,
      sefdJy,
      budget: noiseBudget(reception, conditions, beam.portVolts),
      noiseMatch: noiseMatchOf(reception.admittance, conditions.frontEnds, matched, beam.portVolts),
    };
  });
  return { points, meanSefdJy: geometricMean(points.map(({ sefdJy }) => sefdJy)) };
}

function partOf({ place, arm: { inductance, capacitance, q } }: Component, worthDb: number): DesignedPart {
  const value = inductance
    ? { inductanceNh: significant(1e9 * inductance) }
    : { capacitancePf: significant(1e12 * capacitance!) };
  return { place, ...value, q: q!, worthDb };
}

/** The ladder of standard inductors and capacitors that gives the least band-mean SEFD. */
export const noiseMatch = studyKind({
  schema,
  check: (study) => void briefOf(study),
  shown: (study) => study,
  plan: (study) => [portsOf(study)],
  async run(study, sweep): Promise<NoiseMatchResult> {
    const { document, request } = study;
    const brief = briefOf(study);
    const [band] = await sweep.during(0, 0.95).solve([portsOf(study)]);
    const start = bandOf(band, study.setup, matchedPorts(brief), sweep);
    const written = (valueAt(document, brief.path) ?? []) as object[];
    const before = written.slice(0, brief.before.length);
    const after = written.slice(written.length - brief.after.length);
    const drafts = designLadders(band, brief).map((ladder) => {
      const changes = [{ path: brief.path, value: [...before, ...ladder.map(writtenPart), ...after] }];
      const parts = worthOfParts(ladder, band, brief).map((worthDb, i) => partOf(ladder[i], worthDb));
      return { parts, changes, setup: parseSetup(withChanges(document, changes)) };
    });
    // These are the same tasks again, unless the network also ends an idle feed.
    const bands = await sweep.during(0.95, 1).solve(drafts.map(({ setup }) => portsOf({ setup, request })));
    sweep.finish('designed');
    const designs = drafts.map(({ setup, ...draft }, i): DesignedNetwork => ({
      ...draft,
      ...bandOf(bands[i], setup, matchedPorts(brief), sweep),
    }));
    const leastJy = Math.min(...designs.map(({ meanSefdJy }) => meanSefdJy));
    const isBetter = decibels(start.meanSefdJy / leastJy) >= NEGLIGIBLE_DB;
    if (!isBetter)
      sweep.warn(`No network of these parts is ${NEGLIGIBLE_DB} dB better than the receiver as it stands.`);
    const chosen = designs.findIndex(({ meanSefdJy }) => decibels(meanSefdJy / leastJy) <= NEGLIGIBLE_DB);
    const spare = isBetter ? designs[chosen].parts.find(({ worthDb }) => worthDb < NEGLIGIBLE_DB / 4) : undefined;
    if (spare) sweep.warn(`The ${partText(spare)} makes no difference to the SEFD, and is better left out.`);
    return {
      start,
      replaced: written.length - before.length - after.length,
      designs,
      isBetter,
      chosen,
    };
  },
  present: presentNoiseMatch,
});
