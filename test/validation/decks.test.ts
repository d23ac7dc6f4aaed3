// One small deck of our own for each card, against nec2c.
import { describe, expect, test } from 'vitest';
import { readDeck } from '../../engine/formats/nec/read.ts';
import { receiverSchema } from '../../engine/model/receiver.ts';
import { writeListing } from '../../engine/studies/deck/listing/index.ts';
import { deckFigures } from '../../engine/studies/deck/present.ts';
import { deckSensitivity, parsePorts } from '../../engine/studies/deck-sensitivity.ts';
import { presentSensitivity } from '../../engine/studies/sensitivity/present.ts';
import { nec2c, nec2cListing, parseListing } from '../support/nec2c.ts';
import { relativeError, solveDeckText, testContext } from '../support/study.ts';
import { needTool } from '../support/tools.ts';

const DIPOLE = 'GW 1 11 0 -.24 .3 0 .24 .3 .002';
const PAIR = `${DIPOLE}|GW 2 9 .2 -.22 .2 .25 .22 .4 .002`;
const MONOPOLE = 'GW 1 8 0 0 0 0 .03 .24 .001';
const FED = 'EX 0 1 6 0 1 0';
const FIELDS = 'RP 0 4 3 1001 5 10 25 50|NE 0 2 1 1 .3 .2 .5 .2 0 0|NH 1 1 1 2 .6 20 30 0 0 25';

const deckOf = (cards) =>
  `CM test\nCE\n${cards.replace(/GE( -?\d)?/, '$&|FR 0 1 0 0 299.8 0').replaceAll('|', '\n')}\nXQ\nEN\n`;

async function listingOf(text) {
  const deck = readDeck(text, 'test.nec');
  return [...writeListing(deck, { ...(await solveDeckText(text, { forListing: true })), seconds: 0 })].join('');
}

const phasors = (rows, first) =>
  rows.flatMap((row) =>
    row
      .slice(first)
      .map(
        (_, i, parts) =>
          parts[i - (i % 2)] * Math.cos((parts[i - (i % 2) + 1] * Math.PI) / 180 - (i % 2) * (Math.PI / 2)),
      ),
  );

