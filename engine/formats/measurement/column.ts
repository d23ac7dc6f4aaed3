/** A measurement, and the columns that it is made of. */
import type { ComplexPair } from '../../math/complex.ts';
import { significant } from '../../math/numbers.ts';
import type { DataColumn } from '../csv.ts';

/** What a column or an axis holds. Each has one unit: kJy, dBi, K, Ω, none for VSWR, and dB for the rest. */
export type Quantity =
  | 'sefd'
  | 'gain'
  | 'cross-polar-gain'
  | 'relative-power'
  | 'dominance'
  | 'polarisation-purity'
  | 'noise-temperature'
  | 'system-temperature'
  | 'reflection'
  | 'transmission'
  | 'vswr'
  | 'resistance'
  | 'reactance';

export type Bar = [low: number, high: number];

export interface MeasuredColumn extends DataColumn {
  /** Absent where the heading names none that is known. */
  quantity?: Quantity;
  /** Where it was worked out from other columns, their headings. */
  source?: string;
  /** The ends of each value's error bar. */
  bars?: (Bar | null)[];
  /** The headings of the columns that gave the bars. */
  barsFrom?: string[];
  /** What S-parameters or a VSWR are referred to, if that is stated. */
  referenceOhm?: number;
  /** Of a scan, if it is stated. */
  frequencyMHz?: number;
}

export interface Measured {
  /** Ascending. Empty for a scan. */
  frequenciesMHz: number[];
  /** The abscissa of a scan, ascending: an angle in degrees, or a time. */
  against?: { label: string; unit: string; values: number[] };
  /** Flux densities are in kJy, and impedances in Ω. */
  columns: MeasuredColumn[];
  /** A whole matrix of several ports at each frequency, from which the columns come. */
  network?: { referenceOhm: number; s: ComplexPair[][][] };
  /** Sentences on what was passed over, or taken for granted. */
  notes: string[];
}

export const numbersOf = ({ values }: DataColumn): number[] => values.filter((value) => value !== null);

export const peakOf = (column: DataColumn): number => numbersOf(column).reduce((a, b) => Math.max(a, b), -Infinity);

/** A level whose error bar reaches zero power has it drawn this far down. */
const ENDLESS_BAR_DB = 30;

/** The values and their bars through a monotonic function. A value that has no finite image becomes empty. */
export function converted(column: MeasuredColumn, unit: string, convert: (value: number) => number): MeasuredColumn {
  const image = (value: number | null): number | null => {
    const result = value === null ? NaN : convert(value);
    return Number.isFinite(result) ? significant(result, 12) + 0 : null;
  };
  const values = column.values.map(image);
  const bars = column.bars?.map((bar, row): Bar | null => {
    const value = values[row];
    if (!bar || value === null) return null;
    const [a, b] = bar.map((end) => image(end) ?? value - ENDLESS_BAR_DB);
    return [Math.min(a, b), Math.max(a, b)];
  });
  return { ...column, unit, values, ...(bars && { bars }) };
}
