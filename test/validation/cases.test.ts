// Each study in fixtures/cases says where its values come from, and gives them in `# expect` lines.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { withFileTexts } from '../../engine/model/text-file.ts';
import { run } from '../support/study.ts';

const ROOT = join(import.meta.dirname, '..', 'fixtures', 'cases');
const STUDIES = readdirSync(ROOT, { recursive: true }).filter((name) => name.endsWith('.yaml'));

test.each(STUDIES)('%s gives its values', async (name) => {
  const read = (file) => readFileSync(join(ROOT, file), 'utf8');
  const result = await run(withFileTexts(parse(read(name)), (file) => read(join(dirname(name), file))));
  const lines = [...read(name).matchAll(/^# expect (\S+) = (\S+) within (\S+)( %)?$/gm)];
  expect(lines).toHaveLength(read(name).split('# expect').length - 1);
  for (const [line, path, value, tolerance, isPercent] of lines) {
    const found = path.match(/\w+/g).reduce((part, key) => part[key], result);
    expect.soft(Math.abs(found - value), line).toBeLessThan(isPercent ? (value * tolerance) / 100 : Number(tolerance));
  }
});
