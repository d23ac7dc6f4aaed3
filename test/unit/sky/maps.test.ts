import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import healpix from '@hscmap/healpix';
import { expect, test } from 'vitest';
import { gunzip } from '../../../engine/formats/gzip.ts';
import { writeFitsImage } from '../../../engine/formats/fits.ts';
import { brightnessUnit } from '../../../engine/sky/brightness-unit.ts';
import { healpixPieces, nestedIndex, ringIndex } from '../../../engine/sky/healpix-grid.ts';
import { mapView } from '../../../engine/sky/map-view.ts';
import { openSkyMap, readSkyMap } from '../../../engine/sky/map.ts';
import { brightestOffset, plateMap } from '../../support/sky.ts';
import { run } from '../../support/study.ts';

const REF = readFileSync(join(import.meta.dirname, '../../fixtures/sky/ref.fits'));
const read = (kelvinsAt, changes = {}, settings = {}) => readSkyMap(plateMap(kelvinsAt, changes, 10), 'm', settings);
const flat = () => 1000;
const southOf = (limit, value) => (ra, dec) => (dec < limit ? value : 1000.5);

/** ref.fits with other cards in place of those that start with each key. */
function healpixWith(cards) {
  const bytes = Buffer.from(REF);
  for (const [key, card] of Object.entries<string>(cards))
    bytes.write(card.padEnd(80), bytes.indexOf(`${key.padEnd(8)}=`, 2880));
  return bytes;
}

test.for([NaN, Infinity, -1.6375e30, 9.96921e36, -32768, -32767, 32767, -9999, -999.9, -1, 99999, 0])(
  '%d south of −30° leaves three quarters of the sky',
  (value) => {
    const map = read(southOf(-30, value));
    expect(map).toMatchObject({ blankPixels: 216, coverage: expect.closeTo(0.75, 3), meanK: expect.closeTo(1000.5) });
    expect(map.warnings).toEqual([expect.stringContaining('216 blank pixels')]);
  },
);

test('any value is blank if the header or the user says so', () => {
  expect(read(southOf(-30, 7), { BLANK: 7 }).blankPixels).toBe(216);
  expect(read(southOf(-30, -7.7), { BAD_DATA: -7.7 }).blankPixels).toBe(216);
  expect(() => read(southOf(-30, -7.7))).toThrow(/negative in 33 %.*down to -7.7 K.*as blank/);
  expect(read(southOf(-30, -7.7), {}, { blank: -7.7 }).blankPixels).toBe(216);
});

test('no sky is negative: a few such pixels are blank, and an offset that would make one is refused', () => {
  const { sky, warnings } = read((ra, dec) => (ra === 5 && dec === 5 ? -3e5 : 1000));
  expect(warnings).toEqual([expect.stringContaining('1 below 0 K')]);
  expect(Math.min(...sky(74e6, 32).kelvinSteradians)).toBeGreaterThanOrEqual(0);
  expect(() => read(flat, {}, { offset: 2000 }).sky(37e6, 32)).toThrow(
    /^sky\.offset: 2000 K gives m a negative sky at 37 MHz/,
  );
});

test('the sky beyond the edge of an image is blank', () => {
  const north = { CTYPE1: 'RA', CTYPE2: 'DEC', CDELT2: 5, CRVAL2: 45 };
  const map = read(flat, north);
  expect(map.warnings).toEqual([expect.stringContaining('does not reach 50 % of the sky')]);
  expect(map.sky(74e6, 32).kelvinSteradians.reduce((a, b) => a + b) / (4 * Math.PI)).toBeCloseTo(1000, 3);
});

test('CAR with its reference at the pole, as before the standard, and GLS are not tilted', () => {
  const old = read((ra, dec) => (ra === 105 && dec === 25 ? 1e5 : 1), { CRPIX2: 1, CRVAL2: -85 });
  expect(old.warnings).toEqual([expect.stringContaining('plain grid')]);
  expect(brightestOffset(old.observed(32), 105, 25)).toBeLessThan(7);
  // The source is 20° above the reference point, and x = −30° is 30°/cos 60° of right ascension.
  const gls = {
    CTYPE1: 'RA---GLS',
    CTYPE2: 'DEC--GLS',
    CRVAL1: 100,
    CRVAL2: 40,
    CRPIX1: 1,
    CRPIX2: 1,
    CDELT1: -1,
    CDELT2: 1,
  };
  const spot = (ra, dec) => (ra === 55 && dec === 85 ? 1e5 : 1);
  expect(brightestOffset(read(spot, { ...gls, CRPIX2: -2 }).observed(32), 40, 60)).toBeLessThan(1);
});

