/** The sky and the ground, as an antenna that points somewhere sees them. */
import { range } from '../math/numbers.ts';
import type { SmallMatrix } from '../math/small-matrix.ts';
import { dot } from '../math/vector.ts';
import { overlapOf } from '../mom/hemisphere.ts';
import type { SkyCells } from '../sky/map.ts';
import type { Pointing } from '../sky/observation.ts';
import type { PatternGrid } from './pattern-grid.ts';

export interface SkyConditions {
  /** The mean brightness temperature above the horizon. */
  skyTemperatureK: number;
  /** ∫ T·N_p*·N_q dΩ above the horizon; absent for a uniform sky that is seen from the zenith. */
  skyThermal?: SmallMatrix;
  /** The same below it; absent where the study leaves the ground out. */
  groundThermal?: SmallMatrix;
}

/** Cells about as wide as the grid's steps. */
export function nsideFor({ steps }: PatternGrid): number {
  return Math.min(256, Math.max(32, 2 ** Math.round(Math.log2(steps / Math.PI))));
}

/** Divides each cell above the horizon among the four nearest nodes of the grid, and puts the ground on those below. */
export function conditionsAt(
  { steps, fields }: PatternGrid,
  cells: SkyCells,
  { axes, zenith }: Pointing,
  groundK: number,
): SkyConditions {
  const step = Math.PI / steps;
  const columns = 2 * steps;
  const weights = new Float64Array((steps + 1) * columns);
  const { directions: d, kelvinSteradians, steradians } = cells;
  const [x, y, z] = axes;
  const cellWidth = Math.sqrt((4 * Math.PI) / steradians.length);
  const fractionAbove = (height: number, width: number): number => Math.max(0, Math.min(1, 0.5 + height / width));
  let total = 0;
  for (let cell = 0, at = 0; cell < steradians.length; cell++, at += 3) {
    const weight =
      kelvinSteradians[cell] *
      fractionAbove(d[at] * zenith[0] + d[at + 1] * zenith[1] + d[at + 2] * zenith[2], cellWidth);
    if (weight === 0) continue;
    total += weight;
    const row = Math.acos(Math.max(-1, Math.min(1, d[at] * z[0] + d[at + 1] * z[1] + d[at + 2] * z[2]))) / step;
    const column =
      Math.atan2(
        d[at] * y[0] + d[at + 1] * y[1] + d[at + 2] * y[2],
        d[at] * x[0] + d[at + 1] * x[1] + d[at + 2] * x[2],
      ) /
        step +
      columns;
    const i = Math.min(steps - 1, Math.floor(row));
    const j = Math.floor(column);
    const right = weight * (column - j);
    weights[i * columns + (j % columns)] += (weight - right) * (i + 1 - row);
    weights[i * columns + ((j + 1) % columns)] += right * (i + 1 - row);
    weights[(i + 1) * columns + (j % columns)] += (weight - right) * (row - i);
    weights[(i + 1) * columns + ((j + 1) % columns)] += right * (row - i);
  }
  const onGround = new Float64Array(weights.length);
  const up = axes.map((axis) => dot(axis, zenith));
  const horizontal = range(columns).map((j) => up[0] * Math.cos(j * step) + up[1] * Math.sin(j * step));
  for (let i = 0; i <= steps && groundK > 0; i++) {
    const sin = Math.sin(i * step);
    const cos = Math.cos(i * step);
    for (let j = 0; j < columns; j++)
      onGround[i * columns + j] =
        groundK * sin * step ** 2 * (1 - fractionAbove(sin * horizontal[j] + cos * up[2], step));
  }
  return {
    skyTemperatureK: total / (2 * Math.PI),
    skyThermal: overlapOf(fields, weights),
    groundThermal: overlapOf(fields, onGround),
  };
}
