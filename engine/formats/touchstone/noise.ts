/** A two-port's noise block. */
import { polar, type Complex } from '../../math/complex.ts';
import { DEGREE, significant } from '../../math/numbers.ts';
import { countOf, type Header } from './header.ts';
import type { Sections, Words } from './sections.ts';

export interface NoiseRecord {
  line: number;
  frequencyMHz: number;
  minimumFigureDb: number;
  /** Against `referenceOhm`. */
  optimumReflection: Complex;
  referenceOhm: number;
  resistanceOhm: number;
}

const NOISE_NUMBERS = 5;
const TWO_PORT_NUMBERS = 9;

/**
 * Version 1 has no keyword: the noise starts with a short line at which the frequency stops rising. Where every frequency
 * before it took one line, five numbers are enough to tell.
 */
export function partedFromNoise(sections: Sections, header: Header): { network: Words[]; noise: Words[] } {
  const { data, noise, numberOf } = sections;
  if (header.ports !== 2 || header.isVersion2) return { network: data, noise };
  let count = 0;
  let before = -Infinity;
  const start = data.findIndex(({ words, line }, index) => {
    const startsRecord = count % TWO_PORT_NUMBERS === 0;
    const isUnwrapped = index > 0 && count === TWO_PORT_NUMBERS * index;
    count += words.length;
    if (!startsRecord) return false;
    const hasFallen = numberOf(words[0], line) <= before;
    before = numberOf(words[0], line);
    if (hasFallen) return words.length <= NOISE_NUMBERS && (isUnwrapped || !isCompletedBy(words, data.at(index + 1)));
    return isUnwrapped && words.length === NOISE_NUMBERS && data.at(index + 1)?.words.length === NOISE_NUMBERS;
  });
  return start < 0 ? { network: data, noise } : { network: data.slice(0, start), noise: data.slice(start) };
}

function isCompletedBy(words: string[], next?: Words): boolean {
  return next !== undefined && next.words.length % 2 === 0 && words.length + next.words.length <= TWO_PORT_NUMBERS;
}

/**
 * The reflection is against the option line's resistance, whatever [Reference] says, and is always a magnitude and an
 * angle. Version 1 divides the noise resistance by that resistance, and version 2 has it in ohms.
 */
export function noiseRecordsOf(lines: Words[], sections: Sections, header: Header): NoiseRecord[] {
  const { fail, numberOf, keywords } = sections;
  const referenceOhm = header.optionOhm;
  const records = lines.map(({ line, words }): NoiseRecord => {
    if (words.length !== NOISE_NUMBERS) {
      const fault = words.length < NOISE_NUMBERS ? 'is cut short' : 'is too long';
      const wanted = "frequency, NFmin in dB, the optimum reflection's magnitude and angle, and Rn";
      fail(`this line of the noise block ${fault}: it has ${words.length} of the 5 numbers (${wanted})`, line);
    }
    const [frequency, minimumFigureDb, size, angle, resistance] = words.map((word) => numberOf(word, line));
    if (size < 0) fail("the optimum reflection's magnitude is negative; it cannot be in dB, or a real part", line);
    return {
      line,
      frequencyMHz: significant(frequency * header.megahertz, 12),
      minimumFigureDb,
      optimumReflection: polar(size, angle * DEGREE),
      referenceOhm,
      resistanceOhm: header.isVersion2 ? resistance : resistance * referenceOhm,
    };
  });
  const stated = countOf(sections, 'Number of Noise Frequencies') ?? records.length;
  if (stated !== records.length)
    fail(
      `[Number of Noise Frequencies] is ${stated}, but the noise block has ${records.length}`,
      keywords.get('Number of Noise Frequencies')?.line,
    );
  return records;
}
