/** A solution by the fast sums, checked against rows that are summed directly. */
import { wavelengthM } from '../../constants.ts';
import type { Context } from '../../context.ts';
import { ONE } from '../../math/complex.ts';
import { addMultiple, difference, gather, indexRange, lengthOf, ranksOf, splitSets } from '../../math/long-vectors.ts';
import { distance } from '../../math/vector.ts';
import type { Discretisation } from '../discretisation.ts';
import type { Inverse } from './inverse.ts';
import { FEWEST_TO_SAMPLE, relativeResidual, sampledResidual } from './residual.ts';

/** The residual holds the iteration's goal and the sums' error, and a sample gives it only within a factor of two. */
export const USUAL_OVER_ACCURACY = 3;

/** The rows that are put right: so many wavelengths from a strongest current, and so many at most. */
const REACH = 2.5;
const MOST_ROWS = 6000;

/** A multipole sum errs most between the corners of near boxes, which shows beside a current as strong as a feed's. */
function rowsNearStrongest({ unknowns, frequencyHz }: Discretisation, amplitudes: Float64Array): Int32Array {
  const centres = splitSets(amplitudes, unknowns.count).map((set) =>
    unknowns.positionOf(set.reduce((best, value, i) => (Math.abs(value) > Math.abs(set[best]) ? i : best), 0) >> 1),
  );
  const apart = Float64Array.from(indexRange(0, unknowns.count), (row) => {
    const at = unknowns.positionOf(row);
    return centres.reduce((least, centre) => Math.min(least, distance(at, centre)), Infinity);
  });
  const reach = Math.min(REACH * wavelengthM(frequencyHz), apart.toSorted()[MOST_ROWS] ?? Infinity);
  return indexRange(0, unknowns.count).filter((row) => apart[row] <= reach);
}

/** Refining on every row would cost N², so a residual that is too large is put right on the likeliest rows alone. */
export async function solveChecked(
  system: Discretisation,
  inverse: Inverse,
  accuracy: number,
  voltages: Float64Array,
  looseness: number,
  context: Context,
): Promise<{ amplitudes: Float64Array; residual: number }> {
  const { equations } = system;
  const { kernels } = context;
  const amplitudes = await inverse.solve(voltages, looseness);
  const check = async (): Promise<number> => {
    context.progress(0.9, 'checking the residual');
    if (equations.rows >= FEWEST_TO_SAMPLE) return sampledResidual(equations, voltages, amplitudes, kernels, 'mixed');
    const remainder = difference(voltages, await equations.apply(amplitudes, kernels));
    return relativeResidual(splitSets(remainder, equations.rows).map(lengthOf), voltages);
  };
  const residual = await check();
  if (residual <= 2 * looseness * accuracy) return { amplitudes, residual };
  const rows = rowsNearStrongest(system, amplitudes);
  const remainder = difference(
    gather(voltages, equations.rows, rows),
    await equations.part(rows).apply(amplitudes, kernels),
  );
  const size = relativeResidual(splitSets(remainder, rows.length).map(lengthOf), voltages);
  if (size > looseness * accuracy)
    addMultiple(
      amplitudes,
      ONE,
      await inverse.solve(gather(remainder, rows.length, ranksOf(rows, equations.rows)), looseness / size),
    );
  return { amplitudes, residual: await check() };
}
