import { describe, expect, test } from 'vitest';
import { relativeError } from '../../support/study.ts';
import { matrixOf, nativeKernels, randomSegments, randomValues, reference } from './samples.ts';

const SOIL = { re: 13, im: -6 };
const SCREEN = { radials: 16, radius: 0.6, wireRadius: 0.001 };

/** Segments within `reach` wavelengths along the ground, with their centres at the heights that `heightOf` gives. */
function scattered(count, reach, seed, heightOf) {
  const segments = randomSegments(count, reach, seed);
  for (let j = 0; j < count; j++) segments[8 * j + 2] = heightOf(Math.abs(segments[8 * j + 2]) / reach, j);
  return segments;
}

const above = (fraction) => 0.08 + fraction;
const eitherSide = (fraction, j) => (j % 2 ? -1 : 1) * (0.08 + 0.03 * fraction);
const interactionOf = (observers, sources) => ({ observers, sources, wavenumber: 2 * Math.PI, exactWithinM: 1 });

/** Two basis functions on each segment. */
function expansionOf(count) {
  return {
    start: Int32Array.from({ length: count + 1 }, (_, j) => 2 * j),
    column: Int32Array.from({ length: 2 * count }, (_, entry) => ((entry + 1) >> 1) % count),
    coefficients: randomValues(6 * count, 5),
  };
}

function filled(kernels, interaction, ground, precision = 'double', onProgress = undefined) {
  const columns = interaction.sources.length / 8;
  const matrix = kernels.createMatrix(interaction.observers.length / 8, columns, precision);
  matrix.fillGround(interaction, expansionOf(columns), ground, onProgress);
  return matrix.read();
}

/** The largest and the mean error of the complex entries, each over its own size. */
function errors(actual, expected) {
  const each = Array.from({ length: expected.length / 2 }, (_, i) =>
    relativeError(actual.subarray(2 * i, 2 * i + 2), expected.subarray(2 * i, 2 * i + 2)),
  );
  return { largest: Math.max(...each), mean: each.reduce((a, b) => a + b) / each.length };
}

describe.for([
  ['reflection coefficients', { kind: 'reflection', epsilon: SOIL }, above, 1],
  ['a radial screen', { kind: 'reflection', epsilon: SOIL, screen: SCREEN }, above, 1],
  ['Sommerfeld soil', { kind: 'sommerfeld', epsilon: SOIL }, above, 1],
  ['Sommerfeld sea water', { kind: 'sommerfeld', epsilon: { re: 80, im: -9000 } }, above, 1],
  ['a lossless Sommerfeld ground', { kind: 'sommerfeld', epsilon: { re: 4, im: 0 } }, above, 1],
  ['soil with wires in it', { kind: 'sommerfeld', epsilon: { re: 5, im: -2 } }, eitherSide, 0.4],
])('over %s', ([, ground, heightOf, reach]) => {
  const sources = scattered(23, reach, 1, heightOf);
  const interaction = interactionOf(sources.subarray(0, 8 * 19), sources);
  const currents = randomValues(2 * 6 * 23, 2);
  const expected = filled(reference, interaction, ground);
  const expectedDrops = reference.groundDrops(interaction, currents, ground);

  test.for(nativeKernels)('%s fills and sums as the reference does', async ([, kernels]) => {
    for (const precision of ['double', 'mixed']) {
      const { largest, mean } = errors(filled(kernels, interaction, ground, precision), expected);
      expect(largest).toBeLessThan(1e-4);
      expect(mean).toBeLessThan(1e-5);
    }
    expect(relativeError(await kernels.groundDrops(interaction, currents, ground), await expectedDrops)).toBeLessThan(
      1e-5,
    );
  });
});

// The reference keeps to the real axis at any distance.
describe.for(nativeKernels.slice(0, 1))("%s's paths of steepest descent agree with the real axis", ([, kernels]) => {
  test.for([
    ['along soil', SOIL, [30, 0.1], 0.2],
    ['along sea water, past the pole', { re: 80, im: -9000 }, [30, 0.1], 0.2],
    ['along a lossless ground, with its lateral wave', { re: 4, im: 0 }, [20, 0.1], 0.2],
    ['at 45°', SOIL, [15, 15], 0.2],
    ['overhead', SOIL, [1, 20], 0.2],
    ['from a buried wire', { re: 5, im: -0.1 }, [20, 2], -0.08],
    ['between buried wires', { re: 5, im: -0.1 }, [20, -0.1], -0.08],
  ])('%s', async ([, epsilon, [x, z], sourceZ]) => {
    const observers = Float64Array.from(
      [0, 1, 2].flatMap((axis) => [x, 0, z, ...[0, 1, 2].map((i) => Number(i === axis)), 0.1, 0.001]),
    );
    const interaction = interactionOf(observers, Float64Array.of(0, 0, sourceZ, 0.48, 0.6, 0.64, 0.005, 0.001));
    const values = [interaction, Float64Array.of(1, 0, 0, 0, 0, 0), { kind: 'sommerfeld', epsilon }];
    const { largest } = errors(await kernels.groundDrops(...values), await reference.groundDrops(...values));
    expect(largest).toBeLessThan(1e-4);
  });
});

describe.for([['TypeScript', reference], ...nativeKernels.slice(0, 1)])('%s', ([, kernels]) => {
  const segments = scattered(300, 1, 3, above);
  const interaction = interactionOf(segments, segments.subarray(0, 16));
  const ground = { kind: 'reflection', epsilon: SOIL };

  test("reports a ground's progress, and stops when the report throws", () => {
    const fractions = [];
    const cancelHalfway = (fraction) => {
      fractions.push(fraction);
      if (fraction > 0.5) throw new Error('cancelled');
    };
    expect(() => filled(kernels, interaction, ground, 'mixed', cancelHalfway)).toThrow('cancelled');
    expect(fractions.length).toBeGreaterThan(2);
    expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
    expect(fractions.filter((fraction) => fraction > 0.5)).toHaveLength(1);
  });

  test('adds one matrix to another', () => {
    const [first, second] = [1, 2].map((seed) => randomValues(30, seed));
    const sum = matrixOf(kernels, 5, 3, 'double', first);
    sum.addMatrix(matrixOf(kernels, 5, 3, 'double', second));
    expect(sum.read()).toEqual(first.map((value, at) => value + second[at]));
  });
});
