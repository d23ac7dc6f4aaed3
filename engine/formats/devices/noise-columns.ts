/** The columns of a table that hold noise parameters, under the headings that data sheets and simulators give them. */
import { InputError } from '../../errors.ts';
import { complex, polar, type Complex } from '../../math/complex.ts';
import { DEGREE } from '../../math/numbers.ts';
import type { CsvTable, DataColumn } from '../csv.ts';
import { inUsualUnit, statedReferenceOhm } from '../measurement/units.ts';
import type { ColumnUse } from './device-file.ts';
import { optimumOhmOf, temperatureOfFigure, type NoiseRow } from './noise-parameters.ts';

/** That of nearly every data sheet. */
const USUAL_REFERENCE_OHM = 50;

/** A heading in lower case, with nothing between its words. */
const squeezed = (text: string): string => text.toLowerCase().replace(/[\s_.,:()[\]|-]/g, '');

const OPTIMUM = /opt/;
const REFLECTION = /gamma|γ|refl|^(mag|abs|ang|angle|arg|phase|re|im|real|imag|∠)?[gs]opt/;
const ANGLE = /ang|arg|phase|∠|deg/;
const REAL = /^re(?!fl|act)|re(al)?(part)?$|resist|^ropt/;
const IMAGINARY = /^im(?!p)|im(ag(inary)?)?(part)?$|react|^xopt/;
const NORMALISED = /norm|\/(50|z[0o]|r[0o]?)/;

type Test = (heading: string, unit: string) => boolean;

const isOfReflection: Test = (heading, unit) => OPTIMUM.test(heading) && REFLECTION.test(heading) && unit !== 'Ω';

/** The first that fits counts. */
const ROLES = {
  minimumK: (heading, unit) =>
    unit === 'K' && /^(te?min|min(imum)?(noise(temp.*)?|te?)|noise(temp.*)?min(imum)?)$/.test(heading),
  minimumDb: (heading, unit) =>
    unit === 'dB' && /^(n?fmin|min(imum)?(nf|noise(fig.*)?)|noise(fig.*)?min(imum)?)$/.test(heading),
  resistance: (heading) => /^(norm[a-z]*?)?(rn(?![a-m])|(equivalent)?noiseres)/.test(heading),
  angle: (heading, unit) => isOfReflection(heading, unit) && (unit === '°' || ANGLE.test(heading)),
  real: (heading, unit) => isOfReflection(heading, unit) && REAL.test(heading),
  imaginary: (heading, unit) => isOfReflection(heading, unit) && IMAGINARY.test(heading),
  magnitude: (heading, unit) => isOfReflection(heading, unit) && /^(|mag[a-z]*|lin[a-z]*|abs)$/i.test(unit),
  optimumR: (heading, unit) => unit === 'Ω' && OPTIMUM.test(heading) && REAL.test(heading),
  optimumX: (heading, unit) => unit === 'Ω' && OPTIMUM.test(heading) && IMAGINARY.test(heading),
} satisfies Record<string, Test>;

type Role = keyof typeof ROLES;

const QUANTITIES: Record<Role, string> = {
  minimumK: 'Minimum noise temperature',
  minimumDb: 'Minimum noise figure',
  resistance: 'Noise resistance',
  angle: 'Optimum reflection, angle',
  real: 'Optimum reflection, real part',
  imaginary: 'Optimum reflection, imaginary part',
  magnitude: 'Optimum reflection, magnitude',
  optimumR: 'Optimum resistance',
  optimumX: 'Optimum reactance',
};

const headingOf = ({ label, unit }: DataColumn): string => squeezed(/^(K|dB|Ω|°)$/.test(unit) ? label : label + unit);

export function noiseRoleOf(written: DataColumn): Role | undefined {
  const column = inUsualUnit(written);
  return (Object.keys(ROLES) as Role[]).find((role) => ROLES[role](headingOf(column), column.unit));
}

