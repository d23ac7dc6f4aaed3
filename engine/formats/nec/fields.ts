/** Cutting a card into fields, in the many ways that programs and people have written them. */
import { UNIT_SUFFIXES, type Symbols } from './expression.ts';

export const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)([ed][+-]?\d+)?$/i;
export const DECIMAL_COMMA = /^[+-]?\d+,\d+(e[+-]?\d+)?$/i;

const TOUCHING_NUMBERS = /^[+-]?\d*\.\d*(e[+-]\d+)?(-\d*\.\d*(e[+-]\d+)?)+$/i;

/** Splits at separators that are outside brackets. */
export function splitOutsideBrackets(text: string, separator: RegExp): string[] {
  if (!text.includes('(')) return text.split(separator);
  let depth = 0;
  const masked = text.replace(/[\s\S]/g, (character) => {
    depth += Number(character === '(') - Number(character === ')');
    return depth > 0 ? '_' : character;
  });
  const pieces: string[] = [];
  let from = 0;
  for (const { index, 0: match } of masked.matchAll(new RegExp(separator, 'g'))) {
    pieces.push(text.slice(from, index));
    from = index + match.length;
  }
  return [...pieces, text.slice(from)];
}

/**
 * The fields in NEC-2's punched-card columns, if the line is plainly written so: every value lies within its columns,
 * and one is blank or touches its neighbour, which is all that would make a free reading differ.
 */
export function fixedFields(line: string, wholes: number): string[] | undefined {
  if (!/^..[\d .eE+-]+$/.test(line)) return undefined;
  const fields: string[] = [];
  for (let from = 2, i = 0; from < line.length; i++) {
    const to = i < wholes ? 5 * (i + 1) : from + 10;
    const field = line.slice(from, to).trim();
    if (field && !(NUMBER.test(field) && (i >= wholes || /\d/.test(line[to - 1] ?? '')))) return undefined;
    const across = /\S*$/.exec(line.slice(from, to))![0] + /^\S*/.exec(line.slice(to, to + 10))![0];
    if (line[to - 1] !== ' ' && (line[to] ?? ' ') !== ' ' && NUMBER.test(across)) return undefined;
    fields.push(field);
    from = to;
  }
  return fields;
}

/**
 * A unit after a space belongs to the number before it, and so does the rest of an expression written with spaces.
 * `a -b` is two fields, unless that makes more than the `most` that the card takes, and tabs or commas part the others.
 */
export function freeFields(text: string, symbols: Symbols, takesUnits: boolean, most: number): string[] {
  if (text === '') return [];
  const joined = text
    .replace(/([\d.]) +([a-z]{1,2})\b/gi, (whole, digit: string, word: string) =>
      takesUnits && UNIT_SUFFIXES.has(word.toLowerCase()) && !symbols.has(word.toLowerCase()) ? digit + word : whole,
    )
    .replace(/ +/g, ' ')
    .replace(/ ?([*/^]) ?| ?([+-]) /g, '$1$2');
  const split = (line: string): string[] => splitOutsideBrackets(line, /\s*[,;]\s*|\s+/);
  let fields = split(joined);
  if (fields.length > most && /[\t,;]/.test(joined)) {
    const fewer = split(joined.replace(/(?<=[\w)]) (?=[+-])/g, ''));
    if (symbols.size > 0 && fewer.length === most) fields = fewer;
  }
  // In a deck with symbols, 1.5-0.2 is a difference.
  if (symbols.size > 0) return fields;
  return fields.flatMap((field) => (TOUCHING_NUMBERS.test(field) ? field.split(/(?<!e)(?=-)/i) : field));
}