describe('our listing holds what nec2c lists', () => {
  test.for([
    ['GC', `GW 1 11 0 -.24 0 0 .24 0 0|GC 0 0 1.1 .001 .002|GE|${FED}`],
    ['GA', `GA 1 14 .17 10 370 .002|GE|${FED}|${FIELDS}`],
    ['GH', `GH 1 40 .2 .5 .15 .12 .1 .08 .002|GE|${FED}|${FIELDS}`],
    ['GH, left-handed', `GH 1 40 .2 -.5 .15 0 .15 0 .002|GE|${FED}|${FIELDS}`],
    ['GM', `${PAIR}|GM 2 2 10 20 30 .2 .1 .3 2|GM 1 0 5 0 0 0 0 1 4|GE|EX 0 7 3 0 1 0|${FIELDS}`],
    ['GR', `GW 1 11 .2 -.1 0 .2 .1 .4 .002|GR 3 3|GE|EX 0 7 6 0 1 0`],
    ['GX', `GW 1 5 0 .1 .1 .2 .2 .3 .002|GX 10 111|GE|EX 0 51 2 0 1 0|${FIELDS}`],
    ['GS', `GW 1 11 0 -24 0 0 24 0 .2|GS 0 0 .01|GE|${FED}`],
    [
      'LD 0 to 4',
      `${PAIR}|GE|LD 0 1 2 2 5 1e-8 1e-11|LD 1 1 3 4 500 1e-7 1e-12|LD 2 2 0 0 30 1e-7 1e-9|LD 3 1 8 9 4000 1e-6 1e-10|LD 4 0 7 7 9 -20|${FED}`,
    ],
    ['LD 5', `${DIPOLE}|GE|LD 5 1 1 5 2e5|LD 5 1 6 11 1e6|${FED}`],
    ['TL', `${PAIR}|GE|TL 1 6 2 5 -120 0 .002 0 0 .003|TL 1 3 2 2 300 .4|${FED}|${FIELDS}`],
    ['NT', `${PAIR}|GE|NT 1 6 2 5 .01 .002 -.003 .004 .008 -.01|${FED}|EX 0 2 5 0 0 2`],
    ['EK', `GW 1 11 0 -.24 0 0 .24 0 .012|GE|EK|${FED}`],
    ['KH', `${PAIR}|GE|KH 0 0 0 0 3|${FED}`],
    ['a plane wave', `${PAIR}|GE|EX 1 1 1 0 40 20 30|${FIELDS}`],
    ['GN 1', `${PAIR}|GE 1|GN 1|${FED}|${FIELDS}`],
    ['GN 1 under a monopole', `${MONOPOLE}|GE 1|GN 1|EX 0 1 1 0 1 0|${FIELDS}`],
    ['GN 0', `${PAIR}|GE 1|GN 0 0 0 0 13 .05|${FED}|${FIELDS.split('|NH')[0]}`],
    ['GN 0 under a plane wave', `${PAIR}|GE 1|GN 0 0 0 0 13 .05|EX 1 1 1 0 40 20 30`],
    ['GN 2', `${PAIR}|GE 1|GN 2 0 0 0 13 .05|${FED}|${FIELDS.split('|NH')[0]}`, 0.02],
    ['GN 2 close below', `GW 1 11 0 -.24 .02 0 .24 .03 .001|GE 1|GN 2 0 0 0 4 .001|${FED}`, 0.02],
    ['GN 2 of sea water', `GW 1 11 0 -.2 .05 0 .2 .3 .001|GE 1|GN 2 0 0 0 80 5|${FED}`, 0.02],
    ['GN 2 under a monopole', `${MONOPOLE}|GE 1|GN 2 0 0 0 13 .05|EX 0 1 1 0 1 0`, 0.02],
    ['GN 0 with a screen, RP 4', `${MONOPOLE}|GE 1|GN 0 12 0 0 13 .05 .4 .001|EX 0 1 1 0 1 0|RP 4 6 2 1000 5 10 16 50`],
    ['RP 2', `${PAIR}|GE 1|GN 0 0 0 0 13 .05 80 5 .3 .2|${FED}|RP 2 6 4 1000 5 10 16 80`],
    ['GD, RP 3', `${PAIR}|GE 1|GN 1|GD 0 0 0 0 4 .01 .45 .1|${FED}|RP 3 6 2 1000 5 10 16 80`],
    ['RP 5', `${PAIR}|GE 1|GN 0 8 0 0 13 .05 .3 .001|GD 0 0 0 0 80 5 .6 .2|${FED}|RP 5 6 4 1000 5 10 16 80`],
    ['RP 6', `${PAIR}|GE 1|GN 0 8 0 0 13 .05 .3 .001|GD 0 0 0 0 80 5 .6 .2|${FED}|RP 6 6 2 1000 5 10 16 80`],
    ['EX 2', `${PAIR}|GE 1|GN 0 0 0 0 13 .05|EX 2 1 1 0 40 20 30 0 0 .6|${FIELDS.split('|NH')[0]}`],
    ['EX 3', `${PAIR}|GE|EX 3 1 1 0 40 20 30 0 0 .4|${FIELDS}`],
    ['EX 4', `${PAIR}|GE|EX 4 0 0 0 .1 .3 -.2 25 70 .01|${FIELDS}`],
    ['EX 5', `${PAIR}|GE|LD 4 1 7 7 20 10|EX 5 1 6 0 1 .5|EX 0 2 5 0 1 0|${FIELDS}`],
    ['EX 5 at a ground', `${MONOPOLE}|GE 1|GN 1|EX 5 1 1 0 1 0|${FIELDS}`],
    ['EX 5 over soil', `${PAIR}|GE 1|GN 2 0 0 0 13 .05|EX 5 1 6 0 1 0`, 0.02],
    [
      'EK at steps',
      `GW 1 7 -.1 0 0 .1 0 0 .008|GW 2 4 .1 0 0 .25 0 0 .003|GW 3 4 -.1 0 0 -.25 0 0 .005|GE|EK|EX 0 1 4 0 1 0`,
    ],
    ['EK along an arc', `GA 1 18 .17 10 370 .012|GE|EK|${FED}`],
    ['EK at a junction', `GW 1 5 0 0 0 .2 0 -.1 .012|GR 1 3|GW 4 6 0 0 0 0 0 .24 .008|GE|EK|EX 0 4 1 0 1 0`],
    ['EK aslant on a ground', `GW 1 6 0 0 0 .1 0 .2 .012|GE 1|GN 1|EK|EX 0 1 1 0 1 0`],
    ['LD under GR', `GW 1 11 .2 -.1 0 .2 .1 .4 .002|GR 1 3|GE|LD 4 1 3 3 50 80|LD 4 2 9 9 200|EX 0 2 6 0 1 0`],
    [
      'LD once GM breaks it',
      `GW 1 11 .2 -.1 0 .2 .1 .4 .002|GR 1 3|GM 0 0 0 0 0 0 0 .1 3|GE|LD 4 1 3 3 50 80|EX 0 2 6 0 1 0`,
    ],
    ['NX', `${DIPOLE}|GE|${FED}|XQ|NX|CE|${PAIR}|GE 0|FR 0 2 0 0 280 10|${FED}`],
  ])('%s', async ([, cards, tolerance = 0.005], context) => {
    needTool('nec2c', context);
    const ours = parseListing(await listingOf(deckOf(cards)));
    const theirs = nec2c(deckOf(cards));
    expect(ours.map(({ frequencyMHz }) => frequencyMHz)).toEqual(theirs.map(({ frequencyMHz }) => frequencyMHz));
    expect(theirs[0].currentsA.length).toBeGreaterThan(0);
    theirs.forEach((run, i) => {
      const parts = {
        impedancesOhm: (rows) => rows,
        currentsA: (rows) => rows,
        pattern: (rows) => phasors(rows, 3),
        nearElectric: (rows) => phasors(rows, 3),
        nearMagnetic: (rows) => phasors(rows, 3),
      };
      for (const [key, numbers] of Object.entries(parts))
        if (run[key].length > 0)
          expect.soft(relativeError(numbers(ours[i][key]), numbers(run[key])), key).toBeLessThan(tolerance);
      run.pattern.forEach((row, d) => expect(ours[i].pattern[d][2]).toBeCloseTo(row[2], 1));
      if (run.efficiency) expect(Math.abs(ours[i].efficiency - run.efficiency)).toBeLessThan(0.3);
    });
  });
});

