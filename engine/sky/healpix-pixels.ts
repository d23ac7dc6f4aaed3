/** A HEALPix map in a binary table: whole, a run of pixels from FIRSTPIX, or pixels listed by their index. */
import { InputError } from '../errors.ts';
import { fitsColumns, type FitsColumn } from '../formats/fits-columns.ts';
import { numberReader, type Unit } from '../formats/fits.ts';
import { listed } from '../listed.ts';
import { healpixPieces, nestedIndex, ringIndex } from './healpix-grid.ts';
import type { Keywords } from './keywords.ts';
import { scaled, type Pixels, type PixelValue } from './pixels.ts';

export const MOST_NSIDE = 2048;

const INDEX_NAME = /^(I?PIX(EL)?S?|PIX(EL)?_?(ID|NUM|INDEX)|HPX|HEALPIX|INDEX)$/;
const NOT_BRIGHTNESS =
  /^([QUV]|RA|DEC|GLON|GLAT|L)$|^[QUV][_-]|_[QUV]$|N_?OBS|HITS|ERR|SIGMA|RMS|NOISE|WEIGHT|COV|^VAR|MASK|FLAG|BETA|INDEX/;

export type Ordering = 'ring' | 'nested';

export function orderingOf(keywords: Keywords, given?: Ordering): Ordering | undefined {
  const written = String(keywords.peek('ORDERING')).toUpperCase();
  if (written === 'NUNIQ') throw new InputError('ORDERING is NUNIQ; flatten the map to one Nside first');
  return keywords.agreed(
    ['ORDERING'],
    () => (written.startsWith('RING') ? 'ring' : written.startsWith('NEST') ? 'nested' : undefined),
    given,
  );
}

function cellReader({ header, data }: Unit, { bits, repeat, offset, bytes }: FitsColumn): PixelValue {
  const read = numberReader(data, bits!);
  const rowBytes = Number(header.get('NAXIS1'));
  const width = bytes / repeat;
  if (bytes === rowBytes) return (i) => read(i * width);
  return (i) => read(Math.floor(i / repeat) * rowBytes + offset + (i % repeat) * width);
}

function brightnessColumn(columns: FitsColumn[], wanted?: string): FitsColumn {
  const numeric = columns.filter(({ bits, repeat }) => bits && repeat > 0);
  if (numeric.length === 0) throw new InputError('no column of the table holds a brightness in numbers');
  const found = numeric.find(({ name, number }) =>
    wanted ? [name, String(number)].includes(wanted.toUpperCase()) : !NOT_BRIGHTNESS.test(name),
  );
  if (found) return found;
  const names = listed(
    numeric.map(({ name }) => name),
    12,
  );
  throw new InputError(
    wanted
      ? `there is no column "${wanted}"; the table has ${names}`
      : `the table has only ${names}; if one is the brightness, give it as column`,
  );
}

/** For each pixel of the sky, 1 + its place in the table, or 0 if it has none. */
function placesOf(unit: Unit, keywords: Keywords, index: FitsColumn, entries: number, count: number): Int32Array {
  const { number, name, bits, repeat } = index;
  if (!bits || repeat * Number(unit.header.get('NAXIS2')) !== entries)
    throw new InputError(`the column ${name} does not give one pixel number for each value`);
  const read = cellReader(unit, index);
  const zero = keywords.number(`TZERO${number}`) ?? 0;
  const factor = keywords.number(`TSCAL${number}`) ?? 1;
  keywords.settle(`TUNIT${number}`);
  const places = new Int32Array(count);
  for (let place = 0; place < entries; place++) {
    const pixel = zero + factor * read(place);
    if (places[pixel] !== 0)
      throw new InputError(
        `the column ${name} lists pixel ${pixel}${places[pixel] ? ' twice' : `, but NSIDE allows only 0 to ${count - 1}`}`,
      );
    places[pixel] = place + 1;
  }
  return places;
}

