/**
 * The noise that a fixed beam hears through a ladder of series and shunt parts, in a few operations for each part.
 *
 * A beam that would transmit with V and I at the ports hears sources v and i as I·v + V·i. So all that matters of it is
 * Σ|I|², Σ|V|² and Σ I·V* over the ports. A series Z adds T·R·Σ|I|² of noise, and turns V into V + Z·I for what lies
 * behind it; a shunt Y does the dual.
 */
import { conjugate, magnitudeSquared, multiply, type Complex } from '../../math/complex.ts';
import type { NoiseCorrelation } from '../../math/two-port.ts';
import { immittanceOf } from '../../model/front-end/network.ts';
import type { Component } from './standard-values.ts';

/** One frequency, seen from where the ladder goes. */
export interface LadderSite {
  frequencyHz: number;
  /** At each port that takes the ladder. */
  ports: { volts: Complex; amperes: Complex }[];
  /** What the beam hears whatever the ladder, over 4k. */
  fixedNoise: number;
  /** Of all that is behind the ladder. */
  behind: NoiseCorrelation;
}

/** For each frequency: Σ|I|², Σ|V|², the two parts of Σ I·V*, and the noise so far. */
export type LadderState = Float64Array;
const STRIDE = 5;

export interface Rung {
  component: Component;
  isSeries: boolean;
  /** Z or Y at each frequency, as real and imaginary parts. */
  immittances: Float64Array;
}

export class LadderNoise {
  /** With no ladder. It is scaled so that the noise is then 1, which keeps a product over many frequencies in range. */
  readonly start: LadderState;
  readonly #frequenciesHz: number[];
  readonly #behind: Float64Array;
  readonly #kelvins: number;

  constructor(sites: LadderSite[], kelvins: number) {
    this.#frequenciesHz = sites.map(({ frequencyHz }) => frequencyHz);
    this.#kelvins = kelvins;
    this.#behind = Float64Array.from(
      sites.flatMap(({ behind: [[vv, vi], [, ii]] }) => [vv.re, ii.re, 2 * vi.re, -2 * vi.im]),
    );
    this.start = Float64Array.from(
      sites.flatMap(({ ports, fixedNoise }, site) => {
        const sums = [0, 0, 0, 0];
        for (const { volts, amperes } of ports) {
          const { re, im } = multiply(amperes, conjugate(volts));
          [magnitudeSquared(amperes), magnitudeSquared(volts), re, im].forEach((term, i) => (sums[i] += term));
        }
        const total = sums.reduce((all, each, i) => all + each * this.#behind[4 * site + i], fixedNoise);
        return [...sums, fixedNoise].map((each) => each / total);
      }),
    );
  }

  rungOf(component: Component): Rung {
    const isSeries = component.place === 'series';
    const each = this.#frequenciesHz.map((hertz) => immittanceOf(component.arm, isSeries, hertz));
    return { component, isSeries, immittances: Float64Array.from(each.flatMap(({ re, im }) => [re, im])) };
  }

  /** Writes into `to` the state behind one more rung. */
  step(from: LadderState, { isSeries, immittances }: Rung, to: LadderState): void {
    const through = isSeries ? 0 : 1;
    const changed = 1 - through;
    const sign = isSeries ? -1 : 1;
    for (let at = 0, i = 0; at < from.length; at += STRIDE, i += 2) {
      const re = immittances[i];
      const im = sign * immittances[i + 1];
      const square = from[at + through];
      to[at + through] = square;
      to[at + changed] =
        from[at + changed] + (re * re + im * im) * square + 2 * (from[at + 2] * re + from[at + 3] * im);
      to[at + 2] = from[at + 2] + square * re;
      to[at + 3] = from[at + 3] + square * im;
      to[at + 4] = from[at + 4] + this.#kelvins * re * square;
    }
  }

  /** The sum over the frequencies of ln(SEFD), less that with no ladder. */
  cost(state: LadderState): number {
    const behind = this.#behind;
    let sum = 0;
    let product = 1;
    for (let at = 0, i = 0; at < state.length; at += STRIDE, i += 4) {
      product *=
        state[at] * behind[i] +
        state[at + 1] * behind[i + 1] +
        state[at + 2] * behind[i + 2] +
        state[at + 3] * behind[i + 3] +
        state[at + 4];
      if (product < 1e100 && product > 1e-100) continue;
      sum += Math.log(product);
      product = 1;
    }
    return sum + Math.log(product);
  }
}
