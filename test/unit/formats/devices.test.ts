import { expect, test } from 'vitest';
import { decibelsApart, run } from '../../support/study.ts';

const S_ROWS = '100 0.5 -30 10 150 0.01 60 0.2 -20\n200 0.5 -30 10 150 0.01 60 0.2 -20\n';
const VERSION_1 = `# MHz S MA R 50\n${S_ROWS}100 0.5 0.5 0 0.2\n200 0.5 0.5 0 0.2\n`;
const VERSION_2 = `[Version] 2.0
# MHz S MA R 50
[Number of Ports] 2
[Two-Port Data Order] 21_12
[Number of Frequencies] 2
[Number of Noise Frequencies] 2
[Network Data]
${S_ROWS}[Noise Data]
100 0.5 0.5 0 10
200 0.5 0.5 0 10
[End]
`;
const table = (heading, row) => `Frequency (MHz),${heading}\n100,${row}\n200,${row}\n`;

const modelOf = (receiver, frequencies = ['150 MHz']) => ({
  antenna: { feedsAlone: true },
  feeds: [{ kind: 'dipole', length: '0.9 m', radius: '2 mm' }],
  receiver,
  study: { kind: 'sensitivity', frequencies },
});
const amplifier = (file, text) => ({ amplifier: { file, text } });

test.each([
  [
    'typed',
    { amplifier: { minimumTemperature: '35.38535 K', noiseResistance: '10 ohm', optimumImpedance: '150 ohm' } },
  ],
  ['Touchstone 1', amplifier('a.s2p', VERSION_1)],
  ['Touchstone 2', amplifier('a.ts', VERSION_2)],
  ['a table of Γopt', amplifier('a.csv', table('NFmin (dB),Gopt mag,Gopt angle (deg),Rn (ohm)', '0.5,0.5,0,10'))],
  [
    'a spreadsheet with a row of units and a footnote',
    amplifier(
      'a.csv',
      'Freq,NFmin,Gamma Opt,Angle,Rn\n(MHz),(dB),-,(deg),(ohm)\n100,0.5,0.5,0,10\n200,0.5,0.5,0,10\n,,,,\nNote: +/-0.05 dB,,,,\n',
    ),
  ],
  ['a table of Zopt', amplifier('a.csv', table('Rn (ohm),Tmin (K),Ropt (ohm),Xopt (ohm)', '10,35.38535,150,0'))],
])('an amplifier as %s has the noise Tmin + T₀·Rn·|Y − Yopt|²/G', async (_, receiver) => {
  const [{ budget, ports, powerBalance }] = (await run(modelOf(receiver))).points;
  const [r, x] = ports[0].impedanceOhm;
  const [g, b] = [r, -x].map((part) => part / (r * r + x * x));
  expect(budget.amplifierK * powerBalance).toBeCloseTo(35.38535 + (2900 * ((g - 1 / 150) ** 2 + b * b)) / g, 3);
});

test('a measured attenuator has the noise of a lossy balun of the same loss', async () => {
  const text = `# MHz S DB R 50\n${[100, 200].map((mhz) => `${mhz} -300 0 -1 0 -1 0 -300 0\n`).join('')}`;
  const [measured, ideal] = await Promise.all(
    [{ file: 'pad.s2p', text }, { balun: { ratio: 1, loss: '1 dB' } }].map((part) =>
      run(modelOf({ ...amplifier('a.s2p', VERSION_1), network: [part] })),
    ),
  );
  expect(decibelsApart(measured.points[0].sefdJy, ideal.points[0].sefdJy)).toBeLessThan(1e-6);
});

test('a column is taken by its heading, and the result names it', async () => {
  const result = await run(modelOf(amplifier('a.csv', table('Tamb (K),NF (dB)', '296,0.5'))));
  expect(result.points[0].internalTemperatureK).toBeCloseTo(35.385, 2);
  expect(result.columnsRead).toEqual([{ file: 'a.csv', quantity: expect.stringMatching(/noise/i), column: 'NF (dB)' }]);
});

