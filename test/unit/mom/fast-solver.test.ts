// The solver of large models, on ones small enough to factor.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { computeAndPrint } from '../../../electron/cli/output.ts';
import { Unsolved } from '../../../engine/errors.ts';
import { difference, gather, indexRange, lengthOf, ranksOf, splitSets } from '../../../engine/math/long-vectors.ts';
import { meshSetup } from '../../../engine/mesh/index.ts';
import { parseSetup } from '../../../engine/model/parameters.ts';
import { nearFieldOf } from '../../../engine/mom/point-sums.ts';
import { wireResponse } from '../../../engine/mom/response.ts';
import { fastInverse } from '../../../engine/mom/solver/fast.ts';
import { Gmres } from '../../../engine/mom/solver/gmres.ts';
import { nearGroups } from '../../../engine/mom/solver/groups.ts';
import { planSolution } from '../../../engine/mom/solver/plan.ts';
import { withSolver } from '../../../engine/mom/solver/solver.ts';
import { connect, wireSystem } from '../../../engine/mom/system.ts';
import { thinWires } from '../../../engine/mom/thin-wires.ts';
import { sefdJy } from '../../../engine/sensitivity/combiner.ts';
import { receive } from '../../../engine/studies/common/received-task.ts';
import {
  decibelsApart,
  DIPOLE_74,
  kernels,
  relativeError,
  run,
  SMALL_TELESCOPE,
  testContext,
} from '../../support/study.ts';
import { randomValues } from '../native/samples.ts';

function prepared(antenna, feeds, hertz) {
  const setup = parseSetup({ antenna, feeds });
  const model = meshSetup(setup, hertz);
  const wires = wireSystem(connect(model.wires), model.loads, hertz);
  const system = thinWires(wires);
  const driven = model.ports.map(({ segment }) => segment);
  const voltages = system.portVoltages(model.ports);
  const solve = (context, demand = {}) =>
    withSolver(system, { driven, sets: driven.length, ...demand }, context, (solver) => solver.solve(voltages));
  async function expectSame(amplitudes, exact) {
    const [found, expected] = await Promise.all(
      [amplitudes, exact].map(async (each) => {
        const response = wireResponse(wires, model.ports, each, 0);
        const { array, weights } = await receive(response, setup, testContext());
        return {
          sefd: sefdJy(array.effectiveLengths, array.noise, weights),
          admittance: response.admittance.flat().map(Object.values),
        };
      }),
    );
    expect(decibelsApart(found.sefd, expected.sefd)).toBeLessThan(0.02);
    expect(relativeError(found.admittance, expected.admittance)).toBeLessThan(0.005);
  }
  return { system, driven, voltages, solve, expectSame };
}

describe('a telescope with struts, a hollow mount and four ports has the SEFD and admittances of the direct solution', async () => {
  const antenna = { ...SMALL_TELESCOPE, mesh: { pitch: '22 cm' } };
  const { system, driven, voltages, solve, expectSame } = prepared(
    antenna,
    [{ kind: 'strut-ring', z: '-1.2 m', ...DIPOLE_74 }],
    110e6,
  );
  const exact = (await solve(testContext())).amplitudes;
  const bySectors = system.unknowns.layOut(driven);
  test.for([
    ['with no use of symmetry', system.unknowns.layOut(driven, false), undefined],
    [
      'with its sectors, and groups that are factored',
      bySectors,
      nearGroups(system.unknowns, { ...bySectors, fixed: bySectors.fixed + bySectors.feeds }, 2.7),
    ],
    ['with its sectors, and a group that is iterated', bySectors, [indexRange(0, bySectors.unknowns.length)]],
  ])('%s', async ([, layout, groups]) => {
    const { equations, rowOf, columnOf } = system.arrange(layout);
    expect(equations.rows).toBeGreaterThan(3000);
    const inverse = await fastInverse(equations, { layout, groups, bytes: 0 }, kernels.fast, testContext());
    const solved = await inverse.solve(gather(voltages, rowOf.length, ranksOf(rowOf, equations.rows)));
    inverse.release();
    await expectSame(gather(solved, equations.rows, columnOf), exact);
  });
});

