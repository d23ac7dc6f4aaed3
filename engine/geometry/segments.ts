import { SEGMENT_STRIDE } from '../../native/kernels.ts';
import { between, distance, minus, unit, vectorAt, type Vec3 } from '../math/vector.ts';
import { segmentCount, type Wire } from './wires.ts';

/** The segments of a wire model, packed as the kernels read them. */
export class Segments {
  readonly count: number;
  readonly geometry: Float64Array;
  /** The wire that each segment is cut from. */
  readonly wires: Wire[] = [];

  constructor(wires: readonly Wire[]) {
    this.count = segmentCount(wires);
    this.geometry = new Float64Array(SEGMENT_STRIDE * this.count);
    for (const wire of wires) {
      const direction = unit(minus(wire.to, wire.from));
      const length = distance(wire.from, wire.to) / wire.segments;
      for (let piece = 0; piece < wire.segments; piece++) {
        const offset = SEGMENT_STRIDE * this.wires.length;
        this.geometry.set(between(wire.from, wire.to, (piece + 0.5) / wire.segments), offset);
        this.geometry.set(direction, offset + 3);
        this.geometry[offset + 6] = length;
        this.geometry[offset + 7] = wire.radius;
        this.wires.push(wire);
      }
    }
  }

  place(segment: number, from: Vec3, to: Vec3): void {
    this.geometry.set(
      [...between(from, to, 0.5), ...unit(minus(to, from)), distance(from, to)],
      SEGMENT_STRIDE * segment,
    );
  }

  centre(segment: number): Vec3 {
    return vectorAt(this.geometry, SEGMENT_STRIDE * segment);
  }

  direction(segment: number): Vec3 {
    return vectorAt(this.geometry, SEGMENT_STRIDE * segment + 3);
  }

  length(segment: number): number {
    return this.geometry[SEGMENT_STRIDE * segment + 6];
  }

  radius(segment: number): number {
    return this.geometry[SEGMENT_STRIDE * segment + 7];
  }

  /** One coordinate of the point at distance `s` along a segment from its centre. */
  coordinate(segment: number, s: number, axis: number): number {
    return this.geometry[SEGMENT_STRIDE * segment + axis] + s * this.geometry[SEGMENT_STRIDE * segment + 3 + axis];
  }
}
