// What makes the command start quickly. Its time is in the benchmark `command`.
import { execFileSync } from 'node:child_process';
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { listed } from '../../../engine/listed.ts';
import { folderWith } from '../../support/tools.ts';

const BUILT = fileURLToPath(new URL('../../../out/main', import.meta.url));

const WATCHER = `
  for (const name of Object.getOwnPropertyNames(Intl)) Intl[name] = undefined;
  const { chunks } = require(${JSON.stringify(join(BUILT, 'cli.cjs'))});
  process.on('exit', () => require('node:fs').writeFileSync('chunks.json', JSON.stringify({
    rejected: Object.fromEntries([...chunks].map(([name, { script }]) => [name, script.cachedDataRejected])),
    hasZod: '__zod_globalRegistry' in globalThis || '__zod_globalConfig' in globalThis,
  })));`;

/** Runs the built command with no `Intl`, whose first use loads locale data. */
function watched(args, nodeFlags = []) {
  const { cwd, read } = folderWith({
    'watcher.cjs': WATCHER,
    'a.nec': 'CE\nGW 1 20 0 -0.25 0 0 0.25 0 0.001\nGE 0\nEX 0 1 10 0 1 0\nFR 0 1 0 0 290 0\nXQ\nEN\n',
  });
  const env = { ...process.env, NODE_OPTIONS: '' };
  const stdout = execFileSync(process.execPath, [...nodeFlags, 'watcher.cjs', ...args], {
    cwd,
    env,
    encoding: 'utf8',
    stdio: 'pipe',
  });
  return { ...JSON.parse(read('chunks.json')), stdout };
}

test('nec runs from compiled code, and loads under 600 kB with no schema of a study', () => {
  const { rejected, hasZod } = watched(['nec', 'a.nec']);
  const bytes = Object.keys(rejected).reduce((sum, name) => sum + statSync(join(BUILT, name)).size, 0);
  expect(new Set(Object.values(rejected))).toEqual(new Set([false]));
  expect(bytes).toBeLessThan(600_000);
  expect([hasZod, watched(['sefd', 'a.nec', '--ports', '1:10']).hasZod]).toEqual([false, true]);
});

test("the compiled code suits the flags that the installers' launcher gives Node", () => {
  const launcher = readFileSync(new URL('../../../resources/launchers/dishwright.sh', import.meta.url), 'utf8');
  const flags = /bin\/node" (.*) "[^"]*cli\.cjs"/.exec(launcher)[1].split(' ');
  expect(new Set(Object.values(watched(['nec', 'a.nec'], flags).rejected))).toEqual(new Set([false]));
});

test('a Node that rejects the compiled code gives the same result from the source', () => {
  const usual = watched(['nec', 'a.nec', '--json']);
  const other = watched(['nec', 'a.nec', '--json'], ['--no-opt']);
  expect(new Set(Object.values(other.rejected))).toEqual(new Set([true]));
  expect(JSON.parse(other.stdout).runs).toEqual(JSON.parse(usual.stdout).runs);
});

test.each([0, 1, 2, 3, 4])('a list of %i items is written as Intl writes it in British English', (count) => {
  const items = ['a', 'b', 'c', 'd'].slice(0, count);
  expect(listed(items)).toBe(new Intl.ListFormat('en-GB').format(items));
});
