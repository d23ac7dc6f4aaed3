// Every way of writing the same deck must give the model of the plain one.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../../engine/errors.ts';
import { evaluate } from '../../../engine/formats/nec/expression.ts';
import { readDeck } from '../../../engine/formats/nec/read.ts';
import { writeDeck } from '../../../engine/formats/nec/write.ts';
import { decodeText } from '../../../engine/formats/text.ts';
import { deckModel } from '../../../engine/model/deck-models.ts';
import { circuitImpedance } from '../../../engine/mom/loads.ts';
import { relativeError, run, solveDeckText } from '../../support/study.ts';

const read = (cards) => readDeck(cards.replaceAll('|', '\n'), 'a.nec');
const modelOf = ({ wires, jobs }) =>
  JSON.stringify([wires.map(({ card, ...wire }) => wire), jobs], (_, value) =>
    typeof value === 'number' ? Number(value.toFixed(12)).toPrecision(9) : value,
  );
const WIRE = 'GW 1 11 0 -0.762 0 0 0.762 0 0.005';
const PROGRAM = 'GE 0|EX 0 1 6 0 1 0|FR 0 1 0 0 74.5 0';
const PLAIN = `${WIRE}|${PROGRAM}|XQ|EN`;
const impedanceOf = async (cards) => (await solveDeckText(cards.replaceAll('|', '\n'))).runs[0].sources[0].impedanceOhm;

test.for([
  [
    'symbols in any case',
    `sy Half=0.381*2, f = 149/2|gw 1 11 0 -HALF 0 0 half 0 sqr(25)/10^3|GE|EX 0 1 6|FR 0 1 0 0 F`,
  ],
  ['units and percentages', `GW\t1\t11\t0\t-2.5 ft\t0\t0\t30in\t0\t5mm|GE|EX 0 1 50% 0 1|FR 0 1 0 0 74.5`],
  ['a scale in inches', `GW 1 11 0 -30 0 0 30 0 .005/in|GS 0 0 in|${PROGRAM}`],
  ['a scale of some tags', `GW 1 11 0 -7.62 0 0 7.62 0 .05|GS 1 1 0.1|${PROGRAM}`],
  [
    'comments and text after EN',
    `CM ${'long '.repeat(200)}|' note|${WIRE} ' the dipole|${PROGRAM}|EN|GW is what follows`,
  ],
  ['commas and a fused name', `GW1,11,0,-.762,0.,0, .762 ,0,5E-3|GE0|EX0,1,6,00,1|FR0,1,0,0,74.5`],
  [
    'fixed columns',
    `GW  1   11          -0.7620000                    0.76200000               0.005|GE|EX  0    1    6|FR  0    1                74.5`,
  ],
  ['touching numbers', `GW 1 11 0.00000E+00-7.62000E-01 0 0 0.762 0 0.005|${PROGRAM}`],
  ['integers as reals', `${WIRE}|GE 0.00000E+00|EX 0.00000E+00 1.00000E+00 6.00000E+00|FR 0 1 0 0 74.5`],
  ['decimal commas', `GW 1 11 0 -0,762 0 0 0,762 0 0,005|GE 0|EX 0 1 6 0 1,0 0|FR 0 1 0 0 74,5 0`],
  ['semicolons', `GW;1;11;0;-0,762;0;0;0,762;0;0,005|GE;0|EX;0;1;6|FR;0;1;0;0;74,5`],
  ['display cards', `${WIRE}|${PROGRAM}|ZO 50|PL 3 1`],
])('%s', ([, cards]) => expect(modelOf(read(cards))).toBe(modelOf(read(PLAIN))));

test.for([
  ['UTF-8 with a mark', (text) => Buffer.from(`\ufeff${text}`)],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['big-endian UTF-16 with no mark', (text) => Buffer.from(text, 'utf16le').swap16()],
  ['Windows-1252, CRLF and Ctrl-Z', (text) => Buffer.from(`${text.replaceAll('\n', '\r\n')}\x1a`, 'latin1')],
  ['old Mac line ends', (text) => Buffer.from(text.replaceAll('\n', '\r'))],
])('%s is the same text', ([, save]) => {
  const text = `CM 45° dipôle\n${PLAIN.replaceAll('|', '\n')}\n`;
  expect(decodeText(save(text), 'a.nec')).toBe(text);
});