test.for([
  [{ CTYPE1: 'RA---COE', CTYPE2: 'DEC--COE' }, 'CTYPE1 gives the projection COE'],
  [{ CTYPE1: 'RA---TAN-SIP', CTYPE2: 'DEC--TAN-SIP' }, 'the projection TAN-SIP'],
  [{ CTYPE2: 'DEC--TAN' }, 'different projections'],
  [{ CTYPE1: 'SLON-CAR', CTYPE2: 'SLAT-CAR' }, 'CTYPE1 is SLON-CAR'],
  [{ CTYPE2: 'GLAT-CAR' }, 'CTYPE2 is GLAT-CAR'],
  [{ CTYPE2: 'FREQ' }, 'needs a longitude and a latitude'],
  [{ CUNIT1: 'm' }, 'CUNIT1 is "m"'],
  [{ CUNIT2: 'rad' }, 'far larger than the sky'],
  [{ CDELT2: undefined }, 'no CDELT2'],
  [{ CDELT2: 0 }, 'no area'],
  [{ CRPIX1: 'middle' }, 'CRPIX1 is "middle"'],
  [{ PV2_1: 0.3 }, 'PV2_1 is 0.3'],
  [{ LONPOLE: 180, CRVAL2: 20 }, 'LONPOLE does not fit'],
  [{ RADESYS: 'GAPPT' }, 'RADESYS is GAPPT'],
  [{ CTYPE3: 'STOKES', CRVAL3: 2 }, 'has no I'],
  [{ CTYPE3: 'FREQ', CRVAL3: 74, CUNIT3: 'K' }, 'CUNIT3 is "K"'],
  [{ CTYPE3: 'FREQ', CRVAL3: 74e6, PC1_3: 0.1 }, 'mixes axis 3'],
  [{ BUNIT: 'Jy/beam' }, 'BMAJ'],
  [{ BUNIT: 'Jy/pixel' }, 'differ in area'],
  [{ BUNIT: 'K km/s' }, '"K km/s" is not a temperature'],
])('an image with %j is refused by name', ([changes, message]) => {
  expect(() => read(flat, changes)).toThrow(message);
});

test.for([
  [{ CD1_1: -10, CD2_2: 10, CDELT1: 3 }, 'CDELT1 = 3'],
  [{ PC1_1: 1, CROTA2: 30 }, 'CROTA2 = 30'],
  [{ CROTA1: 12 }, 'CROTA1 = 12'],
  [{ EPOCH: 1950 }, 'EPOCH = 1950'],
  [{ RADESYS: 'ICRS', EQUINOX: 1950 }, 'EQUINOX = 1950'],
  [{ COORDSYS: 'G' }, 'COORDSYS = G'],
  [{ RESTFRQ: 1420e6 }, 'RESTFRQ = 1420000000'],
  [{ CTYPE1A: 'GLON-CAR' }, 'CTYPE1A = GLON-CAR'],
  [{ A_ORDER: 2 }, 'A_ORDER = 2'],
  [{ CTYPE3: 'VRAD' }, 'CTYPE3 = VRAD'],
  [{ EQUINOX: undefined }, 'taken as J2000'],
])('of an image with %j, what is passed over is reported', ([changes, message]) => {
  expect(read(flat, changes).warnings).toEqual([expect.stringContaining(message)]);
});

test('a setting that contradicts the header is used and reported, and other keywords are listed', () => {
  const map = read(flat, { TELESCOP: 'LWA' }, { unit: 'mK', frequency: 38e6, frame: 'b1950' });
  expect(map).toMatchObject({
    meanK: expect.closeTo(1),
    frequencyHz: 38e6,
    frame: 'b1950',
    otherKeywords: ['TELESCOP'],
  });
  expect(map.warnings).toEqual(['m has keywords that are passed over: EQUINOX = 2000, BUNIT = K and FREQ = 74000000.']);
});

test('of a cube, the plane nearest to the given frequency is read, and otherwise the first', () => {
  const grid = { CTYPE1: 'GLON', CTYPE2: 'GLAT', CDELT1: 90, CDELT2: 90, CRPIX1: 1, CRPIX2: 1.5, CRVAL1: 0, CRVAL2: 0 };
  const spectrum = { CTYPE3: 'FREQ', CUNIT3: 'MHz', CRPIX3: 1, CRVAL3: 50, CDELT3: 10, BUNIT: 'K' };
  const cube = writeFitsImage(
    [4, 2, 3],
    [300, 200, 100].flatMap((kelvins) => Array(8).fill(kelvins)),
    { ...grid, ...spectrum },
  );
  const warnings = [expect.stringContaining('3 frequency planes')];
  expect(readSkyMap(cube, 'm')).toMatchObject({ frequencyHz: 50e6, meanK: expect.closeTo(300), warnings });
  expect(readSkyMap(cube, 'm', { frequency: 74e6 })).toMatchObject({
    frequencyHz: 70e6,
    meanK: expect.closeTo(100),
    warnings,
  });
});

