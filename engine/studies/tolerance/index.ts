import { z } from 'zod';
import { megahertz } from '../../constants.ts';
import { InputError } from '../../errors.ts';
import { quantity } from '../../formats/quantity-fields.ts';
import { multiply, polar, type Complex } from '../../math/complex.ts';
import { fromDecibels, range } from '../../math/numbers.ts';
import { Random } from '../../math/random.ts';
import { along } from '../../math/vector.ts';
import { activePorts, requireActiveFeed, type Setup } from '../../model/setup.ts';
import { sweepFields } from '../../model/sweep.ts';
import type { Method } from '../../mom/port-response.ts';
import { sefdJy } from '../../sensitivity/combiner.ts';
import type { LoadedArray } from '../../sensitivity/loaded-array.ts';
import { familyOf, reducedModelField } from '../common/family.ts';
import { studyKind, type StudyOf } from '../common/kind.ts';
import { receivedTask, type Received } from '../common/received-task.ts';
import { inOrder } from '../common/response-task.ts';
import type { TaskSeries } from '../sweep/task.ts';
import { presentTolerance } from './present.ts';
import type { ToleranceResult } from './result.ts';

function displaced(setup: Setup, sigma: number, random: Random): Setup {
  const feeds = setup.feeds.map((feed) => ({
    ...feed,
    placements: feed.placements.map((each) => ({
      ...each,
      centre: along(each.centre, [random.normal(), random.normal(), random.normal()], sigma),
    })),
  }));
  return { ...setup, feeds };
}

const schema = z
  .strictObject({
    kind: z.literal('tolerance'),
    ...sweepFields,
    reducedModel: reducedModelField,
    position: quantity('length', 'non-negative')
      .prefault('2 cm')
      .meta({ title: 'Position error', description: 'RMS, of each dipole along each axis.' }),
    gain: quantity('level', 'non-negative')
      .prefault('0.5 dB')
      .meta({ title: 'Gain error', description: 'RMS, of each weight.' }),
    phase: quantity('angle', 'non-negative')
      .prefault('5 deg')
      .meta({ title: 'Phase error', description: 'RMS, of each weight.' }),
    trials: z.int().min(2).max(10_000).default(40).meta({ title: 'Trials' }),
    seed: z.int().default(1).meta({ title: 'Seed' }),
  })
  .meta({ title: 'Tolerances', examples: [{ kind: 'tolerance', frequencies: ['74 MHz'] }] });

interface Solved extends Pick<LoadedArray, 'effectiveLengths' | 'noise'> {
  frequencyMHz: number;
  method: Method;
  weights: Complex[];
  reducedError?: number;
}

const solvedOf = ({ frequencyHz, reception, array: { effectiveLengths, noise }, weights }: Received): Solved => ({
  frequencyMHz: megahertz(frequencyHz),
  method: reception.method,
  effectiveLengths,
  noise,
  weights,
  reducedError: reception.reducedError,
});

const arrayOf = receivedTask('loaded-array', solvedOf);

/** Apart from the design, which is always solved in full, so that an estimate tells the two costs apart. */
const trialOf = receivedTask('loaded-array-trial', solvedOf);

interface Trial {
  /** What multiplies each port's weight. */
  errors: Complex[];
  series: TaskSeries<Solved>;
}

function trialsOf({ setup, request }: StudyOf<z.output<typeof schema>>): Trial[] {
  const random = new Random(request.seed);
  const drawn = range(request.trials).map(() => {
    const errors = range(activePorts(setup)).map(() =>
      polar(fromDecibels((request.gain * random.normal()) / 2), request.phase * random.normal()),
    );
    const built = request.position > 0 ? displaced(setup, request.position, random) : setup;
    return { errors, built };
  });
  const family = familyOf(request.trials, request, () => drawn.map(({ built }) => built));
  return drawn.map(({ errors, built }, trial) => ({
    errors,
    series: trialOf({ ...inOrder({ setup: built, request, family }), name: `trial ${trial + 1}` }),
  }));
}

/** A trial that lacks any of its frequencies is left out. */
function pointsOf(design: Solved[], trials: Trial[], found: (Solved | undefined)[][]): ToleranceResult['points'] {
  const whole = trials.flatMap(({ errors }, index) =>
    found[index].length > 0 && found[index].every(Boolean) ? [{ errors, arrays: found[index] as Solved[] }] : [],
  );
  return design.map(({ effectiveLengths, noise, weights, frequencyMHz, method }, i) => ({
    frequencyMHz,
    method,
    sefdJy: sefdJy(effectiveLengths, noise, weights),
    trialsJy: whole.map(({ errors, arrays }) =>
      sefdJy(
        arrays[i].effectiveLengths,
        arrays[i].noise,
        weights.map((weight, port) => multiply(weight, errors[port])),
      ),
    ),
    reducedTrials: whole.flatMap(({ arrays }, trial) => (arrays[i].reducedError === undefined ? [] : [trial])),
  }));
}

/** The SEFD of feeds that are built with errors, but combined with the weights of the design. */
export const tolerance = studyKind({
  schema,
  check: ({ setup }) => requireActiveFeed(setup),
  shown: (study) => study,
  plan: (study) => [
    arrayOf(inOrder(study)),
    ...(study.request.position > 0 ? trialsOf(study).map(({ series }) => series) : []),
  ],
  async run(study, sweep): Promise<ToleranceResult> {
    const trials = trialsOf(study);
    const split = 1 / (trials.length + 1);
    const [design] = await sweep.during(0, split, 'the design').solve([arrayOf(inOrder(study))]);
    const soFar = (found: (Solved | undefined)[][]): ToleranceResult | undefined => {
      const points = pointsOf(design, trials, found);
      return points[0].trialsJy.length > 0 ? { points } : undefined;
    };
    const found =
      study.request.position > 0
        ? await sweep.during(split, 1).attempt(
            trials.map(({ series }) => series),
            soFar,
          )
        : trials.map(() => design);
    const result = soFar(found.map((each) => (Array.isArray(each) ? each : [])));
    if (!result) throw new InputError('makes a feed touch something in every trial', ['study', 'position']);
    const failed = trials.length - result.points[0].trialsJy.length;
    if (failed > 0) sweep.warn(`In ${failed} of ${trials.length} trials a feed touched something; those are left out.`);
    return result;
  },
  present: presentTolerance,
});
