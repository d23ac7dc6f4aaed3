/** Wires that a deck gives twice. Two currents on one path make the matrix singular, so one is left out. */
import { clusterEnds } from '../../geometry/junctions.ts';
import { Segments } from '../../geometry/segments.ts';
import { partOfWire, type Wire } from '../../geometry/wires.ts';
import { range } from '../../math/numbers.ts';
import type { Twin } from './tags.ts';

/** Segments `first` onward of one wire, between two junctions. */
interface Span {
  first: number;
  count: number;
  startsAt: number;
  radius: number;
}

/** For each segment that is left out. Of two wires between the same points, the thicker stays, or else the earlier. */
function twinsOf(wires: Wire[], segments: Segments): Map<number, Twin> {
  const clusters = clusterEnds(segments);
  const twins = new Map<number, Twin>();
  const kept = new Map<number, Span>();
  const compare = (first: number, count: number): void => {
    const ends = [clusters.find(2 * first), clusters.find(2 * (first + count) - 1)];
    const key = 2 * segments.count * Math.min(...ends) + Math.max(...ends);
    const span = { first, count, startsAt: ends[0], radius: segments.radius(first) };
    const other = kept.get(key) ?? span;
    const [stays, goes] = span.radius > other.radius ? [span, other] : [other, span];
    kept.set(key, stays);
    if (other === span) return;
    const isReversed = stays.startsAt !== goes.startsAt;
    for (let i = 0; i < goes.count; i++) {
      const nearest = Math.floor((((isReversed ? goes.count - 1 - i : i) + 0.5) * stays.count) / goes.count);
      twins.set(goes.first + i, { number: stays.first + nearest, isReversed });
    }
  };
  let first = 0;
  for (const wire of wires) {
    compare(first, wire.segments);
    first += wire.segments;
  }
  for (let j = 0; j < segments.count; j++) if (segments.wires[j].segments > 1 && !twins.has(j)) compare(j, 1);
  for (const twin of twins.values()) {
    for (let next = twins.get(twin.number); next; next = twins.get(twin.number))
      Object.assign(twin, { number: next.number, isReversed: twin.isReversed !== next.isReversed });
  }
  return twins;
}

/** The wires that are solved. `report` hears of each that is left out, wholly or in part, and of the one it lies on. */
export function withoutDoubles(
  wires: Wire[],
  report: (wire: Wire, on: Wire, isWhole: boolean) => void,
): { wires: Wire[]; twins: Map<number, Twin> } {
  const segments = new Segments(wires);
  const twins = twinsOf(wires, segments);
  if (twins.size === 0) return { wires, twins };
  let next = 0;
  const kept = wires.flatMap((wire) => {
    const first = next;
    next += wire.segments;
    const gone = range(wire.segments).filter((i) => twins.has(first + i));
    if (gone.length === 0) return [wire];
    report(wire, segments.wires[twins.get(first + gone[0])!.number], gone.length === wire.segments);
    return [...gone, wire.segments]
      .map((end, i) => partOfWire(wire, i === 0 ? 0 : gone[i - 1] + 1, end))
      .filter((part) => part.segments > 0);
  });
  return { wires: kept, twins };
}
