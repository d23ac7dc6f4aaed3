import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import readXlsx from 'read-excel-file/node';
import { expect, test } from 'vitest';
import { save } from '../../electron/cli/save.ts';
import { dishwright, dishwrightJson } from '../support/cli.ts';
import { parseListing } from '../support/nec2c.ts';
import { plateMap } from '../support/sky.ts';
import { relativeError, studyDocument } from '../support/study.ts';
import { folderWith } from '../support/tools.ts';

const SQUARE = {
  reflector: { diameter: '10 m', fOverD: 0.36 },
  mesh: { kind: 'square', pitch: '36.5 cm', wireRadius: '45 mm' },
};

test('run, export-nec, nec and sefd agree on a 10 m dish, whose SEFD by NEC-2 is 170.9 kJy', () => {
  const place = folderWith({
    's.yaml': JSON.stringify(studyDocument({ antenna: SQUARE })),
    'sky.fits': plateMap(() => 17740, { BUNIT: undefined }),
  });
  const [point] = dishwrightJson(['run', 's.yaml'], place).points;
  expect(point).toMatchObject({ frequencyMHz: 74, method: 'mom', segments: 1143, sefdJy: expect.closeTo(170900, -3) });
  writeFileSync(join(place.cwd, 'd.nec'), dishwright(['export-nec', 's.yaml'], place).stdout);

  const { runs } = dishwrightJson(['nec', '-i', 'd.nec', '-o', 'd.out', '--currents', '--touchstone', 'd.s1p'], place);
  expect(runs[0].sources).toMatchObject([{ tag: 1, segment: 6 }]);
  expect(runs[0].currentsA).toHaveLength(1143);
  for (const ohm of [runs[0].sources[0].impedanceOhm, parseListing(place.read('d.out'))[0].impedancesOhm])
    expect(relativeError(ohm, [88.853, -6.754])).toBeLessThan(0.005);
  expect(place.read('d.s1p')).toMatch(/# MHz S RI R 50\n74 2\.8\d+e-1 /);

  const sefd = ['sefd', 'd.nec', '--ports', '1:6'];
  const sky = ['--sky', 'sky.fits', '--ra', '10', '--dec', '-20'];
  expect(dishwrightJson(sefd, place).points[0].sefdJy / point.sefdJy).toBeCloseTo(1, 3);
  expect(dishwright([...sefd, ...sky], place)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^--sky: sky\.fits: .*unit.*--sky-unit/),
  });
  expect(dishwrightJson(['sky', 'sky.fits', '--unit', '0.1 K'], place)).toMatchObject({
    frame: 'j2000',
    coverage: 1,
    meanK: expect.closeTo(1774),
  });
  expect(dishwrightJson([...sefd, ...sky, '--sky-unit', '0.1 K'], place).points[0].sefdJy / point.sefdJy).toBeCloseTo(
    1,
    2,
  );
});

test.for([
  [
    'format: 1\nantenna:\n  preset: vla\n  colour: red\nstudy: { kind: sensitivity, frequencies: [74 MHz] }',
    /^s\.yaml:4: antenna\.colour: unknown key/,
  ],
  [
    'format: 1\nantenna: { preset: vla }\nfeeds:\n  - { kind: dipole, length: 2 kg, radius: 2 mm }\nstudy: { kind: sensitivity, frequencies: [74 MHz] }',
    /^s\.yaml:4: feeds\[0]\.length: "kg" is not a unit/,
  ],
  [
    'format: 1\nantenna: { preset: vla }\nfeeds:\n  - { kind: dipole, length: 6 m, radius: 2 mm, at: image-of-focus }\nstudy: { kind: sensitivity, frequencies: [74 MHz], method: mom }',
    /^s\.yaml:4: feeds\[0]: feed 1 dipole crosses strut/,
  ],
  [
    'format: 1\nantenna: { preset: gmrt, mesh: { kind: square } }\nstudy: { kind: sensitivity, frequencies: [327 MHz], method: mom }',
    /segments need [\d,.]+ GB of memory/,
  ],
])('bad input %# gets one line and exit code 2', ([text, message]) => {
  const options = { ...folderWith({ 's.yaml': text }), env: { DISHWRIGHT_MEMORY_GB: '1' } };
  const { status, stdout, stderr } = dishwright(['run', 's.yaml', '--json'], options);
  expect([status, stdout, stderr.trim().split('\n')]).toEqual([2, '', [expect.stringMatching(message)]]);
});

test('validate gives rows with their status', () => {
  expect(dishwrightJson(['validate', '--only', 'Table 3.2']).rows[0]).toMatchObject({
    source: 'Table 3.2',
    published: 1.94,
    tolerance: 0.01,
    status: 'pass',
  });
});

test('report saves each format with no display, and a name stays text in all of them', async () => {
  const study = (name, length) =>
    JSON.stringify(
      studyDocument({
        name,
        antenna: { reflector: { diameter: '5 m', fOverD: 0.4 } },
        feeds: [{ kind: 'dipole', length, radius: '2 mm' }],
      }),
    );
  const place = folderWith({
    'a.yaml': study('=1+1', '1.9 m'),
    'b.yaml': study('<img onerror=x> 50%_&', '2 m'),
    'm.csv': 'f (MHz);SEFD (kJy)\n74;600,5\n',
  });
  const outputs = ['pdf', 'svg', 'png', 'csv', 'xlsx', 'tex', 'md'].map((format) => `out.${format}`);
  expect(
    dishwright(['report', 'a.yaml', 'b.yaml', '--width', 'one-column', '--measured', 'm.csv', '-o', ...outputs], place),
  ).toMatchObject({ status: 0 });
  expect(place.read('out.pdf', 'latin1')).toMatch(/^%PDF[^]*DejaVuSans/);
  expect(place.read('out.svg')).toMatch(/^<svg width="88mm"[^]*&lt;img onerror=x&gt; 50%_&amp;/);
  const png = place.read('out.png', null);
  expect([png.readUInt32BE(16), png.toString('latin1', 37, 41), png.readUInt32BE(41)]).toEqual([1039, 'pHYs', 11811]);
  expect(place.read('out.csv')).toContain('"\'=1+1 (kJy)"');
  expect(place.read('out.tex')).toContain('50\\%\\_\\&');
  const [{ data }] = await readXlsx(join(place.cwd, 'out.xlsx'));
  expect(data.slice(1)).toEqual([
    ['Frequency (MHz)', '=1+1 (kJy)', '<img onerror=x> 50%_& (kJy)'],
    [74, expect.any(Number), expect.any(Number)],
  ]);
});

test('an export that fails part of the way leaves the existing file whole', () => {
  const { cwd, read } = folderWith({ 'out.txt': 'earlier' });
  function* failing() {
    yield 'half';
    throw new Error('no more');
  }
  expect(() => save(join(cwd, 'out.txt'), failing())).toThrow('no more');
  expect([read('out.txt'), readdirSync(cwd), existsSync(join(cwd, 'out.txt'))]).toEqual(['earlier', ['out.txt'], true]);
});
