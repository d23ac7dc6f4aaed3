/** Noise parameters against frequency, from a Touchstone file or a table. */
import { InputError } from '../../errors.ts';
import { complex, magnitude, type Complex } from '../../math/complex.ts';
import { impedanceOf } from '../../math/network.ts';
import { fromDecibels, significant } from '../../math/numbers.ts';
import { scaled, sum } from '../../math/small-matrix.ts';
import {
  correlationOf,
  greatestMinimumK,
  parametersOf,
  STANDARD_K,
  type NoiseCorrelation,
  type NoiseParameters,
} from '../../math/two-port.ts';
import type { NoiseRecord } from '../touchstone/noise.ts';
import { curveOf, type Curve } from './device-file.ts';

export interface NoiseRow extends NoiseParameters {
  frequencyMHz: number;
  line?: number;
}

/** Parameters that are rounded to three figures can pass the limit by this factor. */
const ROUNDING = 1.01;

export const temperatureOfFigure = (figureDb: number): number => STANDARD_K * (fromDecibels(figureDb) - 1);

/** Where |Γ| is 1 or more, an impedance with no resistance, which `impossibility` refuses. */
export function optimumOhmOf(reflection: Complex, referenceOhm: number): Complex {
  return (magnitude(reflection) < 1 && impedanceOf(reflection, referenceOhm)) || complex(0);
}

export function rowOfRecord({ minimumFigureDb, optimumReflection, referenceOhm, ...rest }: NoiseRecord): NoiseRow {
  return {
    ...rest,
    minimumK: temperatureOfFigure(minimumFigureDb),
    optimumOhm: optimumOhmOf(optimumReflection, referenceOhm),
  };
}

/** Why no real device can have these, if none can. */
export function impossibility(parameters: NoiseParameters): string | undefined {
  const { minimumK, resistanceOhm, optimumOhm } = parameters;
  if (minimumK < 0) return 'the minimum noise is negative';
  if (resistanceOhm < 0) return 'the noise resistance is negative';
  if (optimumOhm.re <= 0) return 'the optimum source is not passive: |Γopt| must be below 1, and Ropt above 0';
  const mostK = greatestMinimumK(parameters);
  if (minimumK <= ROUNDING * mostK) return undefined;
  const leastOhm = minimumK / greatestMinimumK({ optimumOhm, resistanceOhm: 1 });
  return (
    `the minimum temperature, ${significant(minimumK)} K, is over 4·T₀·Rn·Gopt, ${significant(mostK)} K; ` +
    `the noise resistance would have to be at least ${significant(leastOhm)} Ω, and is ${significant(resistanceOhm)} Ω`
  );
}

/** Of parameters that are possible. What rounding put over the limit is brought back to it by the noise resistance. */
export function soundCorrelation(parameters: NoiseParameters): NoiseCorrelation {
  const leastOhm = parameters.minimumK / greatestMinimumK({ ...parameters, resistanceOhm: 1 });
  return correlationOf({ ...parameters, resistanceOhm: Math.max(parameters.resistanceOhm, leastOhm) });
}

/** Any source then sees a temperature between those of the two rows, so the mixture is a possible device too. */
export function mixedNoise(below: NoiseCorrelation, above: NoiseCorrelation, fraction: number): NoiseCorrelation {
  return sum(scaled(below, complex(1 - fraction)), scaled(above, complex(fraction)));
}

const isConflicting = (rows: NoiseRow[]): boolean =>
  new Set(rows.map(({ line, ...values }) => JSON.stringify(values))).size > 1;

/** A mixture of two optima has a higher minimum than either. Past this factor, it says little of the device between them. */
const MOST_RISE = 1.5;
const QUIET_K = 10;

/** An impossible row is refused where it is needed, and otherwise noted. */
export function noiseCurve(rows: NoiseRow[], file: string, notes: string[]): Curve<NoiseCorrelation> {
  const [, again] = [...Map.groupBy(rows, (row) => row.frequencyMHz).values()].find(isConflicting) ?? [];
  if (again)
    throw new InputError(`there are two sets of noise parameters at ${again.frequencyMHz} MHz`, {
      file,
      line: again.line,
    });
  const impossible = rows.filter(impossibility);
  const correlationAt = (row: NoiseRow): NoiseCorrelation => {
    const cause = impossibility(row);
    if (!cause) return soundCorrelation(row);
    const fault = `no real device has the noise parameters at ${row.frequencyMHz} MHz: ${cause}`;
    throw new InputError(fault, { file, line: row.line });
  };
  if (impossible.length === rows.length) rows.forEach(correlationAt);
  if (impossible.length > 0)
    notes.push(
      `No real device has the noise parameters of ${impossible.length} of its rows, the first at ` +
        `${impossible[0].frequencyMHz} MHz. This study needs none of them, but check the file.`,
    );
  return curveOf(rows, 'noise parameters', file, (below, above, fraction) => {
    const noise = mixedNoise(correlationAt(below), correlationAt(above), fraction);
    if ((parametersOf(noise)?.minimumK ?? 0) <= MOST_RISE * Math.max(below.minimumK, above.minimumK, QUIET_K))
      return noise;
    const fault = `the optimum source moves too far between ${below.frequencyMHz} and ${above.frequencyMHz} MHz to be interpolated; add rows between`;
    throw new InputError(fault, { file, line: above.line });
  });
}