export function healpixPixels(unit: Unit, keywords: Keywords, ordering: Ordering, wantedColumn?: string): Pixels {
  const type = keywords.text('PIXTYPE') ?? 'HEALPIX';
  if (type.toUpperCase() !== 'HEALPIX') throw new InputError(`PIXTYPE is ${type}; a table must be HEALPIX`);
  const columns = fitsColumns(unit);
  const scheme = keywords.text('INDXSCHM')?.toUpperCase();
  if (scheme && !/^(IM|EX)PLICIT$/.test(scheme))
    throw new InputError(`INDXSCHM is ${scheme}; it must be IMPLICIT or EXPLICIT`);
  const index =
    columns.find(({ name }) => columns.length > 1 && INDEX_NAME.test(name)) ??
    (scheme === 'EXPLICIT' ? columns[0] : undefined);
  const column = brightnessColumn(
    columns.filter((each) => each !== index),
    wantedColumn,
  );
  const others = columns.filter((each) => each !== index && each !== column);
  for (const { number } of others) keywords.settle(...['TUNIT', 'TSCAL', 'TZERO', 'TNULL'].map((key) => key + number));
  if (others.length > 0)
    keywords.notices.push(
      `is read from its column ${column.name}; ${listed(
        others.map(({ name }) => name),
        12,
      )} ${others.length > 1 ? 'are' : 'is'} passed over, and column chooses another`,
    );

  const entries = column.repeat * Number(unit.header.get('NAXIS2'));
  if (index && keywords.peek('NSIDE') === undefined) throw new InputError('the map lists its pixels, but has no NSIDE');
  const nside = keywords.number('NSIDE') ?? Math.sqrt(entries / 12);
  if (nside > MOST_NSIDE)
    throw new InputError(`Nside is ${nside}; the most is ${MOST_NSIDE}, so degrade the map first`);
  const count = 12 * nside ** 2;
  const first = keywords.number('FIRSTPIX') ?? 0;
  const last = keywords.number('LASTPIX');
  // Some writers count a whole map's pixels from 1, and some pad the last row.
  const isWhole = entries >= count && entries - count < column.repeat;
  const isRun =
    last !== undefined &&
    Number.isInteger(first) &&
    first >= 0 &&
    last < count &&
    last - first < entries &&
    entries - (last - first) <= column.repeat;
  if (!Number.isInteger(nside) || nside < 1 || !(index || isWhole || isRun))
    throw new InputError(
      `${entries} pixels with Nside ${nside} are not a whole HEALPix map, and neither a PIXEL column nor FIRSTPIX and LASTPIX place them`,
    );
  if (ordering === 'nested' && !Number.isInteger(Math.log2(nside)))
    throw new InputError(`Nside is ${nside}; that of a nested map must be a power of two`);
  if (!index && isWhole && (first > 1 || (last ?? count) < count - 1))
    keywords.notices.push(`holds every pixel, so FIRSTPIX = ${first} and LASTPIX = ${last} are passed over`);

  const { number } = column;
  const stored = scaled(cellReader(unit, column), keywords, `TSCAL${number}`, `TZERO${number}`, `TNULL${number}`);
  const places = index && placesOf(unit, keywords, index, entries, count);
  const listedValue: PixelValue = (pixel) => (places![pixel] > 0 ? stored(places![pixel] - 1) : NaN);
  const runValue: PixelValue = (pixel) => (pixel >= first && pixel <= last! ? stored(pixel - first) : NaN);
  return {
    layout: `HEALPix, Nside ${nside}, ${ordering}, column ${column.name}`,
    count,
    isOnSky: () => true,
    valueOf: places ? listedValue : isWhole ? stored : runValue,
    steradians: (4 * Math.PI) / count,
    unitKeys: [`TUNIT${number}`, 'BUNIT'],
    typeKeys: [],
    eachPiece: healpixPieces(nside, (ordering === 'ring' ? ringIndex : nestedIndex)(nside)),
  };
}
