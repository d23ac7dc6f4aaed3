// What a result says of how far it can be trusted.
import { describe, expect, test } from 'vitest';
import { caneTemperature } from '../../../engine/sky/cane.ts';
import { presentResult } from '../../../engine/studies/index.ts';
import { QUICK_STUDIES } from '../../support/quick-studies.ts';
import { decibelsApart, DIPOLE_74, run } from '../../support/study.ts';

const sweep = (frequencies, more = {}) => ({ kind: 'sensitivity', frequencies, method: 'mom', ...more });
const DISH_5 = { reflector: { diameter: '5 m', fOverD: 0.4 }, mesh: { pitch: '36 cm' } };

describe('beside a shorted two-wire line', () => {
  // 1 m long and 10 cm wide, it is a quarter wave at c/4(1 m + 5 cm) = 71.4 MHz, less an end effect of a few per cent.
  const cards = [
    'GW 1 10 .3 0 -.15 1.3 0 -.15 .002',
    'GW 1 10 .3 0 -.25 1.3 0 -.25 .002',
    'GW 1 1 1.3 0 -.15 1.3 0 -.25 .002',
  ];
  const antenna = { wires: { deck: { file: 'line.nec', text: `CE\n${cards.join('\n')}\nGE\nEN\n` } } };
  const band = (step) => run({ antenna, study: sweep({ from: '54 MHz', to: '90 MHz', step }) });

  test('a resonance is flagged at a lone frequency, named, and marked on every plot and table of that frequency', async () => {
    const result = await run({ antenna, study: sweep(['60 MHz', '70.5 MHz']) });
    expect(result.checks.resonances).toEqual([{ frequencyMHz: 70.5, part: 'tag 1 of the deck' }]);
    expect(result.warnings).toContainEqual(expect.stringContaining('resonance of tag 1 of the deck at 70.5 MHz'));
    const { figures, tables } = presentResult(result);
    const overFrequency = figures.filter(({ x }) => x?.unit === 'MHz');
    expect(overFrequency.map(({ marks }) => marks.map(({ x }) => x))).toEqual(Array(8).fill([70.5]));
    expect(figures.find(({ id }) => id === 'e-plane').series.map(({ name }) => name)).toContain('70.5 MHz (resonance)');
    const listed = tables.filter(({ columns }) => columns[0].label === 'Frequency');
    expect(listed.map(({ rows }) => rows.map((row) => row.at(-1)))).toEqual(
      Array(7).fill(['', 'Resonance of tag 1 of the deck']),
    );
    expect((await run({ antenna, study: sweep(['70.5 MHz']) })).points[0].resonance).toBe('tag 1 of the deck');
  });

  test('an interpolated sweep solves the points on it', async () => {
    const { points } = await band('0.25 MHz');
    const resonant = points.filter(({ resonance }) => resonance);
    expect(resonant.length).toBeGreaterThan(1);
    expect(resonant.filter(({ solved, frequencyMHz }) => !solved || Math.abs(frequencyMHz / 71.4 - 1) > 0.06)).toEqual(
      [],
    );
    expect(points.filter(({ solved }) => solved).length).toBeLessThan(points.length / 3);
  });

  test('a sweep whose steps straddle it still finds it', async () => {
    // 2 cm wide, the line is sharper, and a quarter wave at 74.2 MHz.
    const text = antenna.wires.deck.text.replaceAll('-.25', '-.17');
    const { points, checks } = await run({
      antenna: { wires: { deck: { file: 'line.nec', text } } },
      study: sweep({ from: '55 MHz', to: '91 MHz', step: '3 MHz' }),
    });
    expect(points.filter(({ resonance }) => resonance)).toEqual([]);
    expect(checks.resonances.map(({ frequencyMHz }) => frequencyMHz)).toEqual([expect.closeTo(74.2, 0)]);
  });

  test('the optimiser keeps designs that drive it off the front', async () => {
    const feeds = [{ kind: 'dipole', ...DIPOLE_74, at: ['0 m', '0 m', '0 m'] }];
    const study = {
      kind: 'optimise',
      frequencies: ['70.5 MHz'],
      blockage: 'none',
      designs: 16,
      free: [{ parameter: 'feeds[0].at[2]', from: '0 m', to: '2 m' }],
    };
    const { front, checks, warnings } = await run({ antenna, feeds, study });
    expect(warnings).toContainEqual(expect.stringMatching(/^\d+ of the designs drive a resonance/));
    expect(checks.resonances.map((each) => each.case)).toEqual(['As it stands']);
    const best = await run({
      antenna,
      feeds: [{ ...feeds[0], at: ['0 m', '0 m', front[0].changes[0].value] }],
      study: sweep(['70.5 MHz']),
    });
    expect(best.checks.resonances).toEqual([]);
  });
});

