import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder, skipUnless } from './tools.ts';

/** Runs Debian's Python in a new folder, and gives what it prints and a reader of the files that it leaves. */
export function withAstropy(context, args) {
  const probe = 'import importlib.util as u; exit(not (u.find_spec("healpy") and u.find_spec("astropy")))';
  skipUnless(spawnSync('/usr/bin/python3', ['-c', probe]).status === 0, "no Debian's python3-healpy", context);
  const cwd = scratchFolder();
  const { status, stdout, stderr } = spawnSync('/usr/bin/python3', args, { cwd, encoding: 'utf8' });
  if (status !== 0) throw new Error(stderr);
  return { cwd, stdout, read: (name) => readFileSync(join(cwd, name)) };
}
