import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { readMeasured } from '../../../engine/formats/measured.ts';
import { chartOptions } from '../../../engine/report/chart-options.ts';
import { presentTogether } from '../../../engine/studies/together.ts';
import { DIPOLE_74, run } from '../../support/study.ts';

const fixture = (name) => readFileSync(new URL(`../../fixtures/tables/${name}`, import.meta.url), 'utf8');
const F = 'Frequency (MHz)';
const SMALL = {
  antenna: { reflector: { diameter: '4 m', fOverD: 0.4 } },
  feeds: [0.3, -0.3].map((z) => ({ kind: 'dipole', ...DIPOLE_74, at: ['0 m', '0 m', `${z} m`] })),
  study: { kind: 'sensitivity', frequencies: ['62 MHz', '68 MHz', '74 MHz', '80 MHz'], method: 'mom' },
};

let result;
beforeAll(async () => void (result = await run(SMALL)));

/** The figures with the file on them, and by figure the series that it gave. */
function overlaid(text, fileName = 'm.csv') {
  const { figures, notes } = presentTogether(
    [{ name: 'A', document: {}, result }],
    [{ name: 'site', data: readMeasured(text, fileName) }],
  );
  const own = figures.map(({ id, series }) => [id, series.filter(({ name }) => name.startsWith('site'))]);
  const figure = (id) => figures.find((each) => each.id === id);
  return {
    figures,
    figure,
    notes: notes.join('\n'),
    drawn: Object.fromEntries(own.filter(([, series]) => series.length > 0)),
  };
}

const near = (points, digits = 6) => points.map((point) => point.map((value) => expect.closeTo(value, digits)));

test('S11 goes on the S11 plot and no other', () => {
  const { drawn, notes } = overlaid(fixture('s11.csv'));
  expect(drawn).toEqual({
    s11: [
      {
        name: 'site',
        style: 'markers',
        points: [
          [62, -4.1],
          [74, -14.8],
          [80, -8.9],
        ],
      },
    ],
  });
  expect(notes).toContain('taken to be against 100 Ω');
});

test('a column of errors gives error bars, and no second curve', () => {
  const { drawn, figure } = overlaid(fixture('sefd-with-errors.csv'));
  expect(drawn).toEqual({
    sefd: [
      expect.objectContaining({
        bars: [
          [285, 335],
          [164, 188],
          [154, 182],
        ],
      }),
    ],
  });
  expect(chartOptions(figure('sefd')).series.at(-1).data.slice(0, 3)).toEqual([
    [62, 285],
    [62, 335],
    [null, null],
  ]);
});

test('a bar that reaches below zero ends at the foot of a logarithmic axis', () => {
  const { yAxis, series } = chartOptions(overlaid(`${F},SEFD (kJy),Error (kJy)\n74,300,400`).figure('sefd'));
  expect(series.at(-1).data.slice(0, 2)).toEqual([
    [74, yAxis.min],
    [74, 700],
  ]);
});

test('a drift scan is drawn beside the cuts, each below its own peak', () => {
  const { drawn, figure } = overlaid(fixture('drift-scan.csv'));
  expect(Object.keys(drawn)).toEqual(['relative-pattern']);
  const [ePlane, hPlane, scan] = figure('relative-pattern').series;
  expect(scan.points).toEqual([
    [-20, -8.7],
    [-10, -2.1],
    [0, 0],
    [10, -2.2],
    [20, -8.4],
  ]);
  expect([ePlane.name, hPlane.name]).toEqual([expect.stringMatching(/^E-plane/), expect.stringMatching(/^H-plane/)]);
  const { ePlaneDbi } = result.points.find(
    ({ frequencyMHz }) => frequencyMHz === parseFloat(ePlane.name.slice(9)),
  ).pattern;
  expect(new Map(ePlane.points).get(0)).toBeCloseTo(ePlaneDbi[ePlaneDbi.length >> 1] - Math.max(...ePlaneDbi), 9);
});

test('a scan meets only the cut of its own plane and frequency', () => {
  const scan = (megahertz) => overlaid(`# ${megahertz} MHz\nAngle (deg),H-plane (dB)\n-10,-1\n0,0\n10,-1`);
  expect(
    scan(68)
      .figure('relative-pattern')
      .series.map(({ name }) => name),
  ).toEqual(['H-plane, 68 MHz', 'site']);
  expect(scan(327).figure('relative-pattern')).toBeUndefined();
  expect(scan(327).notes).toContain('no pattern at 327 MHz');
});

