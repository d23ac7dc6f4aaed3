import { readFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { zValidator } from '@hono/zod-validator';
import { Hono } from 'hono';
import { z } from 'zod';
import { BUILT_IN_SKIES } from '../../store/sky-maps.ts';
import { ApiError } from '../api-error.ts';
import type { HostEnv } from '../services.ts';
import { spooled } from '../spooled.ts';
import { byId, nameField, refuseInvalid } from '../validation.ts';

const text = z.string().optional();
const upload = z.object({
  name: nameField,
  unit: text,
  frequency: text,
  frame: text,
  ordering: text,
  offset: text,
  monopole: text,
  zeros: text,
  column: text,
  blank: z.coerce.number<string>().optional(),
  spectralIndex: z.coerce.number<string>().optional(),
});

export const skyMapRoutes = new Hono<HostEnv>()
  .get('/', (context) => context.json({ maps: context.env.store.skyMaps.list() }))
  .post('/', zValidator('query', upload, refuseInvalid), async (context) => {
    const { name, ...settings } = context.req.valid('query');
    const { store, tasks } = context.env;
    const requireFreeName = (): void => {
      if ([...BUILT_IN_SKIES, ...store.skyMaps.list().map((map) => map.name)].includes(name))
        throw new ApiError('conflict', `There is already a sky named "${name}".`);
    };
    requireFreeName();
    const { view, bytes } = await spooled(context.req.raw, async (file) => ({
      view: await tasks.read.chore('readSkyMap', { name, settings, source: { file } }),
      bytes: await readFile(file),
    }));
    const { frequencyMHz, frame, pixels, blankPixels } = view;
    await store.whenFree();
    requireFreeName();
    const map = store.skyMaps.create({ name, settings, frequencyMHz, frame, pixels, blankPixels }, bytes);
    return context.json({ ...map, view }, 201);
  })
  .get('/:id/view', byId, async (context) => {
    const { id } = context.req.valid('param');
    const { store, tasks } = context.env;
    const map = store.skyMaps.list().find((each) => each.id === id);
    if (!map) throw new ApiError('not-found', `There is no sky map ${id}.`);
    const source = { storeFolder: dirname(store.file) };
    return context.json(await tasks.read.chore('readSkyMap', { name: map.name, settings: map.settings, source }));
  })
  .delete('/:id', byId, (context) => {
    context.env.store.skyMaps.delete(context.req.valid('param').id);
    return context.body(null, 204);
  })
  .post('/:id/restore', byId, (context) => {
    const { id } = context.req.valid('param');
    const { skyMaps } = context.env.store;
    const name = skyMaps.names().find((map) => map.id === id)?.name;
    if (skyMaps.list().some((map) => map.name === name && map.id !== id))
      throw new ApiError('conflict', `Another sky is now named "${name}"; delete it to restore this one.`);
    skyMaps.restore(id);
    return context.body(null, 204);
  });
