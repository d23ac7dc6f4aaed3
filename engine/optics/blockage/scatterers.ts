/** The low-frequency feeds, wires and sheets, in the high-frequency beam, ended in their loads. */
import type { Elements } from '../../../native/kernels.ts';
import { megahertz, wavelengthM } from '../../constants.ts';
import { during, type Context } from '../../context.ts';
import { InputError } from '../../errors.ts';
import { NO_CACHE } from '../../factor-cache.ts';
import type { WireModel } from '../../geometry/wires.ts';
import { magnitudeSquared, type Complex } from '../../math/complex.ts';
import { joinSets, lengthOf, splitSets } from '../../math/long-vectors.ts';
import { significant } from '../../math/numbers.ts';
import { distanceBetweenPieces, plus } from '../../math/vector.ts';
import { checkClearance, Crossing } from '../../mesh/clearance.ts';
import { meshDipoles } from '../../mesh/dipoles.ts';
import { chooseGrid } from '../../mesh/grid.ts';
import { modelWarnings } from '../../mesh/guidelines.ts';
import { meshStructure } from '../../mesh/index.ts';
import { nearestTriangle } from '../../mesh/sheet-distance.ts';
import type { Antenna } from '../../model/antenna.ts';
import { loadOhmAt } from '../../model/front-end/index.ts';
import { DEFAULT_RECEIVER, type Receiver } from '../../model/receiver.ts';
import { idle, type PlacedFeed } from '../../model/setup.ts';
import { discretise } from '../../mom/discretise.ts';
import { reportPowerBalance } from '../../mom/power-balance.ts';
import { withSolver } from '../../mom/solver/solver.ts';
import { connect, currentAt, wireSystem } from '../../mom/system.ts';
import { voltagesUnder, type Source } from '../fields.ts';
import { withAllEchoes } from './echoes.ts';
import { aimOf } from './illumination.ts';
import type { Optics } from './optics.ts';

/** From the high-frequency feed's centre. Within the first a wire is in the feed, and within the second close to it. */
const FEED_RADIUS_WAVELENGTHS = 0.25;
const NEAR_FEED_WAVELENGTHS = 1;

/** Relative change of the currents at which further echoes are let go. */
const ECHO_GOAL = 1e-3;

/** A file cannot tell the impedance far from its band. The receiver's own load then stands for the amplifier, or for it all. */
function loadAt(receiver: Receiver, frequencyHz: number, context: Context): Complex {
  const found = [receiver, { ...receiver, amplifier: undefined }].map((each) => {
    try {
      return loadOhmAt(each, frequencyHz);
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  });
  if (!found[0])
    context.warn(
      `The ${found[1] ? "amplifier's file" : 'network'} has no impedance at ${megahertz(frequencyHz)} MHz, so for blockage ` +
        'receiver.load stands in its place. Set that, or extend the file, if the impedance there is known.',
    );
  return found[0] ?? found[1] ?? receiver.load;
}

function checkPlace(
  { wires, sheets = [] }: WireModel,
  antenna: Antenna,
  feeds: PlacedFeed[],
  hertz: number,
  context: Context,
): void {
  const mirrors: Antenna = { ...antenna, mesh: {}, bonds: [], parts: { subreflector: antenna.parts.subreflector } };
  checkClearance(wires, meshStructure({ antenna: mirrors, feeds }, chooseGrid(mirrors, 1), false), sheets);
  const focus = aimOf(antenna).from;
  const beside = plus(focus, [0, 0, 1e-3]);
  const gaps = wires.map(({ from, to, part }) => ({ part, metres: distanceBetweenPieces(from, to, focus, beside) }));
  const triangle = nearestTriangle(sheets, [focus, beside]);
  if (triangle) gaps.push({ part: triangle.sheet.part, metres: triangle.metres });
  const nearest = gaps.reduce((best, gap) => (gap.metres < best.metres ? gap : best));
  const { name, path } = nearest.part;
  const leastM = FEED_RADIUS_WAVELENGTHS * wavelengthM(hertz);
  if (nearest.metres < leastM) {
    const remedy = `move it at least ${significant(leastM, 2)} m from there`;
    throw new Crossing(`${name} crosses the high-frequency feed, which is at the focus; ${remedy}`, path);
  }
  if (nearest.metres < NEAR_FEED_WAVELENGTHS * wavelengthM(hertz))
    context.warn(
      `The high-frequency feed is within a wavelength of ${name}; its body is not modelled, and would matter.`,
    );
}

export function idleDipoles(
  antenna: Antenna,
  feeds: PlacedFeed[],
  receiver: Receiver,
  frequencyHz: number,
  context: Context,
): WireModel {
  const ended = idle(feeds).map(({ feed, ...placed }) => {
    const load = loadAt(feed.receiver ?? receiver, frequencyHz, context);
    return { ...placed, feed: { ...feed, receiver: { ...DEFAULT_RECEIVER, load } } };
  });
  const model = meshDipoles(ended, frequencyHz);
  checkPlace(model, antenna, feeds, frequencyHz, context);
  modelWarnings(model, [frequencyHz]).forEach(context.warn);
  if (model.networks?.length) context.warn("Blockage leaves out an element's TL and NT cards.");
  return model;
}

/** Each has a set for x and a set for y. */
export interface Scattering {
  /** Under the first source, with the mirrors' echoes, and Σ ½|I|²·R over the loads. */
  currents: Elements;
  absorbedW: number[];
  /** Under each source, in free space. */
  alone: Elements[];
}

export async function scatter(
  { wires, sheets, loads }: Pick<WireModel, 'wires' | 'sheets' | 'loads'>,
  frequencyHz: number,
  sources: Source[],
  echo: Optics['echo'],
  context: Context,
): Promise<Scattering> {
  const system = wireSystem(connect(wires, false, sheets), loads, frequencyHz);
  const equations = discretise(system);
  const count = system.basis.columns;
  const voltages: Float64Array[] = [];
  for (const source of sources) voltages.push(await voltagesUnder(equations, source));
  const quiet: Context = { ...during(context, 0, 0), cache: NO_CACHE };
  return withSolver(equations, [], quiet, async (solver) => {
    const alone = splitSets((await solver.solve(joinSets(voltages))).amplitudes, 2 * count);
    await reportPowerBalance(system, voltages[0], alone[0], context);
    const goal = ECHO_GOAL * lengthOf(alone[0]);
    const amplitudes = echo
      ? await withAllEchoes(
          alone[0],
          async (sets) => {
            const returned = await voltagesUnder(equations, await echo(equations.radiatingCurrents(sets)));
            return (await solver.solve(returned)).amplitudes;
          },
          goal,
          context.kernels,
          () => context.progress(0, 'summing reflections'),
        )
      : alone[0];
    return {
      currents: equations.radiatingCurrents(amplitudes),
      absorbedW: splitSets(amplitudes, count).map((set) =>
        [...system.loads].reduce(
          (sum, [at, ohm]) => sum + (magnitudeSquared(currentAt(system, set, at)) * ohm.re) / 2,
          0,
        ),
      ),
      alone: alone.map((sets) => equations.radiatingCurrents(sets)),
    };
  });
}
