/** How runs, or the cases of one run, differ. */
import { FREQUENCY } from '../../../engine/report/curves.ts';
import type { Table } from '../../../engine/report/presentation.ts';
import { tableOf, type ColumnOf } from '../../../engine/report/table.ts';
import type { NamedRun } from '../../../engine/studies/together.ts';
import { mhz, percent, rounded, withUnit } from '../../../engine/report/words.ts';
import { bestDesignPoints, caseCurves, wholeSteps } from './designs.ts';
import { bandMeanJy, differenceFindings, differencesDb, greatestBy, leastBy, type SefdCurve } from './sefd.ts';

/** A scan stands by its best step, and an optimisation by its most sensitive design. */
function curvesOf({ name, result }: NamedRun): SefdCurve[] {
  switch (result.kind) {
    case 'comparison':
    case 'components':
      return caseCurves(result).map((curve) => ({ ...curve, name: `${name}: ${curve.name}` }));
    case 'scan': {
      const steps = wholeSteps(result.curves.flatMap((curve) => curve.steps));
      if (steps.length === 0) return [];
      const { value, points } = leastBy(steps, (step) => bandMeanJy(step.points));
      return [{ name: `${name} at ${withUnit(rounded(value, 6), result.unit)}`, points }];
    }
    case 'optimise':
      return [{ name: `${name}: best design`, points: bestDesignPoints(result) }];
    case 'sensitivity':
    case 'tolerance':
    case 'assumptions':
    case 'combiner':
    case 'pointing':
    case 'array':
      return [{ name, points: result.points }];
    default:
      return [];
  }
}

function blockageBetween(runs: NamedRun[]): string[] {
  const blocked = runs.flatMap(({ name, result }) => (result.kind === 'blockage' ? [{ name, result }] : []));
  if (blocked.length < 2) return [];
  const cases = blocked.flatMap(({ name, result }) =>
    result.cases.map(({ loss, name: own }) => ({
      loss,
      text: `${percent(loss)} at ${mhz(result.frequencyMHz)}, for “${name}: ${own}”`,
    })),
  );
  const [least, most] = [leastBy, greatestBy].map((pick) => pick(cases, ({ loss }) => loss).text);
  return [`The least loss of gain is ${least}, and the greatest is ${most}.`];
}

export function findingsBetween(runs: NamedRun[]): string[] {
  return runs.length > 1 ? [...differenceFindings(runs.flatMap(curvesOf)), ...blockageBetween(runs)] : [];
}

/** None unless two curves of SEFD share a frequency. */
export function sefdRatioTables(runs: NamedRun[]): Table[] {
  const [{ result }] = runs;
  const isOfCases = runs.length === 1 && (result.kind === 'comparison' || result.kind === 'components');
  const [reference, ...others] = isOfCases ? caseCurves(result) : runs.flatMap(curvesOf);
  const columns = others.map((curve) => ({
    name: curve.name,
    levels: new Map(differencesDb(curve, reference).map(({ frequencyMHz, levelDb }) => [frequencyMHz, levelDb])),
  }));
  const frequencies = [...new Set(columns.flatMap(({ levels }) => [...levels.keys()]))].sort((a, b) => a - b);
  if (frequencies.length === 0) return [];
  return [
    tableOf('sefd-ratio', `SEFD over that of “${reference.name}”; negative is better`, frequencies, [
      [FREQUENCY, (frequency) => frequency],
      ...columns.map(({ name, levels }): ColumnOf<number> => [
        { label: name, unit: 'dB', decimals: 2 },
        (frequency) => levels.get(frequency) ?? null,
      ]),
    ]),
  ];
}
