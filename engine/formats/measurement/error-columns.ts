/** Columns of errors and bounds, as the error bars of the columns that they belong to. */
import { fromDecibels, significant } from '../../math/numbers.ts';
import { converted, numbersOf, type Bar, type MeasuredColumn } from './column.ts';
import { factorOf, inUsualUnit } from './units.ts';

const ERROR =
  /^(±|e|d|δ|σ|delta|err(or)?s?|sig(ma)?|std|stdev|stddev|sd|sem?|stderr|ci|confidence|deviation|unc|uncert(aint(y|ies))?|rms)$/;
const STRONG_ERROR = /^(err|sigma|σ|std|unc)/;
const UPPER = /^(\+|upper|up|hi|high|plus|pos|max(imum)?)$/;
const LOWER = /^(−|lower|down|lo|low|minus|neg|min(imum)?)$/;
const FRACTION = /^(rel(ative)?|frac(tion(al)?)?)$/;
const PERCENT = /^(%|pct|percent(age)?|per|cent)$/;
const FILLER =
  /^(in|of|on|y|dev|bars?|bound|limit|standard|total|abs(olute)?|stat(istical)?|sys(tematic)?|interval|\d)$/;

/** Written where a unit would be. */
const NO_UNIT = /^(|±|\+\/-|\d? ?(σ|sigma))$/;

const ROLES = [ERROR, UPPER, LOWER, FRACTION, PERCENT, FILLER];

function wordsOf(label: string): string[] {
  const spaced = label
    .replace(/\+\/?-/g, '±')
    .replace(/^-|-(?!\w)/g, '−')
    .replace(/\b(68|9\d)(\.\d+)? ?%/, '')
    .replace(/(?<=[a-z\d]{2})(?<!std)(?=err(or)?s?$)/i, ' ')
    .replace(/(?<=[a-z])(?=[A-Z])/g, ' ');
  return spaced.toLowerCase().match(/[±+−%σδ]|[^\s_.,:()[\]|±+−%σδ-]+/g) ?? [];
}

interface Spread {
  column: MeasuredColumn;
  owner: MeasuredColumn;
  has(role: RegExp): boolean;
}

/** Its owner is the column that the rest of its heading names, or with no rest the nearest in its unit. */
function spreadOf(column: MeasuredColumn, before: MeasuredColumn[], all: MeasuredColumn[]): Spread | undefined {
  const words = wordsOf(column.label);
  const has = (role: RegExp): boolean => words.some((word) => role.test(word));
  if (![ERROR, UPPER, LOWER].some(has) && column.unit !== '±') return undefined;
  const nameOf = (each: string[]): string => each.filter((word) => !ROLES.some((role) => role.test(word))).join('');
  const name = nameOf(words);
  const isNamed = (other: MeasuredColumn): boolean => {
    const own = wordsOf(other.label);
    return nameOf(own) === name && own.length < words.length && own.every((word) => words.includes(word));
  };
  // A lone "E" or "D" is more likely a plane or a directivity.
  const isBare = !name && !/^[ed]\d?$/i.test(column.label);
  const isAlike = ({ unit }: MeasuredColumn): boolean => unit !== '' && unit === column.unit;
  const last = before.at(-1);
  // "Power error" may follow "Total power", and "Measurement error" anything in its unit.
  const follows =
    last && words.some((word) => STRONG_ERROR.test(word)) && (wordsOf(last.label).includes(name) || isAlike(last));
  const nearest = column.unit === '%' ? last : (before.findLast(isAlike) ?? all.find(isAlike) ?? last);
  const named = before.findLast(isNamed) ?? all.find(isNamed) ?? (follows ? last : undefined);
  const owner = name ? named : isBare ? nearest : undefined;
  return owner && { column, owner, has };
}

