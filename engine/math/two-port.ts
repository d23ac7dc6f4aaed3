/**
 * Noisy two-ports in chain form (Hillbrand and Russer 1976): a noiseless two-port, with a series noise voltage v and a
 * shunt noise current i before it.
 */
import * as c from './complex.ts';
import type { Complex } from './complex.ts';
import * as m from './small-matrix.ts';
import type { SmallMatrix } from './small-matrix.ts';

/** T₀, at which noise figures and noise resistances are defined. */
export const STANDARD_K = 290;

/** [[A, B], [C, D]], with V₁ = A·V₂ + B·I₂ and I₁ = C·V₂ + D·I₂. I₁ flows in, and I₂ out. */
export type ChainMatrix = SmallMatrix;

/** [[⟨vv*⟩, ⟨vi*⟩], [⟨iv*⟩, ⟨ii*⟩]] in each hertz, over 4k: in K·Ω, K and K/Ω. */
export type NoiseCorrelation = SmallMatrix;

export interface TwoPort {
  chain: ChainMatrix;
  noise: NoiseCorrelation;
}

/** T = T_min + T₀·R_n·|Y_s − Y_opt|²/G_s, behind a source of admittance Y_s. */
export interface NoiseParameters {
  minimumK: number;
  resistanceOhm: number;
  optimumOhm: Complex;
}

export function correlation(vv: number, vi: Complex, ii: number): NoiseCorrelation {
  return [
    [c.complex(vv), vi],
    [c.conjugate(vi), c.complex(ii)],
  ];
}

export const NOISELESS = correlation(0, c.ZERO, 0);

export const seriesChain = (ohm: Complex): ChainMatrix => [
  [c.ONE, ohm],
  [c.ZERO, c.ONE],
];

export const shuntChain = (siemens: Complex): ChainMatrix => [
  [c.ONE, c.ZERO],
  [siemens, c.ONE],
];

/** Ideal. `ratio` is the impedance at port 1 over that at port 2. */
export const transformerChain = (ratio: number): ChainMatrix =>
  m.diagonal([c.complex(Math.sqrt(ratio)), c.complex(1 / Math.sqrt(ratio))]);

/** A line of characteristic impedance `ohm`, along which a wave changes by exp(−γl). */
export function lineChain(ohm: Complex, gammaLength: Complex): ChainMatrix {
  const [growing, decaying] = [1, -1].map((sign) => c.scale(c.exponential(c.scale(gammaLength, sign)), 0.5));
  const cosh = c.add(growing, decaying);
  const sinh = c.subtract(growing, decaying);
  return [
    [cosh, c.multiply(sinh, ohm)],
    [c.divide(sinh, ohm), cosh],
  ];
}

/** From S-parameters against one resistance at both ports. S21 must not be zero. */
export function chainOfScattering([[s11, s12], [s21, s22]]: SmallMatrix, referenceOhm: number): ChainMatrix {
  const entry = (first: number, second: number, factor: number): Complex => {
    const ends = c.multiply(c.add(c.ONE, c.scale(s11, first)), c.add(c.ONE, c.scale(s22, second)));
    const through = c.scale(c.multiply(s12, s21), -first * second);
    return c.scale(c.divide(c.add(ends, through), s21), factor / 2);
  };
  return [
    [entry(1, -1, 1), entry(1, 1, referenceOhm)],
    [entry(-1, -1, 1 / referenceOhm), entry(-1, 1, 1)],
  ];
}

/** A·C·Aᴴ: noise at a two-port's output, referred to its input. */
export function referred(noise: NoiseCorrelation, chain: ChainMatrix): NoiseCorrelation {
  return m.product(m.product(chain, noise), m.adjoint(chain));
}

const EXCHANGE = correlation(0, c.ONE, 0);

