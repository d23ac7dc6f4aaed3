/** The tasks behind every study that asks for an SEFD. */
import type { Setup } from '../../model/setup.ts';
import { requireCovered, terminationsOf, withoutTerminations, type Terminations } from '../../model/terminations.ts';
import { sensitivityPoint, type SensitivityPoint } from '../../sensitivity/point.ts';
import { Sweep } from '../sweep/sweep.ts';
import type { TaskSeries } from '../sweep/task.ts';
import { receivedTask, receiveEach, type Received } from './received-task.ts';
import { responseTask, type Case } from './response-task.ts';

/** With no `setup`, as for a deck, the dish is not known. */
export async function pointOf(received: Received, setup?: Setup): Promise<SensitivityPoint> {
  const dish = setup?.antenna.feedsAlone ? undefined : setup?.antenna.reflector;
  const point = await sensitivityPoint(received, dish && (Math.PI / 4) * dish.diameter ** 2);
  return { ...point, resonance: received.resonance };
}

export const sensitivityOf = receivedTask('sensitivity', pointOf);

export function sensitivitiesOf(cases: Case[]): TaskSeries<SensitivityPoint>[] {
  return cases.map((each) => sensitivityOf(each));
}

const sensitivityWithEach = responseTask(
  'sensitivities',
  async (response, setup, context, choices: Terminations[]): Promise<SensitivityPoint[]> => {
    const points: SensitivityPoint[] = [];
    for (const received of await receiveEach(response, setup.sky, choices, context)) {
      context.progress(points.length / choices.length, 'attaching receivers');
      points.push(await pointOf(received, setup));
    }
    return points;
  },
);

/** Of cases with one request and one set of files: those that differ only in their terminations, and so share their fields. */
export function groupedByFields<Each extends Pick<Case, 'setup'>>(cases: Each[]): Each[][] {
  // A file may be megabytes long, and is the same in all.
  const withoutText = (key: string, value: unknown): unknown => (key === 'text' ? undefined : value);
  return [...Map.groupBy(cases, ({ setup }) => JSON.stringify(withoutTerminations(setup), withoutText)).values()];
}

/** A series for each of `groupedByFields`, with a point for each of its cases at each frequency. */
export function sharedSensitivitiesOf(groups: Case[][]): TaskSeries<SensitivityPoint[]>[] {
  return groups.map((group) => {
    const [first] = group;
    const choices = group.map(({ setup }) => terminationsOf(setup));
    for (const terminations of choices) requireCovered(terminations, first.request.frequencies);
    const name = group.length > 1 ? `${first.name} to ${group.at(-1)!.name}` : first.name;
    return sensitivityWithEach({ ...first, name }, choices);
  });
}

/** Of cases with one request. Where a feed crosses something or is too near it to solve, a case has a warning and no points. */
export async function sensitivitiesUnlessCrossing(cases: Case[], sweep: Sweep): Promise<SensitivityPoint[][]> {
  const groups = groupedByFields(cases);
  const found = new Map<Case, SensitivityPoint[]>();
  (await sweep.attempt(sharedSensitivitiesOf(groups))).forEach((outcome, index) => {
    groups[index].forEach((each, member) => {
      if (!Array.isArray(outcome)) sweep.warn(`No result for ${each.name}: ${outcome.message}.`);
      found.set(each, Array.isArray(outcome) ? outcome.map((points) => points[member]) : []);
    });
  });
  return cases.map((each) => found.get(each)!);
}
