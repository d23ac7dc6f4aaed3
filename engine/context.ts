import type { Kernels } from '../native/kernels.ts';
import type { FactorCache } from './factor-cache.ts';

/** A file that a study names, such as a sky map, with the settings that were stored beside it. */
export interface NamedFile {
  bytes: Uint8Array;
  settings?: unknown;
}

/** Throws an InputError for a name that it does not know. */
export type FileFinder = (name: string) => Promise<NamedFile>;

/** What is known of how far one solution can be trusted. */
export interface Check {
  frequencyMHz: number;
  /** The case, scan step or trial that it is of. */
  case?: string;
  /** ‖V − Z·x‖/‖V‖ of the moment equations. */
  residual?: number;
  /** That of the fast sums, where they solved those equations. */
  fastAccuracy?: number;
  /** The power in the far field and the loads, over that which the sources deliver. */
  powerBalance?: number;
  /** The part of the structure that resonates. */
  resonance?: string;
  /** Where the ground is taken as 0 K: the SEFD with a ground at 290 K, over that without. */
  warmGround?: number;
}

/** What a computation needs from its surroundings: kernels to run on, and someone to tell how it is going. */
export interface Context {
  readonly kernels: Kernels;
  readonly cache: FactorCache;
  readonly files?: FileFinder;
  /** What the steps of one run may take from one another; see `once`. */
  readonly memo?: Map<string, unknown>;
  /** A sentence for the user. Repeats are dropped. */
  warn(message: string): void;
  report?(check: Check): void;
  /** `fraction` is of this computation alone. Throws if the run has been cancelled. */
  progress(fraction: number, stage: string): void;
}

/** The context for one step, which takes the progress from `from` to `to`. */
export function during(context: Context, from: number, to: number, label = ''): Context {
  return {
    ...context,
    progress: (fraction, stage) =>
      context.progress(from + (to - from) * fraction, label ? `${label}: ${stage}` : stage),
  };
}

/** Runs `step` on each item in turn, giving each an equal part of the progress. */
export async function inTurn<Item, Result>(
  context: Context,
  items: readonly Item[],
  label: (item: Item) => string,
  step: (item: Item, context: Context) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  for (const [index, item] of items.entries()) {
    results.push(await step(item, during(context, index / items.length, (index + 1) / items.length, label(item))));
  }
  return results;
}

/** Makes something once in a run. `key` must hold all that it depends on. What has a `release` is released at the end. */
export function once<Made>({ memo }: Context, key: unknown[], make: () => Made): Made {
  const name = JSON.stringify(key);
  if (memo?.has(name)) return memo.get(name) as Made;
  const made = make();
  memo?.set(name, made);
  return made;
}

export function releaseMemo(memo: Map<string, unknown>): void {
  for (const made of memo.values()) (made as { release?(): void } | undefined)?.release?.();
  memo.clear();
}
