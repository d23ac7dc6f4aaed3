// The host's side of the GPU back end, against a stand-in that does each task by the reference kernels.
import { expect, test, vi } from 'vitest';
import { chooseKernels } from '../../../native/gpu/choose.ts';
import { withHandover } from '../../../native/gpu/offload.ts';
import { CHUNK, decodeTask, encodeTask, FADE } from '../../../native/gpu/tasks.ts';
import { FREE_SPACE_OHM } from '../../../native/kernels.ts';
import { termDrops } from '../../../native/math/segment-field.ts';
import { kernels, run } from '../../support/study.ts';
import { reference } from './samples.ts';

function fill(exactSquared, [observers, sources, starts, entries]) {
  const drops = new Float64Array(6);
  const values = [];
  for (let o = 0; o < observers.length; o += 8) {
    const observer = Float64Array.of(
      ...observers.subarray(o, o + 6),
      (4 * Math.PI * observers[o + 7]) / FREE_SPACE_OHM,
      Math.sqrt(observers[o + 6]),
    );
    for (let column = 0; column + 1 < starts.length; column++) {
      const sum = [0, 0];
      for (let entry = 2 * starts[column]; entry < 2 * starts[column + 1]; entry += 2) {
        const source = Float64Array.of(...sources.subarray(6 * entries[entry], 6 * entries[entry] + 6), 1, 0);
        const squared = [0, 1, 2].reduce(
          (total, axis) => total + (observer[axis] - source[axis]) ** 2,
          observers[o + 6],
        );
        termDrops({ observers: observer, sources: source, wavenumber: 1, exactWithinM: 0 }, 0, 0, drops);
        for (const part of [0, 1])
          sum[part] += Math.max(0, Math.min(1, (squared / exactSquared - 1) / FADE)) * entries[entry + 1] * drops[part];
      }
      values.push(...sum);
    }
  }
  return values;
}

async function standIn(sent) {
  const { kind, number, arrays } = decodeTask(encodeTask(sent).buffer);
  if (kind === 'fill') return Float32Array.from(fill(number, arrays));
  const [targets, positions, moments] = arrays.map((array) => Float64Array.from(array));
  const values = [];
  for (let first = 0; first < positions.length; first += 3 * CHUNK) {
    for (let set = 0; set < moments.length; set += 2 * positions.length) {
      const own = positions.subarray(first, first + 3 * CHUNK);
      const elements = { positions: own, moments: moments.subarray(set + 2 * first, set + 2 * (first + own.length)) };
      const sums = await (kind === 'radiate'
        ? reference.radiate(elements, targets, 1)
        : reference.nearField(elements, targets, 1, kind));
      const unscaled = {
        radiate: (value) => value,
        magnetic: (value) => 4 * Math.PI * value,
        electric: (_, i) => ((4 * Math.PI) / FREE_SPACE_OHM) * (i % 2 ? sums[i - 1] : -sums[i + 1]),
      };
      values.push(...sums.map(unscaled[kind]));
    }
  }
  return Float32Array.from(values);
}

const CARD = { api: 'webgl2', renderer: 'a card', isSoftware: false };
const small = { antenna: { reflector: { diameter: '5 m', fOverD: 0.4 }, mesh: { kind: 'square', pitch: '40 cm' } } };

test.for([0, 2, 4])(
  'a GPU that is lost after %i tasks hands over, and the run completes with a notice',
  async (tasks) => {
    let done = 0;
    const link = async (task) => (done++ < tasks ? standIn(task) : Promise.reject(new Error('the context was lost')));
    const result = await run(small, { kernels: withHandover(kernels, CARD, link) });
    const onCpu = await run(small);
    expect(result.points[0].sefdJy / onCpu.points[0].sefdJy).toBeCloseTo(1, 4);
    expect(result.warnings).toContainEqual(
      expect.stringContaining('The GPU stopped during the run (the context was lost)'),
    );
    expect(result.backend).toBe(`${kernels.name}, after WebGL2 on a card failed`);
  },
);

test('a GPU that is 0.1 % off fails its self-check', async () => {
  const chosen = await chooseKernels(
    kernels,
    { backend: 'gpu', gpus: [CARD] },
    async (task) => (await standIn(task)).map((value) => 1.001 * value),
    new Map(),
  );
  expect(chosen).toMatchObject({ name: kernels.name, notice: expect.stringContaining('failed its self-check') });
});

test('auto never asks a software renderer, and goes by its stored trial of a real one', async () => {
  const link = vi.fn(standIn);
  const nameFor = async (device, isFaster) =>
    (await chooseKernels(kernels, { backend: 'auto', gpus: [device] }, link, { get: () => isFaster })).name;
  expect([await nameFor({ ...CARD, isSoftware: true }, true), await nameFor(CARD, false)]).toEqual([
    kernels.name,
    kernels.name,
  ]);
  expect(link).not.toHaveBeenCalled();
  expect(await nameFor(CARD, true)).toContain('WebGL2 on a card');
});
