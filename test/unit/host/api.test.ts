import Database from 'better-sqlite3';
import { expect, test } from 'vitest';
import { studyProblems } from '../../../engine/studies/index.ts';
import { plateMap } from '../../support/sky.ts';
import { hostIn, quickStudy, slowStudy } from './support.ts';

test('every example is valid and described', async () => {
  const { examples } = (await hostIn().call('GET', '/examples')).body;
  expect(examples.map((example) => example.id)).toContain('quick-10m-dipole');
  for (const { document, description } of examples) {
    expect(studyProblems(document)).toEqual([]);
    expect(description).not.toBe('');
  }
});

test('a run is followed through the queue, then read with its result', async () => {
  const { call, save } = hostIn();
  const { status, body: run } = await call('POST', '/runs', { modelId: await save(quickStudy) });
  expect(status).toBe(201);

  const fractions = [];
  let state = (await call('GET', '/queue')).body;
  while (state.jobs.length > 0) {
    fractions.push(state.jobs[0].progress.fraction);
    state = (await call('GET', `/queue?after=${state.cursor}`)).body;
  }
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
  expect(fractions.at(-1)).toBeGreaterThan(0.5);

  const { body } = await call('GET', `/runs/${run.id}`);
  expect(body).toMatchObject({ status: 'done', document: quickStudy, backend: body.result.backend });
  expect(body.result.points).toHaveLength(quickStudy.study.frequencies.length);
  expect((await call('POST', `/runs/${run.id}/cancel`)).body.status).toBe('done');
});

test("the 3D view's solution gives way to a run, and is refused until the queue is empty", async () => {
  const { call, save } = hostIn();
  const modelId = await save(slowStudy);
  const request = { document: quickStudy, frequencyHz: 74e6, withCurrents: false, withPattern: false };
  const probe = async () => (await call('POST', '/tasks/probe', request)).body;
  const { id } = (await call('POST', '/runs', { modelId })).body;
  expect(await probe()).toEqual({ status: 'failed', error: expect.stringContaining('A run is using') });
  await call('POST', `/runs/${id}/cancel`);

  const underWay = probe();
  await expect.poll(async () => (await call('GET', '/tasks/probe')).body.progress, { interval: 1 }).not.toBeNull();
  await call('POST', `/runs/${id}/resume`, {});
  expect(await underWay).toEqual({ status: 'cancelled' });
  await call('POST', `/runs/${id}/cancel`);
  expect(await probe()).toMatchObject({ status: 'done' });
});

test('an invalid model is saved as a draft but cannot be run', async () => {
  const { call, save } = hostIn();
  const draft = { ...quickStudy, feeds: [{ ...quickStudy.feeds[0], length: '2 parsecs' }] };
  const modelId = await save(draft);
  expect((await call('GET', `/models/${modelId}`)).body.document).toEqual(draft);
  expect(await call('POST', '/runs', { modelId })).toMatchObject({
    status: 422,
    body: { error: { code: 'invalid-model', problems: [{ path: ['feeds', 0, 'length'] }] } },
  });
  expect((await call('GET', `/runs?modelId=${modelId}`)).body.runs).toEqual([]);
});

test('a save from a stale revision is refused', async () => {
  const { call, save } = hostIn();
  const path = `/models/${await save({ name: 'a' })}`;
  expect((await call('PUT', path, { revision: 1, document: { name: 'b' } })).body.revision).toBe(2);
  expect((await call('PUT', path, { revision: 1, document: { name: 'c' } })).status).toBe(409);
  expect((await call('GET', path)).body.name).toBe('b');
});

test('a save waits for a reader that holds the store, while other requests are answered', async () => {
  const { call, save } = hostIn();
  const path = `/models/${await save({ name: 'a' })}`;
  const reader = new Database((await call('GET', '/about')).body.storeFile).exec('BEGIN; SELECT * FROM models');
  const saving = call('PUT', path, { revision: 1, document: { name: 'b' } });
  await new Promise(setImmediate);
  expect((await call('GET', path)).body.name).toBe('a');
  reader.close();
  expect((await saving).body.name).toBe('b');
});

