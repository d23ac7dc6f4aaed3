/**
 * Ends that are joined, but that rounding has left a little apart. The current would stop at one and start at the other,
 * and the field of that pair of charges can outweigh a small loop's own. So, as in NEC-2, they are made to meet.
 */
import { distance, plus, times, type Vec3 } from '../math/vector.ts';
import type { Junctions } from './junctions.ts';
import type { Segments } from './segments.ts';

/** As a fraction of a segment's length. Ends nearer than this differ only by float64's rounding. */
const SAME_POINT = 1e-10;

/** Moves the ends of each junction to their mean, or onto the ground. */
export function closeGaps(segments: Segments, { next, isGrounded }: Junctions): void {
  const endAt = (end: number): Vec3 => {
    const j = end >> 1;
    const s = ((end & 1) - 0.5) * segments.length(j);
    return [segments.coordinate(j, s, 0), segments.coordinate(j, s, 1), segments.coordinate(j, s, 2)];
  };
  const isDone = new Uint8Array(next.length);
  for (let first = 0; first < next.length; first++) {
    if (isDone[first] || (next[first] === first && !isGrounded?.[first])) continue;
    const ends = [first];
    for (let other = next[first]; other !== first; other = next[other]) ends.push(other);
    const points = ends.map(endAt);
    const [x, y, z] = times(points.reduce(plus), 1 / ends.length);
    const meeting: Vec3 = [x, y, isGrounded?.[first] ? 0 : z];
    ends.forEach((end, i) => {
      isDone[end] = 1;
      if (distance(points[i], meeting) <= SAME_POINT * segments.length(end >> 1)) return;
      if (end & 1) segments.place(end >> 1, endAt(end - 1), meeting);
      else segments.place(end >> 1, meeting, endAt(end + 1));
    });
  }
}
