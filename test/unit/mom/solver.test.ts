import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { TelescopeCache } from '../../../electron/cache/factor-cache.ts';
import { NO_CACHE } from '../../../engine/factor-cache.ts';
import { difference, gather, lengthOf, ranksOf, splitSets } from '../../../engine/math/long-vectors.ts';
import { meshSetup } from '../../../engine/mesh/index.ts';
import { parseSetup } from '../../../engine/model/parameters.ts';
import { portVoltages } from '../../../engine/mom/excitation.ts';
import { wireResponse } from '../../../engine/mom/response.ts';
import { NoConvergence, solveByGmres } from '../../../engine/mom/solver/gmres.ts';
import { nearGroups } from '../../../engine/mom/solver/groups.ts';
import { iterativeInverse } from '../../../engine/mom/solver/iterative.ts';
import { directSum, storedMatrix } from '../../../engine/mom/solver/operator.ts';
import { iterativePlan, planSolution } from '../../../engine/mom/solver/plan.ts';
import { relativeResidual, sampledResidual } from '../../../engine/mom/solver/residual.ts';
import { withSolver } from '../../../engine/mom/solver/solver.ts';
import { placeInSweep } from '../../../engine/mom/solver/sweep-place.ts';
import { connect, wireSystem } from '../../../engine/mom/system.ts';
import { thinWires, wireUnknowns } from '../../../engine/mom/thin-wires.ts';
import { loadKernels } from '../../../native/load.ts';
import { DIPOLE_74, kernels, relativeError, run, SMALL_TELESCOPE, testContext } from '../../support/study.ts';

const HERTZ = 74e6;
const RING = { kind: 'strut-ring', z: '-1.2 m', ...DIPOLE_74 };
const telescope = meshSetup(parseSetup({ antenna: SMALL_TELESCOPE, feeds: [RING] }), HERTZ);

async function solve(model, context = testContext()) {
  const system = wireSystem(connect(model.wires), model.loads, HERTZ);
  const driven = model.ports.map(({ segment }) => segment);
  const plan = planSolution(wireUnknowns(system), driven, HERTZ, context);
  const solution = await withSolver(thinWires(system), driven, context, (solver) =>
    solver.solve(portVoltages(system, model.ports)),
  );
  return { plan, ...solution, ...wireResponse(system, model.ports, solution.amplitudes, solution.residual) };
}

const withoutSymmetry = (model) => ({ ...model, wires: model.wires.map(({ sector, ...wire }) => wire) });
const withMemory = (bytes) => testContext({ kernels: { ...kernels, availableBytes: () => bytes } });
const straight = (from, to, segments, tag) => ({
  from,
  to,
  radius: 0.002,
  segments,
  part: { name: `wire ${tag}`, tag },
});