test('12 AWG is 2.053 mm across, and angles are in degrees', () => {
  expect(2 * evaluate('#12', new Map())).toBeCloseTo(2.053e-3, 6);
  expect(evaluate('-2^2 + COS(60) + atn(1)', new Map())).toBeCloseTo(41.5, 12);
});

test.for([
  ['GF', "a.nec:1: GF reads a Green's-function file"],
  [`${WIRE}|GE|GN 2 8 0 0 13 .005 10 .001`, 'a.nec:3: GN has a radial screen, which NEC allows only with type 0'],
  ['CW 1 11 0 0 9 20 0 9 .001 2 10 1', "a.nec:1: CW is NEC-4's catenary"],
  ['GW 1 0 0 0 0 0 0 1 0|GC 2 0 0 .001 .002 .1 .2', "a.nec:2: GC is in NEC-4's form 2"],
  ['GH 1 40 12 100 30 30 2 2 1', "a.nec:1: GH could be NEC-2's helix of wire radius 1, or NEC-4's"],
  [`${WIRE} inches|GE`, 'a.nec:1: GW does not know the unit "inches"'],
  [`${WIRE} 7|GE`, 'a.nec:1: GW has 10 fields and takes 9'],
  [`${WIRE}|GE|EX 0 1 12`, 'a.nec:3: EX names a segment that does not exist: tag 1 has segments 1 to 11'],
  ['GW 1 11 0 -0.762 0 0 0.762 0 0,5|GE', 'a.nec:1: GW field "0,5" has a decimal comma'],
  ['GW 1 11 0 -half 0 0 1 0 .005', 'no SY card defines "half"'],
  ['SY a=constructor(1)', 'calls "constructor", which is not a function'],
  [`SY a=${'('.repeat(1e5)}1`, 'is nested more than 64 deep'],
  [`${WIRE}|GM 1 999999999 0 0 0 1`, 'a.nec:2: GM brings the model to 11000000000 segments'],
  [`${WIRE}|GE|FR 0 99999999 0 0 74 1`, 'FR count is 99999999'],
  [`${WIRE}|GE|RP 0 99999 99999`, 'RP asks for 9999800001 points'],
])('refusal %#', ([cards, message]) => expect(() => read(cards)).toThrow(message));

const DRIVE = 'EX 0 1 6 0 1 0|FR 0 2 0 0 74 1';
const PATTERN = 'RP 0 2 1 1000 0 0 45';

test.for([
  ['tabs around a spaced difference', `SY a=1, b=.238|GW\t1\t11\t0\t-.762\t0\t0\ta -b\t0\t.005|GE`, `${WIRE}|GE`],
  ["NEC-4's inches", 'GW 1 11 0 -30 0 0 30 0 .5|GS 2|GE', 'GW 1 11 0 -.762 0 0 .762 0 .0127|GE'],
  ["NEC-4's helix", 'GH 1 12 2 .4 .1 .1 .002 .002 1|GE', 'GH 1 12 .2 .4 .1 .1 .1 .1 .002|GE'],
  ["NEC-4's cone", 'GH 1 12 2 .4 .1 .2 .002 .002 1|GE', 'GH 1 12 .2 .4 .1 .1 .2 .2 .002|GE'],
  ["NEC-4's first length", 'GW 1 3 0 0 0 0 0 7 0|GC 1 0 0 .01 .02 1|GE', 'GW 1 3 0 0 0 0 0 7 0|GC 0 0 2 .01 .02|GE'],
  [
    "NEC-4's move of part of a wire",
    'GW 1 4 0 0 0 0 0 4 .01|GM 0 0 0 0 0 1 0 0 1 2 1 3|GE',
    'GW 1 1 0 0 0 0 0 1 .01|GW 1 2 1 0 1 1 0 3 .01|GW 1 1 0 0 3 0 0 4 .01|GE',
  ],
  ["NEC-4's ground file", `${WIRE}|GE|GN 2 0 0 0 13 .005 SOMEX10.NEC`, `${WIRE}|GE|GN 2 0 0 0 13 .005`],
  ['a late frequency', `${WIRE}|GE|EX 0 1 6|${PATTERN}|FR 0 2 0 0 74 1`, `${WIRE}|GE|${DRIVE}|${PATTERN}`],
  ['a late source', `${WIRE}|GE|FR 0 2 0 0 74 1|${PATTERN}|EX 0 1 6`, `${WIRE}|GE|${DRIVE}|${PATTERN}`],
  [
    'late loads and lines',
    `${WIRE}|GE|LD 4 1 2 2 5|${DRIVE}|${PATTERN}|TL 1 1 1 3 50|LD 4 1 3 3 7|NT 1 4 1 5 .1|NH 0 0 0 0`,
    `${WIRE}|GE|LD 4 1 2 2 5|LD 4 1 3 3 7|TL 1 1 1 3 50|NT 1 4 1 5 .1|${DRIVE}|${PATTERN}`,
  ],
  [
    'a late ground in place of another',
    `${WIRE}|GE|GN 1|${DRIVE}|${PATTERN}|GN -1`,
    `${WIRE}|GE|GN 1|${DRIVE}|${PATTERN}|GN -1|FR 0 2 0 0 74 1|${PATTERN}`,
  ],
  [
    'a symbol that changes after the request',
    `SY r=5|${WIRE}|GE|${DRIVE}|${PATTERN}|SY r=7|LD 4 1 2 2 r`,
    `${WIRE}|GE|LD 4 1 2 2 7|${DRIVE}|${PATTERN}`,
  ],
  [
    'a doubled wire, driven and loaded the other way',
    `${WIRE}|GW 2 11 0 .762 0 0 -.762 0 .005|GE|LD 5 0 0 0 1e7|EX 0 2 2 0 1`,
    `${WIRE}|GE|LD 5 0 0 0 1e7|EX 0 1 10 0 -1`,
  ],
  ['a doubled wire that is cut otherwise', `GW 2 4 0 .762 0 0 -.762 0 .001|${WIRE}|GE`, `${WIRE}|GE`],
  [
    'wires that overlap in part',
    'GW 1 2 0 0 0 0 0 2 .01|GW 2 3 0 0 1 0 0 4 .01|GE',
    'GW 1 2 0 0 0 0 0 2 .01|GW 2 2 0 0 2 0 0 4 .01|GE',
  ],
])('%s', ([, cards, plain]) => expect(modelOf(read(cards))).toBe(modelOf(read(plain))));

