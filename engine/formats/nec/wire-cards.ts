/** The cards that make wires: straight, tapered, arcs and helices. */
import { DEGREE } from '../../math/numbers.ts';
import { between, distance, rotateAboutY, rotateAboutZ, type Vec3 } from '../../math/vector.ts';
import type { Card } from './card.ts';
import type { Geometry, GeometryCards, Shape } from './geometry.ts';

/** The part of a wire's length that its first `i` segments take, when each is `ratio` times the one before. */
function taperedFraction(ratio: number, count: number, i: number): number {
  return Math.abs(ratio - 1) < 1e-9 ? i / count : (1 - ratio ** i) / (1 - ratio ** count);
}

/** By bisection: the first segment shrinks as the ratio grows. */
function ratioForFirst(card: Card, firstLength: number, { from, to, segments }: Shape): number {
  const fraction = firstLength / distance(from, to);
  if (!(fraction > 0 && fraction < 1) || segments < 2)
    card.fail("in NEC-4's form 1 needs a first segment that is shorter than the wire");
  let low = 0;
  let high = 1 / fraction;
  for (let step = 0; step < 100; step++) {
    const middle = (low + high) / 2;
    if (taperedFraction(middle, segments, 1) > fraction) low = middle;
    else high = middle;
  }
  return low;
}

function nec2Helix(card: Card, geometry: Geometry): void {
  const f = card.read(['tag', 'segments'], ['spacing', 'length', 'a1', 'b1', 'a2', 'b2', 'radius']);
  const { spacing, length, a1, a2, radius, segments } = f;
  if (spacing === 0 || length === 0)
    card.fail("needs a spacing between turns and a length that are not zero; NEC-4's flat spiral ends with a 0 or a 1");
  const [b1, b2] = a1 === a2 ? [f.b1 || a1, f.b1 || a1] : [f.b1, f.b2 || a2];
  if (f.b2 !== 0 && f.b2 !== b2)
    card.notice('b2 was passed over, since NEC-2 tapers a helix only where a1 and a2 differ');
  const pointAt = (i: number): Vec3 => {
    const fraction = i / segments;
    const z = Math.abs(length) * fraction;
    const angle = (2 * Math.PI * z) / spacing;
    const x = (a1 + (a2 - a1) * fraction) * Math.cos(angle);
    const y = (b1 + (b2 - b1) * fraction) * Math.sin(angle);
    return length > 0 ? [x, y, z] : [y, x, z];
  };
  geometry.addCurve(card, f.tag, segments, pointAt, () => radius);
}

/** On a cone, in equal steps of angle. Its radius grows in equal ratios (a log spiral) or equal steps (Archimedes'). */
function nec4Helix(card: Card, geometry: Geometry): void {
  const f = card.read(
    ['tag', 'segments'],
    ['turns', 'length', 'first radius', 'last radius', 'first wire radius', 'last wire radius', 'spiral'],
  );
  const { segments, turns, length, spiral } = f;
  const radii = [f['first radius'], f['last radius'] || f['first radius']];
  const wireRadii = [f['first wire radius'], f['last wire radius'] || f['first wire radius']];
  if (turns === 0 || radii[0] <= 0 || radii[1] <= 0 || !(2 * wireRadii[0] < radii[0]))
    card.fail("radius is 0, so it is not NEC-2's helix; nor is it NEC-4's: turns, length, two radii, two wire radii");
  card.notice("is read in NEC-4's form: turns, length, two radii and two wire radii");
  const grown = ([first, last]: number[], fraction: number): number =>
    spiral === 0 ? first * (last / first) ** fraction : first + (last - first) * fraction;
  const pointAt = (i: number): Vec3 => {
    const radius = grown(radii, i / segments);
    const rise = radii[0] === radii[1] ? i / segments : (radius - radii[0]) / (radii[1] - radii[0]);
    return rotateAboutZ([radius, 0, length * rise], (2 * Math.PI * turns * i) / segments);
  };
  geometry.addCurve(card, f.tag, segments, pointAt, (i) => grown(wireRadii, i / Math.max(1, segments - 1)));
}

export const wireCards: GeometryCards = {
  GW(card, geometry) {
    const f = card.read(['tag', 'segments'], ['x1', 'y1', 'z1', 'x2', 'y2', 'z2', 'radius']);
    const shape: Shape = { from: [f.x1, f.y1, f.z1], to: [f.x2, f.y2, f.z2], radius: f.radius, segments: f.segments };
    if (f.radius === 0) geometry.untapered = { card, tag: f.tag, shape };
    else geometry.add(card, f.tag, shape);
  },

  GC(card, geometry) {
    const f = card.read(['form', 'field 2'], ['length ratio', 'first radius', 'last radius', 'first length'], 3);
    const { tag, shape } = geometry.untapered ?? card.fail('must follow a GW card of radius zero');
    geometry.untapered = undefined;
    const form = card.values[5] === 0 ? 0 : card.values[0];
    if (form === 2)
      card.fail("is in NEC-4's form 2, which sets the number of segments; give a ratio of lengths instead");
    const ratio = form === 1 && f.form ? ratioForFirst(card, f['first length'], shape) : f['length ratio'];
    const first = f['first radius'];
    const last = f['last radius'];
    const count = shape.segments;
    if (!(ratio > 0 && first > 0 && last > 0)) card.fail('needs a length ratio and two radii greater than zero');
    const pointAt = (i: number): Vec3 => between(shape.from, shape.to, taperedFraction(ratio, count, i));
    geometry.addCurve(card, tag, count, pointAt, (i) => first * (last / first) ** (i / Math.max(1, count - 1)));
  },

  GA(card, geometry) {
    const f = card.read(['tag', 'segments'], ['arc radius', 'first angle', 'last angle', 'radius'], 3);
    const span = f['last angle'] - f['first angle'];
    if (Math.abs(span) > 360.00001) card.fail(`spans ${span}°, which is more than a full circle`);
    const pointAt = (i: number): Vec3 =>
      rotateAboutY([f['arc radius'], 0, 0], -(f['first angle'] + (span * i) / f.segments) * DEGREE);
    geometry.addCurve(card, f.tag, f.segments, pointAt, () => f.radius);
  },

  /** The last field is NEC-2's wire radius, and NEC-4's choice of spiral. A 1 there is judged by which helix could be built. */
  GH(card, geometry) {
    const f = card.read(['tag', 'segments'], ['spacing', 'length', 'a1', 'b1', 'a2', 'b2', 'radius']);
    const fitsNec4 = f.a2 > 0 && 4 * f.a2 < f.a1 && 4 * f.b2 < (f.b1 || f.a1);
    const fitsNec2 = f.length !== 0 && Math.abs(f.spacing) > 2 && f.a2 > 1;
    if (f.radius === 1 && fitsNec4 && fitsNec2)
      card.fail(
        "could be NEC-2's helix of wire radius 1, or NEC-4's spiral of Archimedes; for the first, write 1.0001",
      );
    (f.radius === 0 || (f.radius === 1 && fitsNec4) ? nec4Helix : nec2Helix)(card, geometry);
  },
};
