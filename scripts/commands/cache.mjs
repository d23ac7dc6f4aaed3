// V8 compiles a function when it is first called, so the usual commands are run once and their compiled code is kept.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from '../project.mjs';

const DECK = `CM A dipole
CE
GW 1 11 0 -0.25 1 0 0.25 1 0.001
GE 0
EX 0 1 6 0 1 0
FR 0 2 0 0 280 10
RP 0 4 1 1000 0 0 20 0
EN
`;

const STUDY = {
  format: 1,
  name: 'A dipole on a small dish',
  antenna: { reflector: { diameter: '3 m', fOverD: 0.4 } },
  feeds: [{ kind: 'dipole', at: 'focus', length: '1.9 m', radius: '2 mm' }],
  study: { kind: 'sensitivity', frequencies: ['74 MHz'], method: 'mom' },
};

/** A chunk keeps the code of the first that loads it, so that `nec` reads none that it will not run. */
const COMMANDS = [
  ['nec', 'a.nec'],
  ['nec', 'a.nec', '--json', '-o', 'a.out'],
  ['run', 'a.yaml'],
];

export function cacheCommands() {
  const folder = mkdtempSync(join(tmpdir(), 'dishwright-'));
  // The code must suit a Node with no options, and the builder's own settings must not fail the runs.
  const plain = Object.entries(process.env).filter(([name]) => !/^(DISHWRIGHT_|NODE_OPTIONS$)/.test(name));
  try {
    writeFileSync(join(folder, 'a.nec'), DECK);
    writeFileSync(join(folder, 'a.yaml'), JSON.stringify(STUDY));
    for (const command of COMMANDS) {
      execFileSync(process.execPath, [join(root, 'scripts/commands/keep-code.cjs'), ...command], {
        cwd: folder,
        env: { ...Object.fromEntries(plain), DISHWRIGHT_HOME: folder },
        stdio: 'pipe',
        encoding: 'utf8',
      });
    }
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
