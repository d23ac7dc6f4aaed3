import { z } from 'zod';
import { megahertz, wavelengthM } from '../../constants.ts';
import { InputError } from '../../errors.ts';
import { quantity } from '../../formats/quantity-fields.ts';
import { DEGREE, evenlySpaced, significant } from '../../math/numbers.ts';
import { feedsField, idle, placeFeeds, requireActiveFeed, withFeeds, type PlacedFeed } from '../../model/setup.ts';
import { sweepFields } from '../../model/sweep.ts';
import { apexWarnings, sharedBy, workedOutOf } from '../../model/worked-out.ts';
import { aimOf } from '../../optics/blockage/illumination.ts';
import { blockageFields, blockageOf, type BlockageValue } from '../common/blockage-task.ts';
import { studyKind, type StudyOf } from '../common/kind.ts';
import type { Case } from '../common/response-task.ts';
import { sensitivitiesOf } from '../common/sensitivity-task.ts';
import { USUAL_GROUND_K } from '../sweep/checks.ts';
import type { TaskSeries } from '../sweep/task.ts';
import { isVla } from './measured.ts';
import { improvementRemarks, neighbourPoint } from './neighbour.ts';
import { noiseCost } from './noise.ts';
import { presentBlockage } from './present.ts';
import type { BlockageResult } from './result.ts';

/** The pattern is drawn this many λ/D either side of boresight. */
const LOBES_DRAWN = 8;

const caseSchema = z
  .strictObject({
    name: z.string().min(1).meta({ title: 'Name' }),
    feeds: feedsField.meta({ description: "Added to the study's own feeds." }).default([]),
  })
  .meta({ title: 'Case', examples: [{ name: 'As it stands' }] });

const neighbourSchema = z.strictObject({ feeds: feedsField, ...sweepFields }).meta({
  title: 'Another low-frequency feed',
  description: "Its SEFD is found alone, and then with each case's dipoles present and idle.",
  examples: [
    {
      feeds: [
        { kind: 'crossed-dipoles', resonantAt: '327 MHz', radius: '2.38 mm', at: { inFrontOfSubreflector: '0.23 m' } },
      ],
      frequencies: ['327 MHz'],
      method: 'hybrid',
    },
  ],
});

const schema = z
  .strictObject({
    kind: z.literal('blockage'),
    ...blockageFields,
    systemTemperature: quantity('temperature').prefault('30 K').meta({
      title: 'System temperature',
      description:
        'Of the high-frequency receiver with no dipoles, for the loss in G/T. The default is assumed, for a cooled one.',
    }),
    groundTemperature: quantity('temperature', 'non-negative')
      .prefault(`${USUAL_GROUND_K} K`)
      .meta({ title: 'Ground temperature', description: "Of the ground, and of the dipoles' loads." }),
    cases: z
      .array(caseSchema)
      .max(32)
      .default([])
      .meta({ title: 'Cases', description: "With none, the study's own feeds are the one case." }),
    neighbour: neighbourSchema.optional(),
  })
  .meta({ title: 'Blockage', examples: [{ kind: 'blockage', frequency: '1.4 GHz', illumination: 'horn' }] });

type Study = StudyOf<z.output<typeof schema>>;

function casesOf({ setup, request }: Study): { name: string; feeds: PlacedFeed[] }[] {
  const listed = request.cases.length > 0 ? request.cases : [{ name: 'With the feeds', feeds: [] }];
  return listed.map(({ name, feeds: own }, index) => {
    const path = request.cases.length > 0 ? ['study', 'cases', index, 'feeds'] : ['feeds'];
    const feeds = [...setup.feeds, ...placeFeeds(own, setup.antenna, path)];
    if (feeds.length === 0) throw new InputError('blockage needs at least one feed to be in the way', path);
    return { name, feeds };
  });
}

/** The neighbour alone, and then beside each case. */
function neighbourCases(study: Study): Case[] {
  const {
    setup,
    request: { neighbour },
  } = study;
  if (!neighbour) return [];
  const path = ['study', 'neighbour', 'feeds'];
  const own = placeFeeds(neighbour.feeds, setup.antenna, path);
  requireActiveFeed({ ...setup, feeds: own }, path);
  return [[], ...casesOf(study).map(({ feeds }) => feeds)].map((others) => ({
    name: 'the other feed',
    setup: withFeeds(setup, [...own, ...idle(others)]),
    request: neighbour,
  }));
}

function anglesDegOf({ setup, request }: Study): number[] {
  const lobeDeg = wavelengthM(request.frequency) / setup.antenna.reflector.diameter / DEGREE;
  return evenlySpaced(-LOBES_DRAWN, LOBES_DRAWN, 20 * LOBES_DRAWN).map((lobes) => significant(lobes * lobeDeg, 4));
}

/** The beam with no dipoles, and then with each case's. */
function beamsOf(study: Study): TaskSeries<BlockageValue>[] {
  return [{ name: 'No dipoles', feeds: [] }, ...casesOf(study)].map(({ name, feeds }) =>
    blockageOf(withFeeds(study.setup, feeds), study.request, anglesDegOf(study), name),
  );
}

/** What low-frequency feeds cost the high-frequency beam, and another low-frequency feed (Harun 2011, Chapter 7). */
export const blockage = studyKind({
  schema,

  check(study) {
    aimOf(study.setup.antenna);
    casesOf(study);
    neighbourCases(study);
  },

  shown: (study) => neighbourCases(study).at(0),
  plan: (study) => [...beamsOf(study), ...sensitivitiesOf(neighbourCases(study))],

  async run(study, sweep): Promise<BlockageResult> {
    const { request } = study;
    const split = request.neighbour ? 0.1 : 1;
    const [clear, ...blocked] = (await sweep.during(0, split).solve(beamsOf(study))).flat();
    const [alone = [], ...beside] = await sweep.during(split, 1).solve(sensitivitiesOf(neighbourCases(study)));
    const names = casesOf(study).map(({ name }) => name);
    const cases = blocked.map(({ directivityDbi, aperturePowerW, ...beam }, index) => ({
      name: names[index],
      ...beam,
      ...noiseCost(beam, request),
      neighbour: alone.map((point, i) => neighbourPoint(point, beside[index][i])),
    }));
    const workedOut = neighbourCases(study).map(({ setup }) => workedOutOf(setup));
    for (const remark of [...improvementRemarks(cases), ...apexWarnings(workedOut)]) sweep.warn(remark);
    const own = workedOutOf(study.setup).filter((each) => !each.followsFeeds);
    return {
      // Only the neighbour's solutions have struts.
      workedOut: [...own, ...sharedBy(workedOut).filter((each) => each.followsFeeds)],
      frequencyMHz: megahertz(request.frequency),
      illumination: request.illumination,
      focus: study.setup.antenna.parts.subreflector ? 'secondary' : 'prime',
      systemTemperatureK: request.systemTemperature,
      groundTemperatureK: request.groundTemperature,
      isVla: isVla(study.setup.antenna),
      directivityDbi: clear.directivityDbi,
      aperturePowerW: clear.aperturePowerW,
      anglesDeg: anglesDegOf(study),
      patternDbi: clear.patternDbi,
      cases,
    };
  },

  present: presentBlockage,
});
