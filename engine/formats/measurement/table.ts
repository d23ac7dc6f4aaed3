/** A table of measurements: which column is the abscissa, and what quantity each of the others holds. */
import { InputError } from '../../errors.ts';
import type { CsvTable } from '../csv.ts';
import { numbersOf, type Measured, type MeasuredColumn, type Quantity } from './column.ts';
import { withErrorBars } from './error-columns.ts';
import { withPortQuantities } from './port-columns.ts';
import { asRelativePower, driftOffsetsDeg, isAngle, isTime, statedDeclinationDeg, statedFrequencyMHz } from './scan.ts';
import { statedReferenceOhm } from './units.ts';

/** The first that fits counts. */
const NAMED: [unit: string, label: RegExp, quantity?: Quantity][] = [
  ['kJy', /SEFD|system.equivalent|sensitivity/i, 'sefd'],
  ['dBi', /reali[sz]ed/i],
  ['dBi', /cross|x-?pol/i, 'cross-polar-gain'],
  ['dBi', /(?:)/, 'gain'],
  ['dB', /dominance|sky.(over|to).receiver/i, 'dominance'],
  ['dB', /IXR|XP[DI]|pol.*(isolation|purity)/i, 'polarisation-purity'],
  ['K', /^T[\s_]?sys$|^system (noise )?temperature$/i, 'system-temperature'],
  ['K', /sys|physical|ambient/i],
  ['K', /noise|receiver|amplifier|LNA|^T_?(rx|rec|int)/i, 'noise-temperature'],
];

const NOT_SEFD = /flux|source|noise|rms|err|sigma|σ|std|unc|diff|resid|\b(cas|cyg|tau|vir|3C)/i;

/** A table of scans at more frequencies than this is read against frequency. */
const MOST_SCANS = 16;

const distinct = (column: MeasuredColumn): number[] => [...new Set(numbersOf(column))];

function named(column: MeasuredColumn): MeasuredColumn {
  const quantity = NAMED.find(([unit, label]) => unit === column.unit && label.test(column.label))?.[2];
  return quantity ? { ...column, quantity } : column;
}

/** Against frequency, janskys under a heading such as an antenna's name are an SEFD. */
function withSefd(column: MeasuredColumn, notes: string[]): MeasuredColumn {
  if (column.unit !== 'kJy' || column.quantity || NOT_SEFD.test(column.label)) return column;
  notes.push(`"${column.label}" is in janskys, and is taken to be an SEFD.`);
  return { ...column, quantity: 'sefd' };
}

/** The frequency, unless its values repeat while an angle or a time runs. */
function abscissaOf(columns: MeasuredColumn[], frequency: MeasuredColumn | undefined): MeasuredColumn | undefined {
  const candidates = columns.filter((column) => isAngle(column) || isTime(column));
  const running = candidates.filter((column) => distinct(column).length > 1);
  const scanned = running.find(({ label }) => /offset/i.test(label)) ?? running.at(0);
  if (!frequency) return scanned ?? candidates.at(0);
  const scans = distinct(frequency).length;
  const isScan = scanned && scans <= MOST_SCANS && frequency.values.length >= 3 * scans;
  return isScan && !columns.some(({ unit }) => unit === 'kJy' || unit === 'Ω') ? scanned : frequency;
}

/** Takes a column that holds one value throughout from among `columns`. */
function takeConstant(columns: MeasuredColumn[], label: RegExp, unit: string): number | undefined {
  const index = columns.findIndex(
    (each) => label.test(each.label) && each.unit === unit && distinct(each).length === 1,
  );
  return index < 0 ? undefined : distinct(columns.splice(index, 1)[0])[0];
}

/** A scan for each frequency, empty in the rows of the others. */
function byFrequency(column: MeasuredColumn, frequency: MeasuredColumn): MeasuredColumn[] {
  return distinct(frequency)
    .map((frequencyMHz) => ({
      ...column,
      label: `${column.label} at ${frequencyMHz} MHz`,
      frequencyMHz,
      values: column.values.map((value, row) => (frequency.values[row] === frequencyMHz ? value : null)),
    }))
    .filter((each) => numbersOf(each).length > 0);
}

