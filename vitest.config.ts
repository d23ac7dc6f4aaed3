import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig } from 'vitest/config';

const SETTINGS = {
  // The kernels use every core.
  fileParallelism: false,
  testTimeout: 300_000,
  hookTimeout: 300_000,
  expect: { poll: { timeout: 30_000 } },
};

const globalSetup = ['test/e2e/support/fresh-home.ts', 'test/e2e/support/display.ts'];

/** Mocks, spies, stubs, fake timers and the addon's count of threads would be left to the next file in the process. */
function altersItsProcess(file: string): boolean {
  return /\bvi\s*\.|loadKernels\(\{|\/samples\.ts'/.test(readFileSync(join(import.meta.dirname, file), 'utf8'));
}

export default defineConfig(({ mode }) => {
  if (mode === 'platforms') return { test: { ...SETTINGS, globalSetup, include: ['test/platform/*.test.ts'] } };

  const files = globSync('test/{unit,validation,e2e}/**/*.test.ts', { cwd: import.meta.dirname }).map((file) =>
    file.replaceAll('\\', '/'),
  );
  // Loading the engine takes longer than most files' tests, so the files that can share one process do.
  const projects = [
    { test: { ...SETTINGS, name: 'shared', isolate: false, include: files.filter((file) => !altersItsProcess(file)) } },
    { test: { ...SETTINGS, name: 'isolated', include: files.filter(altersItsProcess) } },
  ];
  return { test: { ...SETTINGS, globalSetup, projects } };
});
