/** The main reflector's surface. */
import type { Vec3 } from '../math/vector.ts';

export interface Reflector {
  shape: 'paraboloid' | 'disk';
  /** Of the aperture, as seen along z. */
  diameter: number;
  /** From the origin down to the centre of the surface: the focal length of a paraboloid. */
  vertexDistance: number;
  /** From the parent paraboloid's axis to the aperture's centre, along +x. Absent on a symmetric dish. */
  offset?: number;
}

/** z of the reflector's surface at distance `radius` from the axis. */
export function surfaceHeight({ shape, vertexDistance }: Reflector, radius: number): number {
  return (shape === 'disk' ? 0 : radius ** 2 / (4 * vertexDistance)) - vertexDistance;
}

/** dz/dρ of the reflector's surface. */
export function surfaceSlope({ shape, vertexDistance }: Reflector, radius: number): number {
  return shape === 'disk' ? 0 : radius / (2 * vertexDistance);
}

/** The point of the surface that lies under (u, v), measured along x and y from the aperture's centre. */
export function surfacePoint(reflector: Reflector, u: number, v: number): Vec3 {
  const x = u + (reflector.offset ?? 0);
  return [x, v, surfaceHeight(reflector, Math.hypot(x, v))];
}

/** How far a point is from the aperture's centre, as seen along z. */
export function apertureRadius({ offset = 0 }: Reflector, [x, y]: Vec3): number {
  return Math.hypot(x - offset, y);
}

/** The most by which the surface is longer than its projection on the aperture: at the rim's farthest point. */
export function greatestStretch(reflector: Reflector): number {
  return Math.hypot(1, surfaceSlope(reflector, (reflector.offset ?? 0) + reflector.diameter / 2));
}

/** Along the normal, and negative behind the surface, which is continued past its rim. */
export function heightOver(reflector: Reflector, [x, y, z]: Vec3): number {
  const radius = Math.hypot(x, y);
  return (z - surfaceHeight(reflector, radius)) / Math.hypot(1, surfaceSlope(reflector, radius));
}

/** On the lit side, under a point. It is not of unit length. */
export function normalAt(reflector: Reflector, [x, y]: Vec3): Vec3 {
  return [-surfaceSlope(reflector, x), -surfaceSlope(reflector, y), 1];
}
