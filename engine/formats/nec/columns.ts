/** Numbers in fixed columns. Each keeps a space before it, so that a script can also split a row at spaces. */
import type { ComplexPair } from '../../math/complex.ts';
import { DEGREE } from '../../math/numbers.ts';

export const whole = (value: number, width: number): string => ` ${value}`.padStart(width);

export const fixed = (value: number, width: number, decimals: number): string =>
  ` ${value.toFixed(decimals)}`.padStart(width);

export function exponential(value: number, width: number, decimals: number): string {
  return ` ${value
    .toExponential(decimals)
    .replace(/e([+-])(\d)$/, 'e$10$2')
    .toUpperCase()}`.padStart(width);
}

export const pair = (values: ComplexPair): string => values.map((value) => exponential(value, 12, 4)).join('');

export function magnitudeAndPhase([re, im]: ComplexPair, widths: number[], decimals: number): string {
  return exponential(Math.hypot(re, im), widths[0], 4) + fixed(Math.atan2(im, re) / DEGREE, widths[1], decimals);
}

export const indented = (indent: number, lines: string[]): string[] => lines.map((line) => ' '.repeat(indent) + line);

export function section(indent: number, heading: string, lines: string[]): string {
  return `\n\n${' '.repeat(indent)}${heading}\n${lines.join('\n')}\n`;
}
