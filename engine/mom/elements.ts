import type { Elements } from '../../native/kernels.ts';
import type { Segments } from '../geometry/segments.ts';
import { splitSets } from '../math/long-vectors.ts';
import { range } from '../math/numbers.ts';
import { gaussLegendre } from '../math/quadrature.ts';

/** Two Gauss points radiate like a segment of λ/8 to about 1e-4; a longer one needs more. */
const RULES = range(6).map((extra) => gaussLegendre(2 + extra, -0.5, 0.5));

/** Four points give the field half a segment beyond its end to 0.2 %. */
const FINE_RULE = 2;

/** The currents on segments as point currents, at Gauss points along each. The `fine` ones are to be seen from close by. */
export function currentElements(
  segments: Segments,
  terms: Float64Array,
  wavenumber: number,
  fine?: Set<number>,
): Elements {
  const rules = range(segments.count).map(
    (j) => RULES[Math.max(fine?.has(j) ? FINE_RULE : 0, Math.floor((wavenumber * segments.length(j)) / 0.8))],
  );
  const count = rules.reduce((total, rule) => total + rule.nodes.length, 0);
  const sets = terms.length / (6 * segments.count);
  const positions = new Float64Array(3 * count);
  const moments = new Float64Array(6 * count * sets);
  let element = 0;
  rules.forEach(({ nodes, weights }, j) => {
    const length = segments.length(j);
    const direction = segments.direction(j);
    for (let node = 0; node < nodes.length; node++, element++) {
      const s = nodes[node] * length;
      const sin = Math.sin(wavenumber * s);
      const cos = Math.cos(wavenumber * s);
      for (let axis = 0; axis < 3; axis++) positions[3 * element + axis] = segments.coordinate(j, s, axis);
      for (let set = 0; set < sets; set++) {
        for (let part = 0; part < 2; part++) {
          const from = 6 * (set * segments.count + j) + part;
          const moment = weights[node] * length * (terms[from] + terms[from + 2] * sin + terms[from + 4] * cos);
          for (let axis = 0; axis < 3; axis++)
            moments[6 * (set * count + element) + 2 * axis + part] = moment * direction[axis];
        }
      }
    }
  });
  return { positions, moments };
}

/** The currents of all the parts, which have the same number of sets. */
export function joinElements(...parts: Elements[]): Elements {
  const positions = new Float64Array(parts.reduce((total, part) => total + part.positions.length, 0));
  const moments = new Float64Array(parts.reduce((total, part) => total + part.moments.length, 0));
  let first = 0;
  for (const part of parts) {
    positions.set(part.positions, first);
    splitSets(part.moments, part.positions.length).forEach((set, index) =>
      moments.set(set, 2 * (index * positions.length + first)),
    );
    first += part.positions.length;
  }
  return { positions, moments };
}
