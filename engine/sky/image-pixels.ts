/** One plane of an image, in any projection that wcs/ knows. */
import healpix from '@hscmap/healpix';
import { InputError } from '../errors.ts';
import { numberReader, type Unit } from '../formats/fits.ts';
import { range } from '../math/numbers.ts';
import type { Keywords } from './keywords.ts';
import { scaled, type Pixels } from './pixels.ts';
import { celestialAxes, celestialOf } from './wcs/celestial.ts';
import { planeAlong } from './wcs/planes.ts';

const MOST_AXES = 9;
/** Along either axis, in radians of the plane of projection: over twice round the sky. */
const MOST_SPAN = 15;
const NEIGHBOURS = [
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
  [1, 1],
  [-1, 1],
  [1, -1],
  [-1, -1],
];

export function imagePixels({ header, data }: Unit, keywords: Keywords, wantedHz?: number): Pixels {
  // A header may describe more axes than the image has; those are of length 1.
  const described = keywords.matching(/^CTYPE\d$/).map((key) => Number(key.at(-1)));
  const axisCount = Math.max(Number(header.get('NAXIS')), ...described);
  if (axisCount > MOST_AXES) throw new InputError(`the image has ${axisCount} axes; the most is ${MOST_AXES}`);
  const lengths = range(axisCount).map((i) =>
    i < Number(header.get('NAXIS')) ? Number(header.get(`NAXIS${i + 1}`)) : 1,
  );
  const bits = Number(header.get('BITPIX'));
  const strideOf = (axis: number): number =>
    lengths.slice(0, axis - 1).reduce((all, length) => all * length, Math.abs(bits) / 8);
  const axes = celestialAxes(keywords, axisCount);
  const [columns, rows] = axes.map((axis) => lengths[axis - 1]);
  const [columnStride, rowStride] = axes.map(strideOf);
  const sky = celestialOf(keywords, axes, [columns, rows], axisCount);
  if (!(Math.max(columns * sky.sides[0], rows * sky.sides[1]) <= MOST_SPAN) || Math.max(...sky.sides) > Math.PI)
    throw new InputError(
      'CDELT, PC or CD makes the image far larger than the sky; see that they are in the unit of CUNIT',
    );
  const planes = range(axisCount)
    .filter((i) => !axes.includes(i + 1))
    .map((i) => ({ stride: strideOf(i + 1), ...planeAlong(keywords, i + 1, lengths[i], wantedHz) }));
  const start = planes.reduce((sum, { stride, index }) => sum + stride * index, 0);
  // NOD2's rotation of the map, where it is none.
  keywords.settle(
    ...keywords.matching(/^MATRIX\d\d$/).filter((key) => keywords.peek(key) === Number(key[6] === key[7])),
  );

  const onSky = new Uint8Array(columns * rows).map((_, pixel) =>
    Number(sky.at(pixel % columns, Math.floor(pixel / columns)) !== undefined),
  );
  const firstOnSky = onSky.indexOf(1);
  if (firstOnSky < 0) throw new InputError('no pixel lies on the sky; see CRPIX and CDELT');
  /** A pixel whose centre is off the sky has no value of its own for the part that is on it. */
  const standIn = (column: number, row: number): number | undefined =>
    NEIGHBOURS.filter(([across]) => column + across >= 0 && column + across < columns)
      .map(([across, up]) => (row + up) * columns + column + across)
      .find((pixel) => onSky[pixel]);
  const read = numberReader(data, bits);
  const at = (pixel: number): number =>
    read(start + (pixel % columns) * columnStride + Math.floor(pixel / columns) * rowStride);
  return {
    layout: `${sky.code} image, ${columns} × ${rows}`,
    count: columns * rows,
    isOnSky: (pixel) => onSky[pixel] === 1,
    valueOf: scaled(at, keywords, 'BSCALE', 'BZERO', 'BLANK'),
    steradians: sky.isEqualArea
      ? sky.pixelArea * sky.at(firstOnSky % columns, Math.floor(firstOnSky / columns))!.areaScale
      : undefined,
    unitKeys: ['BUNIT'],
    typeKeys: axes.map((axis) => `CTYPE${axis}`),
    frequencyHz: planes.find((plane) => plane.frequencyHz)?.frequencyHz,
    eachPiece(nside, valueOf, visit) {
      const [across, up] = sky.sides.map((side) => Math.ceil((2 * side) / healpix.nside2resol(nside)));
      const area = sky.pixelArea / (across * up);
      // At the limb of SIN, dΩ/dx·dy grows without bound; held to this, no one piece there outweighs the rest.
      const mostScale = Math.max(1, 6 / area ** 0.25);
      for (let pixel = 0; pixel < onSky.length; pixel++) {
        const column = pixel % columns;
        const row = Math.floor(pixel / columns);
        const source = onSky[pixel] ? pixel : across * up > 1 ? standIn(column, row) : undefined;
        if (source === undefined) continue;
        const value = valueOf(source);
        for (let j = 0; j < up; j++) {
          for (let i = 0; i < across; i++) {
            const point = sky.at(column + (i + 0.5) / across - 0.5, row + (j + 0.5) / up - 0.5);
            if (point) visit(sky.toCelestial(point.direction), area * Math.min(mostScale, point.areaScale), value);
          }
        }
      }
    },
  };
}
