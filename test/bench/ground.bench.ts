import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { range } from '../../engine/math/numbers.ts';
import { solveDeckText } from '../support/study.ts';
import { coldRun, median, timed } from './process.ts';
import { seconds, secondsOf, type Benchmark, type Row } from './row.ts';

const FAR_DUMMY = join(import.meta.dirname, '..', 'fixtures', 'decks', 'slow-far-dummy-a.nec');
const ROUNDS = 7;

/** Forty sloping dipoles of 25 segments, 2 m apart and 1 to 4 m over soil, at 30 MHz. */
function arrayDeck(groundCard: string) {
  const wires = range(40).map((i) => {
    const x = 6 * (i % 4);
    const y = 2 * Math.floor(i / 4);
    return `GW ${i + 1} 25 ${x} ${y} 1 ${x + 3.7} ${y} 4 .002`;
  });
  return ['CE', ...wires, 'GE 0', groundCard, 'FR 0 1 0 0 30 0', 'EX 0 1 13 0 1 0', 'XQ', 'EN', ''].join('\n');
}

function besideNec2c(folder: string, ground: string, groundCard: string, target?: number): Row {
  const deck = join(folder, 'in.nec');
  writeFileSync(deck, arrayDeck(groundCard));
  const peer = timed(folder, ['nec2c', '-i', deck, '-o', join(folder, 'out')]).seconds;
  const ours = median(range(3).map(() => coldRun(folder, ['nec', deck]).seconds));
  const what = `1,000 segments over ${ground}, whole process`;
  return { what, measured: seconds(ours), peer: `nec2c ${seconds(peer)}`, ratio: ours / peer, target };
}

/** The median times of a deck over its ground and in free space, taken in turns. */
async function besideFreeSpace(
  what: string,
  secondsFor: (deck: string) => number | Promise<number>,
  target?: number,
): Promise<Row> {
  const deck = readFileSync(FAR_DUMMY, 'utf8');
  const free = deck.replace('GE 1', 'GE 0').replace(/^GN.*\n/m, '');
  const rounds: number[][] = [];
  while (rounds.length < ROUNDS) rounds.push([await secondsFor(deck), await secondsFor(free)]);
  const [ours, peer] = [0, 1].map((side) => median(rounds.map((round) => round[side])));
  return { what, measured: seconds(ours), peer: `free space ${seconds(peer)}`, ratio: ours / peer, target };
}

export const benchmarks: Benchmark[] = [
  {
    name: 'ground',
    async run({ folder }) {
      const inNewProcess = (deck: string) => {
        writeFileSync(join(folder, 'dummy.nec'), deck);
        return coldRun(folder, ['nec', join(folder, 'dummy.nec')]).seconds;
      };
      return [
        besideNec2c(folder, 'a Sommerfeld ground', 'GN 2 0 0 0 13 .005', 0.333),
        besideNec2c(folder, 'a reflection-coefficient ground', 'GN 0 0 0 0 13 .005'),
        await besideFreeSpace('`nec slow-far-dummy-a.nec`, whole process', inNewProcess, 2),
        await besideFreeSpace('The same, in a running process', (deck) => secondsOf(() => solveDeckText(deck))),
      ];
    },
  },
];
