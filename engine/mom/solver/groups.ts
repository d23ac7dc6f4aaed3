/** Splits the fixed unknowns into clusters that are near one another, for the iteration's preconditioner. */
import { ONE } from '../../math/complex.ts';
import { DisjointSets } from '../../math/disjoint-sets.ts';
import { addMultiple, gather, ranksOf } from '../../math/long-vectors.ts';
import type { Layout, Unknowns } from '../discretisation.ts';

/** Things in cubes of this many wavelengths that touch are taken as near. */
const CELL_WAVELENGTHS = 0.35;

/** Cells are numbered in this base; a model is far fewer cells across. */
const BASE = 2 ** 16;

const NEIGHBOURS = [-1, 0, 1].flatMap((x) =>
  [-1, 0, 1].flatMap((y) => [-1, 0, 1].map((z) => (x * BASE + y) * BASE + z)),
);

/** Each group lists, in ascending order, the sector unknowns near it and then its own. */
export function nearGroups(unknowns: Unknowns, layout: Layout, wavelengthM: number): Int32Array[] {
  const cellOf = (unknown: number): number =>
    unknowns
      .positionOf(layout.unknowns[unknown])
      .reduce((cell, x) => cell * BASE + Math.round(x / (CELL_WAVELENGTHS * wavelengthM)), 0);
  const end = layout.sectors + layout.fixed;
  const occupied = new Map<number, number>();
  const clusters = new DisjointSets(end);
  for (let unknown = layout.sectors; unknown < end; unknown++) {
    const cell = cellOf(unknown);
    if (!occupied.has(cell)) {
      occupied.set(cell, unknown);
      for (const step of NEIGHBOURS) clusters.join(unknown, occupied.get(cell + step) ?? unknown);
    }
    clusters.join(unknown, occupied.get(cell) ?? unknown);
  }

  const reached = new Map<number, Set<number>>();
  for (const [cell, unknown] of occupied) {
    for (const step of NEIGHBOURS)
      reached.set(cell + step, (reached.get(cell + step) ?? new Set<number>()).add(clusters.find(unknown)));
  }
  const groups = new Map<number, number[]>();
  for (let unknown = 0; unknown < end; unknown++) {
    for (const cluster of unknown < layout.sectors ? (reached.get(cellOf(unknown)) ?? []) : [clusters.find(unknown)]) {
      if (!groups.has(cluster)) groups.set(cluster, []);
      groups.get(cluster)?.push(unknown);
    }
  }
  return [...groups.values()].map((members) => Int32Array.from(members));
}

export interface Group {
  unknowns: Int32Array;
  /** Of the equations among those unknowns. */
  solve(sides: Float64Array): Promise<Float64Array>;
}

/** Solves each group by itself, for vectors on the unknowns from `first` to `end`. */
export function byGroups(
  groups: Group[],
  first: number,
  end: number,
): (vectors: Float64Array) => Promise<Float64Array> {
  const mapped = groups.map(({ unknowns, solve }) => ({
    solve,
    from: unknowns.map((unknown) => Math.max(-1, unknown - first)),
    back: ranksOf(unknowns, end).subarray(first),
  }));
  return async (vectors) => {
    const result = new Float64Array(vectors.length);
    for (const { solve, from, back } of mapped)
      addMultiple(result, ONE, gather(await solve(gather(vectors, end - first, from)), from.length, back));
    return result;
  };
}
