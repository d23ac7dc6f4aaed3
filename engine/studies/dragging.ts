/** A feed that is moved again and again in the 3D view earns a reduced model of the telescope around it. */
import { wavelengthM } from '../constants.ts';
import { releaseMemo, type Context } from '../context.ts';
import type { FactorCache } from '../factor-cache.ts';
import { latinHypercube } from '../math/pareto-search.ts';
import { Random } from '../math/random.ts';
import type { Family } from '../methods/kind.ts';
import type { PlacedFeed, Setup } from '../model/setup.ts';

/** The model costs about as much as this many full solutions, so it is made once that many have been spent. */
export const MOVES_BEFORE_REDUCING = 12;

/** How many more moves are then expected. */
const EXPECTED_MOVES = 100;

/** The samples lie within this many wavelengths of each feed, up or down and in or out. */
const REACH_WAVELENGTHS = 0.15;
const SAMPLES = 48;

export class Drag {
  readonly key: string;
  /** Keeps the model from one move to the next. */
  readonly memo = new Map<string, unknown>();
  family: Family | undefined;
  #fullSolutions = 0;

  constructor(key: string) {
    this.key = key;
  }

  /** Of a move that the full solver took. After enough of them, the model is made anew around where the feeds now are. */
  noteFullSolution(feeds: PlacedFeed[], frequencyHz: number): void {
    if (++this.#fullSolutions % MOVES_BEFORE_REDUCING !== 0) return;
    this.release();
    const reachM = REACH_WAVELENGTHS * wavelengthM(frequencyHz);
    const samples = latinHypercube(SAMPLES, 2 * feeds.length, new Random(0)).map((x) =>
      feeds.map((feed, i) => moved(feed, reachM * (2 * x[2 * i] - 1), reachM * (2 * x[2 * i + 1] - 1))),
    );
    this.family = { samples: [feeds, ...samples], designs: EXPECTED_MOVES, frequencies: 1 };
  }

  release(): void {
    releaseMemo(this.memo);
  }
}

function moved(feed: PlacedFeed, outM: number, upM: number): PlacedFeed {
  const placements = feed.placements.map((each): PlacedFeed['placements'][number] => {
    const [x, y, z] = each.centre;
    const stretch = Math.hypot(x, y) > Math.abs(outM) ? 1 + outM / Math.hypot(x, y) : 1;
    return { ...each, centre: [stretch * x, stretch * y, z + upM] };
  });
  return { ...feed, placements };
}

/** A host keeps its cache from one request to the next, and the last drag with it. */
const drags = new WeakMap<FactorCache, Drag>();

export function dragOf({ antenna }: Setup, frequencyHz: number, { cache, kernels }: Context): Drag {
  const key = JSON.stringify([antenna, frequencyHz, kernels.name]);
  if (drags.get(cache)?.key !== key) {
    drags.get(cache)?.release();
    drags.set(cache, new Drag(key));
  }
  return drags.get(cache)!;
}
