/** Quantities as people write them ("1.94 m", "74MHz", "100 Ω") and their SI values. */
import { InputError } from '../errors.ts';
import type { Complex } from '../math/complex.ts';
import { DEGREE, significant } from '../math/numbers.ts';

/** For each dimension, the SI value of each unit. The first unit is the one suggested in messages. */
const UNITS = {
  length: { m: 1, cm: 0.01, mm: 0.001, km: 1000, in: 0.0254, ft: 0.3048 },
  frequency: { MHz: 1e6, Hz: 1, kHz: 1e3, GHz: 1e9 },
  angle: { deg: DEGREE, '°': DEGREE, rad: 1, h: 15 * DEGREE },
  resistance: { ohm: 1, kohm: 1e3, Mohm: 1e6 },
  inductance: { nH: 1e-9, uH: 1e-6, mH: 1e-3, H: 1 },
  capacitance: { pF: 1e-12, nF: 1e-9, uF: 1e-6, F: 1 },
  temperature: { K: 1 },
  level: { dB: 1 },
  flux: { Jy: 1e-26, mJy: 1e-29, uJy: 1e-32, kJy: 1e-23 },
  time: { s: 1, ms: 1e-3, us: 1e-6, ns: 1e-9, min: 60, h: 3600 },
} satisfies Record<string, Record<string, number>>;

export type Dimension = keyof typeof UNITS;

const NUMBER = String.raw`(?:\d+[.,]?\d*|[.,]\d+)(?:e[+-]?\d+)?`;
const QUANTITY = new RegExp(String.raw`^([+-]?${NUMBER})\s*([^\d\s.,+-].*)?$`, 'i');
const IMPEDANCE = new RegExp(String.raw`^([+-]?${NUMBER})\s*([+-])\s*(?:j\s*(${NUMBER})|(${NUMBER})\s*j)\s*(.*)$`, 'i');

function tidy(text: string): string {
  return text.normalize('NFKC').replaceAll('−', '-').trim();
}

function parseNumber(text: string): number {
  if (/^[+-]?[1-9]\d{0,2},\d{3}$/.test(text)) {
    throw new InputError(
      `"${text}" could mean ${text.replace(',', '.')} or ${text.replace(',', '')}; write one of these`,
    );
  }
  const value = Number(text.replace(',', '.'));
  if (!Number.isFinite(value)) throw new InputError(`"${text}" is too large`);
  return value;
}

function unitValue(written: string, dimension: Dimension): number {
  const spelling = written
    .replace(/Ω|ohms?$/i, 'ohm')
    .replace('μ', 'u')
    .replace(/^deg(rees?|s)$/i, 'deg')
    .replace(/^met(er|re)s?$/i, 'm')
    .replace(/^kelvins?$/i, 'K');
  if (spelling === 'mohm') throw new InputError(`"${written}" could mean milliohm or megohm; write ohm or Mohm`);
  const match = Object.entries(UNITS[dimension]).find(([name]) => name.toLowerCase() === spelling.toLowerCase());
  if (match) return match[1];
  throw new InputError(`"${written}" is not a unit of ${dimension}; use ${Object.keys(UNITS[dimension]).join(', ')}`);
}

/** The number and the unit as written; the unit is empty if there is none. */
export function splitQuantity(text: string, exampleUnit = 'm'): { value: number; unit: string } {
  const match = QUANTITY.exec(tidy(text));
  if (!match) throw new InputError(`"${text}" is not a number with a unit, such as "2 ${exampleUnit}"`);
  return { value: parseNumber(match[1]), unit: match[2] ?? '' };
}

/** The SI value of a number with its unit. Only zero may go without one. */
export function parseQuantity(text: string, dimension: Dimension): number {
  const usual = Object.keys(UNITS[dimension])[0];
  const { value, unit } = splitQuantity(text, usual);
  if (unit) return significant(value * unitValue(unit, dimension), 15);
  if (value === 0) return 0;
  throw new InputError(`${value} has no unit; write for example "${value} ${usual}"`);
}

/** "100 ohm", "50+30j ohm" or "50 - j30 Ω". */
export function parseImpedance(text: string): Complex {
  const match = IMPEDANCE.exec(tidy(text));
  if (!match) return { re: parseQuantity(text, 'resistance'), im: 0 };
  const [, real, sign, after, before, unit] = match;
  if (!unit) throw new InputError(`"${text}" has no unit; write "${text} ohm"`);
  const factor = unitValue(unit, 'resistance');
  return { re: parseNumber(real) * factor, im: parseNumber(sign + (after ?? before)) * factor };
}
