// Bundles the host, the command line and the window into out/ when their sources have changed.
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { recordBuild } from './build-record.mjs';
import { cacheCommands } from './commands/cache.mjs';
import { fingerprint, readIfPresent, root } from './project.mjs';

const SOURCES = ['engine', 'native', 'electron', 'renderer', 'resources', 'docs', 'scripts/commands'];
const SETTINGS = ['package.json', 'package-lock.json', 'electron.vite.config.ts', 'tsconfig.base.json'];

const stampFile = join(root, 'out/sources.stamp');
const stamp = fingerprint([...SOURCES, ...SETTINGS], ['native/cpu/build', 'native/gtk/build']);

if (readIfPresent(stampFile) !== stamp) {
  console.error('Building Dishwright...');
  rmSync(stampFile, { force: true });
  process.chdir(root);
  const { build } = await import('electron-vite');
  await build({ logLevel: 'warn', ignoreConfigWarning: true });
  cacheCommands();
  writeFileSync(stampFile, stamp);
}
recordBuild(root);
