/** What is asked of someone who starts a model of their own telescope, and the reading of it. */
import { InputError } from '../../errors.ts';
import { commaWarning, parseSpans, type Span } from '../../formats/frequency-list.ts';
import { parseQuantity, splitQuantity, type Dimension } from '../../formats/quantities.ts';

export const FEED_TITLES = {
  'crossed-dipoles': 'Crossed dipoles',
  dipole: 'One dipole',
  ring: 'Boxing ring',
  'strut-ring': 'Strut ring',
};

export const RECEIVER_TITLES = { temperature: 'One temperature', amplifier: 'Balun and amplifier' };

/** Each as it is typed. A blank one takes its suggested value. */
export const TYPED = [
  'name',
  'diameter',
  'focalRatio',
  'subreflectorDiameter',
  'secondaryFocusHeight',
  'strutCount',
  'footRadius',
  'tubeDiameter',
  'band',
  'load',
  'temperature',
  'balunRatio',
  'amplifierTemperature',
] as const;
export type Typed = (typeof TYPED)[number];

export interface Answers extends Partial<Record<Typed, string>> {
  optics: 'prime' | 'cassegrain';
  feed: keyof typeof FEED_TITLES;
  hasBacking: boolean;
  /** If absent, it is chosen by the band. */
  receiver?: keyof typeof RECEIVER_TITLES;
  /** If absent, it is chosen by the dish's size in wavelengths. */
  method?: 'hybrid' | 'mom';
  mesh: 'standard' | 'fine';
}

export const FIRST_ANSWERS: Answers = { optics: 'prime', feed: 'crossed-dipoles', hasBacking: true, mesh: 'standard' };

/** Reads answers one by one, so that each may be suggested from those before it. A bad one stands as suggested. */
export class Reader {
  readonly suggested: Partial<Record<Typed, string>> = {};
  readonly problems: Partial<Record<Typed, string>> = {};
  readonly #answers: Answers;

  constructor(answers: Answers) {
    this.#answers = answers;
  }

  read<Value>(key: Typed, suggested: string, parse: (text: string) => Value): Value {
    this.suggested[key] = suggested;
    try {
      return parse(this.#answers[key]?.trim() || suggested);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.problems[key] = error.cause;
      return parse(suggested);
    }
  }
}

/** Within bounds, in SI units. A bare number is in `usualUnit`, where no other unit is likely. */
export function measure(dimension: Dimension, least: string, most: string, usualUnit = ''): (text: string) => number {
  return (text) => {
    const { unit } = splitQuantity(text, usualUnit || 'mm');
    if (!unit && !usualUnit) throw new InputError(`${text} has no unit; write for example "${text} mm"`);
    const value = parseQuantity(unit ? text : `${text} ${usualUnit}`, dimension);
    if (value < parseQuantity(least, dimension) || value > parseQuantity(most, dimension))
      throw new InputError(`must lie between ${least} and ${most}`);
    return value;
  };
}

/** "0.4", "f/0.4", or the focal length with its unit. */
export function focalRatioOf(text: string, diameter: number): number {
  const bare = text.replace(/^f\s*\/\s*(D\s*=?\s*)?/i, '');
  if (!/^[\d.,]+\s*[a-z]*$/i.test(bare))
    throw new InputError(`"${text}" is not a ratio such as 0.4, or a focal length`);
  const { value, unit } = splitQuantity(bare);
  const ratio = unit ? parseQuantity(bare, 'length') / diameter : value;
  if (ratio < 0.1 || ratio > 10) throw new InputError('must lie between 0.1 and 10; a focal length needs its unit');
  return ratio;
}

/** "4", or "4:1". */
export function balunRatioOf(text: string): number {
  const [antenna, amplifier = 1, ...rest] = text.split(':').map((side) => Number(side.trim() || NaN));
  const ratio = antenna / amplifier;
  if (rest.length > 0 || !(ratio >= 0.01 && ratio <= 100))
    throw new InputError('must be a ratio of impedances such as 2:1, between 1:100 and 100:1');
  return ratio;
}

export function strutCountOf(text: string): number {
  const count = /^none$/i.test(text) ? 0 : Number(text);
  if (!Number.isInteger(count) || (count !== 0 && (count < 3 || count > 12)))
    throw new InputError('must be a whole number from 3 to 12, or 0 for none');
  return count;
}

export function bandOf(text: string): Span[] {
  if (commaWarning(text)) throw new InputError('write a decimal point, or a space after the comma');
  return parseSpans([text]);
}
