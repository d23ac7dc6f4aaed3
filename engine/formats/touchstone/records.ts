/** The matrix that a Touchstone file gives at each frequency, as it is written. */
import { LIMITS } from '../../limits.ts';
import { complex, polar, ZERO, type Complex } from '../../math/complex.ts';
import { DEGREE, significant } from '../../math/numbers.ts';
import { tabulate, type SmallMatrix } from '../../math/small-matrix.ts';
import { countOf, type Header } from './header.ts';
import type { Sections, Words } from './sections.ts';

export interface MatrixRecord {
  line: number;
  frequencyMHz: number;
  matrix: SmallMatrix;
  /** A two-port's 12 and 22 are written as zeros, as by an analyser that measures in one direction. */
  isForwardOnly: boolean;
}

/** Where an entry stands among those of one frequency. */
function placeOf({ layout, ports }: Header, row: number, column: number): number {
  const low = Math.min(row, column);
  const high = Math.max(row, column);
  if (layout === 'LOWER') return (high * (high + 1)) / 2 + low;
  if (layout === 'UPPER') return low * ports - (low * (low + 1)) / 2 + high;
  return layout === 'COLUMNS' ? column * ports + row : row * ports + column;
}

/** A frequency starts a line, and its numbers may run over any number of lines. */
function joined(lines: Words[], { ports, layout }: Header, fail: Sections['fail']): Words[] {
  const count = 1 + (layout === 'LOWER' || layout === 'UPPER' ? ports * (ports + 1) : 2 * ports * ports);
  const records: Words[] = [];
  const refuse = ({ line, words }: Words): never =>
    fail(`there are ${words.length} numbers at this frequency; a ${ports}-port has ${count}`, line);
  for (const { line, words } of lines) {
    const open = records.at(-1);
    if (!open || open.words.length >= count) records.push({ line, words: [...words] });
    else if (open.words.length + words.length > count) refuse(open);
    else for (const word of words) open.words.push(word);
  }
  return records.map((record) => (record.words.length === count ? record : refuse(record)));
}

export function recordsOf(lines: Words[], sections: Sections, header: Header): MatrixRecord[] {
  const { fail, numberOf, keywords } = sections;
  const { ports, format } = header;
  const records = joined(lines, header, fail);
  if (records.length > LIMITS.tableRows)
    fail(`there are ${records.length} frequencies; the most is ${LIMITS.tableRows}`);
  const stated = countOf(sections, 'Number of Frequencies') ?? records.length;
  if (stated !== records.length)
    fail(
      `[Number of Frequencies] is ${stated}, but there are data at ${records.length}`,
      keywords.get('Number of Frequencies')?.line,
    );

  return records.map(({ line, words: [frequency, ...words] }) => {
    const pairAt = (row: number, column: number): string[] => {
      const first = 2 * placeOf(header, row, column);
      return words.slice(first, first + 2);
    };
    const entry = (row: number, column: number): Complex => {
      const pair = pairAt(row, column);
      if (format === 'DB' && pair[0] === '-INF') return ZERO;
      const [a, b] = pair.map((word) => numberOf(word, line));
      return format === 'RI' ? complex(a, b) : polar(format === 'DB' ? 10 ** (a / 20) : a, b * DEGREE);
    };
    const frequencyMHz = significant(numberOf(frequency, line) * header.megahertz, 12);
    if (frequencyMHz < 0) fail('a frequency cannot be negative', line);
    const isForwardOnly =
      ports === 2 && [...pairAt(0, 1), ...pairAt(1, 1)].every((word) => word === '-INF' || numberOf(word, line) === 0);
    return { line, frequencyMHz, matrix: tabulate(ports, ports, entry), isForwardOnly };
  });
}
