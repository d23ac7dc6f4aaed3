/** The frequency at which patterns are drawn and ports are listed. */
import { mostSensitive, nearestPoint, type SefdPoint } from './common/figures.ts';
import type { StudyResult } from './index.ts';

export interface FrequencyChoice {
  /** Ascending; empty for results with no patterns to choose among. */
  offeredMHz: number[];
  /** Undefined where the runs share no frequency and none was asked for: each is then drawn at its own best. */
  chosenMHz?: number;
}

function sweepOf(result: StudyResult): SefdPoint[] {
  if (result.kind === 'noise-match') return result.designs[result.chosen].points;
  if (result.kind === 'sensitivity') return result.points;
  if (result.kind !== 'comparison' && result.kind !== 'components') return [];
  return result.cases.find(({ points }) => points.length > 0)?.points ?? [];
}

/**
 * Offers the frequencies that the results share, or failing those all of theirs. Chooses the one nearest `wantedMHz`, or
 * else the shared one where the first result is most sensitive.
 */
export function frequencyChoice(results: StudyResult[], wantedMHz?: number): FrequencyChoice {
  const sweeps = results.map(sweepOf).filter((points) => points.length > 0);
  if (sweeps.length === 0) return { offeredMHz: [] };
  const sets = sweeps.map((points) => new Set(points.map(({ frequencyMHz }) => frequencyMHz)));
  const shared = sweeps[0].filter(({ frequencyMHz }) => sets.every((set) => set.has(frequencyMHz)));
  const offered = shared.length > 0 ? shared : sweeps.flat();
  const offeredMHz = [...new Set(offered.map(({ frequencyMHz }) => frequencyMHz))].sort((a, b) => a - b);
  if (wantedMHz !== undefined) return { offeredMHz, chosenMHz: nearestPoint(offered, wantedMHz).frequencyMHz };
  return { offeredMHz, chosenMHz: shared.length > 0 ? mostSensitive(shared).frequencyMHz : undefined };
}
