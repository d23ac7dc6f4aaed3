/** Patches on a surface of revolution that crowd toward the wires which come near it. */
import type { Wire } from '../geometry/wires.ts';
import { evenlySpaced, piecesOf } from '../math/numbers.ts';
import { gaussLegendre } from '../math/quadrature.ts';
import { distance, distanceToPiece, rotateAboutZ, times, type Vec3 } from '../math/vector.ts';
import { revolvedPatches, type Patch, type Profile } from './patches.ts';

/** The even rule is kept this many of its spacings away from the wires. */
const MARGIN = 1.5;

/** A panel of 4 × 4 nodes is at most this many spacings wide. Its quarters have 3 × 3. */
const PANEL = 2.2;
const RULES = [4, 3].map((nodes) => gaussLegendre(nodes, 0, 1));

/** A panel is quartered while it is wider than this many times its distance from a wire. */
const WIDEST = 1.2;

/** In lengths of the wire's segments, the least distance that counts: its current's lowest point is about this high. */
const NEAREST = 0.1;

type Span = [from: number, to: number];

const halves = ([from, to]: Span): Span[] => [
  [from, (from + to) / 2],
  [(from + to) / 2, to],
];

function spans(from: number, to: number, count: number): Span[] {
  const marks = evenlySpaced(from, to, count);
  return marks.slice(1).map((mark, i) => [marks[i], mark]);
}

function panelPatches(profile: Profile, radii: Span, azimuths: Span, wires: Wire[], depth = 0): Patch[] {
  const within = ([from, to]: Span, fraction: number): number => from + fraction * (to - from);
  const pointAt = (u: number, v: number): Vec3 =>
    rotateAboutZ([within(radii, u), 0, profile.height(within(radii, u))], within(azimuths, v));
  const middle = pointAt(0.5, 0.5);
  const width = distance(pointAt(0, 0), pointAt(1, 1)) / Math.SQRT2;
  const gapTo = ({ from, to, segments }: Wire): number =>
    Math.max(distanceToPiece(middle, from, to), (NEAREST * distance(from, to)) / segments);
  const close = wires.filter((wire) => width > WIDEST * gapTo(wire));
  if (close.length > 0)
    return halves(radii).flatMap((ring) =>
      halves(azimuths).flatMap((sector) => panelPatches(profile, ring, sector, close, depth + 1)),
    );
  const { nodes, weights } = RULES[Math.min(1, depth)];
  const size = (radii[1] - radii[0]) * (azimuths[1] - azimuths[0]);
  return nodes.flatMap((u, i) =>
    nodes.map((v, j) => {
      const rho = within(radii, u);
      const area = times([-profile.slope(rho), 0, 1], weights[i] * weights[j] * size * rho);
      return { centre: pointAt(u, v), area: rotateAboutZ(area, within(azimuths, v)) };
    }),
  );
}

/** The ring that `wires` stand over is made of panels, and the rest is as `revolvedPatches` has it. */
export function gradedPatches(profile: Profile, spacing: number, wires: Wire[]): Patch[] {
  const radii = wires.flatMap(({ from, to }) => [from, to]).map(([x, y]) => Math.hypot(x, y));
  const inner = Math.max(0, Math.min(...radii) - MARGIN * spacing);
  const outer = Math.min(profile.radius, Math.max(...radii) + MARGIN * spacing);
  const rings = spans(inner, outer, piecesOf((outer - inner) * Math.hypot(1, profile.slope(outer)), PANEL * spacing));
  return [
    ...(inner > 0 ? revolvedPatches({ ...profile, radius: inner }, spacing) : []),
    ...rings.flatMap((ring) =>
      spans(0, 2 * Math.PI, 4 * piecesOf((Math.PI / 2) * ring[1], PANEL * spacing)).flatMap((sector) =>
        panelPatches(profile, ring, sector, wires),
      ),
    ),
    ...(outer < profile.radius ? revolvedPatches(profile, spacing, outer) : []),
  ];
}