test('every column of a table is read or reported, and a run of pixels is placed by FIRSTPIX', () => {
  const two = healpixWith({
    TFIELDS: 'TFIELDS = 2',
    TFORM1: "TFORM1  = '512E'",
    EXTNAME: "TFORM2  = '512E'",
    OBJECT: "TTYPE2  = 'SIGMA'",
    FIRSTPIX: 'FIRSTPIX= 1536',
  });
  const map = readSkyMap(two, 'm');
  expect(map.warnings).toEqual([
    expect.stringContaining('1536 blank'),
    expect.stringContaining('column T; SIGMA is passed over'),
  ]);
  // The last half of the rings is the Galaxy's south, which has Tau A and not Vir A.
  expect(
    mapView(map)
      .sources.filter(({ peakK }) => peakK === null)
      .map(({ name }) => name),
  ).toEqual(['Cyg A', 'Vir A', 'Cen A']);
  expect(readSkyMap(two, 'm', { column: 'sigma', unit: 'K' }).layout).toContain('SIGMA');
  expect(() => readSkyMap(two, 'm', { column: 'Q' })).toThrow('no column "Q"; the table has T and SIGMA');
  expect(() => readSkyMap(healpixWith({ NSIDE: 'NSIDE   = 4096' }), 'm')).toThrow('the most is 2048');
  expect(() => readSkyMap(healpixWith({ ORDERING: "ORDERING= 'NUNIQ'" }), 'm')).toThrow('NUNIQ');
});

test('a map finer than the cells is averaged in blocks, each where its pixels are', () => {
  const nside = 512;
  const blocks = [];
  // Only every 4,001st pixel has a value, which is its own number.
  for (const [index, toVector] of [
    [ringIndex, healpix.pix2vec_ring],
    [nestedIndex, healpix.pix2vec_nest],
  ] as const)
    healpixPieces(nside, index(nside))(
      32,
      (pixel) => (pixel % 4001 === 0 ? pixel : NaN),
      (direction, steradians, pixel) => {
        if (pixel >= 0)
          blocks.push({
            steradians,
            miss: Math.hypot(...toVector(nside, pixel).map((part, i) => part - direction[i])),
          });
      },
    );
  expect(blocks).toHaveLength(2 * Math.ceil((12 * nside ** 2) / 4001));
  expect(blocks[0].steradians / healpix.nside2pixarea(nside)).toBeCloseTo(1, 9);
  expect(Math.max(...blocks.map(({ miss }) => miss))).toBeLessThan(1.001 * healpix.max_pixrad(nside));
});

test.for([
  ['0.1 K', 'rayleigh-jeans', 0.1],
  ['mK, antenna', 'rayleigh-jeans', 1e-3],
  ['TRJ', 'rayleigh-jeans', 1],
  ['10**-6 K_CMB', 'thermodynamic', 1e-6],
  ['mK,thermodynamic', 'thermodynamic', 1e-3],
  ['MJysr', 'steradian', 1e-20],
  ['MJY/SR', 'steradian', 1e-20],
  ['W m-2 Hz-1 sr-1', 'steradian', 1],
  ['Jy/deg^2', 'steradian', 3282.80635e-26],
  ['mJy beam-1', 'beam', 1e-29],
  ['JY/PIXEL', 'pixel', 1e-26],
] as const)('the unit %s is understood', ([written, kind, size]) => {
  expect(brightnessUnit(written).kind).toBe(kind);
  expect(brightnessUnit(written).size / size).toBeCloseTo(1, 6);
});

test('a gzipped map is the same map; one that is cut short or too large is refused', async () => {
  const packed = gzipSync(REF);
  expect((await openSkyMap(packed, 'm.gz')).meanK).toBe(readSkyMap(REF, 'm').meanK);
  await expect(openSkyMap(packed.subarray(0, 900), 'm.gz')).rejects.toThrow(
    'm.gz: the gzip data are damaged or cut short',
  );
  expect(await gunzip(packed, REF.length - 1)).toBeUndefined();
  await expect(openSkyMap(Buffer.from('BZh91AY'), 'm.bz2')).rejects.toThrow('compressed with bzip2');
});

test('a run resumes under the same map, and starts again under another of the same name or with other settings', async () => {
  const earlier = new Map();
  const solved = async (kelvins, settings = undefined) => {
    const before = earlier.size;
    const journal = { earlier, record: (key, outcome) => earlier.set(key, outcome), bestSoFar() {} };
    const files = async () => ({ bytes: plateMap(() => kelvins, {}, 30), settings });
    const antenna = { reflector: { diameter: '4 m', fOverD: 0.4 } };
    await run({ antenna, sky: { map: 'm', target: 'cyg-a' } }, { journal, files });
    return earlier.size - before;
  };
  expect([await solved(1000), await solved(1000), await solved(2000), await solved(2000, { unit: 'mK' })]).toEqual([
    1, 0, 1, 1,
  ]);
});
