/** Chooses between direct, iterative and fast solution, and says what it will cost. */
import { wavelengthM } from '../../constants.ts';
import type { Shape } from '../../factor-cache.ts';
import type { Layout, Unknowns } from '../discretisation.ts';
import { crowdingOf, fastCost } from './fast-cost.ts';
import { nearGroups } from './groups.ts';
import { bytesOf, usableBytes, type Resources } from './memory.ts';
import type { SweepPlace } from './sweep-place.ts';

export interface Work {
  /** Real operations in factorisations and products. */
  flops: number;
  /** Source–observer pairs whose field is computed. */
  pairs: number;
}

/** What will be asked of a solver. */
export interface Demand {
  /** Right-hand sides. */
  sets: number;
  /** Whether the method around it is good to no more than the fast sums are, so that a direct solution has no merit. */
  isApproximate?: boolean;
}

export interface Plan {
  layout: Layout;
  /** The preconditioner's groups, if the solution is iterative. */
  groups?: Int32Array[];
  /**
   * Where the iteration is one of a sweep's: the frequency that its preconditioner is made for. That takes more steps,
   * so it keeps its coupling in memory to make them cheap.
   */
  anchorHz?: number;
  /** Whether it is an iteration by the fast sums. */
  isFast?: boolean;
  /** The matrices that depend on the telescope alone. */
  shapes: Shape[];
  bytes: number;
  /** To factor the telescope, and then to solve it for one set of feeds. */
  factoring: Work;
  solving: Work;
}

/** A field costs about as much as this many operations on the native kernels. Only the choice of plan rests on it. */
const FLOPS_PER_PAIR = 300;

/** Reading a kept entry from memory, to multiply a few vectors by it, takes as long as this many. */
const FLOPS_PER_READ = 120;

/** On the VLA from 150 to 470 MHz, with four ports. */
const TYPICAL_ITERATIONS = 12;

/** Below this many unknowns a direct solution takes seconds, and iterating is not worth its risk. */
const FEWEST_TO_ITERATE = 16_000;
const FEWEST_TO_APPROXIMATE = 5000;

/** Direct factors make every later change of feed cheap, so they may cost this much more than an iteration. */
const DIRECT_ALLOWANCE = 2.5;

/** The sectors' factors grow as N^1.5. They are given up once they take this much more memory than having none. */
const SECTORS_ALLOWANCE = 1.6;

/** The cache's usual size. A sweep with more direct factors would push each out before it could be used again. */
const MOST_REUSED_BYTES = 8e9;

/** A kept coupling may take this fraction of the usable memory, and this much: a larger one gained little on the VLA. */
const COUPLING_FRACTION = 0.25;
const MOST_COUPLING_BYTES = 2.5e9;

/** Geometry, basis, currents and their copies. */
const BYTES_PER_UNKNOWN = 4000;

const sumOf = (values: number[]): number => values.reduce((total, value) => total + value, 0);

const entriesOf = (shapes: Shape[]): number => sumOf(shapes.map(([rows, columns]) => rows * columns));

const costOf = ({ factoring, solving }: Plan): number =>
  factoring.flops + solving.flops + FLOPS_PER_PAIR * (factoring.pairs + solving.pairs);

/** Filling and factoring a square or block-circulant matrix. */
function factoringOf(shapes: Shape[]): Work {
  return {
    flops: sumOf(
      shapes.map(([rows, columns]) => (8 / 3) * rows ** 2 * columns + (rows < columns ? 8 * columns ** 2 : 0)),
    ),
    pairs: entriesOf(shapes),
  };
}

export function sectorShapes({ sectors, sectorCount }: Layout): Shape[] {
  return sectors > 0 ? [[sectors / sectorCount, sectors]] : [];
}

export function groupShapes(groups: Int32Array[]): Shape[] {
  return groups.map(({ length }) => [length, length]);
}

/** A border of `size` unknowns on `before` others: its response, its coupling and its Schur complement. */
export function borderShapes(before: number, size: number): Shape[] {
  return size > 0
    ? [
        [before, size],
        [size, before],
        [size, size],
      ]
    : [];
}

const couplingShapes = ({ sectors, fixed, feeds }: Layout): Shape[] => borderShapes(sectors, fixed + feeds);

/** The residual's sample of rows, and the integral over the sky, which for a large model is a fast sum. */
function checkedPairs({ unknowns: { length } }: Layout): number {
  return length * (700 + Math.min(length / 3, 3000));
}

function directPlan(layout: Layout): Omit<Plan, 'bytes'> {
  const { sectors, sectorCount, fixed, feeds } = layout;
  const shapes: Shape[] = sectors > 0 ? [...sectorShapes(layout), ...borderShapes(sectors, fixed)] : [[fixed, fixed]];
  const factoring = factoringOf([...sectorShapes(layout), [fixed, fixed]]);
  if (sectors > 0) factoring.flops += 8 * sectors * fixed * (fixed + sectors / sectorCount + 2 * sectorCount);
  factoring.pairs += 2 * sectors * fixed;
  return { layout, shapes, factoring, solving: { flops: 8 * entriesOf(shapes) * feeds, pairs: checkedPairs(layout) } };
}

export function iterativePlan(layout: Layout, groups: Int32Array[]): Omit<Plan, 'bytes'> {
  const shapes = [...sectorShapes(layout), ...groupShapes(groups)];
  const border = layout.fixed + layout.feeds;
  const pairs = TYPICAL_ITERATIONS * border * (2 * layout.sectors + border) + checkedPairs(layout);
  return { layout, groups, shapes, factoring: factoringOf(shapes), solving: { flops: 0, pairs } };
}

