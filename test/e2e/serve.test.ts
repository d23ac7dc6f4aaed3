import { spawnSync } from 'node:child_process';
import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import which from 'which';
import { folderWith, scratchFolder } from '../support/tools.ts';
import { command, startServer } from './support/serve.ts';

function run(node, home, ...args) {
  return spawnSync(node, [command, ...args], { encoding: 'utf8', env: { ...process.env, DISHWRIGHT_HOME: home } });
}

test('serve answers on loopback, and only with its token', async () => {
  const { address } = await startServer(scratchFolder());
  expect(address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?token=[\w-]{32}$/);
  expect((await fetch(address)).status).toBe(200);
  expect((await fetch(new URL('/api/v1/models', address))).status).toBe(401);
});

test.runIf(process.platform === 'linux')('serve --open gives its address to the browser', async () => {
  const { cwd, read } = folderWith({ browser: '#!/bin/sh\nprintf %s "$1" > "$0.txt"\n', 'browser.txt': '' });
  chmodSync(join(cwd, 'browser'), 0o755);
  // With no desktop and no display, xdg-open takes BROWSER.
  const env = { BROWSER: join(cwd, 'browser'), XDG_CURRENT_DESKTOP: 'X-Generic', DISPLAY: '', WAYLAND_DISPLAY: '' };
  const { address } = await startServer(scratchFolder(), process.execPath, { args: ['--open'], env });
  await expect.poll(() => read('browser.txt')).toBe(address);
});

test('a port or a data folder that is in use gets one line that says so', async () => {
  const home = scratchFolder();
  const { port } = new URL((await startServer(home)).address);
  expect(run(process.execPath, scratchFolder(), 'serve', '--port', port)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^.*port \d+ is in use.*\n$/),
  });
  expect(run(process.execPath, home, 'serve', '--port', '0')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^.*Another Dishwright is using.*\n$/),
  });
});

const oldNode = (which.sync('node', { all: true, nothrow: true }) ?? []).find((node) =>
  /^v2[0-3]\./.test(spawnSync(node, ['--version'], { encoding: 'utf8' }).stdout),
);

describe.skipIf(!oldNode || process.platform === 'win32')('started by a Node from 20 to 23 on PATH', () => {
  test('the exit code and the message come through', () => {
    expect(run(oldNode, scratchFolder(), 'run', 'absent.yaml')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('absent.yaml'),
    });
  });

  test.each([
    ['SIGTERM', 0],
    ['SIGKILL', null],
  ])('%s to the launcher stops the server', async (signal, code) => {
    const { address, stop } = await startServer(scratchFolder(), oldNode);
    expect((await fetch(address)).status).toBe(200);
    // The server shares the launcher's output, so this resolves only once both have ended.
    expect(await stop(signal)).toBe(code);
  });
});
