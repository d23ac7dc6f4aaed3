/** Tables that fit the page of LaTeX's plain `article`, and need no package. */
import { range } from '../math/numbers.ts';
import { breakable, escaped, piecesOf, widthPt } from './latex-text.ts';
import type { Table } from './presentation.ts';
import { fitColumns, type TablePart } from './table-layout.ts';
import { cellTexts, isNumeric } from './table-text.ts';

/** `article` at 10 points has 345 by 550 points of text, and at 11 and 12 points it has more. */
const PAGE_WIDTH_PT = 344;
const PADDING_PT = 3;

/** Of 10 points each, for the caption, the heading and the rows. */
const PAGE_LINES = 48;

/** A taller cell goes on in the next row. */
const ROW_LINES = 12;

/** A text column is not squeezed below this, where it would have a word to a line. */
const PROSE_PT = 44;

/** A caption's type is larger: this much of 8-point text fills one of its lines, and two of those are three of ours. */
const CAPTION_PT = 220;

/** LaTeX stops with "Too many unprocessed floats" beyond 18, or 52 since 2015. */
const MOST_FLOATS = 16;

function linesOf(text: string, width: number): string[] {
  const lines = [''];
  for (const piece of piecesOf(text)) {
    const last = lines[lines.length - 1];
    if (last && widthPt((last + piece).trim()) > width + 0.01) lines.push(piece);
    else lines[lines.length - 1] += piece;
  }
  return lines;
}

function partsOf([heading, ...rows]: string[][]): TablePart[] {
  const widest = (texts: string[]): number => texts.reduce((most, text) => Math.max(most, widthPt(text.trim())), 0);
  const ranges = heading.map((label, column) => {
    const cells = rows.map((row) => row[column]);
    const least = Math.max(widest([label, ...cells].flatMap(piecesOf)), Math.min(PROSE_PT, widest(cells)));
    return { least: least + 2 * PADDING_PT, most: Math.max(least, widest([label, ...cells])) + 2 * PADDING_PT };
  });
  return fitColumns(ranges, PAGE_WIDTH_PT).map((part) =>
    part.map(({ column, width }) => ({ column, width: width - 2 * PADDING_PT })),
  );
}

interface Row {
  source: string;
  lines: number;
}

function rowsOf(table: Table, part: TablePart, cells: string[], align: 't' | 'b'): Row[] {
  const wrapped = part.map(({ column, width }) => linesOf(cells[column], width));
  const height = Math.max(...wrapped.map((lines) => lines.length));
  return range(Math.ceil(height / ROW_LINES)).map((row) => {
    const sources = part.map(({ column, width }, i) => {
      const lines = wrapped[i].slice(row * ROW_LINES, (row + 1) * ROW_LINES);
      const text = lines.join('').trim();
      if (lines.length < 2) return escaped(text);
      const ragged = isNumeric(table, column) ? '\\raggedleft' : '\\raggedright';
      return `\\parbox[${align}]{${width.toFixed(1)}pt}{${ragged}\\strut ${breakable(text)}\\strut}`;
    });
    return { source: `    ${sources.join(' & ')} \\\\`, lines: Math.min(ROW_LINES, height - row * ROW_LINES) };
  });
}

const heightOf = (rows: Row[]): number => rows.reduce((sum, { lines }) => sum + lines, 0);

function pagesOf(rows: Row[], linesEach: number): Row[][] {
  const pages: Row[][] = [[]];
  for (const row of rows) {
    const last = pages[pages.length - 1];
    if (last.length > 0 && heightOf(last) + row.lines > linesEach) pages.push([row]);
    else last.push(row);
  }
  return pages;
}

function floatsOf(table: Table): string[] {
  const texts = cellTexts(table);
  const noteLines = table.note ? 1 + linesOf(table.note, PAGE_WIDTH_PT).length : 0;
  const captionLines = noteLines + 1.5 * linesOf(`Table 00: ${table.title} (continued)`, CAPTION_PT).length;
  const note = table.note ? [`  \\par\\smallskip\\parbox{\\linewidth}{\\raggedright ${breakable(table.note)}}`] : [];
  const bodies = partsOf(texts).flatMap((part) => {
    const heading = rowsOf(table, part, texts[0], 'b');
    const rows = texts.slice(1).flatMap((cells) => rowsOf(table, part, cells, 't'));
    return pagesOf(rows, PAGE_LINES - captionLines - heightOf(heading)).map((page) => [
      `  \\begin{tabular}{${part.map(({ column }) => (isNumeric(table, column) ? 'r' : 'l')).join('')}}`,
      ...[heading, page].flatMap((each) => ['    \\hline', ...each.map(({ source }) => source)]),
      '    \\hline',
      '  \\end{tabular}',
    ]);
  });
  return bodies.map((body, index) =>
    [
      '\\begin{table}[htbp]',
      '  \\centering',
      ...(index > 0 ? ['  \\addtocounter{table}{-1}'] : []),
      `  \\caption{${breakable(table.title)}${index > 0 ? ' (continued)' : ''}}`,
      `  \\smallskip\\fontsize{8}{10}\\selectfont\\setlength{\\tabcolsep}{${PADDING_PT}pt}`,
      ...body,
      ...(index === bodies.length - 1 ? note : []),
      '\\end{table}\n',
    ].join('\n'),
  );
}

/** Long text wraps. A table that is still too wide, or is too long, is continued under the same number. */
export function toLatex(...tables: Table[]): string {
  return tables
    .flatMap(floatsOf)
    .map((float, index) => (index > 0 && index % MOST_FLOATS === 0 ? `\\clearpage\n${float}` : float))
    .join('\n');
}
