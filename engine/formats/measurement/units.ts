/** The units of a table's columns, brought to those of the plots. */
import { DEGREE } from '../../math/numbers.ts';
import { converted, type MeasuredColumn } from './column.ts';

const USUAL_UNITS: [written: RegExp, unit: string, factor: number][] = [
  [/^Hz$/i, 'MHz', 1e-6],
  [/^kHz$/i, 'MHz', 1e-3],
  [/^MHz$/i, 'MHz', 1],
  [/^GHz$/i, 'MHz', 1e3],
  [/^Jy$/i, 'kJy', 1e-3],
  [/^kJy$/i, 'kJy', 1],
  [/^MJy$/, 'kJy', 1e3],
  [/^mJy$/, 'kJy', 1e-6],
  [/^(ohms?|Ω)$/iu, 'Ω', 1],
  [/^k(ohms?|Ω)$/iu, 'Ω', 1e3],
  [/^(K|kelvins?)$/i, 'K', 1],
  [/^dB$/i, 'dB', 1],
  [/^dBi$/i, 'dBi', 1],
  [/^(°|º|deg(s|rees?)?)$/i, '°', 1],
  [/^(arc ?min(ute)?s?|['′])$/i, '°', 1 / 60],
  [/^(arc ?sec(ond)?s?|["″])$/i, '°', 1 / 3600],
  [/^rad(ians?)?$/i, '°', 1 / DEGREE],
  [/^(%|per ?cent|pct)$/i, '%', 1],
  [/^(s|sec(ond)?s?)$/i, 's', 1],
  [/^min(ute)?s?$/i, 'min', 1],
  [/^(h|hrs?|hours?)$/i, 'h', 1],
];

const usualOf = (written: string): (typeof USUAL_UNITS)[number] | undefined =>
  USUAL_UNITS.find(([pattern]) => pattern.test(written.replaceAll(' ', '')));

/** A resistance in a heading, such as "re 50 ohm" or "Z0 = 75 Ω". */
const IN_HEADING = /[\s,;(]*(?:(?:re|ref|against|into|at|@|Z0)[\s.=:]*)?(?<![\w.])(\d+(?:\.\d+)?)\s*(?:ohms?|Ω)\)?/iu;
const IN_PREAMBLE =
  /\b(?:Z_?[0o]|ref(?:erence)?(?:\s+(?:impedance|resistance))?|system impedance)\b\s*(?:\(ohms?\))?[\s=:]*(\d+(?:[.,]\d+)?)\s*(?:ohm|Ω|$)/imu;

/** From a title or comment row such as "Z0 = 50 ohm". */
export function statedReferenceOhm(preamble: string): number | undefined {
  return Number(IN_PREAMBLE.exec(preamble)?.[1].replace(',', '.')) || undefined;
}

/** What a column's numbers are multiplied by, on the way to its usual unit. */
export function factorOf({ unit }: MeasuredColumn): number {
  return usualOf(unit)?.[2] ?? 1;
}

/** With the reference impedance that its heading gives, as "S11 (dB, 50 ohm)" does. */
export function inUsualUnit(column: MeasuredColumn): MeasuredColumn {
  const referenceOhm = Number(IN_HEADING.exec(`${column.label} ${column.unit}`)?.[1]) || undefined;
  const written = column.unit.replace(IN_HEADING, '').trim();
  const isReference = referenceOhm !== undefined && !IN_HEADING.test(column.label) && written === column.unit;
  const [, unit = written, factor = 1] = usualOf(written) ?? [];
  // "VSWR at 50 ohm" ends in a unit that is not its own.
  const usual = converted(column, isReference ? '' : unit, (value) => value * factor);
  return referenceOhm ? { ...usual, referenceOhm } : usual;
}
