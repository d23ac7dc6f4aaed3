import type { Column } from './presentation.ts';

/** The text of one table cell. A cell with no value, or with no finite one, is a dash. */
export function formatCell(cell: string | number | null, column: Column): string {
  if (typeof cell === 'string') return cell;
  if (cell === null || !Number.isFinite(cell)) return '–';
  if (column.digits)
    return Math.abs(cell) < 10 ** column.digits / 2 ? cell.toPrecision(column.digits) : cell.toFixed(0);
  if (column.decimals === undefined) return String(cell);
  const text = cell.toFixed(column.decimals);
  // toFixed keeps the sign of a number that rounds to zero.
  return Number(text) === 0 ? text.replace('-', '') : text;
}

/** `Frequency (MHz)`. It suits an axis as well as a column. */
export function columnHeading(column: Column): string {
  return column.unit ? `${column.label} (${column.unit})` : column.label;
}
