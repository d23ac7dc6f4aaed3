// Maps as surveys and other programs write them, against the SEFD of the same sky in a plain file.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { meshSetup } from '../../engine/mesh/index.ts';
import { responseOfWires } from '../../engine/methods/mom.ts';
import { parseSetup } from '../../engine/model/parameters.ts';
import { conditionsAt, nsideFor } from '../../engine/sensitivity/brightness.ts';
import { sefdJy } from '../../engine/sensitivity/combiner.ts';
import { attachReceivers } from '../../engine/sensitivity/loaded-array.ts';
import { patternGrid } from '../../engine/sensitivity/pattern-grid.ts';
import { loadSky } from '../../engine/sky/load.ts';
import { openSkyMap } from '../../engine/sky/map.ts';
import { observationSchema, pointingOf } from '../../engine/sky/observation.ts';
import { receive } from '../../engine/studies/common/received-task.ts';
import { parseStudy, readStudyText, runStudy } from '../../engine/studies/index.ts';
import { withAstropy } from '../support/astropy.ts';
import { plateMap, towards } from '../support/sky.ts';
import { DIPOLE_74, DISH_10, kernels, relativeError, testContext } from '../support/study.ts';
import { needTool } from '../support/tools.ts';

const fixture = (name) => readFileSync(join(import.meta.dirname, '../fixtures/sky', name));

/** The dish of dish-sky.yaml, solved once, under a map. */
let under;
beforeAll(async () => {
  const setup = parseSetup({ antenna: DISH_10, feeds: [{ kind: 'dipole', ...DIPOLE_74 }] });
  const response = await responseOfWires(meshSetup(setup, 74e6), 74e6, testContext());
  const { reception, conditions, weights } = await receive(response, setup, testContext());
  const grid = await patternGrid(reception);
  under = async (bytes, sky = {}) => {
    const observation = observationSchema.parse({ map: 'm.fits', target: 'galactic-centre', site: 'vla', ...sky });
    const context = testContext({ files: async () => ({ bytes }) });
    const cells = (await loadSky(observation, context))(74e6, nsideFor(grid));
    const seen = conditionsAt(grid, cells, pointingOf(observation), observation.ground);
    const { effectiveLengths, noise } = attachReceivers(reception, { ...conditions, ...seen });
    return { kJy: sefdJy(effectiveLengths, noise, weights) / 1000, warnings: context.warnings };
  };
});

test('a sentinel of −32768 gives the 336 kJy of the same survey with UNSEEN, in a whole study', async () => {
  const study = parseStudy(readStudyText(fixture('dish-sky.yaml').toString(), 'dish-sky.yaml'));
  const files = async () => ({ bytes: fixture('drao22-sentinel.fits') });
  const { points, warnings } = await runStudy(study, { kernels, files });
  const unseen = await under(fixture('drao22-unseen.fits'));
  expect(unseen.kJy).toBeCloseTo(336, 0);
  expect(points[0].sefdJy / 1000).toBeCloseTo(unseen.kJy, 3);
  expect(unseen.warnings).toEqual([expect.stringContaining('837 blank pixels (27 %)')]);
  expect(warnings).toContainEqual(expect.stringMatching(/837 blank pixels \(27 %\).*837 of -32768/));
});

test('a zero-filled region is blank, as if it held NaN, unless it is said to be cold', async () => {
  const withNaN = fixture('zero-filled.fits');
  for (let at = 5760; at < 5760 + 4 * 3072; at += 4) if (withNaN.readFloatBE(at) === 0) withNaN.writeFloatBE(NaN, at);
  expect(await under(fixture('zero-filled.fits'))).toEqual({
    kJy: (await under(withNaN)).kJy,
    warnings: [expect.stringMatching(/767 blank pixels.*767 that are zero/)],
  });
  expect(await under(fixture('zero-filled.fits'), { zeros: 'cold' })).toEqual({
    kJy: expect.closeTo(293, 0),
    warnings: [],
  });
});

test('a map with no monopole is refused as negative, and with it is the sky again', async () => {
  const bytes = fixture('ovro-no-monopole.fits');
  await expect(under(bytes, { target: 'vir-a' })).rejects.toThrow(
    /^sky\.map: m\.fits: the sky is negative.*monopole; offset/,
  );
  // Its coldest pixel is −946.36 K, where that of the same sky in zero-filled.fits is 1500 K.
  const mended = await under(bytes, { target: 'vir-a', monopole: '2446.36 K' });
  expect(mended.kJy / (await under(fixture('zero-filled.fits'), { target: 'vir-a' })).kJy).toBeCloseTo(1, 4);
});

test.for(['car', 'car-pc-flip', 'car-freq-MHz'])('%s gives 438 kJy toward Cyg A', async (name) => {
  expect(await under(fixture(`${name}.fits`), { target: 'cyg-a' })).toEqual({
    kJy: expect.closeTo(438, 0),
    warnings: [],
  });
});

test("HEALPix's dialects give the SEFD of the plain map", async () => {
  const plain = { kJy: expect.closeTo((await under(fixture('ref.fits'))).kJy, 3), warnings: [] };
  expect(await under(fixture('lambda-skycoord.fits'))).toEqual(plain);
  await expect(under(fixture('pygdsm16-TCMB.fits'))).rejects.toThrow("does not give the map's frequency and frame");
  expect(await under(fixture('pygdsm16-TCMB.fits'), { frequency: '74 MHz', frame: 'galactic' })).toEqual(plain);
});