test('a drift in time through midnight becomes an angle: 15.041° an hour, times cos δ', () => {
  const { against, columns } = readMeasured('# Dec = 60 deg\nUTC,Power\n23:56:00,1\n00:00:00,4\n00:04:00,1', 'm.csv');
  expect([against.values, columns[0].values]).toEqual(
    near(
      [
        [-0.5014, 0, 0.5014],
        [-6.0206, 0, -6.0206],
      ],
      3,
    ),
  );
});

test("a Touchstone file is referred to the result's load: 0.1 against 100 Ω is −20 dB and a VSWR of 11/9", () => {
  const { drawn } = overlaid(fixture('hfss-not-renormalised.s1p'), 'm.s1p');
  expect(Object.keys(drawn)).toEqual(['impedance', 's11', 'vswr', 'impedance-parts']);
  expect(drawn.s11[0].points).toEqual(
    near([
      [50, -20],
      [74, -20],
    ]),
  );
  expect(drawn.vswr[0].points).toEqual(
    near([
      [50, 11 / 9],
      [74, 11 / 9],
    ]),
  );
});

test('a series resistor of 100 Ω, measured in 50 Ω, passes 2/3 between loads of 100 Ω', () => {
  const { drawn } = overlaid('# MHz S RI R 50\n74 .5 0 .5 0 .5 0 .5 0', 'm.s2p');
  expect(drawn.isolation[0].points).toEqual(near([[74, 20 * Math.log10(2 / 3)]]));
  expect(drawn.s11[0].points).toEqual(near([[74, 20 * Math.log10(1 / 3)]]));
});

test('the computed S11 is that of the mismatch efficiency, 1 − |Γ|²', () => {
  const expected = result.points.map(({ frequencyMHz, ports }) => [
    frequencyMHz,
    10 * Math.log10(1 - ports[0].mismatchEfficiency),
  ]);
  expect(overlaid(fixture('s11.csv')).figure('s11').series[0].points).toEqual(near(expected));
});

test('a magnitude against another impedance gets a plot with the result against that one', () => {
  const { drawn, figure } = overlaid(`# Z0 = 75 ohm\n${F},VSWR\n74,1.5:1`);
  const [id, ...others] = Object.keys(drawn);
  const [r, x] = result.points[0].ports[0].impedanceOhm;
  const size = Math.hypot(r - 75, x) / Math.hypot(r + 75, x);
  expect([figure(id).title, others]).toEqual(['VSWR against 75 Ω', []]);
  expect(figure(id).series[0].points[0][1]).toBeCloseTo((1 + size) / (1 - size), 9);
});

test.for([
  ['Return loss (dB)', 14, 's11', -14],
  ['"dB(S(1,1)) []"', -14, 's11', -14],
  ['|S11|', 0.1, 's11', -20],
  ['SWR', 1.5, 'vswr', 1.5],
  ['Isolation (dB)', 25, 'isolation', -25],
  ['Sky over receiver noise (dB)', 5, 'noise-dominance', 5],
  ['Gain (dBi)', 9, 'directivity', 9],
  ['Tsys (K)', 900, 'noise-budget', 900],
  ['ea05 (Jy)', 170000, 'sefd', 170],
])('"%s" of %d is drawn on %s as %d', ([heading, value, id, shown]) => {
  const { drawn } = overlaid(`${F},${heading}\n74,${value}`);
  expect(drawn).toEqual({ [id]: [expect.objectContaining({ points: near([[74, shown]]) })] });
});

test.for(['Cable loss (dB)', 'Flux density (kJy)', 'Tamb (K)'])(
  '"%s" is on no computed plot, and is reported',
  (heading) => {
    const { drawn, figure, notes } = overlaid(`${F},${heading}\n74,3`);
    const [id, ...others] = Object.keys(drawn);
    expect([figure(id).series.length, others]).toEqual([1, []]);
    expect(notes).toContain('is drawn on a plot of its own');
  },
);

