/** What the files of amplifiers, two-ports and impedances share: values against frequency, and an account of the reading. */
import { megahertz } from '../../constants.ts';
import { InputError } from '../../errors.ts';
import type { DataColumn } from '../csv.ts';

export interface ColumnUse {
  quantity: string;
  /** Its heading, or the part of a Touchstone file. */
  column: string;
}

export interface DeviceFile<Value> {
  value: Value;
  used: ColumnUse[];
  /** Sentences on what was passed over, or taken for granted. */
  notes: string[];
}

/** Throws an InputError at a frequency that the file does not cover. */
export type Curve<Value> = (frequencyHz: number) => Value;

/** `mix` is given the rows on either side, and the fraction of the way from one to the other. Nothing is extrapolated. */
export function curveOf<Row extends { frequencyMHz: number }, Value>(
  unsorted: Row[],
  what: string,
  file: string,
  mix: (below: Row, above: Row, fraction: number) => Value,
): Curve<Value> {
  const rows = unsorted.toSorted((a, b) => a.frequencyMHz - b.frequencyMHz);
  return (frequencyHz) => {
    const wanted = megahertz(frequencyHz);
    const after = rows.findIndex(({ frequencyMHz }) => frequencyMHz >= wanted);
    const above = rows[after];
    if (above?.frequencyMHz === wanted) return mix(above, above, 0);
    if (after > 0) {
      const below = rows[after - 1];
      return mix(below, above, (wanted - below.frequencyMHz) / (above.frequencyMHz - below.frequencyMHz));
    }
    const span =
      rows.length > 0 ? `from ${rows[0].frequencyMHz} to ${rows.at(-1)!.frequencyMHz} MHz` : 'at no frequency';
    const cause = `gives ${what} ${span}, which leaves out ${wanted} MHz`;
    throw new InputError(cause, { file }, `${file} ${cause}`);
  };
}

/** Linear between the rows that have a value. */
export function columnCurve(frequenciesMHz: number[], { label, values }: DataColumn, file: string): Curve<number> {
  const rows = values.flatMap((value, row) => (value === null ? [] : { frequencyMHz: frequenciesMHz[row], value }));
  return curveOf(rows, `"${label}"`, file, (a, b, fraction) => a.value + (b.value - a.value) * fraction);
}
