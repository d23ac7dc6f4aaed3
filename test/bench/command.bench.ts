// The command as people call it in loops: whole processes on a small deck.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fillTemplate, writeLauncher } from '../../scripts/installers/launcher.mjs';
import { root } from '../../scripts/project.mjs';
import { launcher as npmCommand } from '../support/cli.ts';
import { median } from './process.ts';
import { seconds, secondsOf, type Benchmark, type Row } from './row.ts';

const DECKS = 100;

const dipole = (megahertz: number) =>
  `CE\nGW 1 20 0 0 -0.25 0 0 0.25 0.001\nGE 0\nEX 0 1 10 0 1 0\nFR 0 1 0 0 ${megahertz} 0\nRP 0 19 1 1000 0 0 10 0\nEN\n`;

/** The one that DISHWRIGHT_BENCH_LAUNCHER names, or else the installers' launcher with this build as its program. */
function packagedLauncher(folder: string): string {
  const named = process.env.DISHWRIGHT_BENCH_LAUNCHER;
  if (named && !existsSync(named)) throw new Error(`DISHWRIGHT_BENCH_LAUNCHER: there is no file ${named}`);
  if (named) return named;
  const launcher = writeLauncher('linux', folder);
  fillTemplate('linux-checks.sh', join(folder, 'resources/linux-checks.sh'), { GLIBC: '2.28' }, 0o644);
  symlinkSync(root, join(folder, 'resources/app'));
  return launcher;
}

/** The median time of each action. They take turns, so that a drift of the machine's speed falls on all alike. */
async function inTurns(rounds: number, actions: (() => unknown)[]): Promise<number[]> {
  const times: number[][] = actions.map(() => []);
  for (let round = 0; round < rounds; round++)
    for (const [index, action] of actions.entries()) times[index].push(await secondsOf(action));
  return times.map(median);
}

export const benchmarks: Benchmark[] = [
  {
    name: 'command',
    async run({ folder }): Promise<Row[]> {
      // Extra certificates or options would slow the bare Node, which would flatter us.
      const env = { ...process.env, DISHWRIGHT_HOME: folder, NODE_EXTRA_CA_CERTS: undefined, NODE_OPTIONS: undefined };
      const call = (file: string, ...args: string[]) => execFileSync(file, args, { cwd: folder, env });
      const launcher = packagedLauncher(join(folder, 'package'));
      const decks = Array.from({ length: DECKS }, (_, index) => `${index}.nec`);
      for (const [index, deck] of decks.entries()) writeFileSync(join(folder, deck), dipole(250 + index));
      mkdirSync(join(folder, 'listings'));

      const [bare, packaged, fromNpm] = await inTurns(41, [
        () => call(process.execPath, '-e', '0'),
        () => call(launcher, 'nec', decks[0]),
        () => call(process.execPath, npmCommand, 'nec', decks[0]),
      ]);
      const [nec2c, together] = await inTurns(5, [
        () => decks.forEach((deck) => call('nec2c', '-i', deck, '-o', `${deck}.out`)),
        () => call(launcher, 'nec', ...decks, '-o', 'listings'),
      ]);

      const besideNode = (what: string, ours: number): Row => ({
        what,
        measured: seconds(ours),
        peer: `\`node -e 0\` ${seconds(bare)}`,
        ratio: ours / bare,
        target: 3,
      });
      return [
        besideNode("`nec` on 20 segments, by the installers' launcher", packaged),
        besideNode("The same by npm's command, on Node 24", fromNpm),
        {
          what: `${DECKS} such decks in one call, with their listings`,
          measured: seconds(together),
          peer: `nec2c called ${DECKS} times ${seconds(nec2c)}`,
          ratio: together / nec2c,
        },
      ];
    },
  },
];
