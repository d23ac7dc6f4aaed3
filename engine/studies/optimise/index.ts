import { formatPath, InputError } from '../../errors.ts';
import { range } from '../../math/numbers.ts';
import { latinHypercube, nextPoint } from '../../math/pareto-search.ts';
import { Random } from '../../math/random.ts';
import { parseSetup } from '../../model/parameters.ts';
import { requireActiveFeed, type Setup } from '../../model/setup.ts';
import { withChanges } from '../../model/with-parameter.ts';
import { apexWarnings, heldApex, sharedBy } from '../../model/worked-out.ts';
import { aimOf } from '../../optics/blockage/illumination.ts';
import { studyKind } from '../common/kind.ts';
import { Sweep } from '../sweep/sweep.ts';
import { ascending } from '../sweep/task.ts';
import { assess, judgeOf, tasksOfDesign, type Assessment } from './assess.ts';
import { confirm } from './confirm.ts';
import { presentOptimisation } from './present.ts';
import { changesAt, keepsFields, movesAntenna, rangesOf, setupAt } from './ranges.ts';
import type { Design, OptimisationResult } from './result.ts';
import { searchFamily } from './samples.ts';
import { schema } from './schema.ts';
import { asJudged, bestOf, candidateOf, searchWarnings, whyNone, type Candidate } from './search.ts';

/** The part of the progress that a search on a reduced model takes, before its winners are confirmed. */
const SEARCHING = 0.8;

/** By default a search has about this many generations, the Latin hypercube counting as three. */
const GENERATIONS = 12;
const MOST_IN_GENERATION = 24;

const changesWithApex = ({ changes, workedOut }: Design): Design['changes'] => [...changes, ...heldApex(workedOut)];

/** Searches for the Pareto front of band-mean SEFD against blockage. */
export const optimise = studyKind({
  schema,
  check(study) {
    requireActiveFeed(study.setup);
    const ranges = rangesOf(study);
    if (study.request.blockage === 'none') return;
    aimOf(study.setup.antenna);
    const moving = movesAntenna(ranges);
    if (moving >= 0) throw new InputError('changes the antenna, which needs blockage: none', ['study', 'free', moving]);
  },
  shown: (study) => study,
  plan(study) {
    const { setup, request, document } = study;
    const ranges = rangesOf(study);
    // With the antenna free, each design has a telescope of its own to factor.
    const designAt = (fraction: number): Setup =>
      setupAt(
        document,
        ranges,
        ranges.map(() => fraction),
      );
    const designs = range(request.designs).map((index) =>
      movesAntenna(ranges) < 0 ? setup : designAt(index / request.designs),
    );
    const inFull = judgeOf(setup, request, keepsFields(study));
    const judge = { ...inFull, family: searchFamily(study, () => true) };
    return [
      ...[setup, ...designs].flatMap((each, index) =>
        tasksOfDesign(each, judge).slice(judge.keepsFields && index > 0 ? 1 : 0),
      ),
      ...range(judge.family ? request.finalists + 1 : 0).flatMap(() => tasksOfDesign(setup, inFull)),
    ];
  },
  async run(study, sweep): Promise<OptimisationResult> {
    const { setup, request, document } = study;
    const ranges = rangesOf(study);
    const random = new Random(request.seed);
    const inFull = judgeOf(setup, request, keepsFields(study));
    const judge = { ...inFull, family: searchFamily(study, (each) => inFull.clearanceOf(each) >= request.clearance) };
    const searching = sweep.during(0, judge.family ? SEARCHING : 1);
    const step = (index: number): Sweep =>
      searching.during(
        index / (request.designs + 1),
        (index + 1) / (request.designs + 1),
        index ? `design ${index} of ${request.designs}` : 'as it stands',
      );
    let start = await assess(() => setup, judge, 0, step(0));
    const trials: Candidate[] = [];
    const result = (best: Candidate[]): OptimisationResult => ({
      workedOut: sharedBy(best.map(({ design }) => design.workedOut ?? [])),
      frequenciesMHz: ascending(request.frequencies).map((hertz) => hertz / 1e6),
      parameters: ranges.map(({ paths, unit }) => ({ name: paths.map(formatPath).join(', '), unit })),
      start: start.found.meanSefdJy ? ({ ...start.found, values: [], changes: [] } as Design) : null,
      front: best.map(({ design }) => ({ ...design, changes: changesWithApex(design) })),
      tried: trials.flatMap(({ costs, design }) =>
        costs && !design.isRough
          ? [
              {
                meanSefdJy: design.meanSefdJy,
                blockage: design.blockage,
                values: design.values,
                changes: changesWithApex(design),
                ...(design.isReduced && { isReduced: true }),
              },
            ]
          : [],
      ),
    });

    const generation = request.generation ?? Math.min(MOST_IN_GENERATION, Math.ceil(request.designs / GENERATIONS));
    const mostTrials = 10 * request.designs;
    const assessAt = (x: number[], on: Sweep): Promise<Assessment> =>
      assess(() => setupAt(document, ranges, x), judge, request.clearance, on);
    // A design that is refused unsolved costs next to nothing, so it does not count, up to a point.
    for (let solved = 0; solved < request.designs && trials.length < mostTrials;) {
      const count = Math.min(generation, request.designs - solved, mostTrials - trials.length);
      const points =
        trials.length === 0
          ? latinHypercube(Math.ceil(request.designs / 4), ranges.length, random).reverse()
          : range(count).map(() => nextPoint(asJudged(trials), solved / request.designs, random));
      await step(solved + 1).ahead(points.map((x) => (on) => assessAt(x, on)));
      for (const x of points) {
        const named = { changes: changesAt(ranges, x), values: ranges.map(({ valueAt }, i) => valueAt(x[i])) };
        const trial = candidateOf(x, await assessAt(x, step(solved + 1)), named, request);
        trials.push(trial);
        if (trial.design.clearanceM >= request.clearance && trial.design.clearanceM > 0) solved++;
        if (trial.costs && bestOf(trials).length > 0) sweep.bestSoFar(result(bestOf(trials)));
      }
    }
    let best = bestOf(trials);
    if (best.length === 0) throw whyNone(trials);
    if (start.found.isReduced || best.some(({ design }) => design.isReduced)) {
      const setupOf = ({ changes }: Design): Setup => parseSetup(withChanges(document, changes));
      const found = await confirm(trials, setup, setupOf, judge, sweep.during(SEARCHING, 1));
      if (found.best.length === 0) throw whyNone(found.confirmed);
      ({ best, start } = found);
    }
    const apexes = apexWarnings(trials.map(({ design }) => design.workedOut ?? []));
    for (const message of [...searchWarnings(trials), ...apexes]) sweep.warn(message);
    for (const check of start.found.meanSefdJy ? start.checks : []) sweep.report({ ...check, case: 'As it stands' });
    best.forEach(({ checks }, index) =>
      checks.forEach((check) => sweep.report({ ...check, case: `Design ${index + 1}` })),
    );
    return result(best);
  },
  present: presentOptimisation,
});
