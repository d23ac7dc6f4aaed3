/** Linear interpolation. */

type Point = readonly number[];

/** y = y₀ + (y₁ − y₀)(x − x₀)/(x₁ − x₀). With each point given as (y, x), it finds where a curve crosses a level. */
export function between([x0, y0]: Point, [x1, y1]: Point, x: number): number {
  return y0 + ((y1 - y0) * (x - x0)) / (x1 - x0);
}

/** Among points whose x ascends; undefined beyond them. */
export function interpolate(points: readonly Point[], x: number): number | undefined {
  const after = points.findIndex(([at]) => at >= x);
  if (points[after]?.[0] === x) return points[after][1];
  return after > 0 ? between(points[after - 1], points[after], x) : undefined;
}
