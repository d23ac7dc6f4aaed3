// Runs the tests. The window's mostly wait, so they run beside the others; with arguments it is plain `vitest run`.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { root } from './project.mjs';

/** What is held back is printed at the end, so that two reports do not interleave. */
async function vitest(args, { isHeldBack = false } = {}) {
  const child = spawn(process.execPath, [join(root, 'node_modules/vitest/vitest.mjs'), 'run', ...args], {
    cwd: root,
    stdio: isHeldBack ? ['ignore', 'pipe', 'pipe'] : 'inherit',
  });
  const output = [];
  for (const stream of [child.stdout, child.stderr]) stream?.on('data', (chunk) => output.push(chunk));
  const [status] = await once(child, 'close');
  return { status, output: Buffer.concat(output) };
}

const WINDOWLESS = ['commands', 'crash', 'library', 'many-decks', 'serve', 'sweep-scripts'].map(
  (name) => `test/e2e/${name}.test.ts`,
);

const args = process.argv.slice(2);
const runs =
  args.length > 0
    ? [vitest(args)]
    : [
        vitest(['test/e2e/', ...WINDOWLESS.map((file) => `--exclude=${file}`)]),
        vitest(['test/unit/', 'test/validation/', ...WINDOWLESS], { isHeldBack: true }),
      ];
for (const { status, output } of await Promise.all(runs)) {
  process.stdout.write(output);
  if (status !== 0) process.exitCode = 1;
}
