// nec2c's Sommerfeld ground fails between distant wires (docs/theory.md), so these sum the reflected plane waves directly.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { besselJ } from '../../engine/math/bessel.ts';
import * as c from '../../engine/math/complex.ts';
import { range } from '../../engine/math/numbers.ts';
import { gaussLegendre } from '../../engine/math/quadrature.ts';
import { decay, elementField, planeWaves } from '../support/half-space.ts';
import { nec2c } from '../support/nec2c.ts';
import { relativeError, solveDeckText } from '../support/study.ts';
import { needTool } from '../support/tools.ts';

// Two sloping dipoles, fed alike, in metres at a wavelength of 2π metres.
const SIDES = [-1.6, 1.6];
const TOP = 3.2;
const STEP = [1.5 / 21, -2.6 / 21];
const CENTRES = SIDES.flatMap((y) => range(21).map((i) => [(i + 0.5) * STEP[0], y, TOP + (i + 0.5) * STEP[1]]));

async function solve(ground) {
  const wires = SIDES.map((y, i) => `GW ${i + 1} 21 0 ${y} ${TOP} 1.5 ${y} ${TOP - 2.6} .0001`);
  const cards = [...wires, 'GE', ground, 'EX 0 1 11 0 1', 'EX 0 2 11 0 1', `FR 0 1 0 0 ${299.792458 / (2 * Math.PI)}`];
  const [{ sources, currentsA }] = (await solveDeckText(cards.join('\n'), { withCurrents: true })).runs;
  const currents = currentsA.map((each) => c.divide(c.complex(...each), c.complex(...currentsA[10])));
  return { ohm: c.complex(...sources[0].impedanceOhm), currents };
}

/** The reaction of one set of currents with the reflected field of another, by Weyl's expansion. γ = √(λ² − 1). */
function reaction(epsilon, first, second) {
  const ratio = (a, b) => c.divide(c.subtract(a, b), c.add(a, b));
  const angles = gaussLegendre(24, 0, Math.PI / 2);
  const decays = gaussLegendre(80, 0, 12);
  const waves = [
    ...angles.nodes.map((a, i) => [
      Math.cos(a),
      c.complex(0, Math.sin(a)),
      c.complex(0, -Math.cos(a) * angles.weights[i]),
    ]),
    ...decays.nodes.map((gamma, i) => [Math.hypot(1, gamma), c.complex(gamma), c.complex(decays.weights[i])]),
  ];
  const shares = waves.flatMap(([lambda, gamma, weight]) =>
    range(48).map((step) => {
      const cos = Math.cos((step * Math.PI) / 24);
      const sin = Math.sin((step * Math.PI) / 24);
      const spectrum = (currents, sign) =>
        CENTRES.map(([x, y, z], j) =>
          c.multiply(currents[j], c.polar(Math.exp(-gamma.re * z), sign * lambda * (x * cos + y * sin) - gamma.im * z)),
        ).reduce(c.add);
      const inGround = c.squareRoot(c.subtract(c.complex(lambda ** 2), epsilon));
      const inPlane = (lambda ** 2 - 1) * (cos * STEP[0]) ** 2 + (lambda * STEP[1]) ** 2;
      const reflected = c.add(
        c.scale(ratio(c.multiply(epsilon, gamma), inGround), inPlane),
        c.scale(ratio(gamma, inGround), (sin * STEP[0]) ** 2),
      );
      return [spectrum(first, 1), spectrum(second, -1), reflected, weight].reduce(c.multiply);
    }),
  );
  return c.multiply(shares.reduce(c.add), c.complex(0, 376.730313 / (4 * Math.PI * 48)));
}

test('soil changes the impedance of two dipoles by their reaction with the reflected plane waves', async () => {
  const free = await solve('GN -1');
  const overSoil = await solve('GN 2 0 0 0 13 -24');
  const eachDipole = c.scale(reaction(c.complex(13, -24), free.currents, overSoil.currents), 1 / 2);
  expect(relativeError(c.toPair(c.subtract(overSoil.ohm, free.ohm)), c.toPair(eachDipole))).toBeLessThan(0.005);
});

const fixture = (name) => readFileSync(`test/fixtures/decks/${name}.nec`, 'utf8');

// By reciprocity, the current at the upright wire's centre is ∫E·I ds, with I its current for 1 V there, and E the
// dipole's field. nec2c gives the current of each wire alone. The reflected E_z is −∫ λγ·Γtm·J₁, for an element along ρ.
test.for([15, 19, 24, 42, 105, 210])(
  'a low dipole drives an upright wire %d m away as its plane waves do',
  async (x, context) => {
    needTool('nec2c', context);
    const deck = fixture('peer-wrong-far-ground-a').replace('24 0 1 24', `${x} 0 1 ${x}`);
    const [dipole] = nec2c(deck.replace(/GW 2.*\n/, ''));
    const [upright] = nec2c(deck.replace(/GW 1.*\n/, '').replace('EX 0 1', 'EX 0 2'));
    const k = (2 * Math.PI * 14.3) / 299.792458;
    const waves = planeWaves(c.complex(13, (-0.005 * 376.730313) / k), k * (x + 20), k * 4);
    const steps = [9.8, 10.2].map((length) => (k * length) / 11);
    const terms = dipole.currentsA.flatMap((sent, j) =>
      upright.currentsA.map((received, i) => {
        const rho = k * x - (j - 5) * steps[0];
        const z = k * 6.1 + (i - 5) * steps[1];
        const reflected = waves.map(({ lambda, gamma, weight, tm }) =>
          c.scale([gamma, tm, weight, decay(gamma, z + k * 3)].reduce(c.multiply), -lambda * besselJ(lambda * rho)[1]),
        );
        const field = reflected.reduce(c.add, elementField([rho, 0, z - k * 3], [1, 0, 0], [0, 0, 1]));
        return [field, c.complex(...sent), c.complex(...received)].reduce(c.multiply);
      }),
    );
    const expected = c.multiply(terms.reduce(c.add), c.complex(0, (-376.730313 * steps[0] * steps[1]) / (4 * Math.PI)));
    const [ours] = (await solveDeckText(deck, { withCurrents: true })).runs;
    expect(relativeError(ours.currentsA[16], c.toPair(expected))).toBeLessThan(0.02);
  },
);
