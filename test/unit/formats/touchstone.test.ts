import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readMeasured } from '../../../engine/formats/measured.ts';
import { readTouchstone } from '../../../engine/formats/touchstone.ts';
import { readNetwork } from '../../../engine/formats/touchstone/read.ts';
import { toPair } from '../../../engine/math/complex.ts';
import { relativeError } from '../../support/study.ts';

const fixture = (name) => readFileSync(new URL(`../../fixtures/tables/${name}`, import.meta.url), 'utf8');
const matrixOf = (text, name) => readNetwork(text, name).points[0].s.map((row) => row.map(toPair));

test.for([
  ['hfss-not-renormalised.s1p', [118.308557716, 11.950359365], [118.308557716, 11.950359365]],
  ['nanovna.s2p', [48.072370646, -155.56307068], [78.119800333, -14.975041597]],
  ['version2.s1p', [48.072370646, -155.56307068], [78.119800333, -14.975041597]],
])('%s has the impedances that scikit-rf 0.15.4 gives for its numbers', ([name, ...ohms]) => {
  const points = readTouchstone(fixture(name), name);
  expect(points.map(({ frequencyMHz }) => frequencyMHz)).toEqual([50, 74]);
  expect(
    relativeError(
      points.map(({ ohm }) => toPair(ohm)),
      ohms,
    ),
  ).toBeLessThan(1e-9);
});

test.for([
  ['', [0.5768916595, 0.1128421542, 0.0367199741, 0.0215967827, 0.0404322256, -0.0216881779, -0.199243506, 0.19500392]],
  [
    '! S-parameter uses the power definition',
    [0.5602713221, 0.0428560969, 0.0360358991, 0.0222455787, 0.0406460359, -0.0206955031, -0.1504320198, 0.3651134115],
  ],
  [
    '! S-parameter uses the pseudo definition',
    [0.5768916595, 0.1128421542, 0.039163264, 0.0167061659, 0.0429000788, -0.0163387601, -0.199243506, 0.19500392],
  ],
])('complex port impedances are renormalised to 50 Ω as by scikit-rf 0.15.4: %#', ([comment, expected]) => {
  const text = `${comment}\n# MHz S RI\n74 0.2 0.1 0.05 -0.02 0.04 0.03 -0.3 0.25\n! Gamma ! 0 1 0 1\n! Port Impedance120 15\n! 60 -8\n`;
  expect(relativeError(matrixOf(text, 'a.s2p'), expected)).toBeLessThan(1e-9);
});

test("H-parameters give the S-parameters of scikit-rf 0.15.4's h2s", () => {
  const expected = [
    0.09254083, 0.120475902, 0.14459331, -0.036342823, -0.090468067, -0.054125244, 0.023600607, 0.219279479,
  ];
  expect(relativeError(matrixOf('# MHz H RI R 75\n50 1.2 .3 .2 .1 .3 -.1 .9 -.4', 'a.s2p'), expected)).toBeLessThan(
    1e-8,
  );
});

const version2 = (options, ports, keywords, data) =>
  `[Version] 2.0\n# MHz ${options}\n[Number of Ports] ${ports}\n${keywords}\n[Network Data]\n${data}\n[End]\n`;

// A shunt resistor R between ports of 50 Ω has S11 = −25/(R + 25) and S21 = R/(R + 25); a series one, R/(R + 100) and 100/(R + 100).
test.for([
  ['# MHz Z RI R 50\n74 1.5 0 1.5 0 1.5 0 1.5 0', -0.25, 0.75],
  ['# MHz Y RI R 50\n74 0.5 0 -0.5 0 -0.5 0 0.5 0', 0.5, 0.5],
  [version2('Z RI', 2, '[Matrix Format] Lower', '74 75 0\n75 0 75 0'), -0.25, 0.75],
  [version2('Y MA', 2, '[Matrix Format] Upper', '74 0.01 0 0.01 180\n0.01 0'), 0.5, 0.5],
  // A plain connection between 50 Ω and 200 Ω.
  [version2('S RI', 2, '[Two-Port Data Order] 12_21\n[Reference] 50\n200', '74 0.6 0 0.8 0 0.8 0 -0.6 0'), 0, 1],
])('a resistor has the S-parameters of its closed form: %#', ([text, s11, s21]) => {
  expect(relativeError(matrixOf(text, 'a.s2p'), [s11, 0, s21, 0, s21, 0, s11, 0])).toBeLessThan(1e-12);
});

test('a differential mode is referred to twice the resistance of its ports', () => {
  const text = version2(
    'S RI R 50',
    2,
    '[Two-Port Data Order] 12_21\n[Mixed-Mode Order] D1,2 C1,2',
    '74 0.2 0 0 0 0 0 0.9 0',
  );
  const { columns, notes } = readMeasured(text, 'a.ts');
  expect(columns.map(({ values }) => values)).toEqual([[expect.closeTo(150, 9)], [0]]);
  expect(notes.join()).toContain('Common modes are passed over');
});

