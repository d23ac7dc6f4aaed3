/** The task of a study that tries receivers of its own choosing on one solution of the fields. */
import { requireCovered, terminationsOf, withoutTerminations } from '../../model/terminations.ts';
import type { TaskSeries } from '../sweep/task.ts';
import { expose, type Exposed } from './received-task.ts';
import { inOrder, reportCheck, responseTask, type Case } from './response-task.ts';

const exposedPorts = responseTask('exposed-ports', async (response, setup, context): Promise<Exposed> => {
  const { reception, sky } = await expose(response, setup.sky, context);
  const { frequencyHz, method, ports, admittance, dissipation, boresight, skyOverlap, groundOverlap } = reception;
  await reportCheck(response, setup.receiver.load, context);
  return {
    reception: { frequencyHz, method, ports, admittance, dissipation, boresight, skyOverlap, groundOverlap },
    sky,
  };
});

/** Ascending in frequency. Cases that differ only in their terminations give the same tasks, which a sweep computes once. */
export function portsOf({ setup, request }: Case): TaskSeries<Exposed> {
  requireCovered(terminationsOf(setup), request.frequencies);
  return exposedPorts(inOrder({ setup: withoutTerminations(setup), request }));
}
