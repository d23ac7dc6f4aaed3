/** Bessel functions of the first kind, for a real argument. */

/** Below this, Bessel's integral by the midpoint rule is exact to rounding; above it, Hankel's series gives 1e-8. */
const ASYMPTOTIC_FROM = 16;
const SINES = Array.from({ length: 10 }, (_, i) => Math.sin((Math.PI * (i + 0.5)) / 20));

function hankel(order: number, x: number): number {
  const parts = [0, 0];
  for (let n = 0, term = 1; n < 8; n++, term *= (4 * order ** 2 - (2 * n - 1) ** 2) / (8 * n * x))
    parts[n & 1] += n & 2 ? -term : term;
  const angle = x - (order / 2 + 1 / 4) * Math.PI;
  return Math.sqrt(2 / (Math.PI * x)) * (parts[0] * Math.cos(angle) - parts[1] * Math.sin(angle));
}

/** J₀(x) and J₁(x), for x ≥ 0. */
export function besselJ(x: number): [j0: number, j1: number] {
  if (x >= ASYMPTOTIC_FROM) return [hankel(0, x), hankel(1, x)];
  let j0 = 0;
  let j1 = 0;
  for (const sine of SINES) {
    j0 += Math.cos(x * sine);
    j1 += sine * Math.sin(x * sine);
  }
  return [j0 / SINES.length, j1 / SINES.length];
}
