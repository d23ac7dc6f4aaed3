/** The designs tried so far, and the best among them. */
import { InputError } from '../../errors.ts';
import { significant } from '../../math/numbers.ts';
import { frontOf, type Trial } from '../../math/pareto-search.ts';
import type { Assessment } from './assess.ts';
import type { Design } from './result.ts';
import type { OptimiserRequest } from './schema.ts';

export interface Candidate extends Trial, Omit<Assessment, 'found'> {
  design: Design;
}

/** Less than that of a design that has no SEFD, so that the search prefers it as a parent. */
const RESONANT_VIOLATION = 0.5;

function isResonant({ checks }: Pick<Assessment, 'checks'>): boolean {
  return checks.some(({ resonance }) => resonance);
}

/** A design at a resonance of the structure counts as breaking a constraint, however good its SEFD. */
export function candidateOf(
  x: number[],
  { found, ...rest }: Assessment,
  named: Pick<Design, 'changes' | 'values' | 'reducedErrorDb'>,
  request: OptimiserRequest,
): Candidate {
  const design = { ...found, ...named } as Design;
  if (!design.meanSefdJy)
    return { x, violation: 1 + Math.max(0, request.clearance - design.clearanceM), design, ...rest };
  const costs: Trial['costs'] = [design.meanSefdJy, design.blockage ?? 0];
  const mostLoss = (request.blockage === 'none' ? 100 : (request.blockage.mostPercent ?? 100)) / 100;
  return {
    x,
    costs,
    violation:
      Math.max(0, costs[1] - mostLoss) + (request.resonances === 'avoid' && isResonant(rest) ? RESONANT_VIOLATION : 0),
    design,
    ...rest,
  };
}

/** Where the telescope resonates whatever the design, resonance breaks no constraint. */
export function asJudged(candidates: Candidate[]): Candidate[] {
  if (candidates.some(({ costs, violation }) => costs && violation === 0)) return candidates;
  return candidates.map((each) =>
    each.costs && each.violation === RESONANT_VIOLATION ? { ...each, violation: 0 } : each,
  );
}

/** The Pareto front. Where the telescope resonates whatever the design, it is of those designs, which are then marked. */
export function bestOf(candidates: Candidate[]): Candidate[] {
  return frontOf(asJudged(candidates));
}

export function searchWarnings(candidates: Candidate[]): string[] {
  const faults = candidates.flatMap(({ fault }) => fault ?? []);
  const resonant =
    frontOf(candidates).length > 0
      ? candidates.filter((each) => each.costs && each.violation >= RESONANT_VIOLATION && isResonant(each)).length
      : 0;
  const rough = candidates.filter(({ design }) => design.isRough).length;
  return [
    ...(rough > 0
      ? [
          `${rough} of the designs lay at the edge of what the reduced model covers. They guided the search, but are not shown unless they were confirmed in full.`,
        ]
      : []),
    ...(faults.length > 0
      ? [`${faults.length} of the designs could not be built, and were passed over. The first: ${faults[0].message}.`]
      : []),
    ...(resonant > 0
      ? [`${resonant} of the designs drive a resonance of the structure, and were kept off the Pareto front.`]
      : []),
  ];
}

export function whyNone(candidates: Candidate[]): InputError {
  const losses = candidates.flatMap(({ costs }) => costs?.[1] ?? []);
  if (losses.length > 0)
    return new InputError(`no design met it; the least blockage found is ${(100 * Math.min(...losses)).toFixed(2)} %`, [
      'study',
      'blockage',
      'mostPercent',
    ]);
  if (candidates.every(({ fault }) => fault)) return candidates[0].fault!;
  const widest = candidates.reduce((most, { design }) => Math.max(most, design.clearanceM), 0);
  return new InputError(`no sound design met it; the most clearance found is ${significant(widest)} m`, [
    'study',
    'clearance',
  ]);
}
