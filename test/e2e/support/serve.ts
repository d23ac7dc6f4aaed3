import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const command = fileURLToPath(new URL('../../../bin/dishwright.js', import.meta.url));

/** Starts `dishwright serve` on a free port, for as long as the test lasts. */
export async function startServer(home, node = process.execPath, { args = [], env = {} } = {}) {
  const child = spawn(node, [command, 'serve', '--port', '0', ...args], {
    env: { ...process.env, ...env, DISHWRIGHT_HOME: home },
  });
  let errors = '';
  child.stderr.on('data', (text) => (errors += text));
  const closed = once(child, 'close');
  /** Resolves with the exit code, once every process that shares the server's output has ended. */
  const stop = async (signal = 'SIGTERM') => {
    child.kill(signal);
    return (await closed)[0];
  };
  onTestFinished(async () => void (await stop()));

  for await (const address of createInterface(child.stdout)) {
    child.stdout.resume();
    return { address, stop };
  }
  await closed;
  throw new Error(`serve printed no address: ${errors}`);
}
