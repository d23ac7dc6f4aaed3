export type Vec3 = readonly [x: number, y: number, z: number];

export const AXES: readonly Vec3[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

export function plus(a: Vec3, b: Vec3): Vec3 {
  return [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
}

export function minus(a: Vec3, b: Vec3): Vec3 {
  return [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
}

export function times(a: Vec3, factor: number): Vec3 {
  return [a[0] * factor, a[1] * factor, a[2] * factor];
}

/** origin + distance · direction */
export function along(origin: Vec3, direction: Vec3, distance: number): Vec3 {
  return plus(origin, times(direction, distance));
}

/** `a` at fraction 0, `b` at fraction 1. */
export function between(a: Vec3, b: Vec3, fraction: number): Vec3 {
  return along(a, minus(b, a), fraction);
}

export function dot(a: Vec3, b: Vec3): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

export function cross(a: Vec3, b: Vec3): Vec3 {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

export function norm(a: Vec3): number {
  return Math.sqrt(dot(a, a));
}

export function distance(a: Vec3, b: Vec3): number {
  return norm(minus(a, b));
}

export function unit(a: Vec3): Vec3 {
  return times(a, 1 / norm(a));
}

/** Turns x toward y. */
export function rotateAboutZ([x, y, z]: Vec3, angle: number): Vec3 {
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  return [x * cos - y * sin, x * sin + y * cos, z];
}

/** Turns z toward x. */
export function rotateAboutY([x, y, z]: Vec3, angle: number): Vec3 {
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  return [x * cos + z * sin, y, z * cos - x * sin];
}

export function vectorAt(values: Float64Array, offset: number): Vec3 {
  return [values[offset], values[offset + 1], values[offset + 2]];
}

/** Shortest distance between the line pieces a0–a1 and b0–b1. */
export function distanceBetweenPieces(a0: Vec3, a1: Vec3, b0: Vec3, b1: Vec3): number {
  const clamp = (fraction: number): number => Math.min(1, Math.max(0, fraction));
  const a = minus(a1, a0);
  const b = minus(b1, b0);
  const offset = minus(a0, b0);
  const aa = dot(a, a);
  const ab = dot(a, b);
  const bb = dot(b, b);
  const determinant = aa * bb - ab * ab;
  const first = determinant > 1e-12 * aa * bb ? clamp((ab * dot(b, offset) - bb * dot(a, offset)) / determinant) : 0;
  const onB = clamp((ab * first + dot(b, offset)) / bb);
  const onA = clamp((ab * onB - dot(a, offset)) / aa);
  return distance(along(a0, a, onA), along(b0, b, onB));
}

/** From a point to the nearest point of the straight piece between `from` and `to`. */
export function distanceToPiece(point: Vec3, from: Vec3, to: Vec3): number {
  const piece = minus(to, from);
  return distance(
    point,
    between(from, to, Math.min(1, Math.max(0, dot(minus(point, from), piece) / dot(piece, piece)))),
  );
}
