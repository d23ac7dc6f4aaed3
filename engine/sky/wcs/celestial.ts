/** Where each pixel of an image lies on the sky. */
import { InputError } from '../../errors.ts';
import { listed } from '../../listed.ts';
import { DEGREE, range } from '../../math/numbers.ts';
import type { Vec3 } from '../../math/vector.ts';
import type { Keywords } from '../keywords.ts';
import { celestialMatrix, radiansPerUnit } from './linear.ts';
import { PROJECTIONS, slantOrthographic, type NativePoint, type Projection } from './projections.ts';
import { nativeToCelestial } from './rotation.ts';

const LONGITUDE = /^(RA|.LON|LON|LL)/;
const LATITUDE = /^(DEC|.LAT|LAT|MM)/;

export interface Celestial {
  /** The projection's three letters. */
  code: string;
  isEqualArea: boolean;
  /** In the plane of projection: the radians that a pixel spans along each axis, and its area. */
  sides: number[];
  pixelArea: number;
  /** At a column and row that count from 0 at the centre of the first pixel; undefined off the sky. */
  at(column: number, row: number): NativePoint | undefined;
  toCelestial(native: Vec3): Vec3;
}

const typeOf = (keywords: Keywords, axis: number): string => String(keywords.peek(`CTYPE${axis}`) ?? '').toUpperCase();
const codeOf = (type: string): string => /^[A-Z]+-+(.*)$/.exec(type)?.[1] ?? '';

/** The axes of longitude and latitude, counted from 1. They are the first two where the header names none. */
export function celestialAxes(keywords: Keywords, axisCount: number): number[] {
  const all = range(axisCount).map((i) => i + 1);
  const axes = [LONGITUDE, LATITUDE].flatMap((name) => all.find((axis) => name.test(typeOf(keywords, axis))) ?? []);
  if (axes.length === 2) return axes;
  const [first, second] = [1, 2].map((axis) => typeOf(keywords, axis));
  if (axes.length === 1 || [first, second].some((type) => /^(FREQ|STOKES|V|WAVE|TIME|UU)/.test(type)))
    throw new InputError(`CTYPE1 is "${first}" and CTYPE2 is "${second}"; a map needs a longitude and a latitude`);
  return [1, 2];
}

function projectionOf(keywords: Keywords, code: string, axes: number[], latitude: number): Projection {
  const used = [`PV${axes[0]}_3`, `PV${axes[0]}_4`];
  const parameter = (m: number, absent: number): number => {
    used.push(`PV${axes[1]}_${m}`);
    return keywords.number(`PV${axes[1]}_${m}`) ?? keywords.number(`PROJP${m}`) ?? absent;
  };
  if (code === 'NCP' && latitude === 0) throw new InputError('the projection NCP is not defined on the equator');
  const projection =
    code === 'NCP'
      ? slantOrthographic(0, 1 / Math.tan(latitude))
      : PROJECTIONS[code === 'GLS' ? 'SFL' : code]?.(parameter);
  if (!projection) {
    const known = [...Object.keys(PROJECTIONS), 'GLS', 'NCP'].sort();
    throw new InputError(`CTYPE${axes[0]} gives the projection ${code}; those that are read are ${listed(known)}`);
  }
  const usual: Record<string, number> = {
    [`PV${axes[0]}_2`]: projection.family === 'zenithal' ? 90 : 0,
    ...(code === 'HPX' && { [`PV${axes[1]}_1`]: 4, [`PV${axes[1]}_2`]: 3 }),
  };
  keywords.settle(`PV${axes[0]}_0`);
  for (const key of keywords.matching(new RegExp(`^PV[${axes.join('')}]_\\d+$`)))
    if (key !== `PV${axes[0]}_0` && !used.includes(key) && keywords.number(key) !== (usual[key] ?? 0))
      throw new InputError(
        `${key} is ${keywords.peek(key)}; with ${code}, only ${usual[key] ?? 0} is read, so reproject the map`,
      );
  return projection;
}

