/** Patterns and drift scans: tables against an angle or a time. */
import { DEGREE, significant } from '../../math/numbers.ts';
import { converted, numbersOf, peakOf, type MeasuredColumn } from './column.ts';

const SIDEREAL_DEG_PER_SECOND = 360 / 86164.0905;
const SECONDS: Record<string, number | undefined> = { s: 1, min: 60, h: 3600 };

const POWER =
  /power|level|gain|pattern|beam|response|signal|intensity|flux|counts|temp|^T_?a(nt)?$|plane|co-?pol|scan/i;
const NOT_POWER = /cross|x-?pol|sefd|sys|dominance|noise|ratio|loss|S11|volt|width/i;
const LEVEL = /^dB(m|W|FS|c|[uµμ]V)?$/i;
const LINEAR = /^(|kJy|K|%|[mµμunp]?W|counts?|ADU|a\.? ?u\.?|arb.*|lin(ear)?|norm.*|rel.*)$/i;

export const isAngle = ({ label, unit }: MeasuredColumn): boolean =>
  unit === '°' && !/phase|arg|width|S\d\d/i.test(label);
export const isTime = ({ label, unit }: MeasuredColumn): boolean =>
  Object.hasOwn(SECONDS, unit) && !/delay/i.test(label);

/** From a heading or a title row, such as "Power at 74 MHz". */
export function statedFrequencyMHz(text: string): number | undefined {
  const found = [...text.matchAll(/(\d+(?:[.,]\d+)?)[\s_]*([MG])Hz/gi)];
  if (found.length !== 1) return undefined;
  const [[, digits, prefix]] = found;
  return significant(Number(digits.replace(',', '.')) * (/G/i.test(prefix) ? 1e3 : 1), 12);
}

/** From a title row such as "Dec = +40.73 deg" or "Dec +40:44:02". */
export function statedDeclinationDeg(preamble: string): number | undefined {
  const found =
    /\bdec(?:lination)?\b(?: *[=:] *| +(?=[+-]|[\d.,]+ *(?:°|deg)))([+-]?)(\d+(?:[.,]\d+)?)(?:[:°d] ?(\d+))?/i.exec(
      preamble,
    );
  if (!found) return undefined;
  const [, sign, degrees, minutes = '0'] = found;
  return Number(`${sign}1`) * (Number(degrees.replace(',', '.')) + Number(minutes) / 60);
}

/** A column of power, in dB below its peak. Any other comes back as it is. */
export function asRelativePower(column: MeasuredColumn, notes: string[]): MeasuredColumn {
  const { label, unit, quantity } = column;
  const numbers = numbersOf(column);
  const peak = peakOf(column);
  if (quantity && quantity !== 'noise-temperature') return column;
  if (NOT_POWER.test(label)) return column;
  const tagged: MeasuredColumn = { ...column, quantity: 'relative-power' };
  if (LEVEL.test(unit)) return converted(tagged, 'dB', (level) => level - peak);
  if (!POWER.test(label) || !LINEAR.test(unit) || peak <= 0) return column;
  const lost = numbers.filter((value) => value <= 0).length;
  if (!unit && lost > numbers.length / 2) return column;
  const rest = lost > 0 ? ` It is not positive in ${lost} of its rows, which are passed over.` : '';
  notes.push(`"${label}" is taken as linear power, with no baseline subtracted.${rest}`);
  return converted(tagged, 'dB', (value) => 10 * Math.log10(value / peak));
}

/** The mean position of the main lobe's points within 3 dB of the peak, weighted by their power above that level. */
export function centreOf(positions: number[], column: MeasuredColumn): number {
  const peak = peakOf(column);
  const weights = column.values.map((level) => (level === null ? 0 : Math.max(0, 10 ** ((level - peak) / 10) - 0.5)));
  return weights.reduce((sum, weight, row) => sum + weight * positions[row], 0) / weights.reduce((a, b) => a + b);
}

/** A source at declination δ and hour angle H from the beam's centre is off it by θ: sin(θ/2) = cos δ sin(H/2). */
export function driftOffsetsDeg(
  { label, unit, values }: { label: string; unit: string; values: number[] },
  power: MeasuredColumn,
  declinationDeg: number,
): number[] {
  const isHourAngle = /hour angle|^HA$/i.test(label);
  const centre = isHourAngle ? 0 : centreOf(values, power);
  const isSidereal = isHourAngle || /sidereal|LST|^RA$|right ascension/i.test(label);
  const degreesPerUnit = unit === '°' ? 1 : SECONDS[unit]! * (isSidereal ? 1 / 240 : SIDEREAL_DEG_PER_SECOND);
  return values.map((value) => {
    const hourAngle = (value - centre) * degreesPerUnit * DEGREE;
    return significant((2 * Math.asin(Math.cos(declinationDeg * DEGREE) * Math.sin(hourAngle / 2))) / DEGREE, 9);
  });
}
