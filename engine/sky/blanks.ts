/** Which pixels were not observed, where the header does not say, and whether the rest can be a sky. */
import { InputError } from '../errors.ts';
import { range, significant } from '../math/numbers.ts';
import type { ParsedMapSettings } from './map-settings.ts';
import type { Pixels, PixelValue } from './pixels.ts';

/** Noise and sidelobes may take this fraction of a sound map below zero. */
const MOST_NEGATIVE = 0.01;
/** With more zeros than this, the map is a model of a few sources. */
const MOST_ZEROS = 0.99;
/** A positive sentinel is told from a brightness by filling this fraction of the map. */
const LEAST_FILLED = 0.005;

const NINES = range(7).flatMap((i) => [1, 0.1, 0.01, 0.001].map((last) => significant(10 ** (i + 2) - last, 12)));
const INTEGER_LIMITS = [2 ** 15 - 1, 2 ** 15, 2 ** 16 - 1, 2 ** 31 - 1, 2 ** 31];
const LEAST_POSITIVE_SENTINEL = 999;
/** Each as a float32, with the number that it is written as. */
const SENTINELS = new Map(
  [
    ...[...NINES, ...INTEGER_LIMITS, ...range(20).map((i) => 10 ** i), 32000].map((value) => -value),
    ...[...NINES, ...INTEGER_LIMITS].filter(
      (value) => (value >= LEAST_POSITIVE_SENTINEL && value < 1e7) || value > 2e9,
    ),
  ].map((value) => [Math.fround(value), value]),
);
/** A quick test that most brightnesses fail, and no positive sentinel does. */
const isNearWhole = (value: number): boolean =>
  value >= LEAST_POSITIVE_SENTINEL && (value % 1 === 0 || value % 1 > 0.89);

export interface Observed {
  /** NaN where blank. */
  kelvinsAt: PixelValue;
  pixels: number;
  blankPixels: number;
  /** What was taken as blank though the header does not say so, such as "837 of -32768". */
  inferred: string[];
  hasColdZeros: boolean;
}

/** How often each value comes that may stand for "not observed". */
function census({ count, isOnSky, valueOf }: Pixels): { valued: number; most: number; suspects: Map<number, number> } {
  const suspects = new Map<number, number>();
  let valued = 0;
  let zeros = 0;
  let most = -Infinity;
  for (let pixel = 0; pixel < count; pixel++) {
    const value = Math.fround(valueOf(pixel));
    if (Number.isNaN(value) || !isOnSky(pixel)) continue;
    valued++;
    if (value > most) most = value;
    if (value === 0) zeros++;
    else if ((value < 0 || isNearWhole(value)) && SENTINELS.has(value))
      suspects.set(value, (suspects.get(value) ?? 0) + 1);
  }
  return { valued, most, suspects: zeros > 0 ? suspects.set(0, zeros) : suspects };
}

export function observedPixels(
  pixels: Pixels,
  kelvinsPerUnit: number,
  { blank, zeros, monopole = 0 }: ParsedMapSettings,
): Observed {
  const { count, isOnSky, valueOf } = pixels;
  const { valued, most, suspects } = census(pixels);
  const isBlank = (value: number, times: number): boolean => {
    if (value === 0)
      return zeros
        ? zeros === 'blank'
        : times <= MOST_ZEROS * valued && (monopole === 0 || times > LEAST_FILLED * valued);
    if (value < 0) return kelvinsPerUnit * value + monopole < 0 && times < valued;
    return times < valued && times > (value === most ? 1 : 10) * LEAST_FILLED * valued && times > 1;
  };
  const found = [...suspects].filter(([value, times]) => isBlank(value, times));
  const marks = [...found.map(([value]) => value), ...(blank === undefined ? [] : [Math.fround(blank)])];
  const signedKelvinsAt: PixelValue = (pixel) => {
    const value = valueOf(pixel);
    return marks.length > 0 && marks.includes(Math.fround(value)) ? NaN : kelvinsPerUnit * value + monopole;
  };

  let onSky = 0;
  let observed = 0;
  let negative = 0;
  let coldestK = 0;
  let hottestK = 0;
  for (let pixel = 0; pixel < count; pixel++) {
    if (!isOnSky(pixel)) continue;
    onSky++;
    const kelvins = signedKelvinsAt(pixel);
    if (kelvins >= 0) observed++;
    else if (kelvins < 0) negative++;
    if (kelvins < coldestK) coldestK = kelvins;
    if (kelvins > hottestK) hottestK = kelvins;
  }
  if (negative > MOST_NEGATIVE * (observed + negative))
    throw new InputError(
      `the sky is negative in ${significant((100 * negative) / (observed + negative), 2)} % of the observed pixels, down to ${significant(coldestK)} K. ` +
        "If the map lacks its zero level, as an interferometer's does, give what is to be added as monopole; offset adds nothing, " +
        'and only says what part does not scale with frequency. If one value marks the unobserved pixels, give it as blank',
    );
  if (!(hottestK > 0)) throw new InputError('the map has no positive brightness');
  return {
    kelvinsAt:
      negative === 0 ? signedKelvinsAt : (pixel) => (signedKelvinsAt(pixel) >= 0 ? signedKelvinsAt(pixel) : NaN),
    pixels: onSky,
    blankPixels: onSky - observed,
    inferred: [
      ...found.map(([value, times]) => `${times} ${value === 0 ? 'that are zero' : `of ${SENTINELS.get(value)}`}`),
      ...(negative > 0 ? [`${negative} below 0 K`] : []),
    ],
    hasColdZeros: !zeros && (suspects.get(0) ?? 0) > MOST_ZEROS * valued,
  };
}
