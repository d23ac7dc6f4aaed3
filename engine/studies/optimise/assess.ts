/** What one design gives. */
import type { Check } from '../../context.ts';
import { InputError } from '../../errors.ts';
import { joinModels, type WireModel } from '../../geometry/wires.ts';
import { geometricMean } from '../../math/numbers.ts';
import { Crossing, feedClearance } from '../../mesh/clearance.ts';
import { meshSetup } from '../../mesh/index.ts';
import { meshTelescope, type MeshedTelescope } from '../../mesh/telescope.ts';
import type { Family } from '../../methods/kind.ts';
import { isReducible } from '../../methods/reduced.ts';
import type { Setup } from '../../model/setup.ts';
import { terminationsOf } from '../../model/terminations.ts';
import { workedOutOf } from '../../model/worked-out.ts';
import type { Method } from '../../mom/port-response.ts';
import { MOST_REDUCED_ERROR } from '../../mom/reduced/response.ts';
import { sefdJy } from '../../sensitivity/combiner.ts';
import { blockageOf, quickLossOf } from '../common/blockage-task.ts';
import { portsOf } from '../common/ports-task.ts';
import { receivedTask, terminate, type Terminated } from '../common/received-task.ts';
import { inOrder } from '../common/response-task.ts';
import { isSound } from '../sweep/checks.ts';
import { Sweep } from '../sweep/sweep.ts';
import { ascending, type TaskSeries } from '../sweep/task.ts';
import type { Design } from './result.ts';
import type { OptimiserRequest } from './schema.ts';

/** What designs are judged by. With a `family`, they may be solved on a reduced model. */
export interface Judge {
  request: OptimiserRequest;
  family?: Family;
  /** Whether the designs differ only in their terminations. */
  keepsFields: boolean;
  /** Zero for a feed that crosses something. */
  clearanceOf(setup: Setup): number;
}

interface Point {
  method: Method;
  /** Null where the model does not conserve power. */
  sefd: number | null;
  reducedError?: number;
}

function pointOf({
  reception,
  array,
  weights,
  beam,
}: Terminated & { reception: Pick<Point, 'method' | 'reducedError'> }): Point {
  const sefd = sefdJy(array.effectiveLengths, array.noise, weights);
  return {
    method: reception.method,
    sefd: isSound(beam) && Number.isFinite(sefd) ? sefd : null,
    reducedError: reception.reducedError,
  };
}

/** Two types, so that an estimate tells their costs apart. */
const inFull = receivedTask('sefd', pointOf);
const inFamily = receivedTask('sefd-in-family', pointOf);

function sefdOf(setup: Setup, { request, family }: Judge): TaskSeries<Point> {
  return (family ? inFamily : inFull)(inOrder({ setup, request, family }));
}

/** Undefined where the design cannot be built, or is unsound. */
async function pointsOf(setup: Setup, judge: Judge, sweep: Sweep): Promise<Point[] | undefined> {
  if (judge.keepsFields) {
    const [band] = await sweep.solve([portsOf({ setup, request: judge.request })]);
    return band.map((exposed) => pointOf({ ...exposed, ...terminate(exposed, terminationsOf(setup), sweep) }));
  }
  const [points] = await sweep.attempt([sefdOf(setup, judge)]);
  return Array.isArray(points) ? points : undefined;
}

/** The SEFD's, and then any blockage's. */
export function tasksOfDesign(setup: Setup, judge: Judge): TaskSeries[] {
  const { blockage } = judge.request;
  return [
    judge.keepsFields ? portsOf({ setup, request: judge.request }) : sefdOf(setup, judge),
    ...(blockage === 'none' ? [] : [(judge.family ? quickLossOf : blockageOf)(setup, blockage)]),
  ];
}

/** For the study whose own model is `own`. That telescope is meshed only once. */
export function judgeOf(own: Setup, request: OptimiserRequest, keepsFields = false): Judge {
  const topHz = Math.max(...request.frequencies);
  const antenna = JSON.stringify(own.antenna);
  let telescope: MeshedTelescope | undefined;
  const modelOf = (setup: Setup): WireModel => {
    if (!isReducible(setup) || JSON.stringify(setup.antenna) !== antenna) return meshSetup(setup, topHz);
    telescope ??= meshTelescope(own.antenna, topHz);
    return joinModels([telescope.dipolesOf(setup), telescope.model]);
  };
  return {
    request,
    keepsFields,
    clearanceOf(setup) {
      try {
        return feedClearance(modelOf(setup));
      } catch (error) {
        if (error instanceof Crossing) return 0;
        throw error;
      }
    },
  };
}

/** Solves the designs in full, one frequency after another, so that they share its factors. `assess` then finds them done. */
export async function solveTogether(setups: Setup[], { request }: Judge, sweep: Sweep): Promise<void> {
  const amongHz = ascending(request.frequencies);
  const series = amongHz.flatMap((hertz) =>
    setups.map((setup) => inFull({ setup, request: { ...request, frequencies: [hertz], amongHz } })),
  );
  await sweep.reportingTo(() => undefined).attempt(series);
}

/** Nothing is solved for a design that is nearer to the structure than `leastM`. */
async function solve(
  setup: Setup,
  judge: Judge,
  leastM: number,
  sweep: Sweep,
): Promise<Pick<Design, 'clearanceM'> & Partial<Design>> {
  const { request } = judge;
  const clearanceM = judge.clearanceOf(setup);
  if (clearanceM === 0 || clearanceM < leastM) return { clearanceM };
  const split = request.blockage === 'none' ? 1 : 0.9;
  const points = await pointsOf(setup, judge, sweep.during(0, split));
  if (!points) return { clearanceM };
  const sefds = points.flatMap(({ sefd }) => sefd ?? []);
  if (sefds.length < points.length) return { clearanceM };
  const isReduced = points.some((point) => point.reducedError !== undefined);
  const isRough = points.some(({ reducedError = 0 }) => reducedError > MOST_REDUCED_ERROR);
  const lossOf = isReduced ? quickLossOf : blockageOf;
  const [blocked] =
    request.blockage === 'none' ? [] : await sweep.during(split, 1).attempt([lossOf(setup, request.blockage)]);
  if (blocked && !Array.isArray(blocked)) return { clearanceM: 0 };
  return {
    clearanceM,
    sefdJy: sefds,
    meanSefdJy: geometricMean(sefds),
    workedOut: workedOutOf(setup),
    blockage: blocked ? blocked[0].loss : null,
    method: points[0].method,
    ...(isReduced && { isReduced }),
    ...(isRough && { isRough }),
  };
}

export interface Assessment {
  found: Pick<Design, 'clearanceM'> & Partial<Design>;
  /** They reach the result only if the design does. */
  checks: Check[];
  /** Why it could not be built or solved. */
  fault?: InputError;
}

/** One design that cannot be built does not end a search. */
export async function assess(setupOf: () => Setup, judge: Judge, leastM: number, sweep: Sweep): Promise<Assessment> {
  const checks: Check[] = [];
  try {
    return {
      found: await solve(
        setupOf(),
        judge,
        leastM,
        sweep.reportingTo((check) => checks.push(check)),
      ),
      checks,
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { found: { clearanceM: 0 }, checks: [], fault: error };
  }
}
