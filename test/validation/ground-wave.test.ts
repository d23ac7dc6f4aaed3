// The field far along a flat Sommerfeld ground, against Norton's closed form and Sommerfeld's integral.
// Lengths are in radians, unless their names say metres.
import { describe, expect, test } from 'vitest';
import { besselJ } from '../../engine/math/bessel.ts';
import * as c from '../../engine/math/complex.ts';
import { range } from '../../engine/math/numbers.ts';
import { decay, elementField, planeWaves } from '../support/half-space.ts';
import { relativeError, solveDeckText } from '../support/study.ts';

const SEGMENTS = 41;
const LENGTH = 3;
const CENTRE = 2;
/** Norton's form leaves out terms in 1/R, which are 1 to 5 % at 1 km. Nearer than this, the integral is cheap. */
const NORTON_FROM = 1000;
const RANGES_M = [1e3, 1e4, 1e5];
const HEIGHTS_M = [0, 2, 300];

/** F = 1 − j√(πw)·exp(−w)·erfc(j√w), by its power series or its asymptotic one. */
function attenuation(rootW) {
  const w = c.multiply(rootW, rootW);
  let sum = c.ZERO;
  let term = c.ONE;
  if (c.magnitude(w) > 18) {
    for (let n = 1; n < 18; n++) {
      term = c.divide(c.scale(term, n - 0.5), w);
      sum = c.subtract(sum, term);
    }
    return sum;
  }
  for (let n = 1; n < 100; n++) {
    sum = c.add(sum, term);
    term = c.multiply(term, c.scale(w, -2 / (2 * n - 1)));
  }
  return c.add(sum, [c.complex(0, -Math.sqrt(Math.PI)), rootW, c.exponential(c.scale(w, -1))].reduce(c.multiply));
}

/**
 * The direct, reflected and surface waves of a unit element, G₁ + [Γ + (1 − Γ)·F(w)]·G₂, with G = exp(−jR)/R,
 * Γ = (sin ψ − Δ)/(sin ψ + Δ) and w = −jR·(sin ψ + Δ)²/2 at elevation ψ. For E_φ of a horizontal element seen broadside,
 * Δ = √(ε − cos²ψ). For E_z of a vertical one, Δ is that over ε, and each G has a factor cos²ψ.
 */
function norton(isVertical, epsilon, rho, z, sourceZ) {
  const wave = (rise) => {
    const distance = Math.hypot(rho, rise);
    return c.polar((isVertical ? (rho / distance) ** 2 : 1) / distance, -distance);
  };
  const distance = Math.hypot(rho, z + sourceZ);
  const sine = c.complex((z + sourceZ) / distance);
  const root = c.squareRoot(c.subtract(epsilon, c.complex((rho / distance) ** 2)));
  const delta = isVertical ? c.divide(root, epsilon) : root;
  const gamma = c.divide(c.subtract(sine, delta), c.add(sine, delta));
  const surface = attenuation(c.multiply(c.polar(Math.sqrt(distance / 2), -Math.PI / 4), c.add(sine, delta)));
  const weight = c.add(gamma, c.multiply(c.subtract(c.ONE, gamma), surface));
  return c.add(wave(z - sourceZ), c.multiply(weight, wave(z + sourceZ)));
}

/**
 * The same fields with no approximation, at each height, for currents at `places` along z or along y. The reflected
 * part is ∫ λ²·Γtm·J₀ of a vertical element, and ∫ γ²·Γtm·K + Γte·(J₀ − K) of a horizontal one, with K = J₁/λρ.
 */
function integrated(isVertical, epsilon, rho, heights, places, currents) {
  const axis = isVertical ? [0, 0, 1] : [0, 1, 0];
  const total = (fieldOf) => places.map((place, j) => c.multiply(currents[j], fieldOf(place))).reduce(c.add);
  // Each element counts as lying in y = 0, with the phase of its longer way. The direct and reflected parts nearly
  // cancel, so both must be taken so.
  const lag = (y) => c.polar(1, rho - Math.hypot(rho, y));
  const moment = total(([, y]) => lag(y));
  const sums = heights.map((height) =>
    total(([, y, z]) => c.multiply(lag(y), elementField([rho, 0, height - z], axis, axis))),
  );
  for (const { lambda, gamma, weight, tm, te } of planeWaves(epsilon, rho + Math.max(...heights), places[0][2])) {
    const [j0, j1] = besselJ(lambda * rho);
    const across = j1 / (lambda * rho);
    const sent = isVertical ? total(([, , z]) => decay(gamma, z)) : c.multiply(moment, decay(gamma, places[0][2]));
    const reflected = isVertical
      ? c.scale(tm, lambda ** 2 * j0)
      : c.add(c.scale(tm, (lambda ** 2 - 1) * across), c.scale(te, j0 - across));
    const wave = [sent, reflected, weight].reduce(c.multiply);
    heights.forEach((height, i) => (sums[i] = c.add(sums[i], c.multiply(wave, decay(gamma, height)))));
  }
  return sums;
}