test.for([
  ['ZO 50|ZO 75', /:3: ZO only steers .* The same holds for line 4\./],
  ['GN 1 0 0 0 13 .005', /:3: GN permittivity "13" and conductivity ".005" have no effect here/],
  ['FR 0 3 0 0 74 1 80', /:3: FR steps end at 76 MHz; its last field, 80,/],
  ['EX 0 1 6 0 1 0 0 0 0 0 the feed', /:3: EX text "the feed"/],
  ['FR 0 1 0 0 74|FR 0 1 0 0 75', /:3: FR is replaced by the FR card on line 4/],
  ['LD 4 1 1 1 5|EK|LD 4 1 2 2 5', /:5: LD replaces the earlier LD cards on line 3/],
  ['LD 4 1 9 20 5', /:3: LD runs to segment 20, but there are only 11/],
  ['GN 1|GD 0 0 0 0 13 .005|EX 0 1 6|RP 0', /:4: GD gives a second medium that no pattern uses/],
  ['XQ|EX 0 1 6|XQ', /:3: XQ comes before any EX card/],
  ['SY a=1, b=a', /:3: SY has a symbol that no card uses \(a and b\)/],
  ['EN|LD 4 1 1 1 5', /:3: EN ends the deck, so what follows on line 4/],
  ['WG', /:3: WG writes a Green's-function file/],
])('%s gets a notice', ([cards, notice]) => {
  expect(read(`${WIRE}|GE|${cards}`).notices).toEqual([expect.stringMatching(notice)]);
});

test("a MiniNec ground is written in NEC-2's cards, and read back from them", () => {
  const model = deckModel(read(`${WIRE}|GE 1|GN 3 0 0 0 13 .005`));
  const text = writeDeck({ ...model, ports: [{ segment: 5 }] }, 'x', [74e6], undefined);
  expect(text).toMatch(/^GN 1\nGD 0 0 0 0 13 0.005 0 0\n[^]*^RP 3 /m);
  expect(deckModel(readDeck(text, 'a.nec')).surroundings).toEqual(model.surroundings);
});

describe("4nec2's own cards", () => {
  test('a current source sees the impedance that a voltage source does', async () => {
    expect(relativeError(await impedanceOf(PLAIN.replace('EX 0', 'EX 6')), await impedanceOf(PLAIN))).toBeLessThan(
      1e-6,
    );
  });

  test('a trap at resonance adds Q·ωL', async () => {
    const omega = 2 * Math.PI * 74.5e6;
    const plain = await impedanceOf(PLAIN);
    const trapped = await impedanceOf(PLAIN.replace('XQ', `LD 6 1 6 6 20 1e-7 ${1e7 / omega ** 2}|XQ`));
    expect(trapped[0] - plain[0]).toBeCloseTo(20 * omega * 1e-7, 0);
  });

  test('insulation is the inductance of its sleeve', async () => {
    const [coated, loaded] = [`LD 7 1 0 0 4 ${0.005 * Math.E}`, 'LD 2 1 0 0 0 1.5e-7'].map((card) =>
      PLAIN.replace('XQ', `${card}|XQ`),
    );
    expect(relativeError(await impedanceOf(coated), await impedanceOf(loaded))).toBeLessThan(1e-5);
  });
});

test('a wire thinner than its skin depth has its direct-current resistance', () => {
  expect(circuitImpedance({ kind: 'metal', conductivity: 1e4 }, 1e3, 2, 1e-3).re).toBeCloseTo(
    2 / (1e4 * Math.PI * 1e-6),
    4,
  );
});

test('any text is read or refused, and never crashes the reader', () => {
  const field = fc.oneof(
    fc.integer({ min: -3, max: 12 }).map(String),
    fc.constantFrom('0.5', '1e999', 'x', '50%', '#12', '(', '1,5', '', '-'),
  );
  const names = 'GW GC GA GH GM GR GX GS GE EX LD IS TL NT FR EK KH GN GD RP NE NH LE XQ PT PQ CP NX SY'.split(' ');
  const card = fc
    .tuple(fc.constantFrom(...names), fc.array(field, { maxLength: 9 }))
    .map((parts) => parts.flat().join(' '));
  const property = fc.property(
    fc.constantFrom('', `${WIRE}|`, `${WIRE}|GE|`),
    fc.array(card, { maxLength: 3 }),
    (start, cards) => {
      try {
        expect(
          read(start + cards.join('|'))
            .wires.flatMap(({ from, to }) => [...from, ...to])
            .every(Number.isFinite),
        ).toBe(true);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
    },
  );
  fc.assert(property, { seed: 7, numRuns: 3000 });
});

test('an exported model reads back as itself', () => {
  const micrometres = fc.integer({ min: 1, max: 5e6 }).map((value) => value / 1e6);
  const wire = fc.tuple(micrometres, micrometres, micrometres, fc.integer({ min: 2, max: 9 }));
  const property = fc.property(fc.array(wire, { minLength: 1, maxLength: 6 }), (wires) => {
    const cards = wires.map(([x, y, z, count], i) => `GW ${i + 1} ${count} 0 0 ${i + 6} ${x} ${y} ${z} .002`);
    const model = deckModel(
      read(`${cards.join('|')}|GE 1|GN 2 0 0 0 13 .005|EK|LD 5 1 0 0 1e7|LD 3 1 2 2 50 1e-7|TL 1 1 1 2 -50 3`),
    );
    const again = deckModel(readDeck(writeDeck({ ...model, ports: [{ segment: 0 }] }, 'x', [74e6], []), 'a.nec'));
    expect(modelOf({ wires: again.wires, jobs: { ...again, wires: 0 } })).toBe(
      modelOf({ wires: model.wires, jobs: { ...model, wires: 0 } }),
    );
  });
  fc.assert(property, { seed: 3, numRuns: 50 });
});

test('a deck serves as the telescope, or as the element of a feed', async () => {
  const file = (cards) => ({ file: 'a.nec', text: cards.replaceAll('|', '\n') });
  const rods = 'GW 5 11 -1.1 -.5 -1 1.1 -.5 -1 .01|GM 1 2 0 0 0 0 .5 0 5';
  const dipole = 'GW 1 11 -.97 0 0 .97 0 0 .00238';
  const antenna = { wires: { deck: file(`${dipole}|${rods}|GE`), without: [1] } };
  const [plain] = (await run({ antenna })).points;
  const [fromDeck] = (
    await run({ antenna, feeds: [{ kind: 'dipole', element: { deck: file(`${dipole}|GE|EX 0 1 6`) } }] })
  ).points;
  expect(fromDeck.sefdJy / plain.sefdJy).toBeCloseTo(1, 5);
  expect(
    relativeError(plain.ports[0].impedanceOhm, await impedanceOf(`${dipole}|${rods}|GE|EX 0 1 6|FR 0 1 0 0 74`)),
  ).toBeLessThan(1e-4);
});