test('exports, long tables and sky maps come back from their side processes, and so do their refusals', async () => {
  const { send, call, save } = hostIn();
  const post = (path, body) =>
    send(`/api/v1${path}`, { method: 'POST', body, headers: { 'Content-Type': 'application/json' } });
  await call('POST', '/runs', { modelId: await save(quickStudy) });

  const rows = Array.from({ length: 12_000 }, (_, row) => `${50 + row / 1000},${100 + row}`);
  const table = await post('/measured?projectId=1&fileName=site.csv', ['f (MHz),SEFD (kJy)', ...rows].join('\n'));
  expect(await table.json()).toMatchObject({ id: 1, name: 'site' });
  const map = await post(
    '/sky-maps?name=flat',
    plateMap(() => 1000),
  );
  expect(await map.json()).toMatchObject({ frequencyMHz: 74, pixels: 180 * 90 });
  expect((await call('GET', '/sky-maps/1/view')).body).toMatchObject({ coverage: 1, meanK: expect.closeTo(1000) });
  expect(await call('GET', '/sky-maps/2/view')).toMatchObject({ status: 404 });
  expect(await call('POST', '/sky-maps?name=bad', 'text')).toMatchObject({ status: 400 });

  await expect.poll(async () => (await call('GET', '/runs/1')).body.status).toBe('done');
  const exported = async (order) => (await post('/exports', JSON.stringify({ runIds: [1], ...order }))).text();
  expect(await exported({ format: 'pdf' })).toMatch(/^%PDF/);
  expect((await exported({ format: 'png' })).slice(1, 4)).toBe('PNG');
  expect(await exported({ format: 'svg', measuredIds: [1] })).toContain('site');
  expect(await call('POST', '/exports', { runIds: [1], format: 'doc' })).toMatchObject({
    status: 400,
    body: { error: { message: expect.stringMatching(/^"doc" is not a format/) } },
  });
  expect((await call('POST', '/exports', { runIds: [2], format: 'pdf' })).status).toBe(404);
});

test('runs are listed in pages, newest first, and go with their model', async () => {
  const { call, save } = hostIn();
  const modelId = await save(slowStudy);
  for (let count = 0; count < 3; count++) await call('POST', '/runs', { modelId });
  const page = async (query) => (await call('GET', `/runs?modelId=${modelId}&limit=2${query}`)).body;
  expect(await page('')).toMatchObject({ runs: [{ id: 3 }, { id: 2 }], more: true });
  expect(await page('&before=2')).toMatchObject({ runs: [{ id: 1, status: 'running' }], more: false });

  expect((await call('DELETE', `/models/${modelId}`)).status).toBe(204);
  expect((await call('GET', '/queue')).body.jobs).toEqual([]);
  expect((await call('GET', '/runs/1')).status).toBe(404);
});

test.each([
  ['POST', '/models', '{"document":', 400, 'Malformed JSON'],
  ['POST', '/models', { document: [] }, 400, 'document:'],
  ['GET', '/models/one', undefined, 400, 'id:'],
  ['GET', '/runs', undefined, 400, 'modelId:'],
  ['GET', '/models/7', undefined, 404, 'There is no model 7.'],
  ['POST', '/runs/7/cancel', undefined, 404, 'There is no run 7.'],
  ['PATCH', '/models', undefined, 404, 'There is no PATCH /api/v1/models.'],
])('%s %s with %j is refused with %i', async (method, path, json, status, message) => {
  const { status: given, body } = await hostIn().call(method, path, json);
  expect([given, body.error.message]).toEqual([status, expect.stringContaining(message)]);
});

test('an oversized request is refused', async () => {
  expect((await hostIn().call('POST', '/models', { document: { name: 'x'.repeat(33e6) } })).status).toBe(413);
});

test('the page comes with a policy that allows only its own scripts and requests', async () => {
  const response = await hostIn().send('/');
  expect(await response.text()).toContain('<title>Dishwright</title>');
  expect(response.headers.get('Content-Security-Policy')).toContain("default-src 'self'");
  expect(response.headers.get('Content-Security-Policy')).not.toMatch(/script-src|unsafe-eval/);
});

test.each(['/package.json', '/..%2fmain%2fcli.js', '/assets/..%5c..%5cmain%5ccli.js', '/assets', '/%00'])(
  '%s is not served',
  async (path) => expect((await hostIn().send(path)).status).toBe(404),
);
