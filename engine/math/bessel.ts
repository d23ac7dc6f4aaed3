import { add, complex, divide, scale, ZERO, type Complex } from './complex.ts';

export { besselJ } from '../../native/math/bessel.ts';

/** I₀(z)/I₁(z) for Re z > 0, by its continued fraction; for large z, 1 + 1/2z. */
export function besselIRatio(z: Complex): Complex {
  const inverse = divide(complex(1), z);
  const size = Math.hypot(z.re, z.im);
  if (size > 200) return add(complex(1), scale(inverse, 0.5));
  let fraction = ZERO;
  for (let n = Math.ceil(size) + 20; n > 1; n--) fraction = divide(complex(1), add(scale(inverse, 2 * n), fraction));
  return add(scale(inverse, 2), fraction);
}