test("the unbonded VLA's subreflector resonates at 56 MHz, and the bonded one's does not", async () => {
  const feeds = [{ kind: 'dipole', ...DIPOLE_74, at: 'image-of-focus' }];
  const [loose, bonded] = [
    await run({ antenna: { preset: 'vla-2011' }, feeds, study: sweep(['56 MHz']) }),
    await run({ antenna: { preset: 'vla' }, feeds, study: sweep(['56 MHz']) }),
  ];
  expect([loose.points[0].resonance, bonded.warnings]).toEqual(['the subreflector', []]);
  expect(loose.points[0].sefdJy / bonded.points[0].sefdJy).toBeGreaterThan(10);
});

test('a design that cannot be built does not end an optimisation', async () => {
  // A load 0.7 m out is beyond the tip of any dipole shorter than 1.4 m.
  const feeds = [{ kind: 'dipole', ...DIPOLE_74, loads: [{ offset: '0.7 m', impedance: '1 ohm' }] }];
  const study = {
    kind: 'optimise',
    frequencies: ['74 MHz'],
    blockage: 'none',
    designs: 12,
    free: [{ parameter: 'feeds[0].length', from: '0.6 m', to: '2.2 m' }],
  };
  const { front, warnings } = await run({ antenna: DISH_5, feeds, study });
  expect(front[0].values[0]).toBeGreaterThan(1.4);
  expect(warnings).toContainEqual(expect.stringMatching(/could not be built.*beyond the dipole's tip/));
});

test.each(QUICK_STUDIES.map((document) => [document.study.kind, document]))(
  '%s reports its power balance and residual',
  async (_, document) => {
    const result = await run(document);
    expect(Math.abs(result.checks.powerBalance - 1)).toBeLessThan(0.25);
    expect(Math.log10(result.checks.residual)).toBeGreaterThan(-16);
    expect(result.checks.residual).toBeLessThan(1e-4);
    expect(presentResult(result).tables.flatMap(({ columns }) => columns.map(({ label }) => label))).toContain(
      'Residual',
    );
  },
);

test('a power balance that is out by more than 5 % is warned of, by a kind that gives no SEFD too', async () => {
  const feeds = [{ kind: 'dipole', ...DIPOLE_74, at: ['0.1 m', '0 m', '-1.8 m'] }];
  const { checks, warnings } = await run({ antenna: DISH_5, feeds, study: { kind: 'beam', frequency: '74 MHz' } });
  expect(warnings).toContainEqual(
    expect.stringContaining(`differ by ${Math.round(100 * Math.abs(checks.powerBalance - 1))} % at 74 MHz`),
  );
});

describe('the ground', () => {
  // A dipole under a far speck of wire sends half of its power to the ground, which adds 145 K to the sky's T/2.
  const antenna = { wires: { deck: { file: 'speck.nec', text: 'CE\nGW 1 1 0 0 -9 0 0 -8.99 .001\nGE\nEN\n' } } };
  const at = (frequency, sky?) =>
    run({
      antenna,
      feeds: [{ kind: 'dipole', resonantAt: frequency, radius: '1 mm' }],
      receiver: { internalTemperature: '0 K' },
      sky,
      study: sweep([frequency]),
    });

  test('stays at 0 K under the default sky, with a warning that says what it would add', async () => {
    const [cold, warm] = [await at('327 MHz'), await at('327 MHz', { map: 'cane', ground: '290 K' })];
    const ratio = 1 + 290 / caneTemperature(327e6);
    expect(decibelsApart(warm.points[0].sefdJy / cold.points[0].sefdJy, ratio)).toBeLessThan(0.05);
    expect(Number(/would raise the SEFD by (\d+) %/.exec(cold.warnings.join())[1])).toBeCloseTo(100 * (ratio - 1), -1);
    expect([warm.warnings, (await at('30 MHz')).warnings].flat().filter((text) => text.includes('ground'))).toEqual([]);
  });

  test("and the study's sky count in the noise of a bare dipole", async () => {
    const skyK = async (sky) =>
      (await run({ sky, study: { kind: 'receiver-noise', frequencies: ['74 MHz'] } })).pairs[0].skyK[0];
    expect((await skyK({ map: 'cane', ground: '290 K' })) / (await skyK('cane'))).toBeCloseTo(
      1 + 290 / caneTemperature(74e6),
      3,
    );
    expect(await skyK({ target: 'galactic-centre', ground: '0 K' })).toBeGreaterThan(
      1.3 * (await skyK({ target: { ra: '86 deg', dec: '29 deg' }, ground: '0 K' })),
    );
  });
});

test("an idle feed is ended in an amplifier table's impedance", async () => {
  const feeds = [
    { kind: 'dipole', ...DIPOLE_74 },
    { kind: 'dipole', ...DIPOLE_74, at: ['0 m', '0 m', '-0.6 m'], active: false },
  ];
  const text = 'Frequency (MHz),Noise temperature (K),Resistance (ohm)\n70,250,380\n78,250,420\n';
  const sefdOf = async (receiver) => (await run({ antenna: DISH_5, feeds, receiver })).points[0].sefdJy;
  expect(await sefdOf({ amplifier: { file: 'a.csv', text } })).toBe(await sefdOf({ load: '400 ohm' }));
});

test('the maximum-SNR beam is never worse than the other polarisation, whichever dipole is nearer the dish', async () => {
  for (const azimuth of ['0 deg', '90 deg']) {
    const feeds = [{ kind: 'crossed-dipoles', ...DIPOLE_74, azimuth }];
    const { points } = await run({ antenna: DISH_5, feeds, study: sweep(['62 MHz', '68 MHz', '74 MHz', '80 MHz']) });
    for (const { sefdJy, secondSefdJy, ports } of points)
      expect(sefdJy).toBeLessThanOrEqual(Math.min(secondSefdJy, ...ports.map((port) => 1.0001 * port.sefdJy)));
  }
});

test('a band in which the sky dominates is stated only from frequencies that lie close together', async () => {
  const titleOf = async (frequencies) =>
    presentResult(await run({ antenna: DISH_5, study: sweep(frequencies) })).tables.find(({ id }) => id === 'noise')
      .title;
  expect([await titleOf(['56 MHz', '74 MHz']), await titleOf(['72 MHz', '74 MHz'])]).toEqual([
    'Noise',
    expect.stringContaining('over 72.0–74.0 MHz'),
  ]);
});

test('assumed dimensions are ranked by what separate runs give, and the band holds every variant', async () => {
  // The struts' top is given, and so is not varied.
  const struts = { topRadius: '1.6 m', topZ: '0.25 m', rungSpacing: '1 m', wireRadius: '3 cm' };
  const feeds = [{ kind: 'dipole', length: '2 m', radius: '5 mm', at: ['0 m', '0 m', '-3 m'] }];
  const at20 = (antenna, study) => run({ antenna: { preset: 'wsrt', ...antenna }, feeds, study });
  const { points, assumptions } = await at20({ struts }, { kind: 'assumptions', frequencies: ['20 MHz'] });
  const effects = assumptions.map(({ effectDb }) => effectDb);
  expect(effects).toEqual(effects.toSorted((a, b) => b - a));
  expect(assumptions.map(({ parameter }) => parameter).sort()).toEqual(
    ['reflector.fOverD', 'struts.azimuth', 'struts.footRadius', 'struts.width'].map((key) => `antenna.${key}`),
  );
  const turned = await at20({ struts: { ...struts, azimuth: '30 deg' } }, sweep(['20 MHz']));
  expect(assumptions.find(({ parameter }) => parameter === 'antenna.struts.azimuth').variants[0]).toEqual({
    value: '30 deg',
    sefdJy: [turned.points[0].sefdJy],
  });
  const all = assumptions.flatMap(({ variants }) => variants.flatMap(({ sefdJy }) => sefdJy ?? []));
  expect(all).toHaveLength(8);
  expect([points[0].lowJy <= Math.min(...all), points[0].highJy >= Math.max(...all)]).toEqual([true, true]);
});
