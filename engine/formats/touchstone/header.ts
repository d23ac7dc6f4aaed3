/** What the option line and the keywords of a Touchstone file say about its data. */
import { LIMITS } from '../../limits.ts';
import { isNumber, type Keyword, type Sections } from './sections.ts';

export interface Header {
  isVersion2: boolean;
  ports: number;
  /** Of one unit of frequency. */
  megahertz: number;
  parameter: string;
  format: string;
  /** For each port. */
  referenceOhm: number[];
  /** The option line's first resistance. */
  optionOhm: number;
  /** `COLUMNS` is the order 11, 21, 12, 22 of a two-port. `LOWER` and `UPPER` are triangles, by rows. */
  layout: string;
}

const MEGAHERTZ: Record<string, number> = { HZ: 1e-6, KHZ: 1e-3, MHZ: 1, GHZ: 1e3, THZ: 1e6 };

/** Touchstone, by the file's name or by an option line or keyword where its comments end. */
export function isTouchstone(text: string, fileName: string): boolean {
  const first = /^[ \t]*[^!\s].*/m.exec(text)?.[0].trim() ?? '';
  return (
    /\.([syzgh](\d+|n)p|ts)$/i.test(fileName) || /^(\[version\]|#\s*[kMG]?Hz\s+[SYZGH]\s+(MA|DB|RI)\b)/i.test(first)
  );
}

function optionsOf({
  options,
  fail,
  numberOf,
}: Sections): Omit<Header, 'isVersion2' | 'ports' | 'layout' | 'optionOhm'> {
  const found = { megahertz: MEGAHERTZ.GHZ, parameter: 'S', format: 'MA', referenceOhm: [50] };
  const { line, words } = options!;
  const left = words.flatMap((word) => word.replace(/^R=?(?=\d)/, 'R ').split(' '));
  for (let word; (word = left.shift());) {
    if (Object.hasOwn(MEGAHERTZ, word)) found.megahertz = MEGAHERTZ[word];
    else if (/^[SYZGH]$/.test(word)) found.parameter = word;
    else if (/^(MA|DB|RI)$/.test(word)) found.format = word;
    else if (word === 'R') {
      found.referenceOhm = [numberOf(left.shift(), line)];
      while (isNumber(left[0] ?? '')) found.referenceOhm.push(numberOf(left.shift(), line));
    } else fail(`"${word}" is not an option; the line is written as "# MHz S RI R 50"`, line);
  }
  return found;
}

export function countOf({ keywords, fail }: Sections, keyword: Keyword): number | undefined {
  const given = keywords.get(keyword);
  if (given && !/^0*[1-9]\d*$/.test(given.words.join(' '))) fail(`[${keyword}] needs a whole number`, given.line);
  return given && Number(given.words[0]);
}

function choiceOf({ keywords, fail }: Sections, keyword: Keyword, choices: string[]): string | undefined {
  const given = keywords.get(keyword);
  const choice = given?.words.join(' ');
  if (given && !choices.some((each) => each.toUpperCase() === choice))
    fail(`[${keyword}] must be ${choices.join(' or ')}, not "${choice}"`, given.line);
  return choice;
}

/** Version 1 has the count in the file's name. Failing that, a frequency's first line has an odd count of numbers. */
function portsOfVersion1({ data, notes, fail }: Sections, fileName: string): number {
  const named = Number(/\.[syzgh](\d+)p$/i.exec(fileName)?.[1] ?? 0);
  if (named !== 1 && data.every(({ words }) => words.length === 3)) {
    if (named > 1) notes.push(`The name says ${named} ports, but the data are those of one.`);
    return 1;
  }
  if (named > 0) return named;
  const next = data.findIndex(({ words }, index) => index > 0 && words.length % 2 === 1);
  const numbers = data.slice(0, next < 0 ? undefined : next).flatMap(({ words }) => words).length;
  const ports = Math.sqrt((numbers - 1) / 2);
  return Number.isInteger(ports) && ports > 0
    ? ports
    : fail(`${numbers} numbers at a frequency fit no count of ports; end the name in .s1p, .s2p, …`, data[0].line);
}

function layoutOf(sections: Sections, ports: number, isVersion2: boolean): string {
  const matrix = choiceOf(sections, 'Matrix Format', ['Full', 'Lower', 'Upper']) ?? 'FULL';
  const order = choiceOf(sections, 'Two-Port Data Order', ['12_21', '21_12']);
  if (ports !== 2 || matrix !== 'FULL') return matrix;
  if (isVersion2 && !order) sections.notes.push('There is no [Two-Port Data Order]; 21_12 is taken, as in version 1.');
  return order === '12_21' ? 'FULL' : 'COLUMNS';
}

export function headerOf(sections: Sections, fileName: string): Header {
  const { keywords, fail, numberOf } = sections;
  const options = optionsOf(sections);
  const isVersion2 = choiceOf(sections, 'Version', ['2.0', '2.1', '2']) !== undefined;
  for (const [keyword, { line }] of isVersion2 ? [] : keywords)
    fail(`[${keyword}] needs "[Version] 2.0" above it`, line);
  const ports = isVersion2
    ? (countOf(sections, 'Number of Ports') ?? fail('[Number of Ports] is missing'))
    : portsOfVersion1(sections, fileName);
  if (ports > LIMITS.networkPorts) fail(`there are ${ports} ports; the most is ${LIMITS.networkPorts}`);
  if (/[GH]/.test(options.parameter) && ports !== 2)
    fail(`${options.parameter}-parameters are those of two ports, not of ${ports}`, sections.options?.line);

  const reference = keywords.get('Reference');
  const { line } = reference ?? sections.options!;
  const given = reference?.words.map((word) => numberOf(word, line)) ?? options.referenceOhm;
  const referenceOhm = !reference && given.length === 1 ? Array<number>(ports).fill(given[0]) : given;
  if (referenceOhm.length !== ports)
    fail(`${ports} ports need as many reference impedances, not ${given.length}`, line);
  if (referenceOhm.some((ohm) => ohm <= 0)) fail('a reference impedance must be greater than zero', line);
  const [optionOhm] = options.referenceOhm;
  return { ...options, isVersion2, ports, referenceOhm, optionOhm, layout: layoutOf(sections, ports, isVersion2) };
}