test('a partial map is the whole map with NaN in the pixels that it does not list', async () => {
  const partial = fixture('partial.fits');
  const whole = fixture('ref.fits');
  for (let pixel = 0; pixel < 3072; pixel++) whole.writeFloatBE(NaN, 5760 + 4 * pixel);
  for (let row = 0; row < 2257; row++)
    whole.writeFloatBE(partial.readFloatBE(5762 + 6 * row), 5760 + 4 * partial.readInt16BE(5760 + 6 * row));
  expect(await under(partial)).toEqual({
    kJy: (await under(whole)).kJy,
    warnings: [expect.stringContaining('815 blank pixels')],
  });
});

test('one sky, written by astropy and healpy under seeded headers, gives one SEFD', async (context) => {
  const kelvinsToward = ([x, y, z]) => 2000 + 1500 * (0.48 * x - 0.6 * y + 0.64 * z);
  const plain = plateMap((ra, dec) => kelvinsToward(towards(ra, dec)));
  const { stdout, read } = withAstropy(context, [join(import.meta.dirname, '../support/sky-maps.py'), '7', '18']);
  const coverages = Object.entries<number>(JSON.parse(stdout));
  expect(coverages).toHaveLength(18);
  // Toward these the sky's gradient differs in direction, and 1° of error would be 1 % of its brightness.
  const targets = ['tau-a', 'galactic-centre'];
  const expected = await Promise.all(targets.map(async (target) => (await under(plain, { target })).kJy));
  for (const [i, [name, coverage]] of coverages.entries()) {
    const map = await openSkyMap(read(name), name);
    expect.soft(Math.abs(map.coverage - coverage), name).toBeLessThan(0.01);
    expect.soft(map.warnings.join(), name).not.toContain('keywords');
    // Pixels of 3° are wrong by 20 K at their edges, but without bias.
    const { directions, steradians, kelvinSteradians } = map.observed(32);
    const excess = [0, 1, 2].map((axis) =>
      steradians.reduce((sum, size, cell) => {
        const direction = directions.subarray(3 * cell, 3 * cell + 3);
        return sum + (kelvinSteradians[cell] - size * kelvinsToward(direction)) * direction[axis];
      }, 0),
    );
    expect.soft(Math.hypot(...excess) / (4 * Math.PI * coverage), name).toBeLessThan(4);
    if (coverage < 1) continue;
    const { kJy } = await under(read(name), { target: targets[i % 2] });
    expect.soft(Math.abs(kJy / expected[i % 2] - 1), name).toBeLessThan(0.002);
  }
});

const PACKED = `
import subprocess, numpy as np
from astropy.io import fits
random = np.random.default_rng(1)
keys = dict(CTYPE1='GLON-CAR', CTYPE2='GLAT-CAR', CRPIX1=36.5, CRPIX2=18.5, CRVAL1=0, CRVAL2=0, CDELT1=-5, CDELT2=5, BUNIT='K', FREQ=74e6)
noisy = random.uniform(1000, 3000, (36, 72)); noisy[3] = 1500; noisy[5:9, 10:30] = 0
holed = noisy.copy(); holed[20, 7] = np.nan
for name, data, flags in [
    ('dither', holed.astype('f4'), ''), ('dither2', noisy, '-qz 16 -t 20,7'), ('undithered', holed.astype('f4'), '-q0 8'),
    ('lossless', holed.astype('f4'), '-g2 -q 0'), ('gzip', holed.astype('f4'), '-g1 -w'), ('short', noisy.astype('i2'), ''),
    ('long', (noisy * 5e5).astype('i4'), ''), ('byte', (noisy / 12).astype('u1'), ''), ('hcompress', noisy.astype('i2'), '-h'),
]:
    fits.writeto(name, data, fits.Header(keys))
    subprocess.run(f'fpack {flags} {name} && funpack -O {name}.out {name}.fz', shell=True, check=True)
sky = random.uniform(1000, 3000, (192, 64))
columns = [fits.Column('N_OBS', '64E', array=sky), fits.Column('T', '64J', unit='K', array=sky.astype('i4'))]
fits.BinTableHDU.from_columns(columns, fits.Header(dict(ORDERING='RING', COORDSYS='G', FREQ=74e6))).writeto('table.out')
subprocess.run('fpack -table -O table.fz table.out', shell=True, check=True)
`;

test('what fpack compresses is read as funpack restores it', async (context) => {
  needTool('fpack', context);
  const { read } = withAstropy(context, ['-c', PACKED]);
  expect(read('table.fz').includes('ZTABLE')).toBe(true);
  for (const name of ['dither', 'dither2', 'undithered', 'lossless', 'gzip', 'short', 'long', 'byte', 'table']) {
    const restored = read(`${name}.out`);
    // Quantising leaves noise in place of zeros, which the reader takes out and funpack does not.
    if (['dither', 'undithered', 'gzip'].includes(name)) {
      const start = restored.length - 2880 * 4;
      for (let row = 5; row < 9; row++) restored.fill(0, start + 4 * (72 * row + 10), start + 4 * (72 * row + 30));
    }
    const [ours, theirs] = await Promise.all([read(`${name}.fz`), restored].map((bytes) => openSkyMap(bytes, 'm')));
    expect.soft(ours.warnings, name).toEqual(theirs.warnings);
    expect
      .soft(relativeError(ours.sky(74e6, 32).kelvinSteradians, theirs.sky(74e6, 32).kelvinSteradians), name)
      .toBeLessThan(1e-7);
  }
  await expect(openSkyMap(read('hcompress.fz'), 'm.fz')).rejects.toThrow(/^m\.fz: .*HCOMPRESS_1.*funpack/);
});
