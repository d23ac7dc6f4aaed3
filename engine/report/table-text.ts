/** Tables as text. Whatever a user has typed stays text in each format. */
import Papa from 'papaparse';
import { columnHeading, formatCell } from './format-cell.ts';
import type { Table } from './presentation.ts';

export function isNumeric({ rows }: Table, column: number): boolean {
  return rows.some((cells) => typeof cells[column] === 'number');
}

export function cellTexts({ columns, rows }: Table): string[][] {
  return [columns.map(columnHeading), ...rows.map((cells) => cells.map((cell, i) => formatCell(cell, columns[i])))];
}

/** Numbers keep all their digits. Text that a spreadsheet would run as a formula gets an apostrophe in front. */
export function toCsv({ columns, rows }: Table, delimiter = ','): string {
  return `${Papa.unparse([columns.map(columnHeading), ...rows], { escapeFormulae: true, delimiter })}\r\n`;
}

export function toMarkdown(table: Table): string {
  const plain = (text: string): string => text.replace(/[\\`*_[\]<>|&~$#]/g, '\\$&').replace(/\s+/g, ' ');
  const [heading, ...rows] = cellTexts(table).map((cells) => cells.map(plain));
  const rule = heading.map((_, column) => (isNumeric(table, column) ? '---:' : '---'));
  const lines = [heading, rule, ...rows].map((cells) => `| ${cells.join(' | ')} |\n`).join('');
  return `**${plain(table.title)}**\n\n${lines}${table.note ? `\n${plain(table.note)}\n` : ''}`;
}