test("the rows of a listing have nec2c's columns", async (context) => {
  needTool('nec2c', context);
  const deck = deckOf(`${PAIR}|GE|PQ 0|${FED}|RP 0 4 3 0001 5 10 25 50|NE 0 2 1 1 .3 .2 .5 .2 0 0`);
  const shape = (text, heading) =>
    text
      .split(heading)[1]
      .split('\n')
      .slice(0, 6)
      .map((line) => line.replace(/[ -]*\d+/g, (run) => '#'.repeat(run.length)));
  const ours = await listingOf(deck);
  const theirs = nec2cListing(deck);
  for (const heading of [
    'SEGMENTATION',
    'INPUT PARAMETERS',
    'CURRENTS AND',
    'CHARGE DENSITIES',
    'POWER BUDGET',
    'RADIATION PATTERNS',
    'NEAR ELECTRIC',
    'AVERAGE POWER',
  ])
    expect
      .soft(shape(ours, heading).slice(0, heading.startsWith('AV') ? 1 : 6), heading)
      .toEqual(shape(theirs, heading).slice(0, heading.startsWith('AV') ? 1 : 6));
  const average = (text) => Number(/AVERAGE POWER GAIN:\s*(\S+)/.exec(text)[1]);
  expect(average(ours) / average(theirs)).toBeCloseTo(1, 2);
});

