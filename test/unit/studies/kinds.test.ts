import { expect, test } from 'vitest';
import { estimateStudy, parseStudy, presentResult } from '../../../engine/studies/index.ts';
import { presentTogether } from '../../../engine/studies/together.ts';
import { decibelsApart, DIPOLE_74, kernels, run, SMALL_TELESCOPE, studyDocument } from '../../support/study.ts';

const AT_74 = { frequencies: ['74 MHz'], method: 'mom' };
const ringAt = (z) => [{ kind: 'strut-ring', z, ...DIPOLE_74 }];
const sefdOf = async (changes) => (await run(changes)).points[0].sefdJy;

function expectPlottable(result) {
  const { figures, tables } = presentResult(result);
  expect(tables.length).toBeGreaterThan(0);
  JSON.stringify([figures, tables], (key, value) => {
    if (typeof value === 'number') expect(Number.isFinite(value), key).toBe(true);
    return value;
  });
}

test('a long sweep solves some points, marks them, and is within 0.1 dB of solving all', async () => {
  const sweep = async (interpolation) => {
    const study = {
      kind: 'sensitivity',
      frequencies: { from: '50 MHz', to: '88 MHz', step: '1 MHz' },
      method: 'mom',
      interpolation,
    };
    return run({ antenna: SMALL_TELESCOPE, feeds: ringAt('-1.2 m'), study });
  };
  const adaptive = await sweep(undefined);
  const every = await sweep('none');
  expect(every.points.filter(({ solved }) => solved)).toHaveLength(39);
  expect(adaptive.points.filter(({ solved }) => solved).length).toBeLessThan(22);
  adaptive.points.forEach((point, i) => {
    expect(point.frequencyMHz).toBe(50 + i);
    expect(point.residual !== null).toBe(point.solved);
    expect(decibelsApart(point.sefdJy, every.points[i].sefdJy)).toBeLessThan(0.1);
  });
  expectPlottable(adaptive);
});

test('a scan gives what separate runs give, and passes over a place where the feed crosses something', async () => {
  const ring = (distance) => [{ kind: 'ring', distance, ...DIPOLE_74 }];
  const result = await run({
    feeds: ring('1 m'),
    study: { kind: 'scan', parameter: 'feeds[0].distance', values: ['0.5 m', '1.3 m'], ...AT_74 },
  });
  const [crossed, clear] = result.curves[0].steps;
  expect(crossed.points).toEqual([]);
  expect(result.warnings).toContainEqual(expect.stringMatching(/No result for 0.5 m: .* crosses feed 1/));
  expect(clear.points[0].sefdJy).toBe(await sefdOf({ feeds: ring('1.3 m') }));
  expectPlottable(result);
});

test('a comparison gives what separate runs give', async () => {
  const receiver = { load: '50 ohm' };
  const result = await run({
    study: { kind: 'comparison', cases: [{ name: 'a' }, { name: 'b', receiver }], ...AT_74 },
  });
  expect(result.cases.map(({ points }) => points[0].sefdJy)).toEqual([await sefdOf({}), await sefdOf({ receiver })]);
  expectPlottable(result);
});

test('components are added to a reflector that is at first alone', async () => {
  const feeds = [{ kind: 'dipole', ...DIPOLE_74, at: ['0 m', '0 m', '-1 m'] }];
  const study = { kind: 'components', configurations: [[], ['struts', 'mount']], ...AT_74 };
  const result = await run({ antenna: SMALL_TELESCOPE, feeds, study });
  const [alone, braced] = result.cases.map(({ points }) => points[0]);
  const bare = { ...SMALL_TELESCOPE, subreflector: false, struts: false, mount: false };
  expect(alone.sefdJy).toBe(await sefdOf({ antenna: bare, feeds }));
  expect(braced.segments).toBeGreaterThan(alone.segments + 100);
  expectPlottable(result);
});

test('a convergence check doubles the segments, and the default mesh is within 0.2 dB of the finer', async () => {
  const result = await run({ study: { kind: 'convergence', frequencies: ['74 MHz'] } });
  const [{ coarse, fine, sefdChangeDb }] = result.points;
  expect(fine.segments / coarse.segments).toBeCloseTo(2, 0);
  expect(Math.abs(sefdChangeDb)).toBeLessThan(0.2);
  expectPlottable(result);
});

test("an optimisation's estimate grows with its designs", async () => {
  const free = [{ parameter: 'feeds[0].length', from: '1.8 m', to: '2.2 m' }];
  const secondsFor = async (designs) => {
    const study = { kind: 'optimise', frequencies: ['74 MHz'], blockage: 'none', designs, free };
    return (await estimateStudy(parseStudy(studyDocument({ study })), { kernels })).seconds;
  };
  expect(await secondsFor(10_000)).toBeGreaterThan(100 * (await secondsFor(2)));
});

test('the estimate counts the segments that the run then has', async () => {
  const estimate = await estimateStudy(parseStudy(studyDocument()), { kernels });
  expect(estimate).toMatchObject({ segments: (await run()).points[0].segments, methods: ['mom'] });
  expect(estimate.seconds).toBeGreaterThan(0);
});

test('auto takes the hybrid where full-wave is over the time limit, and says so', async () => {
  const auto = (timeLimit) =>
    run({ study: { kind: 'sensitivity', frequencies: ['74 MHz'], method: 'auto', timeLimit } });
  expect((await auto('1 h')).points[0].method).toBe('mom');
  const { points, warnings } = await auto('0.000001 s');
  expect(points[0].method).toBe('hybrid');
  expect(warnings).toContainEqual(expect.stringMatching(/hybrid is used.*over the time limit/));
});

test('runs that are shown together have their patterns at a frequency that they share', async () => {
  const sweep = async (name, frequencies) => {
    const changes = {
      antenna: { reflector: { diameter: '5 m', fOverD: 0.4 } },
      study: { kind: 'sensitivity', frequencies },
    };
    return { name, document: studyDocument(changes), result: await run(changes) };
  };
  const runs = [await sweep('A', ['55 MHz', '74 MHz']), await sweep('B', ['55 MHz', '72 MHz'])];
  const namesIn = ({ figures }) => figures.find(({ id }) => id === 'e-plane').series.map(({ name }) => name);
  expect(namesIn(presentTogether(runs))).toEqual(['A: 55 MHz', 'B: 55 MHz']);
  const apart = [runs[0], await sweep('C', ['56 MHz', '72 MHz'])];
  expect(namesIn(presentTogether(apart))).toEqual(['A: 74 MHz', 'C: 72 MHz']);
});
