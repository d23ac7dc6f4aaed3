/** One meshed part of the antenna, and the pieces that all parts are built from. */
import { triangleCount, type Sheet } from '../geometry/sheets.ts';
import type { Part, Wire } from '../geometry/wires.ts';
import { evenlySpaced, piecesOf, range } from '../math/numbers.ts';
import { between, distance, vectorAt, type Vec3 } from '../math/vector.ts';

export type Link = readonly [from: Vec3, to: Vec3];

export interface Body {
  part: Part;
  wires: Wire[];
  sheets?: Sheet[];
  /** Of near misses within it. */
  warnings?: string[];
  /** Whether a straight piece passes through the solid or sheet that the wires stand for, even between them. */
  isPiercedBy(piece: Link): boolean;
  /** Of a smooth surface, which has no nodes: where a part that ends near `point` is joined to it. */
  pointUnder?(point: Vec3): Vec3;
}

/** A wire for each link, cut so that no segment is longer than `longestSegment`. */
export function wiresAlong(links: Link[], part: Part, radius: number, longestSegment = Infinity): Wire[] {
  return links.map(([from, to]) => ({
    from,
    to,
    radius,
    segments: piecesOf(distance(from, to), longestSegment),
    part,
  }));
}

/** Links each point to the next. */
export function chain(points: Vec3[]): Link[] {
  return points.slice(1).map((to, i) => [points[i], to]);
}

const SAMPLED_FRACTIONS = evenlySpaced(0, 1, 200);

function samples([from, to]: Link): Vec3[] {
  return SAMPLED_FRACTIONS.map((fraction) => between(from, to, fraction));
}

/** For a sheet. `side` is positive on one side of it, negative on the other, and undefined beyond its edge. */
export function piercesSheet(side: (point: Vec3) => number | undefined): Body['isPiercedBy'] {
  return (piece) => {
    const sides = samples(piece).map((point) => side(point) ?? NaN);
    return sides.some((value, i) => value * sides[i + 1] <= 0);
  };
}

export function entersSolid(contains: (point: Vec3) => boolean): Body['isPiercedBy'] {
  return (piece) => samples(piece).some(contains);
}

/** About how many unknowns it has. */
export function sizeOf({ wires, sheets }: Pick<Body, 'wires' | 'sheets'>): number {
  return wires.length + 1.5 * triangleCount(sheets);
}

export function verticesOf(sheets: Sheet[] = []): Vec3[] {
  return sheets.flatMap(({ vertices }) => range(vertices.length / 3).map((vertex) => vectorAt(vertices, 3 * vertex)));
}

/** The wire end or vertex of `body` that is nearest to `point`, if one is within `reach`; otherwise the point itself. */
export function anchorOn(body: Body | undefined, point: Vec3, reach: number, taken?: Vec3): Vec3 {
  let best = point;
  let bestDistance = reach;
  const consider = (node: Vec3): void => {
    if (Math.abs(node[0] - point[0]) > reach || Math.abs(node[1] - point[1]) > reach) return;
    const gap = distance(node, point);
    if (gap < bestDistance - 1e-9 && !(taken && distance(node, taken) < 1e-9)) [best, bestDistance] = [node, gap];
  };
  for (const wire of body?.wires ?? []) {
    consider(wire.from);
    consider(wire.to);
  }
  verticesOf(body?.sheets).forEach(consider);
  if (body?.pointUnder) consider(body.pointUnder(point));
  return best;
}
