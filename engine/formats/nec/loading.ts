/** The loads that LD and IS cards put on the segments. */
import type { Circuit, Load } from '../../geometry/wires.ts';
import type { Card } from './card.ts';
import type { LoadRow, Settings } from './job.ts';
import type { TagIndex } from './tags.ts';

export interface LoadCard {
  card: Card;
  row: LoadRow;
  /** Of its segments, as they are written. */
  numbers: number[];
}

interface Placed {
  number: number;
  card: Card;
  circuit: Circuit;
}

const keyOf = ({ number, circuit }: Omit<Placed, 'card'>): string => `${number} ${JSON.stringify(circuit)}`;

/** NEC-2 solves a structure that GX or GR leaves symmetric with the loads of its first cell on every copy. */
function repeated(placed: Placed[], cell: number, total: number): Placed[] {
  const written = new Set(placed.map(keyOf));
  const all: Placed[] = [];
  for (const each of placed.filter(({ number }) => number < cell)) {
    for (let number = each.number; number < total; number += cell) {
      all.push({ ...each, number });
      if (!written.has(keyOf({ ...each, number })))
        each.card.notice('is repeated on each copy that GX or GR made, as in NEC-2');
    }
  }
  const made = new Set(all.map(keyOf));
  for (const { card } of placed.filter((each) => !made.has(keyOf(each))))
    card.notice(
      'is lost on a copy that GX or GR made, since as in NEC-2 each copy takes the loads of the original; ' +
        'to load one copy alone, make the copies with GM',
    );
  return all;
}

export class Loading {
  private readonly tags: TagIndex;
  /** The segments in one cell of a symmetric structure. */
  private readonly cell?: number;
  private readonly groups: Record<'LD' | 'IS', LoadCard[]> = { LD: [], IS: [] };
  private known?: Pick<Settings, 'loads' | 'loadRows'>;

  constructor(tags: TagIndex, symmetricCell?: number) {
    this.tags = tags;
    this.cell = symmetricCell;
  }

  clear(kind: 'LD' | 'IS'): void {
    this.groups[kind] = [];
    this.known = undefined;
  }

  add(kind: 'LD' | 'IS', card: LoadCard): void {
    this.groups[kind].push(card);
    this.known = undefined;
  }

  /** The same objects until a card changes them. */
  inForce(): Pick<Settings, 'loads' | 'loadRows'> {
    const cards = [...this.groups.LD, ...this.groups.IS];
    this.known ??= { loads: this.loadsOf(cards), loadRows: cards.map(({ row }) => row) };
    return this.known;
  }

  /** The load of a doubled segment goes to its twin, unless that has the same one. */
  private loadsOf(cards: LoadCard[]): Load[] {
    const { tags, cell } = this;
    const written = cards.flatMap(({ card, row: { circuit }, numbers }) =>
      numbers.map((number) => ({ number, card, circuit })),
    );
    const placed = cell ? repeated(written, cell, tags.numbersOf(0).length) : written;
    const kept = placed.filter(({ number }) => !tags.isLeftOut(number));
    const present = new Set(kept.length < placed.length ? kept.map(keyOf) : []);
    for (const each of placed.filter(({ number }) => tags.isLeftOut(number))) {
      const moved = { ...each, number: tags.numberOf(tags.indexOf(each.number)) };
      if (!present.has(keyOf(moved))) kept.push(moved);
      present.add(keyOf(moved));
    }
    return kept.map(({ number, circuit }) => ({ segment: tags.indexOf(number), circuit }));
  }
}