/** `lengths` are those of the image along `axes`. */
export function celestialOf(keywords: Keywords, axes: number[], lengths: number[], axisCount: number): Celestial {
  const [written, other] = axes.map((axis) => codeOf(typeOf(keywords, axis)));
  if (written !== other)
    throw new InputError(`CTYPE${axes[0]} and CTYPE${axes[1]} give different projections, "${written}" and "${other}"`);
  const code = written || 'CAR';
  const [[xAcross, xUp], [yAcross, yUp]] = celestialMatrix(keywords, axes, axisCount);
  const absent = axes
    .flatMap((axis) => [`CRPIX${axis}`, `CRVAL${axis}`])
    .filter((key) => keywords.peek(key) === undefined);
  if (absent.length > 0) keywords.notices.push(`has no ${listed(absent)}; FITS takes 0 for each`);
  const origin = axes.map((axis) => (keywords.number(`CRPIX${axis}`) ?? 0) - 1);
  const [longitude, latitude] = axes.map(
    (axis) => (keywords.number(`CRVAL${axis}`) ?? 0) * radiansPerUnit(keywords, axis),
  );
  const projection = projectionOf(keywords, code, axes, latitude);
  const xAt = (column: number, row: number): number => xAcross * (column - origin[0]) + xUp * (row - origin[1]);
  const yAt = (column: number, row: number): number => yAcross * (column - origin[0]) + yUp * (row - origin[1]);
  const corners = (at: typeof xAt, margin: number): number[] =>
    [-margin, lengths[0] - 1 + margin].flatMap((column) => [at(column, -margin), at(column, lengths[1] - 1 + margin)]);

  // Before the standard, CAR's CRVAL was simply added. The sign of that is rows that otherwise run past a pole.
  const fits = (shift: number): boolean => corners(yAt, -1).every((y) => Math.abs(y + shift) <= Math.PI / 2);
  const isOldCar = written === 'CAR' && !fits(0) && fits(latitude);
  if (isOldCar)
    keywords.notices.push(
      `would run past a pole if CRVAL${axes[1]} tilted its CAR projection, as FITS defines; it is read as a plain grid of longitude and latitude`,
    );
  const isShifted = isOldCar || written === '' || written === 'GLS';
  if (!isShifted && Math.abs(latitude) > Math.PI / 2 + 1e-9)
    throw new InputError(`CRVAL${axes[1]} is ${keywords.peek(`CRVAL${axes[1]}`)}, which is beyond a pole`);
  const pole = (...keys: string[]): number | undefined =>
    isShifted ? undefined : keywords.agreed(keys, (key) => Number(keywords.peek(key)) * DEGREE);
  const lonpole = pole(`PV${axes[0]}_3`, 'LONPOLE', 'LONGPOLE');
  const latpole = pole(`PV${axes[0]}_4`, 'LATPOLE');
  if (Number.isNaN((lonpole ?? 0) + (latpole ?? 0))) throw new InputError('LONPOLE or LATPOLE is not a number');
  if (isShifted) keywords.settle(...['LONPOLE', 'LATPOLE'].filter((key, i) => keywords.peek(key) === 90 * i));

  // A cylinder may start at any longitude. Whatever comes a second time, 360° on, is left out.
  const xEnd = projection.family === 'cylindrical' ? Math.min(...corners(xAt, 0.5)) + 2 * Math.PI : Infinity;
  const yShift = isShifted ? latitude : 0;
  return {
    code,
    isEqualArea: projection.isEqualArea ?? false,
    sides: [Math.hypot(xAcross, yAcross), Math.hypot(xUp, yUp)],
    pixelArea: Math.abs(xAcross * yUp - xUp * yAcross),
    at: (column, row) =>
      xAt(column, row) < xEnd ? projection.at(xAt(column, row), yAt(column, row) + yShift) : undefined,
    toCelestial: nativeToCelestial(projection.family === 'zenithal', longitude, latitude - yShift, lonpole, latpole),
  };
}
