/** What each row of a Touchstone matrix is referred to, where that is more than the header's resistances. */
import { complex, type Complex } from '../../math/complex.ts';
import type { Waves } from '../../math/network.ts';
import { range } from '../../math/numbers.ts';
import type { Header } from './header.ts';
import type { MatrixRecord } from './records.ts';
import type { Sections } from './sections.ts';

export interface Mode {
  referenceOhm: number;
  isCommon: boolean;
}

/** One for each row. A pair of ports of R has a differential mode of 2R, and a common mode of R/2. */
export function modesOf({ keywords, notes, fail }: Sections, { ports, referenceOhm }: Header): Mode[] {
  const order = keywords.get('Mixed-Mode Order');
  if (!order) return referenceOhm.map((ohm) => ({ referenceOhm: ohm, isCommon: false }));
  const { line, words } = order;
  if (words.length !== ports || new Set(words).size !== ports)
    fail(`[Mixed-Mode Order] must name ${ports} different modes`, line);
  const modes = words.map((word) => {
    const ohms = (/^(S\d+|[DC]\d+,\d+)$/.test(word) ? word.slice(1).split(',') : ['0']).map(
      (port) => referenceOhm[Number(port) - 1],
    );
    if (!ohms.every(Boolean)) fail(`"${word}" in [Mixed-Mode Order] is no mode of these ports, as D1,2 or S1 is`, line);
    if (ohms[0] !== ohms.at(-1)) fail(`the ports of the mixed mode ${word} need the same reference impedance`, line);
    return { referenceOhm: ohms[0] * { D: 2, C: 0.5, S: 1 }[word[0] as 'D' | 'C' | 'S'], isCommon: word[0] === 'C' };
  });
  const kept = words.filter((_, row) => !modes[row].isCommon).map((word, index) => `port ${index + 1} is ${word}`);
  if (kept.length === 0) fail('[Mixed-Mode Order] has only common modes', line);
  notes.push(`Mixed-mode data: ${kept.join('; ')}. Common modes are passed over, ended in their references.`);
  return modes;
}

/** HFSS means travelling waves. scikit-rf says in a comment what it means. */
export function wavesOf({ comments }: Sections): Waves {
  const named = /S-parameter uses the (power|pseudo) definition/i.exec(comments.join('\n'))?.[1];
  return (named?.toLowerCase() ?? 'travelling') as Waves;
}

/**
 * The port impedances that HFSS writes after each frequency, which take the place of the option line's. `unknown` for
 * data that are not renormalised and lack them; undefined where the header holds.
 */
export function portImpedancesOf(
  { portImpedances, comments, notes, fail, numberOf }: Sections,
  { ports, parameter, referenceOhm }: Header,
  records: MatrixRecord[],
): Complex[][] | 'unknown' | undefined {
  const says = (pattern: RegExp): boolean => comments.some((comment) => pattern.test(comment));
  if (parameter !== 'S' || says(/^\s*data (is|are) renormali[sz]ed/i)) return undefined;
  if (portImpedances.length === 0) return says(/^\s*data (is|are) not renormali[sz]ed/i) ? 'unknown' : undefined;
  const found = records.map((record, index) => {
    const { line = Infinity, words = [] } = portImpedances.at(index) ?? {};
    if (line < record.line || line >= (records.at(index + 1)?.line ?? Infinity))
      fail('each frequency needs one "! Port Impedance" after it, and this has not', record.line);
    // Terminal data have a whole matrix.
    const stride = words.length === 2 * ports ? 2 : 2 * (ports + 1);
    if (stride > 2 && words.length !== 2 * ports * ports)
      fail(`"! Port Impedance" has ${words.length} numbers; a ${ports}-port has ${2 * ports}`, line);
    const numbers = words.map((word) => numberOf(word, line));
    if (numbers.some((value, i) => value !== 0 && i % stride > 1))
      fail('the port impedances are coupled; export the data renormalised', line);
    const ohms = range(ports).map((port) => complex(numbers[stride * port], numbers[stride * port + 1]));
    if (ohms.some(({ re, im }) => re < 0 || (re === 0 && im === 0))) fail('a port impedance is not positive', line);
    return ohms;
  });
  if (found.every((ohms) => ohms.every(({ re, im }, port) => re === referenceOhm[port] && im === 0))) return undefined;
  notes.push('The data are referred to the "! Port Impedance" of each frequency, not to the option line.');
  return found;
}
