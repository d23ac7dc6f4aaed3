/** A FITS map as a sky, with an account of how it was read. */
import { megahertz } from '../constants.ts';
import { InputError } from '../errors.ts';
import { untiled } from '../formats/fits-tiles.ts';
import { fitsUnits, type Unit } from '../formats/fits.ts';
import { gunzip, isGzip } from '../formats/gzip.ts';
import { requireSize } from '../formats/text.ts';
import { listed } from '../listed.ts';
import { significant } from '../math/numbers.ts';
import { binned, cellsOf, total, type Bins, type SkyCells } from './binning.ts';
import { observedPixels, type Observed } from './blanks.ts';
import type { Frame } from './frames.ts';
import { Keywords } from './keywords.ts';
import { mapHeader } from './map-header.ts';
import { DEFAULT_SPECTRAL_INDEX, MOST_MAP_BYTES, type ParsedMapSettings } from './map-settings.ts';

export type { SkyCells };

/** The cells in which the mean and the coverage are found. */
const SURVEY_NSIDE = 32;

/** `nside` sets how fine the cells are. */
export type Sky = (frequencyHz: number, nside: number) => SkyCells;

export interface SkyMap {
  sky: Sky;
  /** At the map's own frequency. A cell's solid angle is only that which was observed. */
  observed(nside: number): SkyCells;
  frequencyHz: number;
  frame: Frame;
  layout: string;
  unit: string;
  kelvinsPerUnit: number;
  pixels: number;
  blankPixels: number;
  /** The fraction of the whole sky that was observed, and its mean temperature. */
  coverage: number;
  meanK: number;
  warnings: string[];
  /** The keywords that were not read, and bear on neither coordinates nor units. */
  otherKeywords: string[];
}

const percent = (fraction: number): string => `${significant(100 * fraction, 2)} %`;

/** A HEALPix table, or else the first image or table. */
function mapUnitOf(units: Unit[]): Unit {
  const maps = units.filter(
    ({ header, data }) => Number(header.get('NAXIS')) >= 2 && header.get('XTENSION') !== 'TABLE' && data.byteLength > 0,
  );
  const isTable = ({ header }: Unit): boolean => header.get('XTENSION') === 'BINTABLE' && !header.has('ZIMAGE');
  const unit =
    maps.find((each) => isTable(each) && each.header.has('NSIDE')) ?? maps.find((each) => !isTable(each)) ?? maps[0];
  if (!unit) throw new InputError('the file holds neither an image nor a HEALPix table');
  return unit;
}

function gapNotices(
  { pixels, blankPixels, inferred, hasColdZeros }: Observed,
  { outsideSr }: Bins,
  meanK: number,
): string[] {
  const among = inferred.length > 0 ? ` Taken as blank are ${listed(inferred)}` : '';
  return [
    blankPixels > 0 &&
      `has ${blankPixels} blank pixels (${percent(blankPixels / pixels)}), which are given the mean of the others${among && `.${among}`}`,
    outsideSr > 0 &&
      `does not reach ${percent(outsideSr / (4 * Math.PI))} of the sky, which is blank and is given the map's mean, ${significant(meanK)} K`,
    hasColdZeros &&
      'is zero nearly everywhere, which is taken as 0 K; if that part was not observed, set zeros to blank',
  ].filter((notice) => notice !== false);
}

/** T(f) = (T − offset)·(f/f₀)^index + offset */
function atFrequency(
  cells: SkyCells,
  ratio: number,
  { offset = 0, spectralIndex = DEFAULT_SPECTRAL_INDEX }: ParsedMapSettings,
): SkyCells {
  const factor = ratio ** spectralIndex;
  return {
    ...cells,
    kelvinSteradians: cells.kelvinSteradians.map(
      (value, i) => factor * value + (1 - factor) * offset * cells.steradians[i],
    ),
  };
}

