/** The cards that ask for near fields: on a grid, or in NEC-4 along a line. */
import { sphericalAxes } from '../../math/directions.ts';
import { DEGREE, range } from '../../math/numbers.ts';
import { between, times, type Vec3 } from '../../math/vector.ts';
import type { Card } from './card.ts';
import type { NearRequest } from './job.ts';
import type { Program, ProgramCards } from './program.ts';

const AXES = [1, 2, 3] as const;

/** The number of points along each coordinate. */
export function pointCounts(card: Card): number[] {
  const f = card.read(['system', 'count 1', 'count 2', 'count 3'], [], 6);
  if (f.system === -1) return [0];
  return card.name.startsWith('L') ? [f['count 1']] : AXES.map((axis) => f[`count ${axis}`]);
}

/** The coordinates are x, y and z, or else r, φ and θ. The first runs fastest. */
function onGrid(card: Card): Vec3[] {
  const f = card.read(
    ['system', 'count 1', 'count 2', 'count 3'],
    ['start 1', 'start 2', 'start 3', 'step 1', 'step 2', 'step 3'],
  );
  const { system } = f;
  if (system !== 0 && system !== 1) card.fail(`system is ${system}; write 0 for x, y, z or 1 for r, φ, θ`);
  const [counts, starts, steps] = (['count', 'start', 'step'] as const).map((name) =>
    AXES.map((axis) => f[`${name} ${axis}`]),
  );
  return range(counts[0] * counts[1] * counts[2]).map((i): Vec3 => {
    const indices = [i % counts[0], Math.floor(i / counts[0]) % counts[1], Math.floor(i / (counts[0] * counts[1]))];
    const [a, b, c] = indices.map((index, axis) => starts[axis] + index * steps[axis]);
    return system === 0 ? [a, b, c] : times(sphericalAxes([c * DEGREE, b * DEGREE])[0], a);
  });
}

function alongLine(card: Card): Vec3[] {
  const f = card.read(['option', 'count', 'field 3', 'field 4'], ['x1', 'y1', 'z1', 'x2', 'y2', 'z2']);
  card.notice("is NEC-4's field along a line; it is given as x, y and z components, without its integral");
  return range(f.count).map((i) => between([f.x1, f.y1, f.z1], [f.x2, f.y2, f.z2], i / Math.max(1, f.count - 1)));
}

function request(field: NearRequest['field'], pointsOf: (card: Card) => Vec3[]) {
  return (card: Card, program: Program): void => {
    const counts = pointCounts(card);
    program.allowPoints(card, counts);
    if (counts.includes(0)) card.passOver('asks for no points');
    else program.requestNearField(card, { field, points: pointsOf(card) });
  };
}

export const nearFieldCards: ProgramCards = {
  NE: request('electric', onGrid),
  NH: request('magnetic', onGrid),
  LE: request('electric', alongLine),
  LH: request('magnetic', alongLine),
};
