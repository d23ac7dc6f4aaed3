/** An amplifier or an impedance from a file. A column is taken for a quantity only if its heading names that quantity. */
import { InputError } from '../../errors.ts';
import { complex, type Complex } from '../../math/complex.ts';
import type { NoiseCorrelation } from '../../math/two-port.ts';
import { readCsv } from '../csv.ts';
import { readMeasured } from '../measured.ts';
import type { Measured, MeasuredColumn } from '../measurement/column.ts';
import { measuredTable } from '../measurement/table.ts';
import { isTouchstone } from '../touchstone/header.ts';
import { columnCurve, type ColumnUse, type Curve, type DeviceFile } from './device-file.ts';
import { headingText, noiseColumnsOf, noiseRoleOf, withAnglesNamed } from './noise-columns.ts';
import { noiseCurve, temperatureOfFigure } from './noise-parameters.ts';
import { readAmplifierTouchstone } from './two-port.ts';

/** It has either noise parameters, or one temperature at each frequency. */
export interface Amplifier {
  noise?: Curve<NoiseCorrelation>;
  temperatureK?: Curve<number>;
  inputOhm?: Curve<Complex>;
}

/** Hands out a table's values, and so knows which columns were used. */
class ColumnReader {
  readonly table: Measured;
  readonly file: string;
  readonly #used = new Map<MeasuredColumn, ColumnUse>();

  constructor(table: Measured, file: string) {
    if (table.against) throw new InputError('no column has a unit of frequency; head one "Frequency (MHz)"', { file });
    this.table = table;
    this.file = file;
  }

  use(column: MeasuredColumn, quantity: string): Curve<number> {
    this.#used.set(column, { quantity, column: column.source ?? headingText(column) });
    return columnCurve(this.table.frequenciesMHz, column, this.file);
  }

