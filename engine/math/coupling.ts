import * as c from './complex.ts';
import type { Complex } from './complex.ts';

export interface Coupling {
  /** The power into the load over that into the first port. */
  gain: number;
  loadOhm: Complex;
  inputOhm: Complex;
}

/**
 * The greatest coupling through a reciprocal two-port, and the load on the second port that gives it, by Linvill's
 * method (Burke and Poggio 1981, Part I). There is none unless the two-port is lossy and passive.
 */
export function greatestCoupling(y11: Complex, y12: Complex, y22: Complex): Coupling | undefined {
  const product = c.multiply(y12, y12);
  const linvill = c.magnitude(product) / (2 * y11.re * y22.re - product.re);
  if (!(linvill > 0 && linvill < 1)) return undefined;
  const gain = linvill / (1 + Math.sqrt(1 - linvill ** 2));
  const rho = c.scale(c.conjugate(product), gain / c.magnitude(product));
  const load = c.subtract(c.divide(c.complex(2 * y22.re), c.add(c.ONE, rho)), y22);
  const input = c.subtract(y11, c.divide(product, c.add(y22, load)));
  return { gain, loadOhm: c.divide(c.ONE, load), inputOhm: c.divide(c.ONE, input) };
}
