/** The designs on which the search's reduced model is trained. */
import { InputError } from '../../errors.ts';
import { latinHypercube } from '../../math/pareto-search.ts';
import { Random } from '../../math/random.ts';
import type { Family } from '../../methods/kind.ts';
import type { Setup } from '../../model/setup.ts';
import { familyOf, MOST_SAMPLES } from '../common/family.ts';
import type { StudyOf } from '../common/kind.ts';
import { keepsFields, movesAntenna, rangesOf, setupAt } from './ranges.ts';
import type { OptimiserRequest } from './schema.ts';

/** A search often ends on a bound, so the cube is stretched by this much and cut back, which puts samples there. */
const STRETCH = 1.2;

/** One sample in this many is moved to the nearest corner, where a feed comes nearest to the structure. */
const CORNER_EVERY = 3;

/**
 * Up to this error check, a design's SEFD is good enough to guide the search, though not to be reported. The full solver
 * would have to factor the telescope again at each frequency for it.
 */
const MOST_GUIDING_ERROR = 0.25;

/** The study's own model, and those of a Latin hypercube that can be built and that `isUsable` accepts. */
export function searchFamily(
  study: StudyOf<OptimiserRequest>,
  isUsable: (setup: Setup) => boolean,
): Family | undefined {
  const { request, document, setup } = study;
  const ranges = rangesOf(study);
  if (movesAntenna(ranges) >= 0 || keepsFields(study)) return undefined;
  const sampleAt = (x: number[], index: number): Setup[] => {
    const stretched = x.map((value) =>
      index % CORNER_EVERY === 0 ? Math.round(value) : Math.max(0, Math.min(1, 0.5 + STRETCH * (value - 0.5))),
    );
    try {
      return [setupAt(document, ranges, stretched)].filter(isUsable);
    } catch (error) {
      if (error instanceof InputError) return [];
      throw error;
    }
  };
  const family = familyOf(request.designs, request, () => [
    setup,
    ...latinHypercube(MOST_SAMPLES - 1, ranges.length, new Random(0)).flatMap(sampleAt),
  ]);
  return family && { ...family, mostError: MOST_GUIDING_ERROR };
}
