/** What a map's header says, and what the user says where it is silent or wrong. */
import { InputError } from '../errors.ts';
import type { Unit } from '../formats/fits.ts';
import { listed } from '../listed.ts';
import { DEGREE } from '../math/numbers.ts';
import { brightnessUnit, kelvinsPerUnit, type BrightnessUnit } from './brightness-unit.ts';
import type { Frame } from './frames.ts';
import { healpixPixels, orderingOf } from './healpix-pixels.ts';
import { imagePixels } from './image-pixels.ts';
import type { Keywords } from './keywords.ts';
import { mapFrame } from './map-frame.ts';
import { mapFrequencyHz } from './map-frequency.ts';
import type { ParsedMapSettings } from './map-settings.ts';
import type { Pixels } from './pixels.ts';

export interface MapHeader {
  pixels: Pixels;
  frequencyHz: number;
  frame: Frame;
  /** As it is written, and in kelvins. */
  unit: string;
  kelvins: number;
}

/** What a flux density is spread over. A Gaussian beam has π·BMAJ·BMIN/(4 ln 2). */
function steradiansOf({ kind }: BrightnessUnit, written: string, keywords: Keywords, pixels: Pixels): number {
  if (kind === 'pixel' && !pixels.steradians)
    throw new InputError(`the unit is ${written}, but the pixels differ in area; convert the map to K or Jy/sr`);
  if (kind !== 'beam') return kind === 'pixel' ? pixels.steradians! : 1;
  const majorDeg = keywords.number('BMAJ') ?? 0;
  const minorDeg = keywords.number('BMIN') ?? majorDeg;
  if (!(majorDeg > 0 && minorDeg > 0))
    throw new InputError(
      `the unit is ${written}, but BMAJ and BMIN do not give the beam; give the unit in K, such as 12.5 K`,
    );
  return (Math.PI * majorDeg * minorDeg * DEGREE ** 2) / (4 * Math.LN2);
}

export function mapHeader(unit: Unit, keywords: Keywords, settings: ParsedMapSettings): MapHeader {
  const isTable = unit.header.get('XTENSION') === 'BINTABLE';
  const ordering = isTable ? orderingOf(keywords, settings.ordering) : undefined;
  const pixels = isTable
    ? healpixPixels(unit, keywords, ordering ?? 'ring', settings.column)
    : imagePixels(unit, keywords, settings.frequency);
  const idle = isTable ? [] : (['ordering', 'column'] as const).filter((name) => settings[name]);
  if (idle.length > 0) keywords.notices.push(`is an image, so it has no use for ${listed(idle)}`);

  // The first keyword that is there decides, even if it is no brightness: another may be of another column.
  const unitKeys = [...pixels.unitKeys, 'UNITS', 'UNIT'];
  const statedUnit = (key: string): string | undefined =>
    /^(unknown|none|n\/a)$/i.test(String(keywords.peek(key))) ? undefined : String(keywords.peek(key));
  const isSameUnit = (a: string, b: string): boolean =>
    JSON.stringify(brightnessUnit(a)) === JSON.stringify(brightnessUnit(b));
  const written = keywords.agreed(unitKeys, statedUnit, settings.unit, isSameUnit) ?? '';
  const brightness = brightnessUnit(written);
  const frequencyHz = mapFrequencyHz(keywords, pixels.frequencyHz ?? settings.frequency);
  const { frame, isAssumed } = mapFrame(keywords, pixels.typeKeys, settings.frame);
  if (!brightness || !frequencyHz || !frame || (isTable && !ordering)) {
    const wanted = [
      !brightness && `unit (such as K or 0.1 K${written && `; "${written}" is not a temperature or an intensity`})`,
      !frequencyHz && 'frequency',
      (!frame || isAssumed) && 'frame (galactic, j2000, b1950 or ecliptic)',
      isTable && !ordering && 'ordering (ring or nested)',
    ];
    throw new InputError(
      `the header does not give the map's ${listed(wanted.filter((each) => typeof each === 'string'))}`,
    );
  }
  if (isAssumed)
    keywords.notices.push('has neither EQUINOX nor RADESYS, and is taken as J2000; if it is older, give its frame');
  const kelvins = kelvinsPerUnit(brightness, frequencyHz, steradiansOf(brightness, written, keywords, pixels));
  return { pixels, frequencyHz, frame, unit: written, kelvins };
}
