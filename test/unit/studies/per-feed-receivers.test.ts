import { expect, test } from 'vitest';
import { EXAMPLE_AMPLIFIER } from '../../../engine/model/front-end/amplifier.ts';
import { presentResult } from '../../../engine/studies/index.ts';
import { run } from '../../support/study.ts';

const dipole = { kind: 'dipole', length: '0.93 m', radius: '3 mm' };
const across = { ...dipole, azimuth: '90 deg', at: ['0 m', '0 m', '0.05 m'] };
const receiver = { network: [{ balun: 9 }], amplifier: EXAMPLE_AMPLIFIER, load: '50 ohm' };
const frequencies = ['150 MHz'];
const antenna = { reflector: { diameter: '3 m', fOverD: 0.4 }, mesh: { kind: 'square', pitch: '19 cm' } };
const runOn = (feeds, study) => run({ antenna, feeds, receiver, study: { method: 'mom', ...study } });
const sensitivity = { kind: 'sensitivity', frequencies };

test("a scan of a feed's receiver starts from the model's, and a method overlay has the same mismatch", async () => {
  const [point] = (await runOn([dipole], sensitivity)).points;
  const scan = { kind: 'scan', frequencies, parameter: 'feeds[0].receiver.load', values: ['50 ohm', '75 ohm'] };
  expect((await runOn([dipole], scan)).curves[0].steps[0].points[0].sefdJy / point.sefdJy).toBeCloseTo(1, 6);
  const overlay = { kind: 'method-overlay', frequencies, methods: ['mom'] };
  const { points } = await run({ antenna, feeds: [dipole], receiver, study: overlay });
  expect(points[0].mismatchEfficiency).toBeCloseTo(point.ports[0].mismatchEfficiency, 6);
});

test.each([
  { kind: 'scan', frequencies, parameter: 'receiver.load', values: ['50 ohm', '75 ohm'] },
  { kind: 'comparison', frequencies, cases: [{ name: 'a', receiver: {} }] },
])('a $kind of a receiver that no feed has is refused', (study) =>
  expect(runOn([{ ...dipole, receiver }], study)).rejects.toThrow(/every feed has a receiver of its own/),
);

test("each feed's S11 is against its own receiver, and a fault in that receiver names the feed", async () => {
  const feeds = [dipole, { ...across, receiver: { load: '75 ohm' } }];
  const result = await runOn(feeds, sensitivity);
  expect(result.warnings.join()).toMatch(/Feed 2 has a receiver with no network/);
  const titles = presentResult(result).figures.map(({ title }) => title);
  expect(titles.filter((title) => title.startsWith('S11'))).toEqual(['S11 against 450 Ω', 'S11 against 75 Ω']);
  const { s11Db, impedanceOhm } = await runOn(feeds, { kind: 'tune', feed: 2, frequency: frequencies[0] });
  expect(s11Db).toBeCloseTo(20 * Math.log10(Math.abs(impedanceOhm[0] - 75) / (impedanceOhm[0] + 75)), 1);
  const dead = { ...dipole, receiver: { network: [{ line: { length: '3000 m' } }] } };
  await expect(runOn([dead], sensitivity)).rejects.toThrow(/^feeds\[0]\.receiver\.network: /);
});