describe('a telescope with struts, a tilted subreflector and a ring', async () => {
  const dense = await solve(withoutSymmetry(telescope));

  test('has the currents of the dense solution when solved through its sectors', async () => {
    const { plan, amplitudes, residual } = await solve(telescope);
    expect([dense.plan.layout.sectors, plan.groups]).toEqual([0, undefined]);
    expect(plan.layout.sectors).toBeGreaterThan(500);
    expect(plan.layout.touched).toBeGreaterThan(0);
    expect(relativeError(amplitudes, dense.amplitudes)).toBeLessThan(1e-4);
    expect(residual).toBeLessThan(1e-5);
  });

  test('has them by iteration too', async () => {
    const system = thinWires(wireSystem(connect(telescope.wires), [], HERTZ));
    const { layout } = (await solve(telescope)).plan;
    const { equations, rowOf, columnOf } = system.arrange(layout);
    const plan = iterativePlan(layout, nearGroups(system.unknowns, layout, 1));
    expect(plan.groups.length).toBeGreaterThan(0);
    const inverse = await iterativeInverse(equations, plan, testContext());
    const sides = gather(system.portVoltages(telescope.ports), rowOf.length, ranksOf(rowOf, equations.rows));
    const amplitudes = gather(await inverse.solve(sides), equations.rows, columnOf);
    inverse.release();
    expect(relativeError(amplitudes, dense.amplitudes)).toBeLessThan(1e-3);
  });

  describe('in a sweep too long for the cache to hold its direct factors', () => {
    const sweep = { frequencies: 5000, sharing: 1000, anchorHz: 70e6 };
    const system = thinWires(wireSystem(connect(telescope.wires), [], HERTZ));
    const driven = telescope.ports.map(({ segment }) => segment);
    const inSweep = (context, chosen = system) =>
      withSolver(chosen, driven, context, (solver) => solver.solve(chosen.portVoltages(telescope.ports)), sweep);
    /** Counts the preconditioners that are made, and lets `spoil` change each. */
    function watching(spoil = () => undefined) {
      const cache = new TelescopeCache({ diskBytes: 0 });
      const watch = { made: 0, cache };
      const obtain = (request) =>
        cache.obtain({
          ...request,
          async build(matrices) {
            await request.build(matrices);
            if (request.shapes.some(([rows, columns]) => rows !== columns)) return;
            watch.made++;
            matrices.forEach(spoil);
          },
        });
      return { watch, context: testContext({ cache: { ...NO_CACHE, obtain } }) };
    }

    test('has the same currents, from one preconditioner for neighbouring frequencies', async () => {
      const { watch, context } = watching();
      expect(relativeError((await inSweep(context)).amplitudes, dense.amplitudes)).toBeLessThan(1e-3);
      await inSweep(context, system.at(72e6));
      expect(watch.made).toBe(1);
      watch.cache.clear();
    });

    test('is solved directly where that preconditioner is of no use', async () => {
      const { watch, context } = watching((matrix) => matrix.write(matrix.read().fill(NaN)));
      expect(relativeError((await inSweep(context)).amplitudes, dense.amplitudes)).toBeLessThan(1e-4);
      expect(watch.made).toBe(1);
      watch.cache.clear();
    });

    test('is factored as usual if the sweep is short, or memory is', () => {
      const anchorOf = (place, context = testContext()) =>
        planSolution(system.unknowns, driven, HERTZ, context, place).anchorHz;
      expect(anchorOf(sweep)).toBe(70e6);
      expect(anchorOf({ ...sweep, frequencies: 39 })).toBeUndefined();
      expect(anchorOf(sweep, withMemory(2e7))).toBeUndefined();
    });
  });

  test('each operator takes the dense solution back to its voltages', async () => {
    const system = thinWires(wireSystem(connect(telescope.wires), [], HERTZ));
    for (const prepare of [directSum, storedMatrix]) {
      const operator = await prepare(system.equations, testContext());
      expect(relativeError(await operator.apply(dense.amplitudes), system.portVoltages(telescope.ports))).toBeLessThan(
        1e-4,
      );
      operator.release();
    }
  });

  test('a sample of rows tells the size of the whole residual', async () => {
    const system = thinWires(wireSystem(connect(telescope.wires), [], HERTZ));
    const voltages = system.portVoltages(telescope.ports);
    const spoilt = dense.amplitudes.map((value, i) => value * (1 + 1e-3 * Math.sin(i * i)));
    const remainder = difference(voltages, await system.equations.apply(spoilt, kernels));
    const whole = relativeResidual(splitSets(remainder, system.unknowns.count).map(lengthOf), voltages);
    expect(whole).toBeGreaterThan(1e-3);
    expect((await sampledResidual(system.equations, voltages, spoilt, kernels, 'mixed')) / whole).toBeCloseTo(1, 1);
  });

  test('is refused before any matrix is made, with its size, where nothing fits', async () => {
    const context = withMemory(1e6);
    context.kernels.createMatrix = () => expect.unreachable();
    await expect(solve(telescope, context)).rejects.toThrow(/segments need 0\.0\d+ GB of memory, and 0\.001 GB/);
  });
});

test('every frequency of a sweep shares the preconditioner of one within 13 % of it', () => {
  const sweeps = fc.uniqueArray(fc.integer({ min: 44, max: 88 }), { minLength: 1, maxLength: 45 });
  fc.assert(
    fc.property(sweeps, (all) => {
      const anchors = all.map((hertz) => placeInSweep(hertz, all).anchorHz);
      all.forEach((hertz, i) => {
        expect(all).toContain(anchors[i]);
        expect(Math.max(hertz / anchors[i], anchors[i] / hertz)).toBeLessThanOrEqual(1.13);
        expect(placeInSweep(hertz, all).sharing).toBe(anchors.filter((other) => other === anchors[i]).length);
      });
    }),
    { seed: 1 },
  );
});

