import { expect, test } from 'vitest';
import { guidelineWarnings } from '../../../engine/mesh/guidelines.ts';
import { meshSetup } from '../../../engine/mesh/index.ts';
import { structureFlaws } from '../../../engine/mesh/structure.ts';
import { cageOf } from '../../../engine/mesh/tubes.ts';
import { parseSetup } from '../../../engine/model/parameters.ts';
import { FEED_TITLES, FIRST_ANSWERS } from '../../../engine/model/start/answers.ts';
import { startOf } from '../../../engine/model/start/index.ts';
import { parseStudy } from '../../../engine/studies/index.ts';
import { decibelsApart, DIPOLE_74, run } from '../../support/study.ts';

const reflector = { diameter: '10 m', fOverD: 0.4 };
const struts = { count: 3, footRadius: '4 m', tubeDiameter: '12 cm' };
const cassegrain = { subreflector: { diameter: '1.5 m' }, secondaryFocus: { radius: '0 m', z: '-3 m' } };
const setupOf = (antenna, feeds = []) => parseSetup({ antenna: { reflector, struts, ...antenna }, feeds });

test('tubes stand on z = ρ²/4f − f, and rise until a large feed fits under them', () => {
  const backed = { kind: 'dipole', ...DIPOLE_74, backing: { width: '2 m', distance: '0.4 m' } };
  const [bare, fed] = [[], [backed]].map((feeds) => setupOf({}, feeds));
  expect(bare.antenna.parts.struts).toMatchObject({ footZ: -3, topRadius: 0 });
  expect(structureFlaws(bare, 74e6)).toEqual([]);
  expect(() => meshSetup({ ...fed, antenna: bare.antenna }, 74e6)).toThrow(/crosses strut/);
  expect(() => meshSetup(fed, 74e6)).not.toThrow();
});

test('by way of the subreflector, every ray from the sky has one length to the secondary focus', () => {
  const { vertexZ, profile } = setupOf(cassegrain).antenna.parts.subreflector;
  const zAt = (rho) => vertexZ + profile.reduce((sum, term, power) => sum + term * rho ** power, 0);
  // A ray that was bound for the prime focus stops short of it, and goes to the other instead.
  const excess = (rho) => Math.hypot(rho, zAt(rho) + 3) - Math.hypot(rho, zAt(rho));
  for (const rho of [0.1, 0.33, 0.6, 0.75]) expect(excess(rho)).toBeCloseTo(excess(0), 5);
  expect(Math.atan2(0.75, -zAt(0.75))).toBeCloseTo(2 * Math.atan(1 / 1.6), 6);
});

test.each([0.03, 0.1, 0.4])('the cage of a tube of radius %s m has that geometric mean distance', (tubeRadius) => {
  const { wires, radius, wireRadius } = cageOf(tubeRadius, { thickestWire: 0.02, longestSegment: 0.2 });
  let product = wireRadius;
  for (let i = 1; i < wires; i++) product *= 2 * radius * Math.sin((Math.PI * i) / wires);
  expect(product ** (1 / wires)).toBeCloseTo(tubeRadius, 9);
});

test.each([
  [{ struts: true }, /struts: needs count, footRadius, tubeDiameter/],
  [{ struts: { ...struts, footRadius: '6 m' } }, /footRadius: is beyond the rim/],
  [{ struts: { ...struts, width: '1 m' } }, /width: is for a ladder/],
  [{ struts: { ...struts, tubeDiameter: '120 m' } }, /tubeDiameter: is too thick/],
  [{ subreflector: { diameter: '1 m' } }, /subreflector: needs .* secondary focus/],
  [{ ...cassegrain, secondaryFocus: { radius: '0 m', z: '1 m' } }, /secondaryFocus.z: must be below/],
])('%j is refused', (antenna, message) => expect(() => setupOf(antenna)).toThrow(message));

const SMALL = { ...FIRST_ANSWERS, diameter: '12', strutCount: '3', band: '120-150 MHz' };

