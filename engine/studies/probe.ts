/** One frequency of a study, solved for the 3D view. */
import { megahertz, wavenumber } from '../constants.ts';
import type { Context } from '../context.ts';
import { InputError } from '../errors.ts';
import { magnitudeSquared } from '../math/complex.ts';
import type { Direction } from '../math/directions.ts';
import { decibels, range, significant } from '../math/numbers.ts';
import { sumOfProducts } from '../math/small-matrix.ts';
import { activePorts, type Setup } from '../model/setup.ts';
import { fieldAt, gainOf } from '../mom/far-field.ts';
import { farFieldsOver } from '../mom/ground/far-field.ts';
import type { PortResponse } from '../mom/port-response.ts';
import { gigabytes } from '../mom/solver/memory.ts';
import { driven } from '../optics/cuts.ts';
import type { Beam } from '../sensitivity/beam.ts';
import { noiseBudget, type NoiseBudget } from '../sensitivity/budget.ts';
import { sefdJy } from '../sensitivity/combiner.ts';
import { receivedTask } from './common/received-task.ts';
import { dragOf } from './dragging.ts';
import { shownCase, type Study } from './index.ts';
import { isSound } from './sweep/checks.ts';
import { estimateSeries, type Estimate } from './sweep/estimate.ts';
import { Sweep } from './sweep/sweep.ts';

export const PATTERN_STEPS = { theta: 120, phi: 72 };

/** By the estimate, with nothing in the cache. A longer solution belongs in the queue. */
const LONGEST_SECONDS = 60;

export interface Probe {
  sefdJy: number;
  directivityDbi: number;
  budget: NoiseBudget;
  isSound: boolean;
  resonance?: string;
  /** Present where this came from a reduced model of the telescope: the result of its error check. */
  reducedError?: number;
  /** Of each segment in the maximum-SNR beam, in whole decibels below the strongest. */
  currentsDb?: number[];
  /** Of each triangle in that beam while it radiates 1 W: the RMS density of its current, in dB above 1 A/m. */
  surfaceCurrentsDb?: number[];
  /** θ runs fastest, over one more value than it has steps. */
  patternDbi?: number[];
}

export interface ProbeRequest {
  frequencyHz: number;
  withCurrents: boolean;
  withPattern: boolean;
}

/** Stands for no current at all, since JSON has no −∞. */
const FLOOR_DB = -200;

/** |J|² = ½·|Σ v_p·J_p|² / P, since the phasors are of peak values. */
function surfaceCurrentsDb(response: PortResponse, { portVolts, radiatedW }: Beam): number[] {
  const total = new Float64Array(6 * response.triangles!);
  portVolts.forEach(({ re, im }, port) => {
    const own = response.sheetCurrents!(port);
    for (let at = 0; at < total.length; at += 2) {
      total[at] += re * own[at] - im * own[at + 1];
      total[at + 1] += re * own[at + 1] + im * own[at];
    }
  });
  return range(total.length / 6).map((triangle) => {
    const meanSquare = Math.hypot(...total.subarray(6 * triangle, 6 * triangle + 6)) ** 2 / 2;
    return Math.max(FLOOR_DB, Math.round(10 * decibels(meanSquare / Math.abs(radiatedW))) / 10);
  });
}

const probeOf = receivedTask(
  'probe',
  async (
    { frequencyHz, response, reception, conditions, array, weights, beam, resonance },
    _setup,
    context,
    { withCurrents, withPattern }: Omit<ProbeRequest, 'frequencyHz'>,
  ): Promise<Probe> => {
    const result: Probe = {
      sefdJy: sefdJy(array.effectiveLengths, array.noise, weights),
      directivityDbi: decibels(beam.directivity),
      budget: noiseBudget(reception, conditions, beam.portVolts),
      isSound: isSound(beam),
      resonance,
      reducedError: response.reducedError,
    };
    if (withCurrents) {
      const powers = range(response.segments).map((j) =>
        magnitudeSquared(
          sumOfProducts(
            beam.portVolts,
            beam.portVolts.map((_, port) => response.segmentCurrent(j, port)),
          ),
        ),
      );
      const strongest = powers.reduce((a, b) => Math.max(a, b), 0);
      result.currentsDb = powers.map((power) => Math.round(decibels(power / strongest)));
      if (response.triangles) result.surfaceCurrentsDb = surfaceCurrentsDb(response, beam);
    }
    if (withPattern) {
      const { theta, phi } = PATTERN_STEPS;
      const directions = range((theta + 1) * phi).map((i): Direction => [
        (Math.PI * (i % (theta + 1))) / theta,
        (2 * Math.PI * Math.floor(i / (theta + 1))) / phi,
      ]);
      const [field] = await farFieldsOver(
        response.ground,
        driven(response.elements, beam.portVolts),
        directions,
        frequencyHz,
        context.kernels,
      );
      result.patternDbi = directions.map(
        (_, d) => Math.round(10 * decibels(gainOf(fieldAt(field, d), wavenumber(frequencyHz), beam.radiatedW))) / 10,
      );
    }
    return result;
  },
);

/** A comparison shows its first case. */
export function shownSetup(study: Study): Setup {
  return study.request.kind === 'comparison' ? shownCase(study)!.setup : study.setup;
}

function durationOf(seconds: number): string {
  if (seconds < 120) return `${Math.ceil(seconds)} s`;
  return seconds < 7200 ? `${significant(seconds / 60, 2)} min` : `${significant(seconds / 3600, 2)} h`;
}

function requireQuick({ seconds, memoryBytes, availableBytes }: Estimate, frequencyHz: number): void {
  if (seconds <= LONGEST_SECONDS && memoryBytes <= availableBytes) return;
  throw new InputError(
    `A full-wave solution at ${megahertz(frequencyHz)} MHz would take about ${durationOf(seconds)} and ` +
      `${gigabytes(memoryBytes)} of memory. The 3D view is limited to ${LONGEST_SECONDS} s and the ` +
      `${gigabytes(availableBytes)} that is free. Use Run, which has no such time limit and can take a lighter method.`,
  );
}

/** Always full-wave. What would be slow, or would not fit in memory, is refused before it starts. */
export async function probe(
  study: Study,
  { frequencyHz, withCurrents, withPattern }: ProbeRequest,
  context: Context,
): Promise<Probe> {
  const setup = shownSetup(study);
  if (activePorts(setup) === 0) throw new InputError('there is no active feed to solve for', ['feeds']);
  const drag = dragOf(setup, frequencyHz, context);
  const series = probeOf(
    { setup, request: { frequencies: [frequencyHz], method: 'mom' }, family: drag.family },
    { withCurrents, withPattern },
  );
  requireQuick(await estimateSeries([series], context), frequencyHz);
  const [[found]] = await new Sweep(drag.family ? { ...context, memo: drag.memo } : context).solve([series]);
  if (found.reducedError === undefined) drag.noteFullSolution(setup.feeds, frequencyHz);
  return found;
}
