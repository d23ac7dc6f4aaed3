/** Tasks that solve a whole antenna at its ports, by any method, and take something from the response. */
import type { Context } from '../../context.ts';
import type { Complex } from '../../math/complex.ts';
import { meshFrequencies } from '../../mesh/grid.ts';
import { structureFlaws } from '../../mesh/structure.ts';
import { FEWEST_TO_INTERPOLATE } from '../../methods/adaptive-sweep.ts';
import { chooseMethod, methods, type MethodRequest } from '../../methods/index.ts';
import type { Band, Deliver } from '../../methods/kind.ts';
import { deckNotices, type Setup } from '../../model/setup.ts';
import type { PortResponse } from '../../mom/port-response.ts';
import { checkOf } from '../../sensitivity/check.ts';
import { receptionOf } from '../../sensitivity/reception.ts';
import { ascending, taskType, type TaskSeries } from '../sweep/task.ts';
import { BandWatch } from './band-watch.ts';

/** The VLA's double ring needs about this many over an octave. */
const TYPICAL_SOLVED_POINTS = 28;

export interface BandRequest extends MethodRequest {
  frequencies: number[];
  /** The error allowed, in dB. By default every frequency is solved. */
  interpolation?: number | 'none';
  /** A wider sweep, on whose meshes the frequencies are solved. */
  amongHz?: number[];
}

/** One antenna over frequency. */
export interface Case {
  setup: Setup;
  request: BandRequest;
  name?: string;
}

type Input<Options> = Omit<Band, 'frequenciesHz'> & MethodRequest & { options: Options };

/** The finest mesh comes first, so that a refusal comes at once. */
function batchesOf<Options>(
  { setup, request }: Case,
  options: Options,
): { input: Input<Options>; frequenciesHz: number[] }[] {
  const { frequencies, method, timeLimit, interpolation, amongHz = frequencies } = request;
  const wanted = new Set(frequencies);
  const meshedFor = meshFrequencies(amongHz);
  const bands = Map.groupBy(meshedFor.keys(), (hertz) => meshedFor.get(hertz)!);
  const batches = [...bands].map(([meshHz, band]) => ({
    input: {
      setup,
      meshHz,
      lowestHz: Math.min(...band),
      interpolationDb: interpolation === 'none' ? undefined : interpolation,
      method,
      timeLimit: method === 'auto' ? timeLimit : undefined,
      options,
    },
    frequenciesHz: ascending(band.filter((hertz) => wanted.has(hertz))),
  }));
  return batches.filter(({ frequenciesHz }) => frequenciesHz.length > 0);
}

/** For a task that attaches no receivers, which would check the response. */
export async function reportCheck(response: PortResponse, loadOhm: Complex, context: Context): Promise<void> {
  context.report?.(checkOf(await receptionOf(response, context.kernels), loadOhm));
}

/** Defines a type of task by what it takes from each response. Returns the function that lists a case's tasks. */
export function responseTask<Value, Options = void>(
  name: string,
  measure: (response: PortResponse, setup: Setup, context: Context, options: Options) => Promise<Value>,
): (each: Case, options: Options) => TaskSeries<Value> {
  const type = taskType<Input<Options>, Value>({
    name,
    async solve(input, frequenciesHz, deliver, context) {
      const { setup, meshHz, interpolationDb, options } = input;
      const watch =
        interpolationDb && frequenciesHz.length >= FEWEST_TO_INTERPOLATE
          ? new BandWatch(setup.receiver.load, interpolationDb, context)
          : undefined;
      const band = { ...input, frequenciesHz, watch };
      const { method, reason } = await chooseMethod(band, input, context);
      if (reason) context.warn(reason);
      deckNotices(setup).forEach(context.warn);
      for (const { message } of structureFlaws(setup, meshHz)) context.warn(message);
      const use: Deliver = async (response, step) => {
        await watch?.note(response);
        deliver(response.frequencyHz, await measure(response, setup, step, options));
      };
      await methods[method].respond(band, use, context);
    },
    async cost(input, frequenciesHz, resources) {
      const band = { ...input, frequenciesHz };
      const { method } = await chooseMethod(band, input, resources);
      const isInterpolated = band.interpolationDb && frequenciesHz.length >= FEWEST_TO_INTERPOLATE;
      const solved = isInterpolated ? Math.min(frequenciesHz.length, TYPICAL_SOLVED_POINTS) : undefined;
      return { ...methods[method].cost(band, resources), method, solved };
    },
    telescopeOf: ({ setup, meshHz, method }) => [setup.antenna, meshHz, method],
  });
  return (each, options) => ({
    type,
    label: each.name ?? '',
    frequenciesHz: each.request.frequencies,
    batches: batchesOf(each, options),
  });
}

/** The same case with its frequencies ascending, and no repeats. */
export function inOrder({ setup, request }: Case): Case {
  return { setup, request: { ...request, frequencies: ascending(request.frequencies) } };
}
