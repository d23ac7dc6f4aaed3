/** The free parameters, each scaled to run from 0 to 1. */
import { InputError, type FieldPath } from '../../errors.ts';
import { splitQuantity } from '../../formats/quantities.ts';
import { significant } from '../../math/numbers.ts';
import { parseSetup, type SetupDocument } from '../../model/parameters.ts';
import type { Setup } from '../../model/setup.ts';
import { withChanges } from '../../model/with-parameter.ts';
import type { Change } from '../../report/presentation.ts';
import type { StudyOf } from '../common/kind.ts';
import { groupedByFields } from '../common/sensitivity-task.ts';
import type { OptimiserRequest } from './schema.ts';

interface Range {
  paths: FieldPath[];
  unit: string;
  /** At a fraction of the way from one bound to the other. */
  valueAt(fraction: number): number;
}

export function rangesOf({ request, document }: StudyOf<OptimiserRequest>): Range[] {
  return request.free.map(({ parameter, from, to }, index) => {
    try {
      const [low, high] = [from, to].map((bound) => splitQuantity(String(bound)));
      if (low.unit && high.unit && low.unit !== high.unit)
        throw new InputError(`mixes ${low.unit} and ${high.unit}; write both bounds in one unit`);
      const paths = (Array.isArray(parameter[0]) ? parameter : [parameter]) as FieldPath[];
      const range: Range = {
        paths,
        unit: low.unit || high.unit,
        valueAt: (fraction) => significant(low.value + fraction * (high.value - low.value), 4),
      };
      for (const fraction of [0, 1]) setupAt(document, [range], [fraction]);
      return range;
    } catch (error) {
      throw error instanceof InputError ? new InputError(error.message, ['study', 'free', index]) : error;
    }
  });
}

export function changesAt(ranges: Range[], x: number[]): Change[] {
  return ranges.flatMap(({ paths, unit, valueAt }, i) =>
    paths.map((path) => ({ path, value: unit ? `${valueAt(x[i])} ${unit}` : valueAt(x[i]) })),
  );
}

export function setupAt(document: SetupDocument, ranges: Range[], x: number[]): Setup {
  return parseSetup(withChanges(document, changesAt(ranges, x)));
}

/** Whether the ranges change only the terminations, so that one solution of the fields serves every design. */
export function keepsFields(study: StudyOf<OptimiserRequest>): boolean {
  const ends = rangesOf(study).flatMap((range) => [0, 1].map((end) => setupAt(study.document, [range], [end])));
  return groupedByFields([study.setup, ...ends].map((setup) => ({ setup }))).length === 1;
}

/** The first range that changes the antenna, or −1. */
export function movesAntenna(ranges: Range[]): number {
  return ranges.findIndex(({ paths }) => paths.some(([block]) => block === 'antenna'));
}