test.each([
  ['Low-noise amplifier S21 (dB),NF (dB)', '20,0.5'],
  ['Signal to noise (dB),NF (dB)', '20,0.5'],
  ['Cable noise (K),LNA noise (K)', '12,35.385'],
  ['Noise std dev (K),Te (K)', '2,35.385'],
  ['Te (K),Bias resistor (ohm)', '35.385,1000'],
  ['Noise temperature with 50 ohm source (K),Gain (dB)', '35.385,20'],
  ['LNA noise temperature at ambient (K),Gain (dB)', '35.385,20'],
  ['Gain (dB),Noise figure at max gain (dB)', '20,0.5'],
])('of the columns %s, only the noise is taken', async (heading, row) => {
  const [{ internalTemperatureK, loadOhm }] = (await run(modelOf(amplifier('a.csv', table(heading, row))))).points;
  expect([internalTemperatureK, loadOhm]).toEqual([expect.closeTo(35.385, 2), [100, 0]]);
});

test.each([
  ['an unknown part', { network: [{ cable: { length: '1 m' } }] }, /network\[0]: must be one of series, shunt, .*line/],
  ['a ratio with a colon', { network: [{ balun: '4:1' }] }, /balun: .* 4 for 4:1/],
  ['an unknown cable', { network: [{ line: { type: 'RG-316', length: '1 m' } }] }, /type: .* or a loss such as/],
  ['two noise blocks', amplifier('a.s2p', `${VERSION_1}100 1 0.5 0 0.4\n200 1 0.5 0 0.4\n`), /a\.s2p:6: .* two sets/],
  ['a negative |Γopt|', amplifier('a.s2p', VERSION_1.replace('200 0.5 0.5', '200 0.5 -0.5')), /a\.s2p:5: .* negative/],
  [
    'a pair of optima that are far apart',
    amplifier('a.s2p', `# MHz S MA R 50\n${S_ROWS}100 0.4 0.7 45 0.3\n200 0.4 0.7 135 0.3\n`),
    /a\.s2p:5: .* between 100 and 200 MHz/,
  ],
  ['a noise block cut short', amplifier('a.s2p', VERSION_1.replace(/ 0 0.2\n$/, '\n')), /a\.s2p:5: .* cut short/],
  [
    'a noise block that lacks a row',
    amplifier('a.ts', VERSION_2.replace('200 0.5 0.5 0 10\n', '')),
    /a\.ts:6: .* is 2, but the noise block has 1/,
  ],
  ['no noise block', amplifier('a.s2p', `# MHz S MA R 50\n${S_ROWS}`), /a\.s2p: there is no noise block/],
  [
    'a three-port',
    amplifier('a.s3p', `# MHz S RI R 50\n100 ${'0.1 0 0.1 0 0.1 0\n'.repeat(3)}`),
    /amplifier: a\.s3p: this is a 3-port/,
  ],
  [
    'a three-port in the network',
    { network: [{ file: 'a.s3p', text: `# MHz S RI R 50\n100 ${'0.1 0 0.1 0 0.1 0\n'.repeat(3)}` }] },
    /network\[0]: a\.s3p: this is a 3-port/,
  ],
  ['only an ambient temperature', amplifier('a.csv', table('Tamb (K)', '296')), /a\.csv: there is no column .*Tamb/],
  [
    'an optimum outside the chart',
    amplifier('a.s2p', VERSION_1.replace('100 0.5 0.5', '100 0.5 1.2')),
    /a\.s2p:4: no real device .* at 100 MHz/,
  ],
  [
    'too small an Rn',
    { amplifier: { minimumTemperature: '100 K', noiseResistance: '1 ohm', optimumImpedance: '50 ohm' } },
    /amplifier: no real device .* at least 4\.31 Ω/,
  ],
  [
    'gain with no noise',
    { network: [{ file: 'a.s2p', text: `# MHz S MA R 50\n${S_ROWS}` }] },
    /a\.s2p:2: it has a gain of 20 dB/,
  ],
])('%s is refused, with its place and cause', async (_, receiver, message) => {
  await expect(run(modelOf(receiver))).rejects.toThrow(message);
});

test('a file that does not cover the band is refused before anything is solved', async () => {
  const solved = [];
  const journal = { earlier: new Map(), record: (key) => solved.push(key), bestSoFar() {} };
  const running = run(modelOf(amplifier('a.s2p', VERSION_1), ['150 MHz', '210 MHz']), { journal });
  await expect(running).rejects.toThrow(/a\.s2p .* from 100 to 200 MHz, which leaves out 210 MHz/);
  expect(solved).toEqual([]);
});
