import fc from 'fast-check';
import { expect, test } from 'vitest';
import { EXAMPLE_AMPLIFIER } from '../../../engine/model/front-end/amplifier.ts';
import { dishwrightJson } from '../../support/cli.ts';
import { nec2c } from '../../support/nec2c.ts';
import { decibelsApart, run } from '../../support/study.ts';
import { folderWith } from '../../support/tools.ts';

const between = (low, high) => fc.integer({ min: 0, max: 1000 }).map((step) => low + ((high - low) * step) / 1000);
const ANTENNA = { reflector: { diameter: '3 m', fOverD: 0.4 }, mesh: { pitch: '19 cm' } };
const study = { kind: 'sensitivity', frequencies: ['150 MHz'], method: 'mom' };

/** One port, two, four, or one beside an idle one. */
function feedsOf(lossOhm) {
  return fc.tuple(fc.nat(3), between(0.7, 1.2), lossOhm).map(([kind, metres, ohm]) => {
    const loads = ohm > 0 ? [{ offset: '0.2 m', impedance: `${ohm} ohm` }] : [];
    const dipole = { kind: 'dipole', length: `${metres} m`, radius: '3 mm', loads };
    const idle = { ...dipole, active: false, at: ['0 m', '0.3 m', '0.2 m'] };
    return [
      [dipole],
      [{ ...dipole, kind: 'crossed-dipoles' }],
      [{ ...dipole, kind: 'ring', distance: '0.7 m' }],
      [dipole, idle],
    ][kind];
  });
}

/** Tmin ≤ 4·T₀·Rn·Gopt in any real device. */
const amplifiers = fc
  .tuple(between(10, 200), between(1.01, 2), between(20, 300), between(-100, 100))
  .map(([kelvins, excess, r, x]) => ({
    minimumTemperature: `${kelvins} K`,
    noiseResistance: `${(excess * kelvins * (r * r + x * x)) / (4 * 290 * r)} ohm`,
    optimumImpedance: `${r}${x < 0 ? '' : '+'}${x}j ohm`,
  }));

function networksOf(q, others = []) {
  const arm = fc.oneof(
    between(10, 300).map((nH) => ({ inductance: `${nH} nH`, q })),
    between(2, 60).map((pF) => ({ capacitance: `${pF} pF`, q })),
  );
  const parts = [fc.record({ series: arm }), fc.record({ shunt: arm }), fc.record({ transformer: between(0.25, 4) })];
  return fc.array(fc.oneof(...parts, ...others), { maxLength: 4 }).map((network) => structuredClone(network));
}

const lossyNetworks = networksOf(40, [
  between(0.1, 3).map((metres) => ({ line: { length: `${metres} m` } })),
  fc.constant({ balun: { ratio: 2, loss: '0.4 dB' } }),
]);

const pointOf = async (changes) => (await run({ antenna: ANTENNA, study, ...changes })).points[0];
const holds = (...parts) => fc.assert(fc.asyncProperty(...parts), { seed: 23, numRuns: 16 });

test("in surroundings all at one temperature, the antenna's terms sum to it", async () => {
  const { budget: cane } = await pointOf({ sky: { map: 'cane', ground: '1 K' } });
  const kelvins = cane.skyK / (1 - cane.groundK);
  await holds(feedsOf(between(1, 60)), amplifiers, lossyNetworks, async (feeds, amplifier, network) => {
    const { budget } = await pointOf({
      antenna: { ...ANTENNA, physicalTemperature: `${kelvins} K` },
      feeds,
      receiver: { amplifier, network },
      sky: { map: 'cane', ground: `${kelvins} K` },
    });
    expect(budget.lossK).toBeGreaterThan(0);
    expect(budget.skyK + budget.groundK + budget.lossK).toBeCloseTo(kelvins, 6);
  });
});

test("no lossless network takes the noise below the amplifier's minimum, or adds any", () =>
  holds(feedsOf(fc.constant(0)), amplifiers, networksOf(undefined), async (feeds, amplifier, network) => {
    const { budget } = await pointOf({ feeds, receiver: { amplifier, network } });
    expect(budget.networkK).toBeCloseTo(0, 6);
    expect(budget.amplifierK).toBeGreaterThan(parseFloat(amplifier.minimumTemperature));
  }));

test("each budget's terms make its total, and the two totals make the SEFD", () =>
  holds(feedsOf(between(0, 30)), amplifiers, lossyNetworks, async (feeds, amplifier, network) => {
    const sky = { map: 'cane', ground: '290 K' };
    const point = await pointOf({ feeds, receiver: { amplifier, network }, sky });
    const { skyK, groundK, lossK, networkK, amplifierK, systemK } = point.budget;
    const { spillover, taper, phase, polarisation, blockage, loss, total } = point.efficiency;
    expect(skyK + groundK + lossK + networkK + amplifierK).toBeCloseTo(systemK, 6);
    expect(spillover * taper * phase * polarisation * blockage * loss).toBeCloseTo(total, 9);
    expect(Math.max(spillover, taper, phase, polarisation, loss)).toBeLessThanOrEqual(1 + 1e-9);
    expect(decibelsApart(point.sefdJy, (2 * 1380.649 * systemK) / (total * Math.PI * 1.5 ** 2))).toBeLessThan(1e-3);
    expect(decibelsApart(point.sefdJy, systemK / point.gainKPerJy)).toBeLessThan(1e-3);
  }));