describe('a dish on the square grid', () => {
  const antenna = { reflector: { diameter: '25 m', fOverD: 0.36 }, mesh: { kind: 'square' } };
  const { system, driven, solve, expectSame } = prepared(antenna, [{ kind: 'dipole', ...DIPOLE_74 }], 69e6);
  const useless = { apply: (vectors) => new Float64Array(vectors.length), dispose() {} };
  const stalling = { ...kernels, fast: { ...kernels.fast, localInverse: () => useless } };
  const demand = { sets: 1, isApproximate: true };

  test('is solved by the fast sums; where they stall it is factored, with a warning', async () => {
    expect(planSolution(system.unknowns, driven, 69e6, testContext(), undefined, demand).isFast).toBe(true);
    const [quiet, warned] = [kernels, stalling].map((each) => testContext({ kernels: each }));
    const checks = [];
    quiet.report = (check) => checks.push(check);
    const { amplitudes, residual } = await solve(quiet, demand);
    await expectSame(amplitudes, (await solve(warned, demand)).amplitudes);
    expect(residual).toBeGreaterThan(1e-5);
    expect(residual).toBeLessThan(kernels.fast.accuracy);
    expect([quiet.warnings, checks]).toEqual([[], [{ frequencyMHz: 69, residual, fastAccuracy: 1e-3 }]]);
    expect(warned.warnings).toEqual([expect.stringMatching(/did not converge.*solved without the fast sums/)]);
  });

  test('has no result if its sums fail their check and it is too large to factor', async () => {
    const product = (interaction, ...rest) =>
      kernels.fast.product({ ...interaction, wavenumber: 1.02 * interaction.wavenumber }, ...rest);
    const wrong = { ...kernels, availableBytes: () => 1.5e8, fast: { ...kernels.fast, product } };
    await expect(solve(testContext({ kernels: wrong }))).rejects.toThrow(
      /At 69 MHz the residual stays at .*, so there is no result/,
    );
  });
});

test('a fast field that fails its check is summed directly', async () => {
  const elements = { positions: randomValues(3 * 10_000, 1), moments: randomValues(6 * 10_000, 2) };
  const points = randomValues(3 * 10_000, 3).map((value) => value + 5);
  const nearField = (...given) => kernels.fast.nearField(...given).map((value) => 1.01 * value);
  const found = await nearFieldOf(elements, points, 6, 'magnetic', {
    ...kernels,
    fast: { ...kernels.fast, nearField },
  });
  const good = await nearFieldOf(elements, points, 6, 'magnetic', kernels);
  const error = lengthOf(difference(good, found)) / lengthOf(found);
  expect(error).toBeGreaterThan(0);
  expect(error).toBeLessThan(kernels.fast.accuracy);
});

test('GMRES meets its goal for any number of sides, whether it starts afresh, goes on from a solve, or is flexible', async () => {
  const size = 60;
  const cases = fc.tuple(fc.nat(), fc.integer({ min: 1, max: 11 }), fc.constantFrom(20, 1000), fc.boolean());
  const property = fc.asyncProperty(cases, async ([seed, sets, mostVectors, isFlexible]) => {
    const matrix = randomValues(2 * size * size, seed);
    const apply = async (vectors) =>
      vectors.map((value, i) => {
        const row = 2 * size * ((i >> 1) % size);
        const first = i - (i % (2 * size));
        let sum = 0;
        for (let j = 0; j < 2 * size; j += 2)
          sum +=
            matrix[row + j] * vectors[first + j + (i & 1)] +
            (i & 1 ? 1 : -1) * matrix[row + j + 1] * vectors[first + j + 1 - (i & 1)];
        return 9 * value + sum;
      });
    let calls = 0;
    const precondition = (vectors) => (
      calls++,
      vectors.map((value, i) => value * (1 + (isFlexible ? 0.2 * Math.sin(calls + (i >> 1)) : 0.5)))
    );
    const gmres = new Gmres({ apply, precondition, isFlexible }, kernels, mostVectors);
    for (const turn of [1, 2]) {
      const sides = randomValues(2 * size * sets, seed + turn);
      // One side is zero, and one repeats another.
      if (sets > 2) sides.fill(0, 0, 2 * size).copyWithin(4 * size, 2 * size, 4 * size);
      const left = difference(sides, await apply(await gmres.solve(sides, Array(sets).fill(1e-3))));
      expect(Math.max(...splitSets(left, size).map(lengthOf))).toBeLessThan(1.1e-3);
    }
    gmres.release();
  });
  await fc.assert(property, { seed: 15, numRuns: 20 });
});

test('where the solver gives up on one frequency, the command prints those before it', async () => {
  let solves = 0;
  const failing = {
    ...kernels,
    voltageDrops: (...given) => (solves > 0 ? Promise.reject(new Unsolved('gave up')) : kernels.voltageDrops(...given)),
  };
  const study = { kind: 'sensitivity', frequencies: ['60 MHz', '74 MHz'], method: 'mom' };
  const onProgress = ({ stage }) => (solves += Number(stage.startsWith('74 MHz')));
  const printed = [];
  const { log, error } = console;
  Object.assign(console, { log: (text) => printed.push(text), error() {} });
  const outcome = computeAndPrint(
    { json: true },
    ({ journal }) => run({ study }, { kernels: failing, journal, onProgress }),
    () => [],
  );
  await expect(outcome.finally(() => Object.assign(console, { log, error }))).rejects.toThrow('gave up');
  expect(JSON.parse(printed[0]).points.map(({ frequencyMHz }) => frequencyMHz)).toEqual([60]);
});
