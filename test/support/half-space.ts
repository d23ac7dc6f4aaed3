// Sommerfeld's integrals as they stand, with nothing subtracted and nothing tabulated. Lengths are in radians.
import * as c from '../../engine/math/complex.ts';
import { gaussLegendre } from '../../engine/math/quadrature.ts';

const RULE = gaussLegendre(8, 0, 1);

/**
 * The nodes of ∫₀^∞ … λ/γ dλ with γ = √(λ² − 1), each with the reflection coefficients of its TM and TE waves. They
 * suit an integrand J(λρ)·exp(−γh) with ρ + h up to `farthest` and h from `lowest`.
 */
export function planeWaves(epsilon, farthest, lowest) {
  const ratio = (a, b) => c.divide(c.subtract(a, b), c.add(a, b));
  const waves = [];
  const add = (lambda, gamma, weight) => {
    const inGround = c.squareRoot(c.subtract(c.complex(lambda ** 2), epsilon));
    waves.push({ lambda, gamma, weight, tm: ratio(c.multiply(epsilon, gamma), inGround), te: ratio(gamma, inGround) });
  };
  // The panels shrink toward γ = 0, beside which a good conductor has its pole.
  const integrate = (end, node) => {
    for (let from = 0; from < end;) {
      const width = Math.min(end - from, 1e-3 + from, 5 / farthest);
      RULE.nodes.forEach((fraction, i) => node(from + fraction * width, RULE.weights[i] * width));
      from += width;
    }
  };
  integrate(Math.PI / 2, (a, step) => add(Math.cos(a), c.complex(0, Math.sin(a)), c.complex(0, -step * Math.cos(a))));
  integrate(22 / lowest, (gamma, step) => add(Math.hypot(1, gamma), c.complex(gamma), c.complex(step)));
  return waves;
}

/** exp(−γh) */
export const decay = (gamma, h) => c.exponential(c.scale(gamma, -h));

/** Hertz's f along unit vector `s`, at `offset` from a unit element along `d`, where E·s = −j(ηk²/4π)·f. */
export function elementField(offset, d, s) {
  const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  const r = Math.hypot(...offset);
  const radial = (dot(offset, d) * dot(offset, s)) / r ** 2;
  const near = 3 * radial - dot(d, s);
  return c.multiply(c.polar(1 / r, -r), c.complex(dot(d, s) - radial + near / r ** 2, near / r));
}
