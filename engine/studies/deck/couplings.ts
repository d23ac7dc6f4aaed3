/** What a deck asks of the admittances among its segments: the greatest coupling, and how nearly reciprocal they are. */
import { megahertz } from '../../constants.ts';
import type { Context } from '../../context.ts';
import type { Job } from '../../formats/nec/job.ts';
import type { Deck } from '../../formats/nec/read.ts';
import type { Network } from '../../geometry/wires.ts';
import * as c from '../../math/complex.ts';
import { greatestCoupling } from '../../math/coupling.ts';
import { decibels, range } from '../../math/numbers.ts';
import { tabulate, type SmallMatrix } from '../../math/small-matrix.ts';
import { drive, networkSegments } from '../../mom/networks.ts';
import type { Solver } from '../../mom/solver/solver.ts';
import type { WireSystem } from '../../mom/system.ts';
import type { DeckRun } from './result.ts';
import { labelOf } from './solved.ts';

const pairsOf = (count: number): number[][] =>
  range(count).flatMap((i) =>
    range(count)
      .slice(i + 1)
      .map((j) => [i, j]),
  );

async function admittances(
  system: WireSystem,
  solver: Solver,
  networks: Network[],
  ports: number[],
): Promise<SmallMatrix> {
  const drives = ports.map((driven) =>
    ports.map((segment) => ({ segment, volts: segment === driven ? c.ONE : c.ZERO })),
  );
  const { terminals } = await drive(system, solver, networks, drives);
  return tabulate(ports.length, ports.length, (row, driven) => terminals[driven][row].amperes);
}

export async function couplingsOf(
  deck: Deck,
  { coupled, networks, frequencyHz }: Job,
  system: WireSystem,
  solver: Solver,
  context: Context,
): Promise<DeckRun['couplings']> {
  const y = await admittances(system, solver, networks, coupled);
  return pairsOf(coupled.length).flatMap(([i, j]) => {
    const [from, to] = [i, j].map((port) => labelOf(deck, coupled[port]));
    const found = greatestCoupling(y[i][i], c.scale(c.add(y[i][j], y[j][i]), 0.5), y[j][j]);
    if (found)
      return {
        from,
        to,
        greatestDb: decibels(found.gain),
        loadOhm: c.toPair(found.loadOhm),
        inputOhm: c.toPair(found.inputOhm),
      };
    context.warn(
      `At ${megahertz(frequencyHz)} MHz the CP card's ${from.tag}:${from.segment} and ${to.tag}:${to.segment} have no ` +
        'greatest coupling: they are uncoupled, or so close that their admittances are not those of a lossy two-port.',
    );
    return [];
  });
}

/** Of |y_ij − y_ji|/|y_ij|, among the segments with a source or a network, for the wires alone. */
export async function asymmetryOf(
  deck: Deck,
  job: Job,
  system: WireSystem,
  solver: Solver,
): Promise<DeckRun['asymmetry']> {
  const sources = job.excitations.flatMap((each) => (Array.isArray(each) ? each.map(({ segment }) => segment) : []));
  const ports = [...new Set([...networkSegments(job.networks, []), ...sources])];
  if (ports.length < 2) return undefined;
  const y = await admittances(system, solver, [], ports);
  const pairs = pairsOf(ports.length);
  const sizes = pairs.map(([i, j]) => c.magnitude(c.subtract(y[i][j], y[j][i])) / (c.magnitude(y[i][j]) || Infinity));
  const largest = sizes.reduce((a, b) => Math.max(a, b));
  return {
    largest,
    between: pairs[sizes.indexOf(largest)].map((port) => labelOf(deck, ports[port])).reverse(),
    rms: Math.sqrt(sizes.reduce((sum, size) => sum + size * size, 0) / sizes.length),
  };
}
