/** Numbers and lists as a report's sentences have them. */
import { DEGREE, significant } from '../math/numbers.ts';

const withMinus = (text: string): string => text.replace(/^-/, '−');

/** To at most `digits` significant digits. */
export function rounded(value: number, digits = 3): string {
  return withMinus(String(significant(value, digits)));
}

export function fixed(value: number, decimals: number): string {
  const text = value.toFixed(decimals);
  return Number(text) === 0 ? text.replace('-', '') : withMinus(text);
}

/** The number and its unit stay on one line. */
export function withUnit(number: string, unit: string): string {
  return ['', '°'].includes(unit) ? number + unit : `${number}\u00a0${unit}`;
}

export const mhz = (value: number): string => withUnit(rounded(value, 7), 'MHz');
export const db = (value: number, decimals = 2): string => withUnit(fixed(value, decimals), 'dB');
export const dbi = (value: number): string => withUnit(fixed(value, 1), 'dBi');
export const percent = (fraction: number): string => withUnit(fixed(100 * fraction, 2), '%');

export function jansky(valueJy: number): string {
  return valueJy < 1000 ? withUnit(rounded(valueJy), 'Jy') : withUnit(rounded(valueJy / 1000), 'kJy');
}

export function ohms([re, im]: readonly number[]): string {
  const reactance = Math.abs(im) < 0.05 ? '' : ` ${im < 0 ? '−' : '+'} j${fixed(Math.abs(im), 1)}`;
  return withUnit(rounded(Number(re.toFixed(re < 1 ? 3 : 1)), 7) + reactance, 'Ω');
}

const DIGITS = 5;

/** Each dimension's units with their SI values, from the greatest. A value takes the first that it reaches. */
const UNITS: Record<string, Record<string, number> | undefined> = {
  frequency: { MHz: 1e6 },
  resistance: { Ω: 1 },
  angle: { '°': DEGREE },
  inductance: { µH: 1e-6, nH: 1e-9 },
  capacitance: { nF: 1e-9, pF: 1e-12 },
  temperature: { K: 1 },
  level: { dB: 1 },
  time: { h: 3600, min: 60, s: 1, ms: 1e-3, ns: 1e-9 },
};

export function lengthText(metres: number): string {
  const isSmall = metres !== 0 && Math.abs(metres) < 0.1;
  return withUnit(rounded(isSmall ? 1000 * metres : metres, DIGITS), isSmall ? 'mm' : 'm');
}

export function quantityText(value: number, dimension = ''): string {
  if (dimension === 'length') return lengthText(value);
  const units = Object.entries(UNITS[dimension] ?? { '': 1 });
  const [unit, size] = units.find(([, each]) => Math.abs(value) >= each) ?? units[units.length - 1];
  return withUnit(rounded(value / size, 7), unit);
}

/** `a, b and c`. */
export function listed(items: string[]): string {
  return new Intl.ListFormat('en-GB').format(items);
}

export function counted(count: number, noun: string): string {
  return `${count} ${count === 1 ? noun : `${noun.replace(/y$/, 'ie')}s`}`;
}

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** For the middle of a sentence. An abbreviation keeps its capitals. */
export const lowered = (text: string): string => text.replace(/^[A-Z](?=[a-z ])/, (first) => first.toLowerCase());