test("the amplifier's input impedance does not change the SEFD of active feeds", () =>
  holds(amplifiers, lossyNetworks, between(5, 500), async (amplifier, network, ohm) => {
    const feeds = [{ kind: 'ring', length: '0.9 m', radius: '3 mm', distance: '0.6 m' }];
    const [one, other] = await Promise.all(
      ['50 ohm', `${ohm}-40j ohm`].map((load) => pointOf({ feeds, receiver: { amplifier, network, load } })),
    );
    expect(decibelsApart(one.sefdJy, other.sefdJy)).toBeLessThan(1e-6);
  }));

test('a resistor adds the same noise at the centre of the dipole as in series behind it', async () => {
  const dipole = { kind: 'dipole', length: '0.9 m', radius: '3 mm', segments: 21 };
  const receiver = { load: '50 ohm', internalTemperature: '30 K' };
  const inside = await pointOf({ feeds: [{ ...dipole, loads: [{ offset: '0 m', impedance: '10 ohm' }] }], receiver });
  const behind = await pointOf({
    feeds: [dipole],
    receiver: { ...receiver, network: [{ series: { resistance: '10 ohm' } }] },
  });
  expect(decibelsApart(inside.sefdJy, behind.sefdJy)).toBeLessThan(0.001);
  expect(inside.budget.lossK).toBeCloseTo((290 * 10) / inside.ports[0].impedanceOhm[0], 0);
});

test('each feed takes its own receiver', async () => {
  const dipole = { kind: 'dipole', length: '0.9 m', radius: '3 mm' };
  const across = { ...dipole, azimuth: '90 deg', at: ['0 m', '0 m', '0.05 m'] };
  const quiet = { internalTemperature: '20 K' };
  const both = await pointOf({
    feeds: [{ ...dipole, receiver: quiet }, across],
    receiver: { internalTemperature: '900 K' },
  });
  expect(decibelsApart(both.sefdJy, (await pointOf({ feeds: [dipole], receiver: quiet })).sefdJy)).toBeLessThan(0.01);
  expect(both.secondSefdJy).toBeGreaterThan(2 * both.sefdJy);
});

test('with metal that may light the dish, the efficiency is given whole, and the result says why', async () => {
  const sheets = [{ shape: 'disc', diameter: '0.6 m', centre: ['0 m', '0 m', '0.5 m'] }];
  const { efficiency, illumination } = await pointOf({ antenna: { ...ANTENNA, sheets } });
  expect(efficiency).toMatchObject({ aperture: efficiency.total, leftOut: expect.stringMatching(/not told apart/) });
  expect([efficiency.spillover, illumination.spillover]).toEqual([undefined, null]);
});

test("`sefd` gives a deck's resistive wire and lossy line the noise of the power that nec2c finds lost", async () => {
  const deck =
    'CE\nGW 1 11 -0.45 0 0 0.45 0 0 0.003\nGW 2 11 -0.45 0.3 0 0.45 0.3 0 0.003\nGE\nLD 5 1 0 0 1e5\n' +
    'TL 1 6 2 6 200 0.3 0.002 0 0.001 0\nEX 0 1 6 0 1\nFR 0 1 0 0 150 0\nXQ\nEN\n';
  const { cwd } = folderWith({
    'a.nec': deck,
    'a.csv': 'Frequency (MHz),Tmin (K),Rn (ohm),Ropt (ohm),Xopt (ohm)\n100,35,3,50,0\n200,35,3,50,0\n',
    'r.yaml': `receiver: { amplifier: ${JSON.stringify(EXAMPLE_AMPLIFIER)} }`,
  });
  const sefd = (...flags) => dishwrightJson(['sefd', 'a.nec', '--ports', '1:6', ...flags], { cwd }).points[0];
  const [byFile, byBlock] = [sefd('--amplifier', 'a.csv'), sefd('--receiver', 'r.yaml', '--t-antenna', '145')];
  const [{ efficiency }] = nec2c(deck);
  expect(byFile.budget.lossK / 290).toBeCloseTo(1 - efficiency / 100, 2);
  expect(byBlock.budget.lossK).toBeCloseTo(byFile.budget.lossK / 2, 6);
  expect(byBlock.budget.amplifierK).toBeCloseTo(byFile.budget.amplifierK, 6);
});