function measuredScan(abscissa: MeasuredColumn, others: MeasuredColumn[], preamble: string, notes: string[]): Measured {
  const against = { label: abscissa.label, unit: abscissa.unit, values: numbersOf(abscissa) };
  const isDrift = isTime(abscissa) || /hour angle|^HA$/i.test(abscissa.label);
  const declinationDeg = isDrift ? (takeConstant(others, /^dec/i, '°') ?? statedDeclinationDeg(preamble)) : undefined;
  const frequency = others.find(({ unit }) => unit === 'MHz');
  const columns = others
    .filter((column) => column !== frequency)
    .flatMap((column) =>
      frequency
        ? byFrequency(column, frequency)
        : { ...column, frequencyMHz: statedFrequencyMHz(column.label) ?? statedFrequencyMHz(preamble) },
    );
  if (isDrift && declinationDeg === undefined) {
    if (columns.some((column) => asRelativePower(column, []).quantity === 'relative-power'))
      notes.push(
        `To turn "${against.label}" into an angle, give the source's declination in a row such as "# Dec = 40.7 deg".`,
      );
    return { frequenciesMHz: [], against, columns, notes };
  }
  const scans = columns.map((column) => asRelativePower(column, notes));
  const power = scans.find(({ quantity }) => quantity === 'relative-power');
  if (declinationDeg === undefined || !power) return { frequenciesMHz: [], against, columns: scans, notes };
  notes.push(`"${against.label}" is turned into the offset of a source at declination ${declinationDeg.toFixed(2)}°.`);
  const values = driftOffsetsDeg(against, power, declinationDeg);
  return { frequenciesMHz: [], against: { label: 'Offset', unit: '°', values }, columns: scans, notes };
}

export function measuredTable(table: CsvTable, fileName: string): Measured {
  const notes = [...table.notes];
  const all = withErrorBars(table.columns, notes);
  const abscissa = abscissaOf(
    all,
    all.find(({ unit }) => unit === 'MHz'),
  );
  if (!abscissa)
    throw new InputError(
      'no column has a unit of frequency, angle or time; head one "Frequency (MHz)" or "Offset (deg)"',
      {
        file: fileName,
      },
    );
  for (const label of abscissa.barsFrom ?? [])
    notes.push(`The column "${label}" is passed over: "${abscissa.label}" is drawn without error bars.`);
  const order = [...abscissa.values.keys()]
    .filter((row) => abscissa.values[row] !== null)
    .sort((a, b) => abscissa.values[a]! - abscissa.values[b]!);
  const unplaced = abscissa.values.length - order.length;
  if (unplaced > 0) notes.push(`"${abscissa.label}" is empty in ${unplaced} of the rows, which are passed over.`);
  const sorted = ({ values, bars, ...column }: MeasuredColumn): MeasuredColumn => ({
    ...column,
    values: order.map((row) => values[row]),
    ...(bars && { bars: order.map((row) => bars[row]) }),
  });
  const others = all
    .filter((column) => column !== abscissa)
    .map(sorted)
    .map(named);
  if (abscissa.unit !== 'MHz') return measuredScan(sorted(abscissa), others, table.preamble, notes);
  for (const { label } of others.filter(isTime))
    notes.push(`The column "${label}" is passed over: the table is drawn against frequency.`);
  const referenceOhm = takeConstant(others, /^(Z_?[0o]|ref)/i, 'Ω') ?? statedReferenceOhm(table.preamble);
  return {
    frequenciesMHz: numbersOf(sorted(abscissa)),
    columns: withPortQuantities(
      others.filter((column) => !isTime(column)),
      referenceOhm,
      notes,
    ).map((column) => withSefd(column, notes)),
    notes,
  };
}