/** A column that is headed only "Angle" is that of the optimum reflection, where it follows that one's magnitude. */
export function withAnglesNamed(table: CsvTable): CsvTable {
  const columns = table.columns.map((column, i) => {
    const before = table.columns[i - 1];
    const isItsAngle =
      /^(ang(le)?|phase|deg|∠|)$/.test(squeezed(column.label)) && i > 0 && noiseRoleOf(before) === 'magnitude';
    return isItsAngle ? { ...column, label: `${before.label} ${column.label}`.trim() } : column;
  });
  return { ...table, columns };
}

export interface NoiseColumns {
  rows: NoiseRow[];
  used: ColumnUse[];
  /** The columns that gave the rows. */
  taken: DataColumn[];
}

/** The rows that have all four parameters; or, where a column is lacking, what to add. */
export function noiseColumnsOf({ columns, preamble }: CsvTable, file: string, notes: string[]): NoiseColumns | string {
  const columnOf = (role: Role): DataColumn | undefined => columns.find((column) => noiseRoleOf(column) === role);
  const among = (...choices: Role[][]): Role[] | undefined => choices.find((roles) => roles.every(columnOf));
  const minimum = among(['minimumK'], ['minimumDb']);
  const optimum = among(['optimumR', 'optimumX'], ['magnitude', 'angle'], ['real', 'imaginary']);
  if (!minimum) return '"Tmin (K)" or "NFmin (dB)"';
  if (!optimum) return '"Ropt (ohm)" and "Xopt (ohm)", or "Gamma opt magnitude" and "Gamma opt angle (deg)"';
  if (!columnOf('resistance')) return '"Rn (ohm)"';

  const roles: Role[] = [...minimum, 'resistance', ...optimum];
  const taken = roles.map((role) => columnOf(role)!);
  const [least, resistance, first, second] = taken.map(inUsualUnit);
  const isNormalised = resistance.unit !== 'Ω';
  if (isNormalised && !NORMALISED.test(headingOf(resistance)))
    throw new InputError(`"${resistance.label}" may be in ohms or normalised; head it "Rn (ohm)" or "Rn/50"`, { file });
  const statedOhm = first.referenceOhm ?? statedReferenceOhm(preamble);
  const referenceOhm = statedOhm ?? USUAL_REFERENCE_OHM;
  const resistanceUnitOhm = isNormalised ? (/\/50/.test(headingOf(resistance)) ? 50 : referenceOhm) : 1;
  if (!statedOhm && (isNormalised || optimum[0] !== 'optimumR'))
    notes.push(
      `The noise parameters are taken to be against ${referenceOhm} Ω. To state that, add a row such as "# Z0 = 50 ohm".`,
    );
  if (optimum[1] === 'angle' && second.unit !== '°' && !/deg/.test(headingOf(second)))
    notes.push(`"${second.label}" has no unit, and is taken to be in degrees.`);
  const optimumOhmOfRow = (a: number, b: number): Complex => {
    if (optimum[0] === 'optimumR') return complex(a, b);
    if (optimum[0] === 'magnitude' && a < 0) throw new InputError(`"${first.label}" has a negative value`, { file });
    return optimumOhmOf(optimum[0] === 'real' ? complex(a, b) : polar(a, b * DEGREE), referenceOhm);
  };

  const frequencies = columns.map(inUsualUnit).find(({ unit }) => unit === 'MHz')!.values;
  const rows = frequencies.flatMap((frequencyMHz, row): NoiseRow[] => {
    const cells = [least, resistance, first, second].flatMap(({ values }) => values[row] ?? []);
    if (cells.length === 0) return [];
    if (cells.length < taken.length)
      throw new InputError(`the row at ${frequencyMHz} MHz has only ${cells.length} of the 4 noise parameters`, {
        file,
      });
    return [
      {
        frequencyMHz: frequencyMHz!,
        minimumK: minimum[0] === 'minimumK' ? cells[0] : temperatureOfFigure(cells[0]),
        resistanceOhm: cells[1] * resistanceUnitOhm,
        optimumOhm: optimumOhmOfRow(cells[2], cells[3]),
      },
    ];
  });
  return { rows, taken, used: roles.map((role, i) => ({ quantity: QUANTITIES[role], column: headingText(taken[i]) })) };
}

export function headingText({ label, unit }: DataColumn): string {
  return unit ? `${label} (${unit})` : label;
}