/** Whatever is passive and at one temperature T has C = (T/2)·(A·J·Aᴴ − J), with J = [[0, 1], [1, 0]]. */
export function passive(chain: ChainMatrix, kelvins: number): TwoPort {
  const lost = m.sum(referred(EXCHANGE, chain), m.scaled(EXCHANGE, c.complex(-1)));
  return { chain, noise: m.scaled(lost, c.complex(kelvins / 2)) };
}

/** In order from the source: A = A₁·A₂, and C = C₁ + A₁·C₂·A₁ᴴ. */
export function cascade(stages: TwoPort[]): TwoPort {
  return stages.reduce(
    (first, next) => ({
      chain: m.product(first.chain, next.chain),
      noise: m.sum(first.noise, referred(next.noise, first.chain)),
    }),
    { chain: m.identity(2), noise: NOISELESS },
  );
}

/** A greater T_min than 4·T₀·R_n·G_opt would need v and i to be more than fully correlated. */
export function greatestMinimumK({ resistanceOhm, optimumOhm }: Omit<NoiseParameters, 'minimumK'>): number {
  return 4 * STANDARD_K * resistanceOhm * c.divide(c.ONE, optimumOhm).re;
}

export function correlationOf({ minimumK, resistanceOhm, optimumOhm }: NoiseParameters): NoiseCorrelation {
  const vv = STANDARD_K * resistanceOhm;
  const optimum = c.divide(c.ONE, optimumOhm);
  const vi = c.subtract(c.complex(minimumK / 2), c.scale(c.conjugate(optimum), vv));
  return correlation(vv, vi, vv * c.magnitudeSquared(optimum));
}

/** Undefined where no source is the best, as for a noiseless two-port or a lone resistor. */
export function parametersOf([[{ re: vv }, vi], [, { re: ii }]]: NoiseCorrelation): NoiseParameters | undefined {
  const susceptance = vi.im / vv;
  const conductance = Math.sqrt(ii / vv - susceptance ** 2);
  if (!(vv > 0 && conductance > 0)) return undefined;
  return {
    minimumK: Math.max(0, 2 * (vi.re + vv * conductance)),
    resistanceOhm: vv / STANDARD_K,
    optimumOhm: c.divide(c.ONE, c.complex(conductance, susceptance)),
  };
}

/** ⟨|I·v + V·i|²⟩ over 4k. By reciprocity, it is heard by a beam that would transmit with V and I at this port. */
export function noiseHeard(noise: NoiseCorrelation, volts: Complex, amperes: Complex): number {
  return Math.max(0, m.quadraticForm(noise, [c.conjugate(amperes), c.conjugate(volts)]));
}

/** ⟨|v + Z_s·i|²⟩/4kR_s: the noise temperature, referred to the power that the source has available. */
export function noiseTemperatureK(noise: NoiseCorrelation, sourceOhm: Complex): number {
  return noiseHeard(noise, sourceOhm, c.ONE) / sourceOhm.re;
}

/** (D·Z_s + B)/(C·Z_s + A) */
export function outputOhmOf([[a, b], [cc, d]]: ChainMatrix, sourceOhm: Complex): Complex {
  return c.divide(c.add(c.multiply(d, sourceOhm), b), c.add(c.multiply(cc, sourceOhm), a));
}

/** The sources that give `kelvins`, which is at least T_min, lie on a circle. `angle` goes round it. */
export function noiseCircleOhm(parameters: NoiseParameters, kelvins: number, angle: number): Complex {
  const optimum = c.divide(c.ONE, parameters.optimumOhm);
  const excess = (kelvins - parameters.minimumK) / (2 * STANDARD_K * parameters.resistanceOhm);
  const radius = Math.sqrt(excess * (excess + 2 * optimum.re));
  // Even steps in the reflection against Y_opt, which a Smith chart shows nearly evenly.
  const reflection = c.polar(radius / (excess + 2 * optimum.re), angle);
  const admittance = c.add(optimum, c.multiply(c.conjugate(optimum), reflection));
  return c.divide(c.subtract(c.ONE, reflection), admittance);
}
