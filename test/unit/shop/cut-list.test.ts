import { expect, test } from 'vitest';
import { cutListOf } from '../../../engine/shop/cut-list.ts';
import { stagesOf } from '../../../engine/shop/receiver-stages.ts';
import { schematicOf, schematicSvg } from '../../../engine/shop/schematic.ts';
import { dishwright } from '../../support/cli.ts';
import { designFor, SHOP_MODELS } from '../../support/shop.ts';
import { studyDocument } from '../../support/study.ts';
import { folderWith } from '../../support/tools.ts';

const rowsOf = (document, id, runs = []) => cutListOf(designFor(document, runs)).find((table) => table.id === id)?.rows;
const pieces = (document) => rowsOf(document, 'pieces').map((row) => row.slice(1, 5));

test('the pieces are those of the elements entered', () => {
  expect(pieces(SHOP_MODELS.vee)).toEqual([
    ['Arm', 8, 1100, 10],
    ['Second conductor', 4, 2200, 10],
    ['End link', 8, 150, 10],
    ['Backing', 1, 3000, null],
  ]);
  expect(pieces(SHOP_MODELS.deck)).toEqual([
    ['Wire', 1, 900, 8],
    ['Wire', 1, 1040, 10],
    ['Wire', 1, 840, 8],
  ]);
  const sections = pieces(SHOP_MODELS.switched).filter(([name]) => name === 'Arm section');
  expect(sections).toContainEqual(['Arm section', 4, 470, 4.76]);
  expect(sections.reduce((sum, [, quantity, length]) => sum + quantity * length, 0)).toBeCloseTo(2 * 1940, 1);
});

test("a rope is tied on the struts' inner edges", () => {
  const radius = 3600 - ((3600 - 1400) * (3780 - 1000)) / (3780 + 300);
  const [x, y, z, fromAxis] = [radius, 0, -1000, radius].map((value) => expect.closeTo(value, 2));
  expect(rowsOf(SHOP_MODELS.strutted, 'attachments')).toContainEqual(['Rope of 1A', 'Strut 1', x, y, z, fromAxis]);
  expect(pieces(SHOP_MODELS.strutted)).toContainEqual(['Rope', 4, expect.closeTo(Math.SQRT2 * radius, 2), null]);
});

test('crossed dipoles four radii apart clear each other by a diameter', () => {
  expect(rowsOf(SHOP_MODELS.switched, 'clearances')[0]).toEqual(['1A', 'Element 1B', 4.76]);
});

test('tolerances come only from a run of the same design, however it is spelt', () => {
  const document = studyDocument({
    feeds: [{ radius: '0.238 cm', length: '194 cm', kind: 'dipole' }],
    study: { kind: 'tolerance', frequencies: ['74 MHz'], position: '3 cm', trials: 3 },
  });
  const result = { kind: 'tolerance', points: [{ frequencyMHz: 74, sefdJy: 1000, trialsJy: [1200, 1000, 1100] }] };
  const runs = [{ name: 'run 1', document, result }];
  expect(rowsOf(studyDocument(), 'tolerances', runs)).toEqual([
    [74, 30, 0.5, 5, 1, expect.closeTo(10), expect.closeTo(19)],
  ]);
  expect(rowsOf(SHOP_MODELS.deck, 'tolerances', runs)).toBeUndefined();
});

test('the command runs a tolerance study, and saves each file by its ending', () => {
  const study = { kind: 'tolerance', frequencies: ['74 MHz'], position: '0 cm', trials: 2, method: 'po' };
  const { cwd, read } = folderWith({ 'a.yaml': JSON.stringify(studyDocument({ study })) });
  const { status, stderr } = dishwright(['shop', 'a.yaml', '--drawings', 'a.svg', '--cut-list', 'a.csv', 'a.xlsx'], {
    cwd,
  });
  expect(status, stderr).toBe(0);
  expect(read('a.svg')).toContain('1940.0 tip to tip');
  expect(read('a.csv')).toMatch(/1,Arm,2,970,4.76,[^]*Tolerances, from a.yaml/);
  expect(read('a.xlsx').slice(0, 2)).toBe('PK');
  expect(dishwright(['shop', 'a.yaml', '--drawings', 'a.dwg'], { cwd }).stderr).toContain(
    'a.dwg: the name must end in',
  );
});

test("a front end's parts are listed once for each port, and a file's name stays text in its schematic", () => {
  const file = { file: '<a&b>.csv', text: 'Frequency (MHz),NF (dB)\n50,1\n90,1\n' };
  const network = [{ balun: 4 }, { shunt: { inductance: '1.2 uH', capacitance: '3.3 pF', q: 60 } }];
  const document = { ...SHOP_MODELS.tubes, receiver: { network, amplifier: file } };
  expect(rowsOf(document, 'front-end').map((row) => row.slice(1, 5).join().replace(/\s/g, ' '))).toEqual([
    '1,Balun,2,4:1',
    '2,Shunt inductor,2,1.2 µH',
    '2,Shunt capacitor,2,3.3 pF',
    ',Amplifier,2,<a&b>.csv',
  ]);
  expect(schematicSvg(schematicOf(stagesOf(designFor(document).setup.receiver), 120))).toContain('&#60;a&#38;b&#62;');
  expect(rowsOf(SHOP_MODELS.tubes, 'front-end')).toBeUndefined();
});