test.for([
  ['SEFD (Jy),sigma', '300000,30000', [270, 330]],
  ['SEFD (Jy)', '300000 ± 30000', [270, 330]],
  ['SEFD (kJy),Error (%)', '300,10', [270, 330]],
  ['SEFD (kJy),SEFDerr (Jy)', '300,30000', [270, 330]],
  ['SEFD (kJy),Measurement error (kJy)', '300,30', [270, 330]],
  ['Error (kJy),SEFD (kJy)', '30,300', [270, 330]],
  ['SEFD (kJy),err+,err-', '300,10,20', [280, 310]],
  ['SEFD (kJy),Low (kJy),High (kJy)', '300,280,310', [280, 310]],
])('"%s" gives one curve with its bar', ([headings, cells, bar]) => {
  expect(readMeasured(`${F},${headings}\n74,${cells}`, 'm.csv').columns).toMatchObject([
    { values: [300], bars: [bar] },
  ]);
});

test('a table with too many columns is refused', () => {
  expect(() => readMeasured(`${F}${',a'.repeat(1000)}\n74${',1'.repeat(1000)}`, 'm.csv')).toThrow(
    'm.csv:1: there are 1001 columns; the most is 1000',
  );
});

test('a bad cell in the first row is refused, not taken for a heading', () => {
  expect(() => readMeasured('Offset (deg),Power (dB)\n-20,inf\n0,0\n20,-8', 'm.csv')).toThrow(
    'm.csv:2: under "Power (dB)", "inf"',
  );
});

test('whatever columns a table has, a change to any one changes a plot, or a note names it', () => {
  const headings = [
    'SEFD (kJy)',
    'Error (kJy)',
    'Error (%)',
    'Upper',
    'Lower (kJy)',
    'S11 (dB)',
    'Phase (deg)',
    'Re S11',
    'Im S11',
    'VSWR',
    'R (ohm)',
    'X (ohm)',
    'Gain (dBi)',
    'Power (K)',
    'Humidity',
    'Elapsed (s)',
    'sigma',
  ];
  const abscissa = fc.constantFrom(F, 'Offset (deg)');
  const property = fc.property(
    abscissa,
    fc.shuffledSubarray(headings, { minLength: 1, maxLength: 5 }),
    (first, chosen) => {
      const shown = (changed) => {
        const rows = [62, 74].map((at, row) => [
          at,
          ...chosen.map((heading, i) => 1.2 + row + i / 10 + (row === 0 && heading === changed ? 0.05 : 0)),
        ]);
        return overlaid([[first, ...chosen], ...rows].join('\n'));
      };
      const { drawn, notes } = shown();
      for (const heading of chosen) {
        if (notes.includes(`The column "${heading.replace(/ \(.*/, '')}"`)) continue;
        expect(shown(heading).drawn, heading).not.toEqual(drawn);
      }
    },
  );
  fc.assert(property, { seed: 4 });
});

test('values and errors read back in any unit, order and dialect', () => {
  const row = fc.tuple(
    fc.integer({ min: 10, max: 999 }),
    fc.integer({ min: 100, max: 999 }),
    fc.integer({ min: 1, max: 99 }),
  );
  const rows = fc.uniqueArray(row, { minLength: 1, maxLength: 6, selector: ([at]) => at });
  const unit = fc.constantFrom(['kJy', 1], ['Jy', 1000]);
  const property = fc.property(
    rows,
    unit,
    fc.constantFrom(',', ';', '\t'),
    fc.shuffledSubarray([0, 1, 2], { minLength: 3 }),
    (cells, [name, factor], delimiter, order) => {
      const lines = [
        [F, `SEFD (${name})`, `SEFD error (${name})`],
        ...cells.map(([at, value, error]) => [at, value * factor, error * factor]),
      ];
      const text = lines.map((line) => order.map((i) => line[i]).join(delimiter)).join('\n');
      const ascending = cells.toSorted(([a], [b]) => a - b);
      expect(readMeasured(text, 'm.csv')).toMatchObject({
        frequenciesMHz: ascending.map(([at]) => at),
        columns: [
          {
            values: ascending.map(([, value]) => value),
            bars: ascending.map(([, value, error]) => [value - error, value + error]),
          },
        ],
        notes: [],
      });
    },
  );
  fc.assert(property, { seed: 5 });
});

test("a run warns of the columns of an amplifier's table that it leaves", async () => {
  const amplifier = { file: 'lna.csv', text: `${F},Noise figure (dB),Gain (dB),Unit\n50,1,30,A\n90,1,30,A\n` };
  const { warnings } = await run({
    ...SMALL,
    receiver: { amplifier },
    study: { ...SMALL.study, frequencies: ['74 MHz'] },
  });
  expect(warnings).toContain('lna.csv: The study makes no use of "Gain".');
  expect(warnings).toContain('lna.csv: The column "Unit" has no numbers, and is passed over.');
});
