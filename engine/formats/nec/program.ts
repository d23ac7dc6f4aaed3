/** The state that the cards after GE build up, and the solutions that they ask for. */
import type { Cliff } from '../../geometry/ground.ts';
import type { Surroundings } from '../../geometry/wires.ts';
import { LIMITS } from '../../limits.ts';
import type { Card } from './card.ts';
import type { Job, NearRequest, Requests, Settings } from './job.ts';
import { Loading } from './loading.ts';
import { linesNamed } from './notices.ts';
import type { TagIndex } from './tags.ts';

/** What NEC-2 assumes when there is no FR card. */
export const DEFAULT_FREQUENCY_HZ = 299.8e6;

/** What a card sets. Most have the name of their card. */
type Slot = 'FR' | 'GN' | 'EK' | 'KH' | 'LD' | 'IS' | 'TL and NT' | 'EX' | 'PT' | 'PQ' | 'CP' | 'cliff';

/** As in NEC-2, a change to these alone is no reason to solve again. */
const ONLY_SHOWN: Slot[] = ['PT', 'PQ', 'CP', 'cliff'];

export class Program {
  readonly tags: TagIndex;
  readonly jobs: Job[] = [];
  /** Of the deck's first FR card, at which 4nec2 turns a trap's Q into a resistance. */
  readonly designHz: () => number;
  readonly loading: Loading;
  readonly settings: Omit<Settings, 'loads' | 'loadRows'>;
  frequenciesHz: number[] = [];
  /** Its shape is given by the RP card, or in NEC-4 by the GD card. */
  cliff?: Omit<Cliff, 'shape'> & { shape?: Cliff['shape']; card: Card };
  /** Name of the card before this one: some cards add up only while they follow one another. */
  previous = 'GE';
  /** What has changed since the last solution. */
  readonly changes = new Set<Slot>();
  /** The cards that no solution has used yet. Each is used in the end, or gets a notice. */
  private readonly claims = new Map<Slot, Card[]>();
  private readonly sourceless: Card[] = [];
  private waiting: [Card, NearRequest][] = [];
  private points = 0;
  private runs = 0;

  constructor(tags: TagIndex, touchesGround: boolean, designHz: () => number, symmetricCell?: number) {
    this.tags = tags;
    this.designHz = designHz;
    this.loading = new Loading(tags, symmetricCell);
    this.settings = {
      networks: [],
      surroundings: { touchesGround },
      excitations: [],
      currents: undefined,
      charges: [],
      coupled: [],
    };
  }

  readonly countOf = (tag: number): number => this.tags.numbersOf(tag).length;

  segment(card: Card, tag: number, segment: number): number {
    const found = this.tags.find(tag, segment);
    return typeof found === 'number' ? found : card.fail(`names a segment that does not exist: ${found}`);
  }

  /** Their numbers as written. With no first segment, every one of the tag. */
  numbers(card: Card, tag: number, first: number, last: number): number[] {
    const own = this.tags.numbersOf(tag);
    const [from, to] = first === 0 ? [1, own.length] : [first, last || first];
    this.segment(card, tag, from);
    if (from > to) card.fail(`runs backward, from ${from} to ${to}`);
    if (first === 0 && last !== 0 && last !== to)
      card.notice(`has no first segment, so it takes all ${to}, not ${last}`);
    if (to > own.length) card.notice(`runs to segment ${to}, but there are only ${own.length}`);
    return own.slice(from - 1, to);
  }

  /** For a card that takes the place of the last of its kind. */
  claim(card: Card, slot: Slot): void {
    for (const earlier of this.claims.get(slot) ?? [])
      earlier.notice(`is replaced by the ${card.name} card on line ${card.lineNumber} before it is used`);
    this.claims.set(slot, [card]);
    if (!ONLY_SHOWN.includes(slot)) this.changes.add(slot);
  }

  /** For a card that adds to those of its kind when it directly follows one of `group`. Says whether it does. */
  joins(card: Card, slot: Slot, ...group: string[]): boolean {
    const earlier = this.claims.get(slot) ?? [];
    if (earlier.length > 0 && group.includes(this.previous)) return earlier.push(card) > 0;
    if (earlier.length > 0) {
      const lines = linesNamed(earlier.map(({ lineNumber }) => lineNumber));
      card.notice(
        `replaces the earlier ${slot} cards on ${lines}, as in NEC-2, since another card stands between them`,
      );
    }
    this.claims.delete(slot);
    this.claim(card, slot);
    return false;
  }

