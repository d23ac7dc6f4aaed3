/** Linear networks: their parameters, and the change from one reference impedance to another. */
import * as c from './complex.ts';
import type { Complex } from './complex.ts';
import { decibels } from './numbers.ts';
import * as m from './small-matrix.ts';

/**
 * The port voltages and inward currents of N independent states, a column for each. Unlike Z or Y, this exists for every
 * network, an open and a short among them.
 */
export interface PortStates {
  volts: m.SmallMatrix;
  amperes: m.SmallMatrix;
}

/** They differ only where a reference impedance is complex. */
export type Waves = 'travelling' | 'power' | 'pseudo';

/** Z, Y, H or G: each row gives its port's voltage if `givesVoltage`, and otherwise its current. */
export function statesOfImmittance(matrix: m.SmallMatrix, givesVoltage: (port: number) => boolean): PortStates {
  const driven = m.identity(matrix.length);
  return {
    volts: matrix.map((row, port) => (givesVoltage(port) ? row : driven[port])),
    amperes: matrix.map((row, port) => (givesVoltage(port) ? driven[port] : row)),
  };
}

/**
 * With b = S·a and R = Re Z₀: I = (a − b)/k, and V = (Z₀·a + Z₀·b)/k, where k is √Z₀ for travelling waves and Z₀√R/|Z₀|
 * for pseudo-waves. Power waves have k = √R, and Z₀* before a.
 */
export function statesOfScattering(s: m.SmallMatrix, referenceOhm: Complex[], waves: Waves = 'travelling'): PortStates {
  const incident = m.identity(s.length);
  const scaleOf = (ohm: Complex): Complex => {
    if (waves === 'travelling') return c.squareRoot(ohm);
    return waves === 'power' ? c.complex(Math.sqrt(ohm.re)) : c.scale(ohm, Math.sqrt(ohm.re) / c.magnitude(ohm));
  };
  const each = (value: (a: Complex, b: Complex, ohm: Complex) => Complex): m.SmallMatrix =>
    s.map((row, i) => row.map((b, j) => c.divide(value(incident[i][j], b, referenceOhm[i]), scaleOf(referenceOhm[i]))));
  return {
    volts: each((a, b, ohm) => c.add(c.multiply(waves === 'power' ? c.conjugate(ohm) : ohm, a), c.multiply(ohm, b))),
    amperes: each((a, b) => c.subtract(a, b)),
  };
}

/** S = b·a⁻¹, with a = (V + R·I)/2√R and b = (V − R·I)/2√R at each port. */
export function scatteringOfStates({ volts, amperes }: PortStates, referenceOhm: number[]): m.SmallMatrix {
  const wave = (sign: number): m.SmallMatrix =>
    referenceOhm.map((ohm, i) =>
      volts[i].map((v, j) => c.scale(c.add(v, c.scale(amperes[i][j], sign * ohm)), 0.5 / Math.sqrt(ohm))),
    );
  return m.product(wave(-1), m.inverse(wave(1)));
}

/** S = (1 − R·Y)(1 + R·Y)⁻¹ */
export function scatteringOf(admittance: m.SmallMatrix, referenceOhm: number): m.SmallMatrix {
  const plus = (factor: number): m.SmallMatrix =>
    m.sum(m.identity(admittance.length), m.scaled(admittance, c.complex(factor)));
  return m.product(plus(-referenceOhm), m.inverse(plus(referenceOhm)));
}

/** Γ = (Z − R)/(Z + R) */
export function reflectionOf(ohm: Complex, referenceOhm: number): Complex {
  return c.divide(c.subtract(ohm, c.complex(referenceOhm)), c.add(ohm, c.complex(referenceOhm)));
}

/** Z = R(1 + Γ)/(1 − Γ); null for an open circuit. */
export function impedanceOf(reflection: Complex, referenceOhm: number): Complex | null {
  const gap = c.subtract(c.ONE, reflection);
  return c.magnitude(gap) > 1e-14 ? c.scale(c.divide(c.add(c.ONE, reflection), gap), referenceOhm) : null;
}

/** (1 + |Γ|)/(1 − |Γ|); null where all the power comes back, or more. */
export function vswrOf(reflection: Complex): number | null {
  const size = c.magnitude(reflection);
  return size < 1 ? (1 + size) / (1 - size) : null;
}

/** Below this, a level is rounding noise. */
const FLOOR_DB = -100;

/** 20 log₁₀|S|, down to a floor. */
export function levelDb(s: Complex): number {
  return Math.max(FLOOR_DB, decibels(c.magnitudeSquared(s)));
}

/** `S21` for row 1 and column 0; `S10,1` where a port's number has two digits. */
export function parameterName(row: number, column: number): string {
  return `S${row + 1}${Math.max(row, column) > 8 ? ',' : ''}${column + 1}`;
}
