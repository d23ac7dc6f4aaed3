/** Measured values against frequency, angle or time, from a CSV or Touchstone file. */
import { InputError } from '../errors.ts';
import { interpolate } from '../math/interpolate.ts';
import { significant } from '../math/numbers.ts';
import { readCsv, type DataColumn } from './csv.ts';
import type { Measured, MeasuredColumn } from './measurement/column.ts';
import { measuredNetwork } from './measurement/network-columns.ts';
import { measuredTable } from './measurement/table.ts';
import { isTouchstone } from './touchstone/header.ts';
import { readNetwork } from './touchstone/read.ts';

export type { Measured };

export function readMeasured(text: string, fileName: string): Measured {
  return isTouchstone(text, fileName)
    ? measuredNetwork(readNetwork(text, fileName))
    : measuredTable(readCsv(text, fileName), fileName);
}

export function columnNamed({ columns }: Measured, label: RegExp, unit: string): MeasuredColumn | undefined {
  return columns.find((column) => column.unit === unit && label.test(column.label));
}

/** Linear between the rows that have a value. Beyond them it throws. */
export function valueAt(
  { frequenciesMHz }: Measured,
  { label, values }: DataColumn,
  frequencyHz: number,
  fileName: string,
): number {
  const rows = frequenciesMHz.flatMap((x, i) => (values[i] === null ? [] : [[x, values[i]]]));
  const x = significant(frequencyHz / 1e6, 12);
  const value = interpolate(rows, x);
  if (value !== undefined) return value;
  const span = rows.length > 0 ? `from ${rows[0][0]} to ${rows[rows.length - 1][0]} MHz` : 'at no frequency';
  const cause = `gives "${label}" ${span}, which leaves out ${x} MHz`;
  throw new InputError(cause, { file: fileName }, `${fileName} ${cause}`);
}