test.each(['prime', 'cassegrain'].flatMap((optics) => Object.keys(FEED_TITLES).map((feed) => [optics, feed])))(
  'a %s start with a %s feed is one conductor, within the guidelines',
  (optics, feed) => {
    const { setup } = parseStudy(startOf({ ...SMALL, optics, feed }).model.document);
    expect(structureFlaws(setup, 150e6)).toEqual([]);
    expect(guidelineWarnings(meshSetup(setup, 150e6).wires, [120e6, 150e6])).toEqual([]);
  },
);

test.each([
  [{ footRadius: '7 m' }, { footRadius: /beyond the rim/ }],
  [{ tubeDiameter: '150' }, { tubeDiameter: /no unit/ }],
  [
    { focalRatio: '12.8', strutCount: '2' },
    { focalRatio: /needs its unit/, strutCount: /3 to 12/ },
  ],
  [{ optics: 'cassegrain', secondaryFocusHeight: '4.7 m' }, { secondaryFocusHeight: /too near/ }],
  [{ band: '120,180 MHz' }, { band: /could mean/ }],
])('the answers %j are marked, and make no model', (answers, causes) => {
  const { problems, model } = startOf({ ...SMALL, ...answers });
  expect(model).toBeUndefined();
  expect(Object.keys(problems)).toEqual(Object.keys(causes));
  for (const [key, cause] of Object.entries(causes)) expect(problems[key]).toMatch(cause);
});

test('with tubes, the hybrid is within 1 dB of full-wave, and PO runs', async () => {
  const antenna = { reflector: { ...reflector, diameter: '9 m' }, mesh: { pitch: '24 cm' }, struts };
  const feeds = [{ kind: 'dipole', resonantAt: '120 MHz', radius: '5 mm' }];
  const sefds = [];
  for (const method of ['mom', 'hybrid', 'po']) {
    const { points } = await run({ antenna, feeds, study: { kind: 'sensitivity', frequencies: '120 MHz', method } });
    sefds.push(points[0].sefdJy);
  }
  expect(decibelsApart(sefds[0], sefds[1])).toBeLessThan(1);
  expect(decibelsApart(sefds[0], sefds[2])).toBeLessThan(3);
});

test("the start's sky gives, from two hemispheres, what the pattern grid gives for a target overhead", async () => {
  const { sky } = startOf(SMALL).model.document;
  const overhead = { site: { longitude: '0 deg', latitude: '30 deg' }, target: { ra: '6 h', dec: '30 deg' } };
  const [quick, gridded] = [await run({ sky }), await run({ sky: { ...sky, ...overhead } })];
  expect(decibelsApart(quick.points[0].sefdJy, gridded.points[0].sefdJy)).toBeLessThan(0.005);
});

test('a band above 150 MHz starts with a balun and an amplifier that can exist, unless one temperature is chosen', () => {
  const receiverOf = (answers) => startOf({ ...FIRST_ANSWERS, ...answers }).model.setup.receiver;
  expect(receiverOf({}).internalTemperature).toBe(100);
  expect(receiverOf({ band: '300-400 MHz', receiver: 'temperature' }).amplifier).toBeUndefined();
  expect(receiverOf({ band: '300-400 MHz', balunRatio: '1:4', amplifierTemperature: '500' })).toMatchObject({
    network: [{ balun: { ratio: 0.25 } }],
    amplifier: { minimumTemperature: 500 },
  });
  expect(startOf({ ...FIRST_ANSWERS, band: '300-400 MHz', balunRatio: '4:' }).problems.balunRatio).toMatch(
    /such as 2:1/,
  );
});

test('with struts the hybrid is within 0.5 dB of full-wave', async () => {
  const antenna = { reflector, struts: { count: 4, footRadius: '4 m', tubeDiameter: '15 cm' } };
  const feeds = [{ kind: 'dipole', length: '0.95 m', radius: '2 mm' }];
  const sefdBy = async (method) =>
    (await run({ antenna, feeds, study: { kind: 'sensitivity', frequencies: ['110 MHz'], method } })).points[0].sefdJy;
  expect(decibelsApart(await sefdBy('hybrid'), await sefdBy('mom'))).toBeLessThan(0.5);
});
