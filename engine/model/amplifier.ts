/** An amplifier whose noise, and perhaps input impedance, are tabulated against frequency. */
import { InputError } from '../errors.ts';
import { columnNamed, readMeasured, valueAt } from '../formats/measured.ts';
import type { Measured, MeasuredColumn } from '../formats/measurement/column.ts';
import { complex, type Complex } from '../math/complex.ts';
import { fromDecibels } from '../math/numbers.ts';
import { readerOf, type TextFile } from './text-file.ts';

/** At which a noise figure is defined. */
const STANDARD_K = 290;

export interface Amplifier {
  noiseK(frequencyHz: number): number;
  loadOhm?(frequencyHz: number): Complex;
}

/** Gives the values of a column at any frequency. */
type Use = (column: MeasuredColumn) => (frequencyHz: number) => number;

/** A reader reaches values only through `use`, so every column that it leaves gets a warning. */
function tableReader<Value>(
  read: (table: Measured, use: Use, fileName: string) => Value,
): (file: TextFile) => { value: Value; warnings: string[] } {
  return readerOf((text, fileName) => {
    const table = readMeasured(text, fileName);
    if (table.against)
      throw new InputError(`${fileName}: no column has a unit of frequency; head one "Frequency (MHz)"`);
    const used = new Set<MeasuredColumn>();
    const use: Use = (column) => {
      used.add(column);
      return (hertz) => valueAt(table, column, hertz, fileName);
    };
    const value = read(table, use, fileName);
    const left = table.columns
      .flatMap((column) => [...(used.has(column) ? [] : [column.label]), ...(column.barsFrom ?? [])])
      .map((label) => `"${label}"`);
    const notes = left.length > 0 ? [`The study makes no use of ${left.join(', ')}.`] : [];
    return { value, warnings: [...table.notes, ...notes].map((note) => `${fileName}: ${note}`) };
  });
}

function readImpedance({ columns }: Measured, use: Use, fileName: string): (frequencyHz: number) => Complex {
  const [re, im] = ['resistance', 'reactance'].map((part) => columns.find(({ quantity }) => quantity === part));
  if (!re)
    throw new InputError(
      `${fileName}: there is no column "Resistance (ohm)", nor S11 with its phase and reference impedance`,
    );
  if (re.values.some((value) => value !== null && value <= 0))
    throw new InputError(`${fileName}: a resistance is not positive`);
  const resistance = use(re);
  const reactance = im && use(im);
  return (hertz) => complex(resistance(hertz), reactance?.(hertz));
}

function readAmplifier(table: Measured, use: Use, fileName: string): Amplifier {
  const noise =
    columnNamed(table, /noise/i, 'K') ?? columnNamed(table, /^t/i, 'K') ?? columnNamed(table, /noise|^nf$/i, 'dB');
  if (!noise) throw new InputError(`${fileName}: there is no column "Noise temperature (K)" or "Noise figure (dB)"`);
  if (noise.values.some((value) => Number(value) < 0))
    throw new InputError(`${fileName}: "${noise.label}" has a negative value`);
  const noiseAt = use(noise);
  const hasImpedance = table.columns.some(({ quantity }) => quantity === 'resistance' || quantity === 'reactance');
  return {
    noiseK: (hertz) => (noise.unit === 'K' ? noiseAt(hertz) : STANDARD_K * (fromDecibels(noiseAt(hertz)) - 1)),
    loadOhm: hasImpedance ? readImpedance(table, use, fileName) : undefined,
  };
}

/** By the key under which a study names such a table. */
const READERS = { measured: tableReader(readImpedance), amplifier: tableReader(readAmplifier) };

export const impedanceIn = (file: TextFile): ((frequencyHz: number) => Complex) => READERS.measured(file).value;
export const amplifierIn = (file: TextFile): Amplifier => READERS.amplifier(file).value;

/** What is passed over in the tables that a checked study names, wherever it names them. */
export function tableWarnings(document: unknown): string[] {
  if (typeof document !== 'object' || document === null) return [];
  return Object.entries(document).flatMap(([key, value]) =>
    value && Object.hasOwn(READERS, key)
      ? READERS[key as keyof typeof READERS](value as TextFile).warnings
      : tableWarnings(value),
  );
}
