/**
 * A few sums of the currents on each part of the telescope, whose squares add up to ∫ |I|² ds. A large part's segments
 * share sums, with random signs (a count sketch), which keeps the integral to about 6 %.
 */
import type { Terms } from '../../../native/kernels.ts';
import { nameOfGroup } from '../../geometry/wires.ts';
import { range } from '../../math/numbers.ts';
import { Random } from '../../math/random.ts';
import type { WireSystem } from '../system.ts';

const MOST_SUMS = 256;

export interface PartSums {
  count: number;
  /** From the amplitudes of the basis functions. */
  terms: Terms;
  parts: { part: string; first: number; end: number }[];
}

export function partSumsOf({ segments, basis }: WireSystem): PartSums {
  const { start, column, coefficients } = basis.expansion;
  const random = new Random(1);
  const to = new Int32Array(column.length);
  const weights = new Float64Array(column.length);
  const parts: PartSums['parts'] = [];
  let count = 0;
  for (const [part, own] of Map.groupBy(range(segments.count), (j) => nameOfGroup(segments.wires[j].part))) {
    const sums = Math.min(MOST_SUMS, own.length);
    own.forEach((j, i) => {
      const size = (random.uniform() < 0.5 ? -1 : 1) * Math.sqrt(segments.length(j));
      for (let entry = start[j]; entry < start[j + 1]; entry++) {
        to[entry] = count + (i % sums);
        weights[entry] = size * (coefficients[3 * entry] + coefficients[3 * entry + 2]);
      }
    });
    parts.push({ part, first: count, end: count + sums });
    count += sums;
  }
  return { count, terms: { along: 'rows', from: column, to, weights }, parts };
}
