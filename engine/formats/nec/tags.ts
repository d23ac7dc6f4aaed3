import type { Wire } from '../../geometry/wires.ts';

/** The segment that stands for one that is left out, by their numbers as written. */
export interface Twin {
  number: number;
  isReversed: boolean;
}

/**
 * NEC names a segment by a tag and its place among the segments of that tag, from 1. Tag 0 means all segments.
 * A segment's `number` counts from 0 through the deck as it is written; its `index` counts through those that are solved.
 */
export class TagIndex {
  private readonly byTag = new Map<number, number[]>([[0, []]]);
  private readonly twins: ReadonlyMap<number, Twin>;
  /** By number. */
  private readonly indices: number[] = [];
  /** By index. */
  private readonly solved: { tag: number; segment: number; number: number; wire: Wire }[] = [];

  constructor(wires: readonly Wire[], twins: ReadonlyMap<number, Twin> = new Map()) {
    this.twins = twins;
    const all = this.numbersOf(0);
    for (const wire of wires) {
      const { tag } = wire.part;
      const own = this.numbersOf(tag);
      this.byTag.set(tag, own);
      for (let piece = 0; piece < wire.segments; piece++) {
        const number = all.length;
        if (own !== all) own.push(number);
        all.push(number);
        this.indices.push(this.solved.length);
        if (!twins.has(number)) this.solved.push({ tag, segment: own.length, number, wire });
      }
    }
  }

  numbersOf(tag: number): number[] {
    return this.byTag.get(tag) ?? [];
  }

  isLeftOut(number: number): boolean {
    return this.twins.has(number);
  }

  /** Of the segment itself, or of the twin that stands for it. */
  indexOf(number: number): number {
    return this.indices[this.twins.get(number)?.number ?? number];
  }

  /** The index of one segment, or why there is none. */
  find(tag: number, segment: number): number | string {
    const own = this.numbersOf(tag);
    if (own.length === 0) return `no wire has tag ${tag}`;
    if (own[segment - 1] !== undefined) return this.indexOf(own[segment - 1]);
    return `${tag === 0 ? 'the model' : `tag ${tag}`} has segments 1 to ${own.length}, not ${segment}`;
  }

  /** −1 where a twin that runs the other way stands for the segment. */
  senseOf(tag: number, segment: number): 1 | -1 {
    return this.twins.get(this.numbersOf(tag)[segment - 1])?.isReversed ? -1 : 1;
  }

  wireOf(index: number): Wire {
    return this.solved[index].wire;
  }

  numberOf(index: number): number {
    return this.solved[index].number;
  }

  labelOf(index: number): { tag: number; segment: number } {
    const { tag, segment } = this.solved[index];
    return { tag, segment };
  }
}
