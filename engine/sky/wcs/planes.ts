/** The axes of an image that are not on the sky: which plane holds the total intensity, and at what frequency. */
import { LIGHT_SPEED_M_PER_S } from '../../constants.ts';
import { InputError } from '../../errors.ts';
import { significant } from '../../math/numbers.ts';
import type { Keywords } from '../keywords.ts';
import { bareFrequencyHz, hertzPerUnit, isSameFrequency } from '../map-frequency.ts';
import { stepOf } from './linear.ts';

const METRES: Record<string, number | undefined> = { m: 1, cm: 1e-2, mm: 1e-3, um: 1e-6, nm: 1e-9, angstrom: 1e-10 };
/** Of an unpolarised sky, each of these is the total intensity. */
const PARALLEL_HANDS = new Map([
  [-1, 'RR'],
  [-2, 'LL'],
  [-5, 'XX'],
  [-6, 'YY'],
]);
const MOST_PLANES = 1e5;

export interface Plane {
  /** From 0. */
  index: number;
  frequencyHz?: number;
}

function valuesAlong(keywords: Keywords, axis: number, length: number, isLogarithmic = false): number[] {
  const value = keywords.number(`CRVAL${axis}`) ?? 0;
  // A lone plane with no CRPIX is at its CRVAL, whatever the standard's default.
  const origin = keywords.number(`CRPIX${axis}`) ?? Number(length === 1);
  const step = stepOf(keywords, axis, axis);
  return Array.from({ length: Math.min(length, MOST_PLANES) }, (_, i) =>
    isLogarithmic ? value * Math.exp((step * (i + 1 - origin)) / value) : value + step * (i + 1 - origin),
  );
}

function stokesPlane(keywords: Keywords, axis: number, length: number): Plane {
  const codes = valuesAlong(keywords, axis, length);
  keywords.settle(`CUNIT${axis}`);
  const index = codes.includes(1) ? codes.indexOf(1) : codes.findIndex((code) => PARALLEL_HANDS.has(code));
  if (index < 0)
    throw new InputError(
      `axis ${axis} starts at Stokes parameter ${codes[0]} (CRVAL${axis}), and has no I, which is 1`,
    );
  if (codes[index] !== 1)
    keywords.notices.push(`has no Stokes I; its ${PARALLEL_HANDS.get(codes[index])} plane is used`);
  else if (length > 1) keywords.notices.push(`has ${length} Stokes planes; all but I are passed over`);
  return { index };
}

function spectralPlane(keywords: Keywords, axis: number, length: number, type: string, wantedHz?: number): Plane {
  const isFrequency = type.startsWith('FREQ');
  const unit = keywords.text(`CUNIT${axis}`);
  const size = isFrequency ? hertzPerUnit(unit ?? 'Hz') : METRES[unit?.toLowerCase() ?? 'm'];
  if (!size)
    throw new InputError(
      `CUNIT${axis} is "${unit}", which is not a unit of ${isFrequency ? 'frequency' : 'wavelength'}`,
    );
  if (/-(TAB|[FWVA]2[FWVA])$/.test(type) && length > 1)
    throw new InputError(`CTYPE${axis} is ${type}; only linear and logarithmic spectral axes are read`);
  const values = valuesAlong(keywords, axis, length, type.endsWith('-LOG'));
  const scale = isFrequency && !unit ? (bareFrequencyHz(values[0]) ?? NaN) / values[0] : size;
  if (!unit && scale > 1) keywords.notices.push(`has no CUNIT${axis}; its frequency of ${values[0]} is taken as MHz`);
  const frequenciesHz = values.map((value) => (isFrequency ? value * scale : LIGHT_SPEED_M_PER_S / (value * scale)));
  const misses = frequenciesHz.map((hertz) => Math.abs(hertz - (wantedHz ?? frequenciesHz[0])));
  const index = Math.max(0, misses.indexOf(misses.reduce((a, b) => Math.min(a, b))));
  const frequencyHz = frequenciesHz[index];
  if (!(frequencyHz > 0 && frequencyHz < Infinity)) {
    keywords.notices.push(`gives no frequency on axis ${axis}, whose first plane is used`);
    return { index: 0 };
  }
  const shown = `${significant(frequencyHz / 1e6, 6)} MHz`;
  if (length > 1)
    keywords.notices.push(
      `has ${length} frequency planes; all but that at ${shown} are passed over, and frequency chooses another`,
    );
  else if (wantedHz && !isSameFrequency(wantedHz, frequencyHz))
    keywords.notices.push(`is at ${shown} by CRVAL${axis}, which is passed over for the frequency that is given`);
  return { index, frequencyHz: length > 1 ? frequencyHz : (wantedHz ?? frequencyHz) };
}

/** Of several frequencies, the nearest to `wantedHz`, or else the first. */
export function planeAlong(keywords: Keywords, axis: number, length: number, wantedHz?: number): Plane {
  const type = String(keywords.peek(`CTYPE${axis}`) ?? '').toUpperCase();
  if (/^(STOKES|FREQ|WAVE|AWAV|LAMBDA)/.test(type)) {
    keywords.settle(`CTYPE${axis}`);
    return type.startsWith('S')
      ? stokesPlane(keywords, axis, length)
      : spectralPlane(keywords, axis, length, type, wantedHz);
  }
  if (length > 1) keywords.notices.push(`has ${length} planes on axis ${axis}; all but the first are passed over`);
  return { index: 0 };
}
