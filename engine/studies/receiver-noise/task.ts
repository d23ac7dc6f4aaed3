import { divide, ONE, type Complex } from '../../math/complex.ts';
import { mean, range } from '../../math/numbers.ts';
import { dot, vectorAt } from '../../math/vector.ts';
import { meshDipoles } from '../../mesh/dipoles.ts';
import { costOfWires, responseOfWires } from '../../methods/mom.ts';
import type { PlacedFeed } from '../../model/setup.ts';
import { loadSky } from '../../sky/load.ts';
import { pointingOf, type Observation } from '../../sky/observation.ts';
import { reportCheck } from '../common/response-task.ts';
import { oneByOne, seriesOf, taskType, type TaskSeries } from '../sweep/task.ts';

export interface BareDipole {
  ohm: Complex;
  /** The fraction of the power that its loads leave. */
  efficiency: number;
}

const bareDipoleTask = taskType<PlacedFeed, BareDipole>({
  name: 'bare-dipole',
  solve: oneByOne(async (feed, hertz, context) => {
    const response = await responseOfWires(meshDipoles([feed], hertz), hertz, context);
    await reportCheck(response, ONE, context);
    const [[admittance]] = response.admittance;
    return { ohm: divide(ONE, admittance), efficiency: 1 - response.dissipation[0][0].re / admittance.re };
  }),
  cost(feed, frequenciesHz, resources) {
    const hertz = Math.max(...frequenciesHz);
    return { ...costOfWires(meshDipoles([feed], hertz), hertz, resources), method: 'mom' };
  },
});

/** Of one dipole of the feed, alone in free space. */
export function bareDipoleOf(feed: PlacedFeed, frequenciesHz: number[], label: string): TaskSeries<BareDipole> {
  return seriesOf(bareDipoleTask, { ...feed, placements: feed.placements.slice(0, 1) }, frequenciesHz, label);
}

const meanSkyTask = taskType<Observation, number>({
  name: 'mean-sky',
  solve: oneByOne(async (observation, hertz, context) => {
    const { directions, steradians, kelvinSteradians } = (await loadSky(observation, context))(hertz, 32);
    const { zenith } = pointingOf(observation);
    const above = range(steradians.length).filter((cell) => dot(vectorAt(directions, 3 * cell), zenith) > 0);
    return mean(above.map((cell) => kelvinSteradians[cell])) / mean(above.map((cell) => steradians[cell]));
  }),
  cost: () => ({
    method: 'mom',
    segments: 0,
    bytes: 0,
    factoring: { flops: 0, pairs: 0 },
    solving: { flops: 0, pairs: 0 },
  }),
});

/** The mean brightness temperature above the horizon, in K. */
export function meanSkyOf(observation: Observation, frequenciesHz: number[]): TaskSeries<number> {
  return seriesOf(meanSkyTask, observation, frequenciesHz, 'the sky');
}
