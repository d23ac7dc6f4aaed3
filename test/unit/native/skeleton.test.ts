import { describe, expect, test } from 'vitest';
import { complexAt } from '../../../engine/math/complex.ts';
import { sphericalAxes } from '../../../engine/math/directions.ts';
import { combination, gather, indexRange, joinSets, splitSets } from '../../../engine/math/long-vectors.ts';
import { currentTerms } from '../../../engine/mom/block.ts';
import { currentElements } from '../../../engine/mom/elements.ts';
import { farFields } from '../../../engine/mom/far-field.ts';
import { connect, wireSystem } from '../../../engine/mom/system.ts';
import { relativeError } from '../../support/study.ts';
import { matrixOf, nativeKernels, randomValues, reference } from './samples.ts';

/** Of a matrix of `rows` rows and another, each given column after column. */
function product(a, b, rows) {
  const left = splitSets(a, rows);
  const weightsOf = (column) => left.map((_, k) => complexAt(column, k));
  return joinSets(splitSets(b, left.length).map((column) => combination(left, weightsOf(column))));
}

describe.for([['typescript', reference], ...nativeKernels])('%s', ([isa, kernels]) => {
  // The larger passes the 192 columns that the native kernel updates together.
  test.for(isa === nativeKernels[0]?.[0] ? [60, 200] : [60])(
    'a matrix of rank %i is reproduced from a few more of its rows',
    (rank) => {
      const rows = 2 * rank + 77;
      const columns = rank + 100;
      const values = product(randomValues(2 * rows * rank, 1), randomValues(2 * rank * columns, 2), rows);
      const matrix = matrixOf(kernels, rows, columns, 'mixed', values);
      const skeleton = matrix.interpolateRows(1e-3);
      expect(new Set(skeleton.rows).size).toBe(48 * Math.ceil(rank / 48));
      const interpolation = matrix.read().subarray(0, 2 * rows * skeleton.rows.length);
      expect(relativeError(product(interpolation, gather(values, rows, skeleton.rows), rows), values)).toBeLessThan(
        1e-3,
      );
    },
  );

  test('the errors of a decomposition are those of the next columns', () => {
    const values = randomValues(2 * 120 * 96, 3);
    const matrix = matrixOf(kernels, 120, 96, 'mixed', values);
    const { rows, errors } = matrix.interpolateRows(1e-3);
    const next = values.subarray(2 * 120 * 48);
    const predicted = product(matrix.read().subarray(0, 2 * 120 * 48), gather(next, 120, rows), 120);
    const squares = new Float64Array(120);
    next.forEach((value, at) => (squares[(at >> 1) % 120] += (value - predicted[at]) ** 2 / 48));
    expect(relativeError(errors, squares.map(Math.sqrt))).toBeLessThan(1e-3);
  });

  test('terms add rows and columns, and a transpose swaps them', () => {
    const source = matrixOf(kernels, 2, 3, 'mixed', Float64Array.from(indexRange(1, 12)));
    const terms = { from: Int32Array.of(0, 1), to: Int32Array.of(0, 0), weights: Float64Array.of(2, -1) };
    const [row, column, transposed] = [
      [1, 3],
      [2, 1],
      [3, 2],
    ].map(([m, n]) => kernels.createMatrix(m, n, 'mixed'));
    row.addTerms(source, { ...terms, along: 'rows' });
    column.addTerms(source, { ...terms, along: 'columns' });
    transposed.writeTranspose(source);
    expect([...row.read()]).toEqual([-1, 0, 3, 4, 7, 8]);
    expect([...column.read()]).toEqual([-3, -2, -1, 0]);
    expect([...transposed.read()]).toEqual([1, 2, 5, 6, 9, 10, 3, 4, 7, 8, 11, 12]);
  });

  test('the radiation matrix gives the far field that quadrature along the wires does', async () => {
    const wire = { radius: 0.002, segments: 7, part: { name: 'wire', tag: 1 }, from: [9, -4, 3] };
    const { segments, basis, wavenumber } = wireSystem(
      connect([
        { ...wire, to: [10, -3, 4] },
        { ...wire, to: [7, -4, 2] },
      ]),
      [],
      74e6,
    );
    const directions = Array.from({ length: 37 }, (_, i) => [0.08 * i, 1.1 * i]);
    const amplitudes = randomValues(2 * segments.count, 4);
    const matrix = kernels.createMatrix(74, segments.count, 'mixed');
    matrix.fillRadiation(
      segments.geometry,
      basis.expansion,
      Float64Array.from(directions.map(sphericalAxes).flat(2)),
      wavenumber,
    );
    const elements = currentElements(segments, currentTerms(basis, amplitudes), wavenumber);
    const [expected] = await farFields(elements, directions, wavenumber, reference);
    expect(relativeError(product(matrix.read(), amplitudes, 74), expected)).toBeLessThan(0.01);
  });
});

test.for(nativeKernels)('%s refuses terms and shapes that do not fit', ([, kernels]) => {
  const [small, large] = [2, 3].map((size) => kernels.createMatrix(size, size, 'mixed'));
  const terms = { along: 'rows', from: Int32Array.of(3), to: Int32Array.of(0), weights: Float64Array.of(1) };
  expect(() => small.addTerms(large, terms)).toThrow('from points outside');
  expect(() => large.writeTranspose(small)).toThrow('too small');
  expect(() => large.interpolateRows(0.1)).toThrow('must be tall');
});
