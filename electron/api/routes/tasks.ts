import { zValidator } from '@hono/zod-validator';
import { Hono } from 'hono';
import { z } from 'zod';
import { BACKENDS } from '../../../native/gpu/backends.ts';
import type { Outcome } from '../../jobs/messages.ts';
import { ApiError } from '../api-error.ts';
import type { HostEnv } from '../services.ts';
import { draft, refuseInvalid } from '../validation.ts';

const probing = z.strictObject({
  document: draft,
  frequencyHz: z.number().min(1e5).max(1e11),
  withCurrents: z.boolean(),
  withPattern: z.boolean(),
});
const tuning = z.strictObject({
  document: z.looseObject({ study: z.looseObject({ kind: z.enum(['tune', 'noise-match']) }) }),
  backend: z.enum(BACKENDS).default('auto'),
});
const byName = zValidator(
  'param',
  z.object({ name: z.enum(['estimate', 'probe', 'tune', 'validate']) }),
  refuseInvalid,
);

const BEHIND_A_RUN = {
  status: 'failed',
  error: 'A run is using the processor. The 3D view will be solved when the runs have ended.',
} as const satisfies Outcome<never>;

const TUNING_BEHIND_A_RUN = {
  status: 'failed',
  error: 'A run is using the processor. Tune or match the feed when the runs have ended.',
} as const satisfies Outcome<never>;

/** Each POST answers with the task's outcome, whenever that comes. */
export const taskRoutes = new Hono<HostEnv>()
  .post('/estimate', zValidator('json', z.strictObject({ document: draft }), refuseInvalid), async (context) =>
    context.json(await context.env.tasks.estimate.perform({ type: 'estimate', ...context.req.valid('json') })),
  )
  .post('/probe', zValidator('json', probing, refuseInvalid), async (context) => {
    const { queue, tasks } = context.env;
    if (queue.state.jobs.length > 0) return context.json(BEHIND_A_RUN);
    return context.json(await tasks.probe.perform({ type: 'probe', ...context.req.valid('json') }));
  })
  .post('/tune', zValidator('json', tuning, refuseInvalid), async (context) => {
    const { queue, tasks } = context.env;
    if (queue.state.jobs.length > 0) return context.json(TUNING_BEHIND_A_RUN);
    tasks.probe.cancel();
    return context.json(await tasks.tune.perform({ type: 'run', earlier: new Map(), ...context.req.valid('json') }));
  })
  .post(
    '/validate',
    zValidator(
      'json',
      z.strictObject({
        scope: z.enum(['quick', 'standard', 'full']),
        only: z.array(z.string()).optional(),
        backend: z.enum(BACKENDS).default('auto'),
      }),
      refuseInvalid,
    ),
    async (context) => {
      const { tasks, store, appVersion } = context.env;
      const request = context.req.valid('json');
      if (tasks.validate.progress) throw new ApiError('conflict', 'A validation is already under way.');
      tasks.card.cancel();
      const outcome = await tasks.validate.perform({ type: 'validate', ...request });
      tasks.validate.stop();
      await store.whenFree();
      if (outcome.status === 'done')
        store.lastValidation.set({
          scope: request.scope,
          appVersion,
          finishedAt: new Date().toISOString(),
          result: outcome.result,
        });
      return context.json(
        (outcome.status === 'done' ? { status: 'done', result: null } : outcome) satisfies Outcome<null>,
      );
    },
  )
  .get('/last-validation', (context) => context.json({ validation: context.env.store.lastValidation.get() }))
  .get('/:name', byName, (context) =>
    context.json({ progress: context.env.tasks[context.req.valid('param').name].progress }),
  )
  .delete('/:name', byName, (context) => {
    context.env.tasks[context.req.valid('param').name].cancel();
    return context.body(null, 204);
  });
