/**
 * Settings that follow the last request. NEC-2 ignores them, but xnec2c reads a whole deck before it solves,
 * and so writes them anywhere.
 */
import type { Card } from './card.ts';
import { nearFieldCards, pointCounts } from './near-field-cards.ts';
import { patternCards } from './pattern-cards.ts';

/** Cards of these kinds add up. */
const GROUPS = [['LD'], ['IS'], ['TL', 'NT'], ['CP']];

export interface Order {
  /** With each late card that replaces nothing moved up before the requests. */
  cards: Card[];
  moved: Set<Card>;
  /** Late cards that replace a setting which a request has used. */
  replacing: Card[];
  /** What is then run again: the last requests, over their frequencies. */
  repeated: Card[];
}

function isRequest(card: Card): boolean {
  return card.name in patternCards || (card.name in nearFieldCards && !pointCounts(card).includes(0));
}

const isCancel = ({ text }: Card): boolean => /^([^\s,;]+[\s,;]+)?-1(?![.\d])/.test(text);

export function orderOf(written: Card[]): Order {
  const first = written.findIndex(isRequest);
  const end = first < 0 ? written.length : written.findLastIndex(isRequest) + 1;
  const early = written.slice(0, end);
  const lastNamed = new Map(early.map((card, index) => [card.name, index]));
  const moved = new Set<Card>();
  const replacing: Card[] = [];
  /** By the index of the card that they go after. */
  const inserted = new Map<number, Card[]>();
  for (const card of written.slice(end)) {
    const group = GROUPS.find((names) => names.includes(card.name));
    const last = Math.max(...(group ?? [card.name]).map((name) => lastNamed.get(name) ?? -1));
    const isAdding = group && !isCancel(card) && !replacing.some(({ name }) => group.includes(name));
    if (last >= 0 && early[last].text === card.text) card.passOver(`repeats line ${early[last].lineNumber}`);
    else if (last >= 0 && !isAdding) replacing.push(card);
    else {
      const after = last >= 0 ? last : first - 1;
      if (!inserted.has(after)) inserted.set(after, []);
      inserted.get(after)!.push(card);
      moved.add(card);
    }
  }
  // Cards of one kind stay together, after any of that kind that they join.
  const after = (index: number): Card[] => {
    const kindOf = ({ name }: Card): string => (name === 'NT' ? 'TL' : name);
    const kinds = Map.groupBy([...early.slice(index, index + 1), ...(inserted.get(index) ?? [])], kindOf);
    return [...kinds.values()].flat();
  };
  const requests = early.slice(
    early.findLastIndex((card) => !(card.name in patternCards || card.name in nearFieldCards)) + 1,
  );
  const frequencies = replacing.some(({ name }) => name === 'FR')
    ? []
    : [...early, ...moved].filter(({ name }) => name === 'FR').slice(-1);
  return {
    cards: [-1, ...early.keys()].flatMap(after),
    moved,
    replacing,
    repeated: [...frequencies, ...requests],
  };
}