  /** `others` were taken, or left, before the table was made. */
  finish<Value>(
    value: Value,
    others: { used: ColumnUse[]; left: string[] } = { used: [], left: [] },
  ): DeviceFile<Value> {
    const left = this.table.columns
      .flatMap((column) => [...(this.#used.has(column) ? [] : [column.label]), ...(column.barsFrom ?? [])])
      .concat(others.left)
      .map((label) => `"${label}"`);
    return {
      value,
      used: [...others.used, ...this.#used.values()],
      notes: [...this.table.notes, ...(left.length > 0 ? [`The study makes no use of ${left.join(', ')}.`] : [])],
    };
  }
}

/** Undefined if no column that `isMeant` holds a resistance or a reactance. */
function impedanceIn(
  reader: ColumnReader,
  name: string,
  isMeant = (_: MeasuredColumn) => true,
): Curve<Complex> | undefined {
  const { table, file } = reader;
  const [re, im] = ['resistance', 'reactance'].map((part) =>
    table.columns.find((column) => column.quantity === part && isMeant(column)),
  );
  if (!re && !im) return undefined;
  if (!re) throw new InputError(NO_RESISTANCE, { file });
  if (re.values.some((value) => value !== null && value <= 0))
    throw new InputError('a resistance is not positive', { file });
  const resistance = reader.use(re, `${name}, resistance`);
  const reactance = im && reader.use(im, `${name}, reactance`);
  return (hertz) => complex(resistance(hertz), reactance?.(hertz));
}

const NO_RESISTANCE = 'there is no column "Resistance (ohm)", nor S11 with its phase and reference impedance';

export function readImpedance(text: string, file: string): DeviceFile<Curve<Complex>> {
  const reader = new ColumnReader(readMeasured(text, file), file);
  const ohmAt = impedanceIn(reader, 'Impedance');
  if (!ohmAt) throw new InputError(NO_RESISTANCE, { file });
  return reader.finish(ohmAt);
}

/** Headings of an amplifier's other impedances, and of noise that is not its own. */
const NOT_THE_INPUT = /out|source|generator|antenna|dipole|opt|S22|Z22|port 2/i;
const NOT_ITS_NOISE =
  /sys|source|sky|ant(enna)?\b|amb|phys|hot|cold|floor|diode|excess|ENR|gain|power|density|signal|S\d\d|cable|balun|filter|loss|\b(std|dev|err|uncert|sigma)/i;

/** The conditions of a measurement, as in "Noise figure at max gain", are no part of the quantity's name. */
const nameIn = (label: string): string => label.replace(/\s(at|with|for|into|@)\s.*|low[\s-]noise/gi, '').trim();

const OWNER = '((input|equivalent|effective|receiver|amplifier|LNA|internal)[\\s_]+)';

/** From the surest to the loosest. */
const NOISE_HEADINGS: [heading: RegExp, unit: string][] = [
  [new RegExp(`^${OWNER}*noise([\\s_]+temp[a-z.]*)?$|^${OWNER}+temp[a-z.]*$`, 'i'), 'K'],
  [/^T[\s_]?\(?(e|eq|eff|n|r|rx|rcvr?|rec(eiver)?|lna|amp(lifier)?|int(ernal)?|50)\)?$/i, 'K'],
  [new RegExp(`^${OWNER}*(noise([\\s_]+fig[a-z.]*)?|NF)$`, 'i'), 'dB'],
  [/noise/i, 'K'],
  [/noise|(?<![a-z])NF(?![a-z])/i, 'dB'],
];

function temperatureIn(reader: ColumnReader): Curve<number> | undefined {
  const candidates = reader.table.columns.filter(
    ({ label }) => !NOT_ITS_NOISE.test(nameIn(label)) && !/output/i.test(label),
  );
  const [column] = NOISE_HEADINGS.flatMap(([heading, unit]) =>
    candidates.filter((each) => each.unit === unit && heading.test(nameIn(each.label))),
  );
  if (!column) return undefined;
  if (column.values.some((value) => Number(value) < 0))
    throw new InputError(`"${column.label}" has a negative value`, { file: reader.file });
  if (column.unit === 'K') return reader.use(column, 'Noise temperature');
  const figureDb = reader.use(column, 'Noise figure');
  return (hertz) => temperatureOfFigure(figureDb(hertz));
}

export function readAmplifier(text: string, file: string): DeviceFile<Amplifier> {
  if (isTouchstone(text, file)) return readAmplifierTouchstone(text, file);
  const csv = withAnglesNamed(readCsv(text, file));
  // Taken out first, or "NFmin" would be the lower bound of "NF", and "Gamma opt" an S11.
  const ofNoise = csv.columns.filter(noiseRoleOf);
  const rest = csv.columns.filter((column) => !ofNoise.includes(column));
  const reader = new ColumnReader(measuredTable({ ...csv, columns: rest }, file), file);
  const { notes } = reader.table;
  const parameters = noiseColumnsOf(csv, file, notes);
  const inputIn = (): Curve<Complex> | undefined =>
    impedanceIn(reader, 'Input impedance', ({ label, source }) => !NOT_THE_INPUT.test(source ?? label));
  if (typeof parameters !== 'string') {
    const left = ofNoise.filter((column) => !parameters.taken.includes(column)).map(({ label }) => label);
    const value = { noise: noiseCurve(parameters.rows, file, notes), inputOhm: inputIn() };
    return reader.finish(value, { used: parameters.used, left });
  }
  const temperatureK = temperatureIn(reader);
  if (temperatureK && ofNoise.length > 0)
    notes.push(
      `Its noise parameters are not used, since they also need ${parameters}; the noise is taken as one temperature.`,
    );
  if (temperatureK)
    return reader.finish({ temperatureK, inputOhm: inputIn() }, { used: [], left: ofNoise.map(({ label }) => label) });
  const headings = csv.columns.map((column) => `"${headingText(column)}"`).join(', ');
  const wanted = ofNoise.length > 0 ? `the noise parameters also need ${parameters}` : NO_NOISE;
  throw new InputError(`${wanted}; the columns are ${headings}`, { file });
}

const NO_NOISE = 'there is no column "Noise temperature (K)" or "Noise figure (dB)", and no noise parameters';
