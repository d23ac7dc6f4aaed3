/** Tasks that go on from the response to the ports with their receivers attached, under the study's sky. */
import { megahertz } from '../../constants.ts';
import type { Context } from '../../context.ts';
import { complex, type Complex } from '../../math/complex.ts';
import { apply, scaled } from '../../math/small-matrix.ts';
import type { Setup } from '../../model/setup.ts';
import { frontEndsAt, requireCovered, terminationsOf, type Terminations } from '../../model/terminations.ts';
import type { PortResponse } from '../../mom/port-response.ts';
import { beamOf, type Beam } from '../../sensitivity/beam.ts';
import type { SkyConditions } from '../../sensitivity/brightness.ts';
import { checkOf } from '../../sensitivity/check.ts';
import { leastSefdJy, maximumSnrWeights } from '../../sensitivity/combiner.ts';
import { attachReceivers, underSky, type Conditions, type LoadedArray } from '../../sensitivity/loaded-array.ts';
import { Unsound } from '../../sensitivity/point.ts';
import { receptionOf, type PortData, type Reception } from '../../sensitivity/reception.ts';
import { skyConditions } from '../../sensitivity/sky-conditions.ts';
import { USUAL_GROUND_K } from '../sweep/checks.ts';
import type { TaskSeries } from '../sweep/task.ts';
import { responseTask, type Case } from './response-task.ts';

/** An antenna under its sky, before any receiver is attached. */
export interface Exposed<Ports extends PortData = PortData> {
  reception: Ports;
  sky: SkyConditions;
}

export interface Terminated {
  terminations: Terminations;
  conditions: Conditions;
  array: LoadedArray;
  /** The maximum-SNR weights, and their beam. */
  weights: Complex[];
  beam: Beam;
}

export interface Received extends Terminated {
  frequencyHz: number;
  response: PortResponse;
  reception: Reception;
  resonance?: string;
}

export async function expose(response: PortResponse, sky: Setup['sky'], context: Context): Promise<Exposed<Reception>> {
  context.progress(0, 'integrating over the sky');
  const reception = await receptionOf(response, context.kernels);
  return { reception, sky: await skyConditions(reception, sky, context) };
}

/** The SEFD with a warm ground over that without. */
function warmGround({ reception, sky }: Exposed, cold: LoadedArray): number {
  const groundThermal = scaled(reception.groundOverlap, complex(USUAL_GROUND_K));
  return leastSefdJy(underSky(cold, reception, { ...sky, groundThermal })) / leastSefdJy(cold);
}

const ACTIVE_LOADS =
  'A negative resistance in the antenna gives out power, and its noise is not known, so the noise of all losses is left out.';

export function terminate(
  exposed: Exposed,
  terminations: Terminations,
  context: Pick<Context, 'warn' | 'report'>,
): Terminated {
  const { reception, sky } = exposed;
  const { frequencyHz, dissipation, admittance } = reception;
  const isActive = dissipation.some((row, port) => row[port].re < -1e-9 * Math.abs(admittance[port][port].re));
  if (isActive) context.warn(ACTIVE_LOADS);
  const frontEnds = frontEndsAt(terminations, frequencyHz);
  const conditions = { ...sky, frontEnds, antennaK: isActive ? 0 : terminations.antennaK };
  const array = attachReceivers(reception, conditions);
  const [weights] = maximumSnrWeights(array.effectiveLengths, array.noise);
  const beam = beamOf(reception, apply(array.transfer, weights));
  if (beam.radiatedW <= 0)
    throw new Unsound(
      `at ${megahertz(frequencyHz)} MHz the model takes in no power; keep the feeds clear of wire grids, and see that ` +
        "it keeps NEC-2's modelling guidelines",
    );
  if (!sky.groundThermal)
    context.report?.({ frequencyMHz: megahertz(frequencyHz), warmGround: warmGround(exposed, array) });
  return { terminations, conditions, array, weights, beam };
}

/** One response, with each of several terminations in turn. */
export async function receiveEach(
  response: PortResponse,
  sky: Setup['sky'],
  choices: Terminations[],
  context: Context,
): Promise<Received[]> {
  const { frequencyHz } = response;
  const exposed = await expose(response, sky, context);
  const { reception } = exposed;
  return choices.map((terminations) => {
    const terminated = terminate(exposed, terminations, context);
    const check = checkOf(reception, terminated.conditions.frontEnds[0].loadOhm);
    context.report?.(check);
    return { ...terminated, frequencyHz, response, reception, resonance: check.resonance };
  });
}

export async function receive(response: PortResponse, setup: Setup, context: Context): Promise<Received> {
  return (await receiveEach(response, setup.sky, [terminationsOf(setup)], context))[0];
}

/** As `responseTask`. */
export function receivedTask<Value, Options = void>(
  name: string,
  measure: (received: Received, setup: Setup, context: Context, options: Options) => Value | Promise<Value>,
): (each: Case, options: Options) => TaskSeries<Value> {
  const seriesOf = responseTask(name, async (response, setup, context, options: Options) =>
    measure(await receive(response, setup, context), setup, context, options),
  );
  return (each, options) => {
    requireCovered(terminationsOf(each.setup), each.request.frequencies);
    return seriesOf(each, options);
  };
}