/** `unit` is the map's among `units`, once it is unpacked. */
function interpret(units: Unit[], unit: Unit, fileName: string, settings: ParsedMapSettings): SkyMap {
  if (unit.header.has('ZIMAGE') || unit.header.has('ZTABLE'))
    throw new InputError('the file is compressed; run funpack first');
  const keywords = new Keywords(unit, units[0]);
  const { pixels, frequencyHz, frame, unit: written, kelvins } = mapHeader(unit, keywords, settings);
  const seen = observedPixels(pixels, kelvins, settings);
  const survey = binned(pixels, seen.kelvinsAt, SURVEY_NSIDE);
  const observedSr = total(survey.observedSr);
  const meanK = total(survey.kelvinSteradians) / observedSr;
  if (!(meanK > 0 && meanK < Infinity)) throw new InputError('the map has no positive brightness');
  const binsAt = (nside: number): Bins => (nside === SURVEY_NSIDE ? survey : binned(pixels, seen.kelvinsAt, nside));

  const grids = new Map<number, SkyCells>();
  const sky: Sky = (hertz, nside) => {
    const grid = grids.get(nside) ?? cellsOf(binsAt(nside), frame, meanK);
    grids.set(nside, grid);
    const cells = atFrequency(grid, hertz / frequencyHz, settings);
    if (cells.kelvinSteradians.some((value) => value < 0))
      throw new InputError(
        `${settings.offset} K gives ${fileName} a negative sky at ${megahertz(hertz)} MHz; it is the part of the map that does not scale, so it should lie between 0 K and the coldest pixel`,
        ['sky', 'offset'],
      );
    return cells;
  };

  const { bearing, others } = keywords.unread();
  const chosen = mapUnitOf(units);
  const otherUnits = units.flatMap((each, i) =>
    each === chosen || each.data.byteLength === 0 ? [] : String(each.header.get('EXTNAME') || `number ${i}`),
  );
  const notices = [
    ...gapNotices(seen, survey, meanK),
    ...keywords.notices,
    ...(bearing.length > 0 ? [`has keywords that are passed over: ${listed(bearing)}`] : []),
    ...(otherUnits.length > 0 ? [`has other extensions, which are passed over: ${listed(otherUnits, 8)}`] : []),
  ];
  return {
    sky,
    observed(nside) {
      const bins = binsAt(nside);
      return { ...cellsOf(bins, frame, 0), steradians: bins.observedSr };
    },
    frequencyHz,
    frame,
    layout: pixels.layout,
    unit: written,
    kelvinsPerUnit: kelvins,
    pixels: seen.pixels,
    blankPixels: seen.blankPixels,
    coverage: observedSr / (observedSr + total(survey.blankSr)),
    meanK,
    warnings: notices.map((notice) => `${fileName} ${notice}.`),
    otherKeywords: others,
  };
}

function named(error: unknown, fileName: string): unknown {
  const isNameless = error instanceof InputError && !error.message.startsWith(`${fileName}: `);
  return isNameless ? new InputError(`${fileName}: ${error.message}`) : error;
}

/** Of a file that is not compressed. */
export function readSkyMap(bytes: Uint8Array, fileName: string, settings: ParsedMapSettings = {}): SkyMap {
  requireSize(bytes.length, fileName, MOST_MAP_BYTES);
  try {
    const units = [...fitsUnits(bytes, fileName)];
    return interpret(units, mapUnitOf(units), fileName, settings);
  } catch (error) {
    throw named(error, fileName);
  }
}

/** The same, of a file that may be compressed by gzip or fpack. */
export async function openSkyMap(
  packed: Uint8Array,
  fileName: string,
  settings: ParsedMapSettings = {},
): Promise<SkyMap> {
  requireSize(packed.length, fileName, MOST_MAP_BYTES);
  try {
    const bytes = isGzip(packed) ? await gunzip(packed, MOST_MAP_BYTES) : packed;
    if (!bytes)
      throw new InputError(`it unpacks to more than ${Math.floor(MOST_MAP_BYTES / 1e6)} MB, which is the most`);
    const units = [...fitsUnits(bytes, fileName)];
    return interpret(units, await untiled(mapUnitOf(units), MOST_MAP_BYTES), fileName, settings);
  } catch (error) {
    throw named(error, fileName);
  }
}
