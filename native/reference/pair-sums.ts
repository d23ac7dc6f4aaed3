/** Sums over the source segments of the voltage drops between pairs of segments, in volts. */
import { SEGMENT_STRIDE, type Expansion, type Interaction } from '../kernels.ts';

/** Writes the drops on observer i for the currents 1, sin ks and cos ks on source j. */
export type PairDrops = (i: number, j: number, out: Float64Array) => void;

/** Writes the drop on observer i due to each basis function. */
export function fillRow(
  row: Float64Array,
  i: number,
  pairDrops: PairDrops,
  { start, column, coefficients }: Expansion,
): void {
  const drops = new Float64Array(6);
  row.fill(0);
  for (let j = 0; j + 1 < start.length; j++) {
    pairDrops(i, j, drops);
    for (let entry = start[j]; entry < start[j + 1]; entry++) {
      for (let term = 0; term < 3; term++) {
        row[2 * column[entry]] += coefficients[3 * entry + term] * drops[2 * term];
        row[2 * column[entry] + 1] += coefficients[3 * entry + term] * drops[2 * term + 1];
      }
    }
  }
}

/** The drop on each observer, for each set of a complex (A, B, C) on each source. */
export function sumDrops(interaction: Interaction, pairDrops: PairDrops, currents: Float64Array): Float64Array {
  const observers = interaction.observers.length / SEGMENT_STRIDE;
  const sources = interaction.sources.length / SEGMENT_STRIDE;
  const sets = currents.length / (6 * sources);
  const totals = new Float64Array(2 * sets * observers);
  const drops = new Float64Array(6);
  for (let i = 0; i < observers; i++) {
    for (let j = 0; j < sources; j++) {
      pairDrops(i, j, drops);
      for (let set = 0; set < sets; set++) {
        const total = 2 * (set * observers + i);
        for (let term = 0, at = 6 * (set * sources + j); term < 6; term += 2, at += 2) {
          totals[total] += currents[at] * drops[term] - currents[at + 1] * drops[term + 1];
          totals[total + 1] += currents[at] * drops[term + 1] + currents[at + 1] * drops[term];
        }
      }
    }
  }
  return totals;
}
