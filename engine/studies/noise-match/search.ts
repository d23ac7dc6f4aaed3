/** The ladders of standard parts that leave the least noise: every topology on a coarse grid of values, then descent. */
import { range } from '../../math/numbers.ts';
import { LadderNoise, type LadderSite, type Rung } from './ladder-noise.ts';
import type { Component } from './standard-values.ts';

export const FEWEST_PARTS = 2;
export const MOST_PARTS = 4;

/** Of each kind of part, in the first grid. They are then about a factor of 3 apart. */
const COARSE_VALUES = 7;

/** The coarse grid is judged at no more frequencies than the first, and the descent at no more than the second. */
const COARSE_FREQUENCIES = 7;
const FINE_FREQUENCIES = 64;

/** For each count of parts, so many of the best go on to a descent with longer strides. */
const FINALISTS = 4;

/** For each rung, which kind of part it is, and which of that kind's values. */
interface Ladder {
  kinds: number[];
  values: number[];
  cost: number;
}

/** Kinds 0 and 1 are in series, and 2 and 3 in shunt. Neighbours in one arm differ in kind, and their order is immaterial. */
function topologies(parts: number): number[][] {
  if (parts === 0) return [[]];
  const mayFollow = (last: number | undefined, kind: number): boolean =>
    last === undefined || last >> 1 !== kind >> 1 || last < kind;
  return topologies(parts - 1).flatMap((kinds) =>
    range(4)
      .filter((kind) => mayFollow(kinds.at(-1), kind))
      .map((kind) => [...kinds, kind]),
  );
}

function evenlyAmong<Item>(items: Item[], most: number): Item[] {
  return items.length <= most ? items : range(most).map((i) => items[Math.floor(((i + 0.5) * items.length) / most)]);
}

class Search {
  readonly #noise: LadderNoise;
  readonly #rungs: Rung[][];
  readonly #states: Float64Array[];

  constructor(sites: LadderSite[], kelvins: number, components: Component[][]) {
    this.#noise = new LadderNoise(sites, kelvins);
    this.#rungs = components.map((kind) => kind.map((component) => this.#noise.rungOf(component)));
    this.#states = range(MOST_PARTS + 1).map(() => this.#noise.start.slice());
  }

  /** Tries every combination of `choices`, which lists values for each rung. */
  best(kinds: number[], choices: number[][]): Ladder {
    let best: Ladder = { kinds, values: [], cost: Infinity };
    const values = kinds.map(() => 0);
    const descend = (depth: number): void => {
      const state = this.#states[depth + 1];
      for (const value of choices[depth]) {
        values[depth] = value;
        this.#noise.step(this.#states[depth], this.#rungs[kinds[depth]][value], state);
        if (depth + 1 < kinds.length) descend(depth + 1);
        else {
          const cost = this.#noise.cost(state);
          if (cost < best.cost) best = { kinds, values: values.slice(), cost };
        }
      }
    };
    descend(0);
    return best;
  }

  coarse(kinds: number[]): Ladder {
    return this.best(
      kinds,
      kinds.map((kind) => evenlyAmong(range(this.#rungs[kind].length), COARSE_VALUES)),
    );
  }

  /** Moves all the values at once, each by one of `strides` or not at all, for as long as that helps. */
  descended({ kinds, values }: Ladder, strides: number[]): Ladder {
    const moves = [0, ...strides.flatMap((stride) => [stride, -stride])];
    for (let last: Ladder = { kinds, values, cost: Infinity }; ;) {
      const choices = last.values.map((value, rung) =>
        moves.map((move) => value + move).filter((each) => each >= 0 && each < this.#rungs[kinds[rung]].length),
      );
      const next = this.best(kinds, choices);
      if (next.values.every((value, rung) => value === last.values[rung]) || next.cost >= last.cost) return next;
      last = next;
    }
  }
}

/** For each count of parts from `FEWEST_PARTS` to `mostParts`, a few of the best, from the antenna on. */
export function bestLadders(
  sites: LadderSite[],
  kelvins: number,
  components: Component[][],
  mostParts: number,
): Component[][][] {
  const [rough, fine] = [COARSE_FREQUENCIES, FINE_FREQUENCIES].map(
    (most) => new Search(evenlyAmong(sites, most), kelvins, components),
  );
  const halfGrid = Math.max(1, Math.round(components[0].length / (2 * COARSE_VALUES)));
  const byCost = (ladders: Ladder[]): Ladder[] => ladders.sort((a, b) => a.cost - b.cost);
  return range(mostParts - FEWEST_PARTS + 1).map((extra) => {
    const found = topologies(FEWEST_PARTS + extra)
      .filter((kinds) => kinds.every((kind) => components[kind].length > 0))
      .map((kinds) => fine.descended(rough.descended(rough.coarse(kinds), [halfGrid]), [1]));
    const finalists = byCost(found).slice(0, FINALISTS);
    return byCost(finalists.map((ladder) => fine.descended(ladder, [1, 2, halfGrid + 1]))).map(({ kinds, values }) =>
      kinds.map((kind, rung) => components[kind][values[rung]]),
    );
  });
}