describe("each section of a listing has nec2c's words, columns and numbers", () => {
  const RICH = `${PAIR}|GE|LD 0 1 1 2 5 1e-8 1e-9|LD 1 1 3 3 50 0 1e-9|LD 2 2 0 0 1|LD 3 0 4 5 1e5 1e-3|LD 4 2 7 7 1 2|LD 5 0 0 0 1e7|NT 1 6 2 5 .01 .02 .003 .004 .005 .006|TL 1 2 2 2 -50 0 1e-3 2e-3 3e-3 4e-3|TL 1 3 2 3 75 .1|${FED}`;
  const WAVES = `${PAIR}|GE|EX 3 4 2 0 10 20 30 20 45 .5|PT 2 1 6 6`;
  const TERRAIN = `${PAIR}|GE 1|GN 0 8 0 0 13 .05 .3 .001|GD 0 0 0 0 80 5 .6 .2|${FED}|RP 6 2 1 1000 5 10 16`;
  const NUMBER = /-?\d+\.?\d*(E[+-]\d+)?/g;
  test.for([
    ['APPROXIMATE INTEGRATION', `${DIPOLE}|GE|EK|KH 0 0 0 0 2.5|${FED}`],
    ['IMPEDANCE LOADING', RICH],
    ['IMPEDANCE LOADING', `${DIPOLE}|GE|${FED}`],
    ['NETWORK DATA', RICH],
    ['RELATIVE ASYMMETRY', `${PAIR}|GE|TL 1 2 2 2 50|EX 0 1 6 10 1 0`, 0.05],
    ['NETWORK CONNECTION POINTS', `${PAIR}|GE|TL 1 6 2 5 50 .3|${FED}`],
    ['ANTENNA ENVIRONMENT', TERRAIN],
    ['FAR FIELD GROUND PARAMETERS', TERRAIN],
    ['RECEIVING PATTERN PARAMETERS', WAVES],
    ['NORMALIZED RECEIVING PATTERN', WAVES],
    ['- EXCITATION -', `${PAIR}|GE|EX 2 1 1 0 10 20 30 0 0 .5`],
    ['- EXCITATION -', `${PAIR}|GE|EX 4 0 0 0 .1 .3 -.2 25 70 .01`],
    ['NORMALIZED GAIN', `${PAIR}|GE|${FED}|RP 0 4 2 1500 10 20 30 40`],
    ['NORMALIZED GAIN', `${PAIR}|GE|${FED}|RP 0 2 2 0302 10 20 30 40 0 1.5`],
    ['NORMALIZED GAIN', `${PAIR}|GE|${FED}|RP 0 3 2 0200 10 20 30 40`],
    ['RADIATION PATTERNS', `${PAIR}|GE|${FED}|RP 0 2 2 1002 10 20 30 40 10.3`],
    // nec2c's speed of light, 299.8e6 m/s, turns the phase by 2.7° in 300 wavelengths, and at this numerical distance
    // its field is 2.5 % from Norton's formula.
    ['NEAR GROUND', `${PAIR}|GE 1|GN 2 0 0 0 13 .05|${FED}|RP 1 3 2 0 .5 20 4 30 300`, 0.05],
    ['ISOLATION DATA', `${PAIR}|GE|CP 1 6 2 5|${FED}|XQ|EX 0 2 5 0 1 0`],
    ['INPUT IMPEDANCE DATA', `${DIPOLE}|GE|FR 0 3 0 0 280 10|EX 0 1 6 1 1 0 50`],
  ])('%s, %#', async ([heading, cards, tolerance = 0.01], context) => {
    needTool('nec2c', context);
    const linesOf = (text) => {
      const from = text.indexOf(heading);
      const lines = text.slice(text.lastIndexOf('\n', from) + 1).split('\n');
      const end = lines.findIndex((line, i) => i > 3 && line.trim() === '' && lines[i + 1].trim() === '');
      const next = lines.findIndex(
        (line, i) => i > 0 && /-{4,} [A-Z ]{15,} -{4,}$/.test(line) && lines[i - 1] === '' && lines[i - 2] === '',
      );
      return from < 0 ? [] : lines.slice(0, Math.min(end, next < 0 ? end : next)).filter((line) => line.trim());
    };
    const ours = linesOf(await listingOf(deckOf(cards)));
    const theirs = linesOf(nec2cListing(deckOf(cards)));
    const shape = (line) => line.trimEnd().replace(/[ -]*\d+(\.\d+)?(E[+-]\d+)?/g, (run) => '#'.repeat(run.length));
    expect(theirs.length).toBeGreaterThan(1);
    expect(ours.map(shape)).toEqual(theirs.map(shape));
    theirs.forEach((line, row) => {
      const expected = line.match(NUMBER) ?? [];
      expected.forEach((text, i) => {
        const error = Math.abs(ours[row].match(NUMBER)[i] - text);
        const neighbours = expected.slice(Math.max(0, i - 1), i + 2).filter((each) => each.includes('E'));
        // Exponential columns are magnitudes, or the parts of a complex number. Fixed ones are degrees or decibels.
        const allowed = text.includes('E') ? tolerance * Math.max(...neighbours.map(Math.abs)) : 60 * tolerance;
        expect.soft(error, `${text} in ${line}`).toBeLessThanOrEqual(allowed);
      });
    });
  });
});

