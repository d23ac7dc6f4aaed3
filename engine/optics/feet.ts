/**
 * Struts and stays that stand on a physical-optics surface. Their current runs on into it, as into a ground: near a foot,
 * J = 2n̂ × H is the exact current on a plane, so its field is the wire's image, and its sink takes the wire's end charge.
 * Those two large charges must cancel, so the surface, the wire and the thin-wire kernel are all resolved there.
 */
import type { Wire } from '../geometry/wires.ts';
import { addAt, complexAt, scale } from '../math/complex.ts';
import { componentAlong } from '../math/long-vectors.ts';
import { range } from '../math/numbers.ts';
import { along, cross, distance, times, unit, type Vec3 } from '../math/vector.ts';
import type { Body } from '../mesh/body.ts';
import { heightOver, normalAt, surfaceHeight, type Reflector } from '../model/reflector.ts';
import { radiatingCurrents } from '../mom/currents.ts';
import type { Discretisation } from '../mom/discretisation.ts';
import type { Structure, WireSystem } from '../mom/system.ts';

/** In metres: an end this near was put on the surface. */
const ON_SURFACE = 1e-9;

/** A segment is near the surface within this many of its lengths. */
const NEAR_LENGTHS = 2.5;

/** What the struts stand on where the reflector is not meshed. */
export function footingOf(reflector: Reflector): Body {
  return {
    part: { name: 'the main reflector', tag: 1000 },
    wires: [],
    isPiercedBy: () => false,
    pointUnder([x, y]) {
      const inward = Math.min(1, reflector.diameter / (2 * Math.hypot(x, y)));
      return [inward * x, inward * y, surfaceHeight(reflector, inward * Math.hypot(x, y))];
    },
  };
}

const isOn = (reflector: Reflector, point: Vec3): boolean => Math.abs(heightOver(reflector, point)) < ON_SURFACE;

/** Every part's wires start at its foot. */
export function feetOf(reflector: Reflector, wires: Wire[]): Vec3[] {
  return wires.map(({ from }) => from).filter((point) => isOn(reflector, point));
}

/** Whether the wires of one part have a foot on the surface, and are otherwise in front of it. */
export function standsOn(reflector: Reflector, wires: Wire[]): boolean {
  const isClear = ({ from, to }: Wire): boolean => [from, to].every((end) => heightOver(reflector, end) > -ON_SURFACE);
  const liesAlong = ({ from, to }: Wire): boolean => isOn(reflector, from) && isOn(reflector, to);
  return feetOf(reflector, wires).length > 0 && wires.every(isClear) && !wires.some(liesAlong);
}

/** Parts the wires that meet at each foot, which then meet through the surface. */
export function joinToSurface({ segments, junctions }: Structure, reflector: Reflector): void {
  const { next } = junctions;
  const isOnSheet = (junctions.isOnSheet ??= new Uint8Array(next.length));
  for (let end = 0; end < next.length; end++) {
    const segment = end >> 1;
    const point = along(
      segments.centre(segment),
      segments.direction(segment),
      ((end & 1) - 0.5) * segments.length(segment),
    );
    if (!isOn(reflector, point)) continue;
    next[end] = end;
    isOnSheet[end] = 1;
  }
}

/**
 * The same equations, with their currents and their tests made good near the surface. The thin-wire kernel's R² + a² is
 * the distance to a point on the wire's surface, beside its axis; for a wire's own image, exactly so across their plane.
 */
export function withFeet(wires: Discretisation, system: WireSystem, reflector: Reflector): Discretisation {
  const { segments } = system;
  const isNear = (j: number): boolean => heightOver(reflector, segments.centre(j)) < NEAR_LENGTHS * segments.length(j);
  const near = range(segments.count).filter(isNear);
  const points = Float64Array.from(
    near.flatMap((j) => {
      const centre = segments.centre(j);
      const direction = segments.direction(j);
      const across = cross(direction, normalAt(reflector, centre));
      const aside = unit(distance(across, [0, 0, 0]) > 1e-6 ? across : cross(direction, [1, 0, 0]));
      return [1, -1].flatMap((side) => along(centre, aside, side * segments.radius(j)));
    }),
  );
  const fine = new Set(near);
  return {
    ...wires,
    radiatingCurrents: (amplitudes) => radiatingCurrents(system, amplitudes, fine),
    async voltagesIn(electricAt) {
      const voltages = await wires.voltagesIn(electricAt);
      const electric = await electricAt(points);
      for (let set = 0; 2 * set * wires.unknowns.count < voltages.length; set++)
        near.forEach((j, i) => {
          const row = set * wires.unknowns.count + j;
          const half = times(segments.direction(j), segments.length(j) / 2);
          addAt(voltages, row, scale(complexAt(voltages, row), -1));
          for (const side of [0, 1])
            addAt(voltages, row, componentAlong(electric, 2 * (set * near.length + i) + side, half));
        });
      return voltages;
    },
  };
}
