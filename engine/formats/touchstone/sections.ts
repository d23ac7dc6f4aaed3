/** The lines of a Touchstone file, sorted into its option line, keywords, data and comments. */
import { InputError } from '../../errors.ts';

export interface Words {
  line: number;
  /** In capitals. */
  words: string[];
}

const KEYWORDS = [
  'Version',
  'Number of Ports',
  'Two-Port Data Order',
  'Number of Frequencies',
  'Number of Noise Frequencies',
  'Reference',
  'Matrix Format',
  'Mixed-Mode Order',
  'Begin Information',
  'Network Data',
  'Noise Data',
  'End',
] as const;

export type Keyword = (typeof KEYWORDS)[number];

export interface Sections {
  options?: Words;
  keywords: Map<Keyword, Words>;
  data: Words[];
  /** Under [Noise Data]. */
  noise: Words[];
  /** The numbers of each of HFSS's "! Port Impedance" comments. */
  portImpedances: Words[];
  comments: string[];
  /** What was passed over. */
  notes: string[];
  fail(cause: string, line?: number): never;
  /** A decimal comma is taken, as is Fortran's D for E. */
  numberOf(word: string | undefined, line: number): number;
}

const NUMBER = /^[+-]?(\d+[.,]?\d*|[.,]\d+)([ED][+-]?\d+)?$/;

export const isNumber = (word: string): boolean => NUMBER.test(word);

const wordsOf = (text: string): string[] => text.toUpperCase().match(/\S+/g) ?? [];
const bare = (keyword: string): string => keyword.replace(/[\s_-]/g, '').toUpperCase();

function emptySections(file: string): Sections {
  const fail = (cause: string, line?: number): never => {
    throw new InputError(cause, { file, line });
  };
  const numberOf = (word: string | undefined = '', line: number): number => {
    const value = isNumber(word) ? Number(word.replace(',', '.').replace('D', 'E')) : NaN;
    return Number.isFinite(value) ? value : fail(`"${word}" is not a number`, line);
  };
  return { keywords: new Map(), data: [], noise: [], portImpedances: [], comments: [], notes: [], fail, numberOf };
}

/** HFSS wraps the impedances of many ports over further comments, which hold only numbers. */
function readComments(lines: string[], { comments, portImpedances }: Sections): void {
  let open: Words | undefined;
  lines.forEach((written, index) => {
    const comment = /!(.*)/.exec(written)?.[1] ?? '';
    const [, heading, rest] = /^\s*(port\s+impedances?)?(.*)/i.exec(comment)!;
    const words = wordsOf(rest.replaceAll('!', ' '));
    const isNumbers = words.length > 0 && words.every(isNumber);
    if (heading && isNumbers) {
      open = { line: index + 1, words };
      portImpedances.push(open);
    } else if (open && isNumbers) open.words = open.words.concat(words);
    else {
      open = undefined;
      if (comment) comments.push(comment);
    }
  });
}

export function sectionsOf(text: string, fileName: string): Sections {
  const sections: Sections = emptySections(fileName);
  const { keywords, notes } = sections;
  const lines = text.split('\n');
  readComments(lines, sections);
  let current: Keyword | undefined;
  for (const [index, written] of lines.entries()) {
    const line = index + 1;
    const content = written.split('!')[0].trim();
    if (!content) continue;
    if (current === 'End') {
      notes.push(`What follows [End], from line ${line}, is passed over.`);
      break;
    }
    const [, name, rest = ''] = /^\[([^\]]*)\](.*)/.exec(content) ?? [];
    if (current === 'Begin Information') {
      if (name && bare(name) === 'ENDINFORMATION') current = undefined;
    } else if (name !== undefined) {
      current = KEYWORDS.find((keyword) => bare(keyword) === bare(name));
      if (!current) sections.fail(`[${name}] is not a keyword of Touchstone 2.0 or 2.1`, line);
      if (keywords.has(current)) sections.fail(`[${current}] is given twice`, line);
      keywords.set(current, { line, words: wordsOf(rest) });
    } else if (content.startsWith('#')) {
      const words = wordsOf(content.slice(1));
      sections.options ??= { line, words };
      if (words.join() !== sections.options.words.join())
        notes.push(`The option line on line ${line} is passed over: only the first counts.`);
    } else if (current === 'Noise Data') {
      sections.noise.push({ line, words: wordsOf(content) });
    } else if (current && current !== 'Network Data') {
      const keyword = keywords.get(current)!;
      const isList = current === 'Reference' || current === 'Mixed-Mode Order';
      if (!isList && keyword.words.length > 0) sections.fail('data come before [Network Data]', line);
      keyword.words = keyword.words.concat(wordsOf(content));
    } else {
      if (!sections.options) sections.fail('data come before the option line, such as "# MHz S RI R 50"', line);
      sections.data.push({ line, words: wordsOf(content) });
    }
  }
  if (current === 'Begin Information')
    sections.fail('[Begin Information] has no [End Information]', keywords.get(current)?.line);
  if (keywords.has('Begin Information')) notes.push('The block [Begin Information] is passed over.');
  if (sections.data.length === 0) sections.fail('there are no data');
  return sections;
}
