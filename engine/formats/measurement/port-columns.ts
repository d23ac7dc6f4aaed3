/** Columns of S-parameters, return loss, VSWR and impedance, under the headings that analysers and solvers give them. */
import { complex, polar, type Complex } from '../../math/complex.ts';
import { impedanceOf, levelDb } from '../../math/network.ts';
import { DEGREE } from '../../math/numbers.ts';
import { converted, numbersOf, type MeasuredColumn } from './column.ts';
import { impedanceParts } from './network-columns.ts';

type Part = 'real' | 'imaginary' | 'phase' | 'size';

const S_PARAMETER = /(?<![a-z])S(?:dd|t)?[ _(]?(?:(\d)(\d)(?!\d)|(\d+)(?:\(\d\))?, ?(\d+))/i;
const word = (pattern: string): RegExp => new RegExp(`(?<![a-z])(${pattern})(?![a-z])`, 'i');
const REFLECTION = word('reflection|refl|gamma|Γ|rho');
const RETURN_LOSS = word('return ?_?loss|RL');
const ISOLATION = word('isolation');
const COUPLING = word('coupling');
const VSWR = word('V?SWR');
const IMPEDANCE = word('impedance|Z(in)?');
/** Ohms that are no part of a port's series impedance. */
const OTHER_OHMS = word('noise|ref(erence)?|Z0|radiation|loss|parallel|[RX][pn]');
const PARTS: [Part, RegExp][] = [
  ['real', word('Z?(re|real)Z?|resist(?!or)[a-z]*')],
  ['imaginary', word('Z?(im|imag[a-z]*)Z?|react[a-z]*')],
  ['phase', word('phase|ang(le)?|arg|°')],
];

const headingOf = ({ label, unit }: MeasuredColumn): string => `${label} ${unit}`.replace(/\bre\.? *\d+ *(ohm|Ω)/i, '');
const partOf = (column: MeasuredColumn): Part =>
  PARTS.find(([, named]) => named.test(headingOf(column)))?.[0] ?? 'size';
const isLevel = (column: MeasuredColumn): boolean => word('dB|log ?mag').test(headingOf(column));

/** `S11`, `S21`, `Z` and so on. */
function parameterOf(column: MeasuredColumn): string | undefined {
  const ports = S_PARAMETER.exec(column.label)?.slice(1).filter(Boolean);
  if (column.quantity || VSWR.test(headingOf(column)) || word('delay').test(column.label)) return undefined;
  if (column.unit === 'Ω' || IMPEDANCE.test(column.label)) return OTHER_OHMS.test(column.label) ? undefined : 'Z';
  if (ports) return `S${ports.join(ports.join('').length > 2 ? ',' : '')}`;
  if (REFLECTION.test(column.label) || RETURN_LOSS.test(column.label)) return 'S11';
  return ISOLATION.test(column.label) || COUPLING.test(column.label) ? 'S21' : undefined;
}

const isReflection = (parameter: string): boolean => /^S(\d+),?\1$/.test(parameter);

/** In dB, and negative for a passive port. Undefined if the numbers can be no such thing. */
function levelColumn(column: MeasuredColumn, parameter: string, notes: string[]): MeasuredColumn | undefined {
  const { label, unit } = column;
  const numbers = numbersOf(column);
  const isPositive = numbers.filter((value) => value > 0).length > numbers.length / 2;
  const isLoss = RETURN_LOSS.test(label) || ISOLATION.test(label);
  const tagged: MeasuredColumn = { ...column, quantity: isReflection(parameter) ? 'reflection' : 'transmission' };
  if (!isLevel(column)) {
    if (unit && !word('mag[a-z]*|lin[a-z]*|abs|U|ratio').test(unit)) return undefined;
    if (!isLoss && numbers.every((value) => value >= 0 && value < 1.1))
      return converted(tagged, 'dB', (size) => levelDb(complex(size)));
    if (isPositive && !isLoss) return undefined;
    notes.push(`"${label}" has no unit, and is taken to be in dB.`);
  }
  if (isPositive && !isLoss && isReflection(parameter))
    notes.push(`"${label}" is above 0 dB, as no passive port is. If it is a return loss, head it so.`);
  if (!isPositive && RETURN_LOSS.test(label)) notes.push(`"${label}" is negative, and is taken to be S11.`);
  return converted(tagged, 'dB', (level) => (isLoss && isPositive ? -level : level));
}

function vswrColumn(column: MeasuredColumn, notes: string[]): MeasuredColumn {
  const impossible = numbersOf(column).filter((ratio) => ratio < 1).length;
  if (impossible > 0)
    notes.push(`"${column.label}" is below 1, as no VSWR is, in ${impossible} of its rows: they are passed over.`);
  return converted({ ...column, quantity: 'vswr' }, '', (ratio) => (ratio < 1 ? NaN : ratio));
}

function singleColumn(column: MeasuredColumn, notes: string[]): MeasuredColumn {
  if (VSWR.test(headingOf(column)) && !isLevel(column)) return vswrColumn(column, notes);
  if (!column.unit && /^([RX]s?|resistance|reactance)$/i.test(column.label)) {
    notes.push(`"${column.label}" has no unit, and is taken to be in ohms.`);
    return singleColumn({ ...column, unit: 'Ω' }, notes);
  }
  const parameter = parameterOf(column);
  const part = partOf(column);
  if (parameter === 'Z' && (column.unit === 'Ω' || /^(re|im)\(Z/i.test(column.label))) {
    if (part === 'real' || word('Rs?|Rin').test(column.label)) return { ...column, unit: 'Ω', quantity: 'resistance' };
    if (part === 'imaginary' || word('j?Xs?|Xin').test(column.label))
      return { ...column, unit: 'Ω', quantity: 'reactance' };
  }
  return (parameter?.startsWith('S') && part === 'size' && levelColumn(column, parameter, notes)) || column;
}

/** What two neighbours give as one complex number, if they are its real and imaginary parts or its size and phase. */
function pairColumns(first: MeasuredColumn, second: MeasuredColumn, notes: string[]): MeasuredColumn[] | undefined {
  const parameter = parameterOf(first);
  const form = `${partOf(first)} ${partOf(second)}`;
  if (!parameter || (parameterOf(second) ?? parameter) !== parameter) return undefined;
  const joined = (join: (a: number, b: number) => Complex, { values } = first): (Complex | null)[] =>
    values.map((a, row) => (a === null || second.values[row] === null ? null : join(a, second.values[row])));
  const isPolar = form === 'size phase' && word('°|deg|ang(?=:)').test(headingOf(second));
  const dropBars = (...columns: MeasuredColumn[]): void => {
    for (const label of columns.flatMap(({ barsFrom }) => barsFrom ?? []))
      notes.push(`The column "${label}" is passed over: it is the error of a part that is not drawn.`);
  };
  const source = `${first.label} and ${second.label}`;
  if (parameter === 'Z') {
    if (!isPolar || first.unit !== 'Ω' || singleColumn(first, []).quantity) return undefined;
    dropBars(first, second);
    return impedanceParts(
      joined((size, angle) => polar(size, angle * DEGREE)),
      '',
      source,
    );
  }
  const size = isPolar ? levelColumn(first, parameter, notes) : undefined;
  if (!size && form !== 'real imaginary') return undefined;
  const s = size ? joined((level, angle) => polar(10 ** (level / 20), angle * DEGREE), size) : joined(complex);
  const { referenceOhm } = first;
  if (referenceOhm && isReflection(parameter) && !size?.bars) {
    dropBars(first, second);
    const ohms = s.map((each) => each && impedanceOf(each, referenceOhm));
    return impedanceParts(ohms, parameter === 'S11' ? '' : ` from ${parameter}`, source);
  }
  if (size) {
    notes.push(`The column "${second.label}", a phase, is passed over: only the magnitude of ${parameter} is drawn.`);
    return [size];
  }
  dropBars(first, second);
  const quantity = isReflection(parameter) ? 'reflection' : 'transmission';
  return [{ label: parameter, unit: 'dB', quantity, referenceOhm, values: s.map((each) => each && levelDb(each)) }];
}

/** Any other column comes back as it is. `referenceOhm` is for those whose headings give none. */
export function withPortQuantities(
  written: MeasuredColumn[],
  referenceOhm: number | undefined,
  notes: string[],
): MeasuredColumn[] {
  const left = written.map((column) => (referenceOhm ? { referenceOhm, ...column } : column));
  const columns: MeasuredColumn[] = [];
  for (let column; (column = left.shift());) {
    const pair = left[0] && pairColumns(column, left[0], notes);
    if (pair) left.shift();
    columns.push(...(pair ?? [singleColumn(column, notes)]));
  }
  return columns;
}
