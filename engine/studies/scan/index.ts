import { z } from 'zod';
import { formatPath, InputError, type FieldPath } from '../../errors.ts';
import { splitQuantity } from '../../formats/quantities.ts';
import { range, significant } from '../../math/numbers.ts';
import { parameterField, parseSetup, type SetupDocument } from '../../model/parameters.ts';
import { requireActiveFeed } from '../../model/setup.ts';
import { sweepFields } from '../../model/sweep.ts';
import { withoutTerminations } from '../../model/terminations.ts';
import { withParameter } from '../../model/with-parameter.ts';
import { apexWarnings, sharedBy, workedOutOf } from '../../model/worked-out.ts';
import type { Change } from '../../report/presentation.ts';
import { familyOf, reducedModelField } from '../common/family.ts';
import { studyKind, type StudyOf } from '../common/kind.ts';
import type { Case } from '../common/response-task.ts';
import { groupedByFields, sharedSensitivitiesOf, sensitivitiesUnlessCrossing } from '../common/sensitivity-task.ts';
import { presentScan } from './present.ts';
import type { ScanResult } from './result.ts';

const MOST_VALUES = 1000;

const written = z.union([z.string(), z.number()]);

const schema = z
  .strictObject({
    kind: z.literal('scan'),
    parameter: z
      .union([parameterField, z.array(parameterField).min(1).meta({ title: 'Several, changed together' })])
      .meta({ title: 'Parameter' }),
    values: z
      .union([
        z
          .array(written)
          .min(1)
          .max(MOST_VALUES)
          .meta({ title: 'List', examples: [['1.9 m', '2 m']] }),
        z
          .strictObject({
            from: written.meta({ title: 'From' }),
            to: written.meta({ title: 'To' }),
            step: written.meta({ title: 'Step' }),
          })
          .meta({ title: 'Range', examples: [{ from: '1.8 m', to: '2.1 m', step: '0.05 m' }] }),
      ])
      .meta({ title: 'Values', description: 'All in the same unit.' }),
    curves: z
      .strictObject({
        parameter: parameterField,
        values: z
          .array(z.union([written, z.boolean()]))
          .min(1)
          .max(16)
          .meta({ title: 'Values' }),
      })
      .meta({
        title: 'One curve for each of',
        examples: [{ parameter: 'receiver.load', values: ['50 ohm', '100 ohm'] }],
      })
      .optional(),
    ...sweepFields,
    reducedModel: reducedModelField,
  })
  .meta({
    title: 'Parameter scan',
    examples: [
      {
        kind: 'scan',
        parameter: 'feeds[0].length',
        values: { from: '1.8 m', to: '2.1 m', step: '0.05 m' },
        frequencies: ['74 MHz'],
      },
    ],
  });

type Request = z.output<typeof schema>;

/** Blames a field of the study block for whatever goes wrong within, and names the `step` at which it does. */
function blaming<Result>(path: FieldPath, action: () => Result, step?: string): Result {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(step ? `${error.message} (at ${step})` : error.message, ['study', ...path]);
  }
}

function valuesOf({ values }: Request): { numbers: number[]; unit: string } {
  const given = (Array.isArray(values) ? values : [values.from, values.to, values.step]).map((each) =>
    splitQuantity(String(each)),
  );
  const [unit = '', other] = new Set(given.map((each) => each.unit).filter(Boolean));
  if (other) throw new InputError(`mixes ${unit} and ${other}; write them all in one unit`);
  const numbers = given.map((each) => each.value);
  if (Array.isArray(values)) return { numbers, unit };
  const [from, to, step] = numbers;
  const steps = Math.floor(Math.abs((to - from) / step) + 1e-9);
  if (!(steps < MOST_VALUES)) throw new InputError(`a step of ${step} gives more than ${MOST_VALUES} values`);
  return {
    numbers: range(steps + 1).map((i) => significant(from + i * Math.sign(to - from) * Math.abs(step), 12)),
    unit,
  };
}

function pathsOf({ parameter }: Request): FieldPath[] {
  return (Array.isArray(parameter[0]) ? parameter : [parameter]) as FieldPath[];
}

interface Curve {
  name: string;
  /** The study's setup, with this curve's own value. */
  document: SetupDocument;
  change?: Change;
}

type Step = Case & { value: number };

function curvesOf({ document, request: { curves } }: StudyOf<Request>): Curve[] {
  if (!curves) return [{ name: '', document }];
  return curves.values.map((value) => ({
    name: String(value),
    document: blaming(['curves'], () => withParameter(document, curves.parameter, value)),
    change: { path: curves.parameter, value },
  }));
}

function stepOf(request: Request, curve: Curve, value: number, unit: string): Step {
  const name = [String(value), unit, curve.name].filter(Boolean).join(' ');
  const change = (document: SetupDocument, path: FieldPath): SetupDocument =>
    withParameter(document, path, unit ? `${value} ${unit}` : value);
  const changed = blaming(['parameter'], () => pathsOf(request).reduce(change, curve.document));
  return { name, value, setup: blaming(['values'], () => parseSetup(changed), name), request };
}

/** Parses up to 16,000 setups, and so finds a bad value between the ends before anything is solved. */
function stepsOf(study: StudyOf<Request>): Step[] {
  const { numbers, unit } = valuesOf(study.request);
  const steps = curvesOf(study).flatMap((curve) => numbers.map((value) => stepOf(study.request, curve, value, unit)));
  const solved = groupedByFields(steps).map(([{ setup }]) => withoutTerminations(setup));
  const family = familyOf(solved.length, study.request, () => solved);
  return steps.map((step) => ({ ...step, family }));
}

/** Sensitivity against any number in the study file (Harun 2011, Figures 6.13 and 6.16). */
export const scan = studyKind({
  schema,

  /** The form of every value, and each curve's setup at the least and the greatest. */
  check(study) {
    const { setup, request } = study;
    requireActiveFeed(setup);
    const { numbers, unit } = blaming(['values'], () => valuesOf(request));
    for (const curve of curvesOf(study)) {
      if (request.curves) blaming(['curves'], () => parseSetup(curve.document));
      for (const end of [Math.min(...numbers), Math.max(...numbers)]) stepOf(request, curve, end, unit);
    }
  },

  shown(study) {
    const { numbers, unit } = valuesOf(study.request);
    return stepOf(study.request, curvesOf(study)[0], numbers[0], unit);
  },

  plan: (study) => sharedSensitivitiesOf(groupedByFields(stepsOf(study))),

  async run(study, sweep): Promise<ScanResult> {
    const { numbers, unit } = valuesOf(study.request);
    const steps = stepsOf(study);
    const found = await sensitivitiesUnlessCrossing(steps, sweep);
    if (found.every((points) => points.length === 0))
      throw new InputError('at every one of these a feed crosses something', ['study', 'values']);
    const workedOut = steps.map(({ setup }) => workedOutOf(setup));
    for (const warning of apexWarnings(workedOut)) sweep.warn(warning);
    return {
      workedOut: sharedBy(workedOut),
      parameter: pathsOf(study.request).map(formatPath).join(', '),
      unit,
      curves: curvesOf(study).map(({ name, change }, curve) => ({
        name,
        ...(change && { change }),
        steps: numbers.map((value, step) => {
          const index = curve * numbers.length + step;
          return { value, points: found[index], workedOut: workedOut[index] };
        }),
      })),
    };
  },

  present: presentScan,
});
