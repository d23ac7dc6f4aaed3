/** A search of the unit cube for the best trade between two costs, when each evaluation takes seconds. */
import { range } from './numbers.ts';
import type { Random } from './random.ts';

export interface Trial {
  x: number[];
  /** Absent where the point could not be evaluated. */
  costs?: [number, number];
  /** By how much it breaks the constraints. */
  violation: number;
}

/** The Pareto front of those that meet the constraints, by ascending second cost. */
export function frontOf<Each extends Trial>(trials: Each[]): Each[] {
  const front: Each[] = [];
  const feasible = trials
    .filter(({ costs, violation }) => costs && violation === 0)
    .sort((a, b) => a.costs![1] - b.costs![1] || a.costs![0] - b.costs![0]);
  for (const trial of feasible) if (trial.costs![0] < (front.at(-1)?.costs![0] ?? Infinity)) front.push(trial);
  return front;
}

/** `count` points, with one in each slice of every axis. */
export function latinHypercube(count: number, dimensions: number, random: Random): number[][] {
  const orders = range(dimensions).map(() =>
    range(count)
      .map((slice) => [random.uniform(), slice])
      .sort(([a], [b]) => a - b),
  );
  return range(count).map((i) => orders.map((order) => (order[i][1] + random.uniform()) / count));
}

/** From this many feasible trials on, the best of them show the shape of the valley that they lie in. */
const FEWEST_FOR_DIFFERENCES = 60;
const ELITE = 24;

/** The front, and then the fronts behind it, until there are `ELITE` trials. */
function eliteOf(feasible: Trial[]): Trial[] {
  const elite = new Set<Trial>();
  while (elite.size < ELITE) for (const trial of frontOf(feasible.filter((each) => !elite.has(each)))) elite.add(trial);
  return [...elite];
}

/** Differential evolution: x = base + F·(a − b), with a and b among the elite and the base toward the least first cost. */
function differentialPoint(front: Trial[], elite: Trial[], random: Random): number[] {
  const base = front[Math.floor(front.length * (1 - random.uniform() ** 3))];
  const a = random.pick(elite);
  const b = random.pick(elite.filter((each) => each !== a));
  const factor = 0.3 + 0.6 * random.uniform();
  return base.x.map((value, i) =>
    Math.max(0, Math.min(1, value + factor * (a.x[i] - b.x[i]) + 0.01 * random.normal())),
  );
}

/**
 * Crossover and Gaussian mutation on the Pareto front. The mutation narrows as `progress` nears 1.
 * While nothing meets the constraints, the parents are those that come nearest. In a long search, most points come
 * from differential evolution.
 */
export function nextPoint(trials: Trial[], progress: number, random: Random): number[] {
  const front = frontOf(trials);
  const feasible = trials.filter(({ costs, violation }) => costs && violation === 0);
  if (feasible.length >= FEWEST_FOR_DIFFERENCES && random.uniform() < 0.6)
    return differentialPoint(front, eliteOf(feasible), random);
  const parents = front.length > 0 ? front : trials.toSorted((a, b) => a.violation - b.violation).slice(0, 3);
  const first = random.pick(parents).x;
  const second = random.pick(parents).x;
  const spread = 0.25 - 0.19 * progress;
  const certain = random.pick(range(first.length));
  return first.map((value, axis) => {
    const crossed = random.uniform() < 0.3 ? second[axis] : value;
    const mutated = axis === certain || random.uniform() < 0.4 ? crossed + spread * random.normal() : crossed;
    return Math.max(0, Math.min(1, mutated));
  });
}
