/** The symbols of SY cards. A card sees the values that stand at its own line, in whatever order the cards are run. */
import type { Symbols } from './expression.ts';

interface Definition {
  /** As it is written. */
  name: string;
  line: number;
  value: number;
  madeOf: Definition[];
}

export class SymbolTable {
  private readonly byName = new Map<string, Definition[]>();
  private readonly used = new Set<Definition>();
  private firstLine = Infinity;

  /** Definitions come in the order of their lines. */
  define(name: string, line: number, valueOf: (symbols: Symbols) => number): void {
    const madeOf: Definition[] = [];
    const value = valueOf(this.view(line, (definition) => madeOf.push(definition)));
    const earlier = this.byName.get(name.toLowerCase()) ?? [];
    earlier.push({ name, line, value, madeOf });
    this.byName.set(name.toLowerCase(), earlier);
    this.firstLine = Math.min(this.firstLine, line);
  }

  at(line: number): Symbols {
    return this.view(line, (definition) => this.used.add(definition));
  }

  /** Those that no card has read, directly or through another symbol. */
  unused(): Definition[] {
    for (const { madeOf } of this.used) for (const part of madeOf) this.used.add(part);
    return [...this.byName.values()].flat().filter((definition) => !this.used.has(definition));
  }

  private view(line: number, onRead: (definition: Definition) => unknown): Symbols {
    const find = (name: string): Definition | undefined => this.byName.get(name)?.findLast((each) => each.line <= line);
    return {
      size: this.firstLine <= line ? this.byName.size : 0,
      has: (name) => find(name) !== undefined,
      get(name) {
        const definition = find(name);
        if (definition) onRead(definition);
        return definition?.value;
      },
    };
  }
}
