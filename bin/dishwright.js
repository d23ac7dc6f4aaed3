#!/usr/bin/env node
// The `dishwright` command. It runs on Node 20, and hands over to the bundled Node 24 that the program needs.
import { createRequire } from 'node:module';

// Importing `node:fs` would load its streams and promises too, which most commands never use.
const require = createRequire(import.meta.url);
const { existsSync } = require('node:fs');

const REQUIRED_NODE_MAJOR = 24;
const BUNDLE = '../out/main/cli.cjs';

if (!existsSync(new URL(BUNDLE, import.meta.url))) {
  console.error('Dishwright is not built. Run `npm run build` in its folder.');
  process.exitCode = 1;
} else if (Number.parseInt(process.versions.node) < REQUIRED_NODE_MAJOR) {
  const { relaunch } = await import('./relaunch.js');
  relaunch(REQUIRED_NODE_MAJOR);
} else {
  if (process.env.DISHWRIGHT_RELAUNCHED && process.channel) {
    // A launcher that is killed outright forwards no signal, but its channel closes.
    process.once('disconnect', () => process.kill(process.pid, 'SIGTERM'));
    process.channel.unref();
  }
  delete process.env.DISHWRIGHT_RELAUNCHED;
  require(BUNDLE);
}
