import { z } from 'zod';
import { InputError } from '../../errors.ts';
import { partSchemas, type PartName } from '../../model/parts.ts';
import { placeFeeds, requireActiveFeed, type Setup } from '../../model/setup.ts';
import { sweepFields } from '../../model/sweep.ts';
import { studyKind, type StudyOf } from '../common/kind.ts';
import { presentCases, type CasesResult } from '../common/present-cases.ts';
import type { Case } from '../common/response-task.ts';
import { groupedByFields, sharedSensitivitiesOf, sensitivitiesUnlessCrossing } from '../common/sensitivity-task.ts';

const PART_NAMES = Object.keys(partSchemas) as PartName[];

/** The columns of Table 2.3, and last the support wires, which that table does not list. */
const DISSERTATION_ORDER: PartName[][] = [
  [],
  ['struts', 'mount'],
  ['subreflector'],
  ['subreflector', 'mount', 'struts'],
  ['feedAssembly'],
  ['subreflector', 'mount', 'struts', 'feedAssembly'],
  PART_NAMES,
];

const schema = z
  .strictObject({
    kind: z.literal('components'),
    ...sweepFields,
    configurations: z
      .array(z.array(z.enum(PART_NAMES)).meta({ title: 'Parts', examples: [['struts']] }))
      .min(1)
      .max(32)
      .meta({ title: 'Configurations', description: "The parts present beside the reflector; by default Table 2.3's." })
      .optional(),
  })
  .meta({ title: 'Component by component', examples: [{ kind: 'components', frequencies: ['74 MHz'] }] });

/** A feed at the image of the focus moves to the focus when the subreflector is taken away. */
function withOnly(setup: Setup, names: PartName[]): Setup {
  const antenna = {
    ...setup.antenna,
    parts: Object.fromEntries(names.map((name) => [name, setup.antenna.dimensions[name]])),
  };
  const feeds = setup.feeds.map(({ feed }) =>
    'at' in feed && feed.at === 'image-of-focus' && !names.includes('subreflector')
      ? { ...feed, at: 'focus' as const }
      : feed,
  );
  return { ...setup, antenna, feeds: placeFeeds(feeds, antenna, ['feeds']) };
}

function casesOf({ setup, request }: StudyOf<z.output<typeof schema>>): (Case & { name: string })[] {
  const isKnown = (name: PartName): boolean => name in setup.antenna.dimensions;
  request.configurations?.forEach((names, index) => {
    const unknown = names.find((name) => !isKnown(name));
    if (unknown) throw new InputError(`the antenna has no ${unknown}`, ['study', 'configurations', index]);
  });
  if (!PART_NAMES.some(isKnown))
    throw new InputError('has no parts to add; name a preset, or describe some', ['antenna']);
  const configurations = (request.configurations ?? DISSERTATION_ORDER).map((names) => names.filter(isKnown));
  const titleOf = (names: PartName[]): string =>
    ['Reflector', ...names.map((name) => partSchemas[name].meta()?.title?.toLowerCase())].join(' + ');
  return [...new Map(configurations.map((names) => [[...names].sort().join(), names])).values()].map((names) => ({
    name: titleOf(names),
    setup: withOnly(setup, names),
    request,
  }));
}

/** What each part of the telescope does to the beam (Harun 2011, §2.5). */
export const components = studyKind({
  schema,

  check(study) {
    requireActiveFeed(study.setup);
    casesOf(study);
  },

  shown: (study) => casesOf(study)[0],
  plan: (study) => sharedSensitivitiesOf(groupedByFields(casesOf(study))),

  async run(study, sweep): Promise<CasesResult> {
    const cases = casesOf(study);
    const found = await sensitivitiesUnlessCrossing(cases, sweep);
    if (found.every((points) => points.length === 0))
      throw new InputError('cross a part in every configuration', ['feeds']);
    return { cases: cases.map(({ name }, index) => ({ name, points: found[index] })) };
  },

  present: presentCases,
});
