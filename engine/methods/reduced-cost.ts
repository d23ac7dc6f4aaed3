/** What a reduced model of the telescope takes, and whether it repays that. */
import type { Work, Plan } from '../mom/solver/plan.ts';
import { sumCount } from '../mom/reduced/skeletons.ts';
import type { Cost, Family } from './kind.ts';

/** A field costs about as much as this many operations in a product. */
const FLOPS_PER_PAIR = 1000;

/** The model must save this many times its cost, since neither is known well beforehand. */
const LEAST_RETURN = 1.5;

/** On the VLA, the rank is about this fraction of its bound. */
const TYPICAL_FILL = 0.6;

/** The skeleton lies near the feeds, where a pair takes this many times as long as most. */
const NEAR_PAIR_COST = 4;

export interface Sizes {
  /** Unknowns of the telescope, of one design's feeds, and of the samples that are used. */
  telescope: number;
  feeds: number;
  samples: number;
  directions: number;
}

const weightOf = ({ flops, pairs }: Work): number => flops + FLOPS_PER_PAIR * pairs;

/** Of one frequency; `modelBytes` stay in use until the study ends. */
export function reducedCost(sizes: Sizes, plan: Plan): Cost & { modelBytes: number; reducing: Work } {
  const { telescope, feeds, samples, directions } = sizes;
  const sums = sumCount(telescope, samples);
  const rank = TYPICAL_FILL * sums;
  const factorEntries = plan.shapes.reduce((total, [rows, columns]) => total + rows * columns, 0);
  const reducing = {
    flops: 8 * rank * (factorEntries + 3 * telescope * rank + 2 * directions * telescope),
    pairs: telescope * (2 * samples + directions + 4 * rank),
  };
  const modelBytes = 8 * sums * (telescope + sums + 2 * directions);
  return {
    segments: telescope + feeds,
    bytes: plan.bytes + modelBytes + 8 * 4 * sums * telescope,
    modelBytes,
    reducing,
    factoring: { flops: plan.factoring.flops + reducing.flops, pairs: plan.factoring.pairs + reducing.pairs },
    solving: {
      flops: 8 * rank * feeds * (rank + feeds + directions),
      pairs: feeds * (NEAR_PAIR_COST * 3 * rank + 2 * directions),
    },
    isReduced: true,
  };
}

/** `full` is the work of one design by the full solver, once the telescope is factored. */
export function repays(
  { reducing, solving }: ReturnType<typeof reducedCost>,
  full: Work,
  { designs }: Family,
): boolean {
  return designs * (weightOf(full) - weightOf(solving)) >= LEAST_RETURN * weightOf(reducing);
}
