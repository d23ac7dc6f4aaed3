/** A deck's text as cards, and the dialect that they are written in. */
import { Card, type Dialect } from './card.ts';
import { fixedFields } from './fields.ts';
import { linesNamed } from './notices.ts';

const LIKE_A_CARD = /^(?!C[ME]|EN)(SY\s+\w+\s*=|[a-z]{2}([\s,;]*[-+.\d]|$))/i;

/** Commas are decimal where spaces or semicolons part the fields of every wire, and no number has a point. */
function usesDecimalCommas(wires: Card[]): boolean {
  return (
    wires.some(({ text }) => text.includes(',')) &&
    wires.every(({ text }) => !text.includes('.') && text.split(/[\s;]+/).length >= 9 && !/,(?!\d)/.test(text))
  );
}

/** The cards up to and including EN. Blank lines, and comments that start with ' # or !, are left out. */
export function splitCards(text: string, fileName: string, shared: Pick<Dialect, 'symbols' | 'notices'>): Card[] {
  const dialect: Dialect = { ...shared, hasDecimalCommas: false, isInColumns: false };
  const lines = text.split('\n');
  const cards: Card[] = [];
  for (const [index, written] of lines.entries()) {
    const line = written.trim();
    if (/^([\s,;]*$|['#!])/.test(line)) continue;
    const card = new Card(line, { file: fileName, line: index + 1 }, dialect);
    cards.push(card);
    if (!/^EN(?![a-z])|^END$/i.test(line)) continue;
    const after = [...lines.keys()].filter((i) => i > index && LIKE_A_CARD.test(lines[i].trim())).map((i) => i + 1);
    if (after.length > 0) card.notice(`ends the deck, so what follows on ${linesNamed(after)} was passed over`);
    break;
  }
  const wires = cards.filter(({ name }) => name === 'GW');
  dialect.hasDecimalCommas = usesDecimalCommas(wires);
  dialect.isInColumns = wires.length > 0 && wires.every(({ line }) => fixedFields(line, 2));
  return cards;
}
