/**
 * The mirrors' fields on straight wires, from a few points on each. Along a wire of length L the field of distant
 * currents has no wavenumber above k, so a polynomial through kL/2 Chebyshev points and a few more reproduces it.
 */
import type { Wire } from '../../geometry/wires.ts';
import { range } from '../../math/numbers.ts';
import { between, distance, dot, minus, vectorAt, type Vec3 } from '../../math/vector.ts';
import type { Source } from '../fields.ts';
import type { Optics } from './optics.ts';

const EXTRA_POINTS = 6;

/** As a fraction of a wire's length. */
const ON_THE_WIRE = 1e-6;

/** From 0 to 1 along the wire; undefined for a point that is not on it. */
function fractionAlong({ from, to }: Wire, point: Vec3): number | undefined {
  const span = minus(to, from);
  const fraction = dot(minus(point, from), span) / dot(span, span);
  const isOn =
    fraction >= 0 && fraction <= 1 && distance(between(from, to, fraction), point) <= ON_THE_WIRE * distance(from, to);
  return isOn ? fraction : undefined;
}

/** The barycentric formula on Chebyshev points of the second kind. */
function weightsAt(nodes: number[], fraction: number): Float64Array {
  const weights = new Float64Array(nodes.length);
  let total = 0;
  for (let i = 0; i < nodes.length; i++) {
    if (nodes[i] === fraction) return weights.fill(0).fill(1, i, i + 1);
    weights[i] = ((i % 2 === 0 ? 1 : -1) * (i === 0 || i === nodes.length - 1 ? 0.5 : 1)) / (fraction - nodes[i]);
    total += weights[i];
  }
  for (let i = 0; i < nodes.length; i++) weights[i] /= total;
  return weights;
}

/** The same source. It is computed in full wherever that is less work, or if some point is on none of the wires. */
export function alongWires(source: Source, wires: Wire[], wavenumber: number): Source {
  const nodes = wires.map(({ from, to }) => {
    const steps = Math.ceil((wavenumber * distance(from, to)) / 2) + EXTRA_POINTS;
    return range(steps + 1).map((i) => (1 - Math.cos((Math.PI * i) / steps)) / 2);
  });
  const firstOf = range(wires.length).map((wire) => nodes.slice(0, wire).flat().length);
  const sampled = Float64Array.from(
    wires.flatMap(({ from, to }, wire) => nodes[wire].flatMap((node) => between(from, to, node))),
  );
  return async (points, field) => {
    if (points.length <= sampled.length) return source(points, field);
    const known = await source(sampled, field);
    const sets = known.length / (2 * sampled.length);
    const values = new Float64Array(2 * points.length * sets);
    // The points follow the wires in order.
    for (let at = 0, wire = 0; at < points.length; at += 3) {
      const point = vectorAt(points, at);
      while (wire < wires.length && fractionAlong(wires[wire], point) === undefined) wire++;
      if (wire === wires.length) return source(points, field);
      const weights = weightsAt(nodes[wire], fractionAlong(wires[wire], point)!);
      for (let part = 0; part < 6 * sets; part++) {
        const set = Math.floor(part / 6);
        const from = 2 * (set * sampled.length + 3 * firstOf[wire]) + (part % 6);
        let sum = 0;
        for (let node = 0; node < weights.length; node++) sum += weights[node] * known[from + 6 * node];
        values[2 * (set * points.length + at) + (part % 6)] = sum;
      }
    }
    return values;
  };
}

export function opticsAlongWires(optics: Optics, wires: Wire[], wavenumber: number): Optics {
  const along = (source: Source): Source => alongWires(source, wires, wavenumber);
  const { echo } = optics;
  return {
    ...optics,
    transmitted: along(optics.transmitted),
    outward: along(optics.outward),
    arriving: along(optics.arriving),
    inward: along(optics.inward),
    echo: echo && (async (currents) => along(await echo(currents))),
  };
}
