import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../engine/errors.ts';
import { readSkyMap } from '../../engine/sky/map.ts';
import { elevationOf, observationSchema, pointingOf } from '../../engine/sky/observation.ts';
import { brightestOffset, plateMap, towards } from '../support/sky.ts';
import { DIPOLE_74, run } from '../support/study.ts';
import { scratchFolder, skipUnless } from '../support/tools.ts';

const RING = [{ kind: 'ring', distance: '1 m', ...DIPOLE_74 }];
const under = (bytes, sky, changes = {}) =>
  run(
    { sky: { map: 'map.fits', target: 'cyg-a', ground: '0 K', ...sky }, ...changes },
    { files: async () => ({ bytes }) },
  );

test("a built-in sky's name may be in any letter case, unless a map has that very name", async () => {
  const sefdOf = async (map, files) => (await run({ sky: { map, target: 'cyg-a' } }, { files })).points[0].sefdJy;
  const builtIn = await sefdOf('galaxy');
  expect(await sefdOf('Galaxy', () => Promise.reject(new InputError('no such file')))).toBe(builtIn);
  expect(await sefdOf('Galaxy', async () => ({ bytes: plateMap(() => 1) }))).toBeLessThan(builtIn / 2);
});

test('a constant map gives the SEFD of the uniform sky', async () => {
  const [uniform] = (await run({ feeds: RING })).points;
  const [mapped] = (
    await under(
      plateMap(() => uniform.skyTemperatureK),
      {},
      { feeds: RING },
    )
  ).points;
  expect(Math.abs(mapped.sefdJy / uniform.sefdJy - 1)).toBeLessThan(0.005);
});

test('sky and ground at one temperature give that temperature at any elevation', async () => {
  const study = { kind: 'pointing', frequencies: ['74 MHz'], allSky: false };
  const [{ byElevation, byHour }] = (
    await under(
      plateMap(() => 290),
      { ground: '290 K', site: 'vla' },
      { study },
    )
  ).points;
  for (const { antennaTemperatureK } of byElevation) expect(antennaTemperatureK / 290).toBeCloseTo(1, 2);
  // Cygnus A is up for 2·acos(−tan 34.08°·tan 40.73°) = 16.7 h, and each step is half an hour.
  expect(byHour.slice(1).filter(Boolean).length).toBeCloseTo(33.5, -0.3);
});

test('a small source on boresight adds S·A/2k', async () => {
  const isSource = (ra, dec) => ra === 101 && dec === 1;
  const [point] = (
    await under(
      plateMap((ra, dec) => (isSource(ra, dec) ? 1e6 : 0)),
      { target: { ra: '101 deg', dec: '1 deg' } },
    )
  ).points;
  const expected = (1e6 * (Math.PI / 90) ** 2 * 10 ** (point.directivityDbi / 10)) / (4 * Math.PI * point.powerBalance);
  expect(Math.abs(point.antennaTemperatureK / expected - 1)).toBeLessThan(0.015);
});

test('sidereal time at Greenwich on 1987 April 10 at 19:21 UT is 8 h 34 min 57 s', () => {
  const sky = {
    target: { ra: '128.93 deg', dec: '0 deg' },
    site: { longitude: '0 deg', latitude: '0 deg' },
    time: '1987-04-10T19:21:00Z',
  };
  // 128.74° of date, and 0.17° of precession to J2000.
  expect((elevationOf(pointingOf(observationSchema.parse(sky))) * 180) / Math.PI).toBeGreaterThan(89.9);
});

test('a target below the horizon is refused', async () => {
  await expect(run({ sky: { target: { ra: '0 h', dec: '-70 deg' }, site: 'vla' } })).rejects.toThrow(
    'sky.target: is 14.1° below the horizon even at transit',
  );
});

test('HEALPix files from healpy, ring and nested, put the Galactic centre where it is', (context) => {
  skipUnless(
    spawnSync('/usr/bin/python3', ['-c', 'import importlib.util as u; exit(not u.find_spec("healpy"))']).status === 0,
    "no Debian's python3-healpy",
    context,
  );
  const folder = scratchFolder();
  const script = `import healpy as hp, numpy as np
for name, nest, dtype in (('ring', False, np.float32), ('nested', True, np.float64)):
    m = np.full(12 * 64**2, 1000.0); m[hp.ang2pix(64, 0, 0, nest, lonlat=True)] = 1e6; m[5] = hp.UNSEEN
    hp.write_map(name + '.fits', m, nest=nest, dtype=dtype, coord='G', column_units='mK', extra_header=[('FREQ', 408e6)])`;
  expect(spawnSync('/usr/bin/python3', ['-c', script], { cwd: folder, encoding: 'utf8' })).toMatchObject({ status: 0 });
  for (const name of ['ring', 'nested']) {
    const map = readSkyMap(readFileSync(join(folder, `${name}.fits`)), name);
    expect(map).toMatchObject({ frame: 'galactic', frequencyHz: 408e6, blankPixels: 1 });
    expect(brightestOffset(map.sky(408e6, 64), 266.405, -28.936)).toBeLessThan(0.8);
    const { kelvinSteradians, steradians } = map.sky(204e6, 32);
    expect(kelvinSteradians[100] / steradians[100]).toBeCloseTo(2 ** 2.55, 4);
  }
});

test('a B1950 map is precessed: Cas A moves from 23h21m12s +58°32′ to 23h23m27s +58°48′', () => {
  const [x, y, z] = towards(350.3, 58.54);
  const spot = (ra, dec) =>
    1 + 1e6 * Math.exp((towards(ra, dec).reduce((sum, part, i) => sum + part * [x, y, z][i], 0) - 1) * 1e5);
  const map = readSkyMap(plateMap(spot, { EQUINOX: 1950 }, 0.5), 'old.fits');
  expect(brightestOffset(map.sky(74e6, 32), 350.86, 58.81)).toBeLessThan(0.2);
});

test('what a header leaves out is asked for by name, and blank pixels are reported', async () => {
  const bare = plateMap((ra) => (ra < 4 ? NaN : 1000), { BUNIT: undefined, FREQ: undefined, EQUINOX: undefined });
  expect(() => readSkyMap(bare, 'm.fits')).toThrow(/m\.fits: .* unit .*, frequency and frame/);
  const { warnings } = await under(bare, { unit: '0.1 K', frequency: '74 MHz', frame: 'j2000' });
  expect(warnings).toContainEqual(expect.stringContaining('180 blank pixels'));
});

test('a header that claims too much is refused, and no damage crashes the reader', () => {
  const whole = plateMap(() => 100, {}, 30);
  expect(() => readSkyMap(whole.subarray(0, 2900), 'm.fits')).toThrow(
    'claims 288 bytes of data, but the file holds only 20',
  );
  const damage = fc.tuple(fc.nat(1300), fc.constantFrom(...Buffer.from("0189-.E' =T")));
  const property = fc.property(fc.array(damage, { maxLength: 40 }), (changes) => {
    const bytes = whole.slice();
    for (const [at, byte] of changes) bytes[at] = byte;
    try {
      expect(readSkyMap(bytes, 'm.fits').sky(74e6, 2).kelvinSteradians.every(Number.isFinite)).toBe(true);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  });
  fc.assert(property, { seed: 5, numRuns: 400 });
});
