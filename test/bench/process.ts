import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { launcher } from '../support/cli.ts';

/** A whole process under GNU time. */
export function timed(folder: string, command: string[], env = {}) {
  const log = join(folder, 'time.log');
  const { status, stdout, stderr, error } = spawnSync('/usr/bin/time', ['-f', '%e %M', '-o', log, ...command], {
    env: { ...process.env, ...env },
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
  });
  if (status !== 0) throw error ?? new Error(`${command.join(' ')} failed: ${stderr}`);
  const [seconds, kibibytes] = readFileSync(log, 'utf8').split(' ').map(Number);
  return { seconds, bytes: 1024 * kibibytes, stdout };
}

/** The built command, with an empty cache of the default size. */
export function coldRun(folder: string, args: string[], env = {}) {
  const fresh = { DISHWRIGHT_HOME: mkdtempSync(join(folder, 'home')), DISHWRIGHT_CACHE_GB: '', ...env };
  const { stdout, ...cost } = timed(folder, [process.execPath, launcher, ...args, '--json'], fresh);
  return { ...cost, result: JSON.parse(stdout) };
}

export function coldStudy(folder: string, document: object, env = {}) {
  const file = join(folder, 'study.yaml');
  writeFileSync(file, JSON.stringify(document));
  return coldRun(folder, ['run', file], env);
}

export const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];