export function sweepPlan(
  layout: Layout,
  groups: Int32Array[],
  { sharing, anchorHz }: SweepPlace,
): Omit<Plan, 'bytes'> {
  const [own, shared] = [sectorShapes(layout), groupShapes(groups)].map(factoringOf);
  const entries = entriesOf(couplingShapes(layout));
  return {
    ...iterativePlan(layout, groups),
    anchorHz,
    factoring: { flops: own.flops + shared.flops / sharing, pairs: own.pairs + shared.pairs / sharing },
    solving: { flops: TYPICAL_ITERATIONS * FLOPS_PER_READ * entries, pairs: entries + checkedPairs(layout) },
  };
}

function fastPlan(
  layout: Layout,
  groups: Int32Array[] | undefined,
  crowding: number,
  sets: number,
  resources: Resources,
): Plan {
  const shapes = sectorShapes(layout);
  const { bytes, flops, pairs } = fastCost(layout, groups, crowding, sets);
  return {
    layout,
    groups,
    isFast: true,
    shapes,
    bytes: Math.ceil(bytes) + bytesOf(shapes, resources) + BYTES_PER_UNKNOWN * layout.unknowns.length,
    factoring: factoringOf(shapes),
    solving: { flops, pairs: pairs + checkedPairs(layout) },
  };
}

function priced(plan: Omit<Plan, 'bytes'>, resources: Resources): Plan {
  const { layout } = plan;
  const size = layout.unknowns.length;
  const shapes = [...plan.shapes, ...borderShapes(plan.groups ? 1 : size, layout.feeds)];
  if (plan.anchorHz) shapes.push(...couplingShapes(layout));
  return { ...plan, bytes: bytesOf(shapes, resources) + BYTES_PER_UNKNOWN * size };
}

/** The direct plan, unless one of the `others` is much cheaper or it alone fits. If none fits, the smallest. */
function bestOf(direct: Plan, others: () => Plan[], resources: Resources, isApproximate = false): Plan {
  const usable = usableBytes(resources);
  if (
    direct.bytes <= usable &&
    direct.layout.unknowns.length < (isApproximate ? FEWEST_TO_APPROXIMATE : FEWEST_TO_ITERATE)
  )
    return direct;
  const plans = [direct, ...others()];
  const fitting = plans.filter(({ bytes }) => bytes <= usable);
  const weightOf = (plan: Plan): number =>
    fitting.length === 0 ? plan.bytes : costOf(plan) / (plan === direct && !isApproximate ? DIRECT_ALLOWANCE : 1);
  return (fitting.length > 0 ? fitting : plans).reduce((best, plan) => (weightOf(plan) < weightOf(best) ? plan : best));
}

export function planWithoutFastSums(
  unknowns: Unknowns,
  marked: number[],
  frequencyHz: number,
  resources: Resources,
): Plan {
  const layout = unknowns.layOut(marked);
  const iterative = (): Plan[] => [
    priced(iterativePlan(layout, nearGroups(unknowns, layout, wavelengthM(frequencyHz))), resources),
  ];
  return bestOf(priced(directPlan(layout), resources), iterative, resources);
}

/** For one frequency, alone or in a sweep. The plan may still not fit in memory. */
export function planSolution(
  unknowns: Unknowns,
  marked: number[],
  frequencyHz: number,
  resources: Resources,
  sweep?: SweepPlace,
  { sets, isApproximate }: Demand = { sets: 2 },
): Plan {
  const layout = unknowns.layOut(marked);
  const direct = priced(directPlan(layout), resources);
  const fastPlans = (): Plan[] => {
    const crowding = crowdingOf(unknowns, wavelengthM(frequencyHz));
    const plain = fastPlan(
      layout.sectors > 0 ? unknowns.layOut(marked, false) : layout,
      undefined,
      crowding,
      sets,
      resources,
    );
    const most = Math.min(SECTORS_ALLOWANCE * plain.bytes, usableBytes(resources));
    if (layout.sectors === 0 || bytesOf(sectorShapes(layout), resources) > most) return [plain];
    const groups = nearGroups(unknowns, { ...layout, fixed: layout.fixed + layout.feeds }, wavelengthM(frequencyHz));
    const bySectors = fastPlan(layout, groups, crowding, sets, resources);
    return [bySectors.bytes <= most ? bySectors : plain];
  };
  const alone = resources.kernels.fast
    ? bestOf(direct, fastPlans, resources, isApproximate)
    : planWithoutFastSums(unknowns, marked, frequencyHz, resources);
  if (!sweep || sweep.sharing === 1 || layout.sectors === 0) return alone;
  const isDirect = !alone.groups && !alone.isFast;
  if (isDirect && sweep.frequencies * bytesOf(direct.shapes, resources) <= MOST_REUSED_BYTES) return alone;
  const usable = usableBytes(resources);
  if (bytesOf(couplingShapes(layout), resources) > Math.min(COUPLING_FRACTION * usable, MOST_COUPLING_BYTES))
    return alone;
  const shared = priced(sweepPlan(layout, nearGroups(unknowns, layout, wavelengthM(sweep.anchorHz)), sweep), resources);
  return shared.bytes <= usable && costOf(shared) < costOf(alone) ? shared : alone;
}
