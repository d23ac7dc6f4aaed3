/** What the reader says of a deck without refusing it. */
import { listed } from '../../listed.ts';

const MOST_NOTICES = 40;
const MOST_LINES = 12;

/** Such as "line 4", or "lines 4, 5 and 9". */
export function linesNamed(lines: number[]): string {
  return `line${lines.length > 1 ? 's' : ''} ${listed(lines.map(String), MOST_LINES)}`;
}

export class Notices {
  private readonly linesOf = new Map<string, Set<number>>();

  add(line: number, remark: string): void {
    this.linesOf.set(remark, (this.linesOf.get(remark) ?? new Set<number>()).add(line));
  }

  /** In the order of the lines. A remark that holds for several lines is made once. */
  list(fileName: string): string[] {
    const all = [...this.linesOf]
      .map(([remark, lines]) => ({ remark, lines: [...lines].sort((a, b) => a - b) }))
      .sort((a, b) => a.lines[0] - b.lines[0]);
    const shown = all.slice(0, MOST_NOTICES).map(({ remark, lines: [first, ...others] }) => {
      const also = others.length > 0 ? ` The same holds for ${linesNamed(others)}.` : '';
      return `${fileName}:${first}: ${remark}.${also}`;
    });
    const rest = all.slice(MOST_NOTICES).map(({ lines }) => lines[0]);
    if (rest.length === 0) return shown;
    return [...shown, `${fileName}: ${rest.length} more notices are not shown, for ${linesNamed([...new Set(rest)])}.`];
  }
}
