import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { parseSetup } from '../../../engine/model/parameters.ts';
import { parseStudy, readStudyText, respeltStudy } from '../../../engine/studies/index.ts';

const PLAIN = `format: 1
antenna: { preset: vla, supportWires: false, reflector: { fOverD: 0.36 } }
feeds: [{ kind: strut-ring, length: 1.94 m, radius: 2.38 mm, z: -1 m, edge: inner }]
sky: cane
study: { kind: sensitivity, frequencies: [74 MHz] }
`;
const read = (from, to) => readStudyText(PLAIN.replace(from, to), 's.yaml');

test.for([
  ['preset: vla', 'preset: VLA'],
  ['sky: cane', 'sky: Cane'],
  ['format: 1', 'format: "1"'],
  ['format: 1', 'format: 1\nname:\ndescription:\nreceiver:'],
  ['supportWires: false', 'Support_Wires: No'],
  ['kind: strut-ring', 'KIND: Strut Ring'],
  ['0.36', '"0,36"'],
  ['[74 MHz]', '74 MHz'],
  [/\[(\{.*\})\]/, '$1'],
  ['edge: inner', '<<: { edge: Inner }'],
])('%s may be written %s', ([from, to]) => expect(read(from, to)).toEqual(parse(PLAIN)));

test('a preset may stand for its block, and a name stays as it is written', () => {
  expect(read(/antenna: .*/, 'antenna: VLA\nname: 2011.10')).toMatchObject({
    antenna: { preset: 'vla' },
    name: '2011.10',
  });
});

test.for([
  ['sky: cane', 'sky: cane\nSky: cane', 's.yaml:5: Sky: is given twice, in two spellings'],
  ['supportWires: false', 'supportWires: ', 's.yaml:2: antenna.supportWires: is empty; give it a value, or remove it'],
  [/feeds: .*/, 'Feeds:', 's.yaml:3: feeds: is empty'],
  ['0.36', '"1,250"', 's.yaml:2: antenna.reflector.fOverD: must be a number, not "1,250"'],
  ['format: 1', 'format: "2"', 's.yaml:1: format: 2 is from a newer Dishwright'],
  ['sky: cane', 'sky: cane\nRECEIVER:\n  Load: 100', 's.yaml:6: receiver.load: 100 has no unit'],
])('what has no one meaning is refused at its line: %#', ([from, to, message]) =>
  expect(() => read(from, to)).toThrow(message),
);

test("a scan's path and values are keywords too", () => {
  const document = read('kind: sensitivity', 'kind: scan, parameter: "Antenna.Reflector.FoverD", values: [0.35, 0.36]');
  expect(parseStudy(document).request.parameter).toEqual(['antenna', 'reflector', 'fOverD']);
  expect(parseSetup({ antenna: { preset: 'WSRT' } }).antenna.request.preset).toBe('wsrt');
});

test('every example is the same study with its keys and keywords in any case', () => {
  const folder = new URL('../../../resources/examples/', import.meta.url);
  const examples = readdirSync(folder)
    .filter((name) => name.endsWith('.yaml'))
    .map((name) => parse(readFileSync(new URL(name, folder), 'utf8')));
  const KEYWORDS = ['kind', 'preset', 'method', 'methods', 'edge', 'sky', 'target', 'site', 'shape', 'configurations'];
  const property = fc.property(fc.infiniteStream(fc.boolean()), (coins) => {
    const recased = (word) =>
      word.replace(/./g, (letter) => (coins.next().value ? letter.toUpperCase() : letter.toLowerCase()));
    const rewritten = (value, key) => {
      if (Array.isArray(value)) return value.map((entry) => rewritten(entry, key));
      if (typeof value === 'object')
        return Object.fromEntries(
          Object.entries(value).map(([each, entry]) => [recased(each), rewritten(entry, each)]),
        );
      return KEYWORDS.includes(key) ? recased(value) : value;
    };
    for (const example of examples) expect(respeltStudy(rewritten(example))).toEqual(example);
  });
  fc.assert(property, { seed: 6, numRuns: 5 });
});