/** How an entry moves a value to the end of its bar, or why the column cannot give bars. */
function stepOf({ column, owner, has }: Spread, sign: number): ((value: number, entry: number) => number) | string {
  const unit = NO_UNIT.test(column.unit) ? '' : column.unit;
  const isLevel = owner.unit.startsWith('dB');
  const isPercent = (unit === '%' || has(PERCENT)) && owner.unit !== '%';
  if (isPercent || (!unit && has(FRACTION))) {
    if (isLevel) return `a fraction of a level in ${owner.unit} is ambiguous; give it in dB`;
    return (value, entry) => value + sign * Math.abs(value * entry) * (isPercent ? 0.01 : 1);
  }
  if (unit === 'dB' && ['kJy', 'K'].includes(owner.unit))
    return (value, entry) => value * fromDecibels(sign * Math.abs(entry));
  if (unit && unit !== owner.unit && !(unit === 'dB' && isLevel)) return `it is not in the unit of "${owner.label}"`;
  return (value, entry) => value + sign * Math.abs(entry);
}

/** "Upper" and "Lower" are the ends themselves if they enclose every value, and else the distances to them. */
function areEnds(spreads: Spread[]): boolean {
  return spreads.every(
    ({ column, owner, has }) =>
      !has(ERROR) &&
      [owner.unit, ''].includes(column.unit) &&
      column.values.every((end, row) => {
        const value = owner.values[row];
        return end === null || value === null || (has(UPPER) ? end >= value : end <= value);
      }),
  );
}

function withBars(owner: MeasuredColumn, spreads: Spread[], notes: string[]): MeasuredColumn {
  const isSided = ({ has }: Spread): boolean => has(UPPER) || has(LOWER);
  const isEnds = areEnds(spreads.filter(isSided));
  const faultOf = (spread: Spread): string | undefined => {
    if (isEnds && isSided(spread)) return undefined;
    const step = stepOf(spread, 1);
    if (typeof step === 'string') return step;
    if (!spread.has(ERROR) && spread.has(/^(m(ax|in)(imum)?|bound|limit)$/)) return 'it does not bound the values';
    return !spread.has(LOWER) && numbersOf(spread.column).some((entry) => entry < 0)
      ? 'it has a negative error'
      : undefined;
  };
  const usable = spreads.filter((spread) => !faultOf(spread));
  const sides = [LOWER, UPPER].map(
    (side) => usable.find(({ has }) => has(side)) ?? usable.find((each) => !isSided(each)),
  );
  for (const spread of spreads.filter((each) => !sides.includes(each))) {
    const fault = faultOf(spread) ?? `"${owner.label}" has its error bars already`;
    notes.push(`The column "${spread.column.label}" is passed over: ${fault}.`);
  }
  if (!sides.some(Boolean)) return owner;
  const [lows, highs] = sides.map((spread, side) => {
    const step = spread && !(isEnds && isSided(spread)) ? stepOf(spread, 2 * side - 1) : undefined;
    return owner.values.map((value, row) => {
      const entry = spread?.column.values[row] ?? null;
      if (value === null || entry === null) return value;
      return typeof step === 'function' ? significant(step(value, entry), 12) : entry;
    });
  });
  const bars = lows.map((low, row): Bar | null => (low === highs[row] ? null : [low!, highs[row]!]));
  return { ...owner, bars, barsFrom: [...new Set(sides.flatMap((spread) => spread?.column.label ?? []))] };
}

/** The columns of values, in their usual units. Each column of errors has become the bars of one of them, or a note. */
export function withErrorBars(written: MeasuredColumn[], notes: string[]): MeasuredColumn[] {
  const columns = written.map(inUsualUnit);
  // An error with no unit is in the unit that its owner was written in.
  const scaled = (spread: Spread): Spread => {
    const { column, owner, has } = spread;
    if (!NO_UNIT.test(column.unit) || has(PERCENT) || has(FRACTION)) return spread;
    const factor = factorOf(written[columns.indexOf(owner)]);
    return { ...spread, column: converted(column, '', (entry) => entry * factor) };
  };
  const values: MeasuredColumn[] = [];
  const spreads: Spread[] = [];
  for (const column of columns) {
    const others = columns.filter((other) => other !== column && !spreads.some((each) => each.column === other));
    const spread = spreadOf(column, values, others);
    if (spread) spreads.push(spread);
    else values.push(column);
  }
  for (const { column } of spreads.filter(({ owner }) => !values.includes(owner)))
    notes.push(`The column "${column.label}" is passed over: it is the error of an error.`);
  return values.map((column) => withBars(column, spreads.filter(({ owner }) => owner === column).map(scaled), notes));
}
