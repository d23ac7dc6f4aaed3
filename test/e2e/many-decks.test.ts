import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { dishwright, dishwrightJson } from '../support/cli.ts';
import { parseListing } from '../support/nec2c.ts';
import { folderWith } from '../support/tools.ts';

const dipole = (megahertz, more = '') =>
  `CE\nGW 1 21 0 0 -0.25 0 0 0.25 0.001\nGE 0\nEX 0 1 11 0 1 0\n${more}FR 0 1 0 0 ${megahertz} 0\nXQ\nEN\n`;

const DECKS = {
  'a.nec': dipole(280),
  'b.nec': dipole(300),
  'coarse.nec': dipole(3000),
  'bad.nec': 'CE\nGW 1 x\nGE 0\nEN\n',
  'two.nec': dipole(280, 'EX 0 1 5 0 1 0\n'),
};

const linesOf = (stdout) =>
  stdout
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
const untimed = (text) => text.replace(/Solved in [\d.]+ s/g, '');
const added = (folder) => readdirSync(folder).filter((name) => !(name in DECKS));

test('each deck prints what it prints alone, under its name', () => {
  const place = folderWith(DECKS);
  const [a, b] = ['a.nec', 'b.nec'].map((deck) => dishwright(['nec', deck], place).stdout);
  const { status, stdout, stderr } = dishwright(['nec', 'a.nec', 'b.nec'], place);
  expect([status, stderr]).toEqual([0, '']);
  expect(a).toMatch(/^Sources\n/);
  expect(untimed(stdout)).toBe(untimed(`==> a.nec <==\n${a}\n==> b.nec <==\n${b}`));
});

test("--json gives a line for each deck, which is that deck's own document with its file", () => {
  const place = folderWith(DECKS);
  const decks = ['b.nec', 'coarse.nec', 'a.nec', 'b.nec'];
  const alone = decks.map((deck) => dishwrightJson(['nec', deck, '--currents'], place));
  const { status, stdout, stderr } = dishwright(['nec', ...decks, '--currents', '--json'], place);
  expect(status).toBe(0);
  expect(alone[0]).not.toHaveProperty('file');
  expect(linesOf(stdout)).toEqual(alone.map((own, i) => ({ ...own, file: decks[i], seconds: expect.any(Number) })));
  expect(stderr).toMatch(/^(Warning: coarse\.nec: .*\n)+$/);
});

test('a deck that fails is named, keeps its line of JSON, and does not stop the others', () => {
  const place = folderWith(DECKS);
  const alone = dishwright(['nec', 'bad.nec'], place).stderr.trimEnd();
  const { status, stdout, stderr } = dishwright(['nec', 'bad.nec', 'a.nec', 'absent.nec', 'b.nec', '--json'], place);
  expect(status).toBe(2);
  expect(alone).toMatch(/^bad\.nec:2: /);
  expect(stderr).toBe(`${alone}\nabsent.nec: there is no such file\n2 of 4 files failed.\n`);
  expect(linesOf(stdout)).toMatchObject([
    { file: 'bad.nec', error: alone },
    { file: 'a.nec', runs: [{ frequencyMHz: 280 }] },
    { file: 'absent.nec', error: 'absent.nec: there is no such file' },
    { file: 'b.nec', runs: [{ frequencyMHz: 300 }] },
  ]);
});

test('listings and Touchstone files go to a folder, and listings beside their decks', () => {
  const place = folderWith(DECKS);
  for (const name of ['results', 'more']) mkdirSync(join(place.cwd, name));
  writeFileSync(join(place.cwd, 'more/c.nec'), dipole(290));
  const frequencyIn = (file) => parseListing(place.read(file))[0].frequencyMHz;

  expect(
    dishwright(['nec', 'a.nec', 'two.nec', 'more/c.nec', '-o', 'results', '--touchstone', 'results'], place),
  ).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^two\.nec: --touchstone needs one source/),
  });
  expect(added(join(place.cwd, 'results')).sort()).toEqual(['a.out', 'a.s1p', 'c.out', 'c.s1p', 'two.out']);
  expect(['results/a.out', 'results/c.out'].map(frequencyIn)).toEqual([280, 290]);
  expect(place.read('results/c.s1p')).toMatch(/R 50\n290 /);

  // A pattern of the shell may match one deck.
  expect(dishwright(['nec', 'b.nec', '-o', 'results'], place).status).toBe(0);
  expect(dishwright(['nec', 'b.nec', 'more/c.nec', '--listings'], place).status).toBe(0);
  expect(['results/b.out', 'b.out', 'more/c.out'].map(frequencyIn)).toEqual([300, 300, 290]);
});

test.each([
  ['a.nec b.nec -o all.out', '-o: all.out is not a folder; with several decks, name a folder that exists'],
  ['a.nec b.nec --touchstone a.nec', '--touchstone: a.nec is not a folder'],
  ['a.nec a.txt --listings', 'a.out: both a.nec and a.txt would write this file'],
  ['a.nec a.out --listings', 'a.out: this is one of the decks, and the results of a.nec would replace it'],
  ['a.nec b.nec --listings -o .', 'use either --listings or -o, not both'],
  ['a.nec -i b.nec', 'name one deck'],
  ['', 'name one deck'],
])('nec %s is refused in one line, before anything is solved', (words, message) => {
  const place = folderWith(DECKS);
  const { status, stdout, stderr } = dishwright(['nec', ...words.split(' ').filter(Boolean)], place);
  expect([status, stdout, added(place.cwd)]).toEqual([2, '', []]);
  expect(stderr.trimEnd().split('\n')).toEqual([expect.stringContaining(message)]);
});

test('a bad setting is told once, not for each deck', () => {
  const place = { ...folderWith(DECKS), env: { DISHWRIGHT_THREADS: 'many' } };
  expect(dishwright(['nec', 'a.nec', 'b.nec'], place)).toEqual({
    status: 2,
    stdout: '',
    stderr: 'DISHWRIGHT_THREADS is "many"; it must be a positive number\n',
  });
});
