/** From pixels to intermediate world coordinates (Greisen and Calabretta 2002, §2.1). Axes count from 1. */
import { InputError } from '../../errors.ts';
import { DEGREE, range } from '../../math/numbers.ts';
import type { Keywords } from '../keywords.ts';

const RADIANS: [name: RegExp, radians: number][] = [
  [/^deg(rees?)?$/i, DEGREE],
  [/^rad(ians?)?$/i, 1],
  [/^arcmin(ute)?s?$/i, DEGREE / 60],
  [/^arcsec(ond)?s?$/i, DEGREE / 3600],
  [/^mas$/i, DEGREE / 3.6e6],
  [/^h(ours?)?$/i, 15 * DEGREE],
];

export function radiansPerUnit(keywords: Keywords, axis: number): number {
  const written = keywords.text(`CUNIT${axis}`) ?? 'deg';
  const found = RADIANS.find(([name]) => name.test(written));
  if (!found) throw new InputError(`CUNIT${axis} is "${written}"; it must be deg, rad, arcmin, arcsec, mas or h`);
  return found[1];
}

/** As PC1_2, PC01_02 or PC001002. */
function element(keywords: Keywords, name: string, i: number, j: number): number | undefined {
  return (
    keywords.number(`${name}${i}_${j}`) ??
    keywords.number(`${name}0${i}_0${j}`) ??
    keywords.number(`${name}00${i}00${j}`)
  );
}

const has = (keywords: Keywords, name: string): boolean =>
  keywords.matching(new RegExp(`^${name}\\d+_?\\d+$`)).length > 0;

/** The change in world axis i, in its own unit, for one pixel along axis j. PC comes before CD, and CD before CROTA. */
export function stepOf(keywords: Keywords, i: number, j: number): number {
  const isCd = !has(keywords, 'PC') && keywords.matching(new RegExp(`^CD0*${i}(_|00)\\d+$`)).length > 0;
  if (isCd) return element(keywords, 'CD', i, j) ?? 0;
  return (keywords.number(`CDELT${i}`) ?? 1) * (element(keywords, 'PC', i, j) ?? Number(i === j));
}

/** Radians of x and y for one pixel along each of `axes`, which are those of longitude and latitude. */
export function celestialMatrix(keywords: Keywords, axes: number[], axisCount: number): number[][] {
  const hasMatrix = has(keywords, 'PC') || has(keywords, 'CD');
  for (const axis of axes) {
    if (!has(keywords, 'PC') && keywords.matching(new RegExp(`^(CDELT${axis}|CD0*${axis}_?\\d+)$`)).length === 0)
      throw new InputError(`the header has no CDELT${axis}`);
    for (const other of range(axisCount)
      .map((i) => i + 1)
      .filter((each) => !axes.includes(each)))
      if (stepOf(keywords, axis, other) !== 0 || stepOf(keywords, other, axis) !== 0)
        throw new InputError(`the PC or CD matrix mixes axis ${other} with axis ${axis}, which is on the sky`);
  }
  const steps = axes.map((i) => axes.map((j) => stepOf(keywords, i, j) * radiansPerUnit(keywords, i)));
  const turn = hasMatrix ? 0 : (keywords.number(`CROTA${axes[1]}`) ?? 0);
  keywords.settle(...keywords.matching(/^CROTA\d$/).filter((key) => [0, turn].includes(Number(keywords.peek(key)))));
  for (const axis of axes)
    if ([1, stepOf(keywords, axis, axis)].includes(Number(keywords.peek(`CDELT${axis}`))))
      keywords.settle(`CDELT${axis}`);
  const cos = Math.cos(turn * DEGREE);
  const sin = Math.sin(turn * DEGREE);
  const [x, y] = steps;
  const matrix = [x.map((step, j) => cos * step - sin * y[j]), x.map((step, j) => sin * step + cos * y[j])];
  if (!(Math.abs(x[0] * y[1] - x[1] * y[0]) > 0)) throw new InputError('CDELT, PC or CD gives the pixels no area');
  return matrix;
}