// Norton's formula, with SciPy's Faddeeva function. nec2c 1.3 gives 0.545 and 93.1.
test.for([
  ['30 1', 60, 0.36764],
  ['80 5', 100, 0.93042],
])('the ground wave over ε, σ = %s at %s m, against the field in free space', async ([soil, rho, ratio]) => {
  const request = `RP 1 1 1 0 .5 0 0 0 ${rho}`;
  const text = deckOf(`GW 1 3 0 0 .29 0 0 .31 .0001|GE|EX 0 1 2|GN 0 0 0 0 ${soil}|${request}|GN -1|${request}`);
  const [over, free] = (await solveDeckText(text)).runs.map(
    ({ groundWaves, sources }) => Math.hypot(...groundWaves[0][0].voltsPerM[0]) / Math.hypot(...sources[0].currentA),
  );
  expect(over / free / ratio).toBeCloseTo(1, 2);
});

test('a gap at the junctions of small loops is closed', async (context) => {
  needTool('nec2c', context);
  const ladder = (top) =>
    `CE\nGW 1 3 0 0 0 0 0 ${top} .05\nGW 2 3 1 0 0 1 0 3 .05\nGW 3 1 0 0 1 1 0 1 .05\nGM 0 2 0 0 0 0 0 1 3\n` +
    'GW 4 5 1 0 3 1 0 13 .05\nGE 1\nGN 1\nLD 0 2 1 1 0 1e-4\nFR 0 1 0 0 1\nEX 0 1 1 0 1\nXQ\nEN\n';
  const [{ sources }] = (await solveDeckText(ladder(3.0009))).runs;
  expect(relativeError(sources[0].impedanceOhm, nec2c(ladder(3.0009))[0].impedancesOhm[0])).toBeLessThan(0.005);
});

test('more waves than segments give the currents of solving each wave', async (context) => {
  needTool('nec2c', context);
  const text = deckOf(`${PAIR}|GE 1|GN 2 0 0 0 13 .05|LD 4 1 6 6 100|EX 1 5 6 0 0 0 40 15 25|PT 0 1 6 6`);
  const { runs } = await solveDeckText(text);
  expect(
    relativeError(
      runs.map((run) => run.chosenCurrents[0].currentA),
      nec2c(text)[0].eachCurrentsA,
    ),
  ).toBeLessThan(0.005);
});

test("a lossy ground absorbs what nec2c's average gain lacks, and no power balance is claimed there", async (context) => {
  needTool('nec2c', context);
  const text = deckOf(`GW 1 11 0 -.24 .1 0 .24 .1 .001|GE|GN 2 0 0 0 13 .05|${FED}|RP 0 46 73 1001 0 0 2 5`);
  const deck = readDeck(text, 'test.nec');
  const { points } = await deckSensitivity(
    { file: 'test.nec', text },
    parsePorts('1:6', deck),
    receiverSchema.parse({}),
    testContext(),
  );
  const averageGain = Number(/AVERAGE POWER GAIN:\s*(\S+)/.exec(nec2cListing(text))[1]);
  expect(points[0].groundLoss).toBeCloseTo(1 - averageGain / 2, 2);
  const { columns } = presentSensitivity(points).tables.find(({ id }) => id === 'checks');
  expect(columns.map(({ label }) => label)).toEqual(['Frequency', 'Residual', 'Fraction absorbed by the ground']);
});

test('a peak at the zenith is cut at the first φ', async () => {
  const text = deckOf(`GW 1 11 0 -.24 .2 0 .24 .2 .001|GE|GN 1|${FED}|RP 0 10 36 1000 0 0 10 10`);
  const figures = deckFigures(await solveDeckText(text));
  expect(figures.map(({ title }) => title)).toContain('Gain at 299.8 MHz and φ = 0°');
});