describe.for([
  ['sea water at 2 MHz', 2, c.complex(80, -45_000)],
  ['good soil at 3 MHz', 3, c.complex(15, -120)],
  ['average soil at 14 MHz', 14, c.complex(13, -6.4)],
  ['dry sand at 30 MHz', 30, c.complex(4, -0.06)],
])('over %s', ([, megahertz, epsilon]) => {
  const k = (2 * Math.PI * megahertz) / 299.792458;
  const heights = HEIGHTS_M.map((z) => k * z);

  test.for(['vertical', 'horizontal'])(
    "a %s dipole has Sommerfeld's and Norton's field from 1 to 100 km",
    async (kind) => {
      const isVertical = kind === 'vertical';
      const at = (fraction) => (isVertical ? [0, 0, CENTRE + fraction * LENGTH] : [0, fraction * LENGTH, CENTRE]);
      const cards = [
        `GW 1 ${SEGMENTS} ${[...at(-0.5), ...at(0.5)].map((radians) => radians / k).join(' ')} .001`,
        `GE\nGN 2 0 0 0 ${epsilon.re} ${epsilon.im}\nFR 0 1 0 0 ${megahertz}\nEX 0 1 21 0 1`,
        ...RANGES_M.flatMap((x) => HEIGHTS_M.map((z) => `NE 0 1 1 1 ${x} 0 ${z}`)),
      ];
      const { runs } = await solveDeckText(cards.join('\n'), { withCurrents: true, forListing: true });
      const points = runs.flatMap(({ nearFields }) => nearFields.flatMap((each) => each.points));
      const places = range(SEGMENTS).map((j) => at((j + 0.5) / SEGMENTS - 0.5));
      const currents = runs[0].currentsA.map((pair) => c.complex(...pair));
      const factor = c.complex(0, (-376.730313 * k * LENGTH) / (4 * Math.PI * SEGMENTS));
      const closedForm = (rho, height) =>
        places
          .map(([, y, z], j) => c.multiply(currents[j], norton(isVertical, epsilon, Math.hypot(rho, y), height, z)))
          .reduce(c.add);

      RANGES_M.forEach((x, r) => {
        const rho = k * x;
        const isAsymptotic = rho > NORTON_FROM;
        const expected = isAsymptotic
          ? heights.map((height) => closedForm(rho, height))
          : integrated(isVertical, epsilon, rho, heights, places, currents);
        expected.forEach((field, i) => {
          const ours = points[r * heights.length + i].values[isVertical ? 2 : 1];
          const error = relativeError(ours, c.toPair(c.multiply(factor, field)));
          expect.soft(error, `${x} m away, ${HEIGHTS_M[i]} m up`).toBeLessThan(0.002 + (isAsymptotic ? 3 / rho : 0));
        });
      });
    },
  );
});

// The phase now changes along each segment, and the field is a tiny part of the direct wave.
test("an oblique horizontal dipole has Norton's field at 100 km, from its currents across the path", async () => {
  const k = (2 * Math.PI * 14) / 299.792458;
  const epsilon = c.complex(13, -6.4);
  const at = (fraction) => [0.8 * fraction * LENGTH, 0.6 * fraction * LENGTH, CENTRE];
  const cards = [
    `GW 1 ${SEGMENTS} ${[...at(-0.5), ...at(0.5)].map((radians) => radians / k).join(' ')} .001`,
    `GE\nGN 2 0 0 0 ${epsilon.re} ${epsilon.im}\nFR 0 1 0 0 14\nEX 0 1 21 0 1\nNE 0 1 1 1 1e5 0 0`,
  ];
  const [run] = (await solveDeckText(cards.join('\n'), { withCurrents: true, forListing: true })).runs;
  const waves = run.currentsA.map((current, j) => {
    const [x, y, z] = at((j + 0.5) / SEGMENTS - 0.5);
    return c.multiply(c.complex(...current), norton(false, epsilon, Math.hypot(k * 1e5 - x, y), 0, z));
  });
  const factor = c.complex(0, (-376.730313 * k * 0.6 * LENGTH) / (4 * Math.PI * SEGMENTS));
  const expected = c.toPair(c.multiply(factor, waves.reduce(c.add)));
  expect(relativeError(run.nearFields[0].points[0].values[1], expected)).toBeLessThan(0.002);
});