  hasClaimed(card: Card): boolean {
    return [...this.claims.values()].some((cards) => cards.at(-1) === card);
  }

  useCliff(): void {
    this.claims.delete('cliff');
  }

  surround(changes: Surroundings): void {
    this.settings.surroundings = { ...this.settings.surroundings, ...changes };
  }

  /** Counts field points before they are made. */
  allowPoints(card: Card, counts: number[]): void {
    if (counts.some((count) => count < 0)) card.fail('has a negative number of points');
    const count = counts.reduce((a, b) => a * b);
    if (count > LIMITS.points) card.fail(`asks for ${count} points; the most is ${LIMITS.points}`);
    this.points += count * (this.frequenciesHz.length || 1) * (this.settings.excitations.length || 1);
    if (this.points > LIMITS.deckPoints)
      card.fail(`brings the deck to ${this.points} field points over all its runs; the most is ${LIMITS.deckPoints}`);
  }

  /** As in NEC-2, near fields over several frequencies wait for the next XQ or RP. */
  requestNearField(card: Card, request: NearRequest): void {
    this.waiting.push([card, request]);
    if (this.frequenciesHz.length <= 1) this.execute(card);
  }

  /** As in NEC-2, a further request with nothing changed applies to the last frequency alone. */
  execute(card: Card, { patterns = [], groundWaves = [] }: Partial<Requests> = {}): void {
    const nearFields = this.waiting.map(([, request]) => request);
    const { excitations } = this.settings;
    if (excitations.length === 0) this.sourceless.push(card, ...this.waiting.map(([each]) => each));
    this.waiting = [];
    const last = this.jobs.at(-1);
    if (last && this.changes.size === 0) {
      if (this.jobs.at(-2)?.sweep === last.sweep && patterns.length + nearFields.length + groundWaves.length > 0)
        card.notice('follows the request that ran the sweep, so as in NEC-2 it is for the last frequency alone');
      last.patterns = [...last.patterns, ...patterns];
      last.nearFields = [...last.nearFields, ...nearFields];
      last.groundWaves = [...last.groundWaves, ...groundWaves];
      return;
    }
    const frequenciesHz = this.frequenciesHz.length > 0 ? this.frequenciesHz : [DEFAULT_FREQUENCY_HZ];
    this.runs += frequenciesHz.length * (excitations.length || 1);
    if (this.runs > LIMITS.deckRuns) card.fail(`brings the deck to ${this.runs} runs; the most is ${LIMITS.deckRuns}`);
    const hasSameCoupling = !this.claims.has('CP') && [...this.changes].every((slot) => slot === 'EX');
    const job = {
      ...this.settings,
      ...this.loading.inForce(),
      coupled: hasSameCoupling ? [] : this.settings.coupled,
      sweep: this.jobs.length,
      patterns,
      nearFields,
      groundWaves,
    };
    for (const frequencyHz of frequenciesHz) this.jobs.push({ frequencyHz, ...job });
    this.frequenciesHz = frequenciesHz.slice(-1);
    this.changes.clear();
    if (excitations.length === 0) return;
    if (this.settings.coupled.length === 1)
      this.claims.get('CP')?.[0].notice('names one segment, and coupling needs two');
    for (const slot of this.claims.keys()) if (slot !== 'cliff') this.claims.delete(slot);
  }

  /** A deck that ends with no XQ is run as if it had one, as 4nec2 does. One with no source at all is only a model. */
  finish(lastCard: Card): void {
    if (this.changes.size > 0) this.execute(lastCard);
    for (const card of this.claims.get('cliff') ?? [])
      card.notice('gives a second medium that no pattern uses; only RP modes 2, 3, 5 and 6 do');
    this.useCliff();
    if (this.jobs.every(({ excitations }) => excitations.length === 0)) return;
    for (const card of [...this.claims.values()].flat()) card.notice('has no effect, since nothing is solved after it');
    for (const card of this.sourceless) card.notice('comes before any EX card, so there is nothing to solve for it');
  }
}

export type ProgramCards = Record<string, ((card: Card, program: Program) => void) | undefined>;