test('any two dipoles are reciprocal', async () => {
  const coordinate = fc.double({ min: -1, max: 1, noNaN: true });
  const vector = fc.tuple(coordinate, coordinate, coordinate);
  await fc.assert(
    fc.asyncProperty(vector, vector, async ([x, y, z], [dx, dy, dz]) => {
      const second = straight(
        [x - dx / 4, 1.6 + y - dy / 4, z - 0.8],
        [x + dx / 4, 1.6 + y + dy / 4, z + 0.8 + dz / 4],
        21,
        2,
      );
      const wires = [straight([0, 0, -0.97], [0, 0, 0.97], 21, 1), second];
      const { admittance } = await solve({ wires, loads: [], ports: [{ segment: 10 }, { segment: 31 }] });
      const [forward, back] = [admittance[0][1], admittance[1][0]].map(Object.values);
      expect(relativeError(forward, back)).toBeLessThan(0.01);
    }),
    { seed: 1, numRuns: 25 },
  );
});

test('wherever a dipole is put over a dish, the power that it takes in is radiated', async () => {
  const metres = (min, max) => fc.integer({ min, max }).map((centimetres) => `${centimetres / 100} m`);
  await fc.assert(
    fc.asyncProperty(fc.tuple(metres(-100, 100), metres(-100, 100), metres(-150, 50)), async (at) => {
      const { points } = await run({ feeds: [{ kind: 'dipole', ...DIPOLE_74, at }] });
      expect(Math.abs(points[0].powerBalance - 1)).toBeLessThan(0.02);
    }),
    { seed: 2, numRuns: 6 },
  );
});

test('wires that lie on one another are refused by name', async () => {
  const wires = [
    straight([0, 0, -1], [0, 0, 1], 11, 1),
    straight([1, 0, -1], [1, 0, 1], 11, 2),
    straight([1, 0, -1], [1, 0, 1], 11, 3),
  ];
  await expect(solve({ wires, loads: [], ports: [{ segment: 5 }] })).rejects.toThrow(
    /wire [23] .* lie on top of each other, which makes the matrix singular/,
  );
});

test('where float32 factors fail, float64 takes over and says so', async () => {
  const model = { wires: [straight([0, 0, -1], [0, 0, 1], 11, 1)], loads: [], ports: [{ segment: 5 }] };
  const createMatrix = (rows, columns, precision) => {
    const matrix = kernels.createMatrix(rows, columns, precision);
    if (precision === 'mixed') Object.defineProperty(matrix, 'solve', { value() {} });
    return matrix;
  };
  const context = testContext({ kernels: { ...kernels, createMatrix } });
  expect(relativeError((await solve(model, context)).amplitudes, (await solve(model)).amplitudes)).toBeLessThan(1e-4);
  expect(context.warnings).toEqual([expect.stringContaining('solved in float64')]);
});

test('an iteration that cannot converge throws, and gives its residual', async () => {
  const dropLast = async (vectors) => vectors.map((value, i) => (i < 4 ? (i + 1) * value : 0));
  const sides = Float64Array.of(1, 0, 1, 0, 1, 0);
  const failure = await solveByGmres({ apply: dropLast }, kernels, sides, [1e-6]).catch((error) => error);
  expect(failure).toBeInstanceOf(NoConvergence);
  expect(failure.residual).toBeCloseTo(Math.sqrt(1 / 3), 6);
});

test('the TypeScript kernels give the same SEFD, with a notice', async () => {
  const small = { antenna: { reflector: { diameter: '4 m', fOverD: 0.4 }, mesh: { pitch: '40 cm' } } };
  const fast = await run(small);
  const plain = await run(small, { kernels: loadKernels({ kernels: 'typescript' }) });
  expect(plain.points[0].sefdJy / fast.points[0].sefdJy).toBeCloseTo(1, 4);
  expect(plain.warnings).toContainEqual(expect.stringContaining('plain TypeScript kernels'));
});