test('noise data are told from the network data, and reported', () => {
  const { points, notes } = readNetwork(
    '# GHz S MA\n1 .1 0 9 0 .01 0 .2 0\n2 .1 0 8 0 .01 0 .2 0\n1 .7 .6 69 .38\n2 .9 .4 80 .4',
    'a.s2p',
  );
  expect(points.map(({ s }) => s[1][0].re)).toEqual([9, 8]);
  expect(notes).toEqual(['The noise data are passed over.']);
});

test('data with no known reference give no impedance', () => {
  const { columns, notes } = readMeasured('!Data is not renormalized\n# MHz S MA\n74 0.1 30', 'a.s1p');
  expect(columns).toMatchObject([{ quantity: 'reflection', values: [expect.closeTo(-20, 9)] }]);
  expect(notes.join()).toContain('give no impedance');
});

test.for([
  ['# MHz S RI\n74 1 2 3', 'a.s2p:2: there are 4 numbers at this frequency; a 2-port has 9'],
  ['# MHz S RI R 0\n74 0 0', 'a.s2p:1: a reference impedance must be greater than zero'],
  ['# MHz S RI\n74 0 x', 'a.s2p:2: "X" is not a number'],
  [version2('S RI', 401, '', '74 0 0'), 'there are 401 ports; the most is 400'],
  [
    version2('S RI', 1, '[Number of Frequencies] 2', '74 0 0'),
    'a.s2p:4: [Number of Frequencies] is 2, but there are data at 1',
  ],
  [version2('S RI', 1, '[Sparse Matrix] 2', '74 0 0'), 'a.s2p:4: [Sparse Matrix] is not a keyword'],
  ['# MHz S RI\n74 0 0\n! Port Impedance 90 0\n80 0 0', 'a.s2p:4: each frequency needs one "! Port Impedance"'],
])('a faulty file says where and why: %#', ([text, message]) =>
  expect(() => readNetwork(text, 'a.s2p')).toThrow(message),
);

test('any matrix reads back, in every version, number format, layout and unit', () => {
  const entry = fc.tuple(fc.integer({ min: 1, max: 999 }), fc.integer({ min: -179, max: 180 }));
  const written = fc.record({
    ports: fc.integer({ min: 1, max: 6 }),
    entries: fc.array(entry, { minLength: 36, maxLength: 36 }),
    format: fc.constantFrom('RI', 'MA', 'DB'),
    layout: fc.constantFrom('version 1', 'Full', 'Lower', 'Upper'),
    unit: fc.constantFrom(['Hz', 74e6], ['kHz', 74e3], ['MHz', 74], ['GHz', 0.074]),
    ohm: fc.integer({ min: 1, max: 600 }),
    isLowerCase: fc.boolean(),
  });
  const property = fc.property(written, ({ ports, entries, format, layout, unit, ohm, isLowerCase }) => {
    const isTriangle = layout === 'Lower' || layout === 'Upper';
    const indices = [...Array(ports).keys()];
    const forms = (i, j) => {
      const [thousandths, degrees] = entries[isTriangle && j > i ? 6 * j + i : 6 * i + j];
      const size = thousandths / 1000;
      const RI = [Math.cos, Math.sin].map((part) => size * part((degrees * Math.PI) / 180));
      return { RI, MA: [size, degrees], DB: [20 * Math.log10(size), degrees] };
    };
    const isByColumns = layout === 'version 1' && ports === 2;
    const rows = indices.map((i) =>
      indices
        .filter((j) => !isTriangle || (layout === 'Lower' ? j <= i : j >= i))
        .map((j, place) => `${place === 4 ? '\n' : ''}${(isByColumns ? forms(j, i) : forms(i, j))[format].join(' ')}`)
        .join('\t'),
    );
    const data = `${unit[1]} ${rows.join(ports > 2 ? ' ! a row\n' : ' ')}`;
    const options = `S ${format} R ${ohm}`;
    const text = (
      layout === 'version 1'
        ? `# MHz ${options}\n${data}`
        : version2(options, ports, `[Two-Port Data Order] 12_21\n[Matrix Format] ${layout}`, data)
    ).replace('MHz', unit[0]);
    const { referenceOhm, points } = readNetwork(isLowerCase ? text.toLowerCase() : text, `a.s${ports}p`);
    expect([referenceOhm, points.length, points[0].frequencyMHz]).toEqual([ohm, 1, 74]);
    const expected = indices.map((i) => indices.map((j) => forms(i, j).RI));
    expect(
      relativeError(
        points[0].s.map((row) => row.map(toPair)),
        expected,
      ),
    ).toBeLessThan(1e-12);
  });
  fc.assert(property, { seed: 3 });
});
