/** Complex measurements as S-parameters and VSWR against any resistance. */
import { complex, type Complex } from '../../math/complex.ts';
import { levelDb, reflectionOf, scatteringOfStates, statesOfScattering, vswrOf } from '../../math/network.ts';
import { range } from '../../math/numbers.ts';
import type { SmallMatrix } from '../../math/small-matrix.ts';
import type { Measured, MeasuredColumn } from './column.ts';
import { impedancesAmong, parameterColumn, portImpedances } from './network-columns.ts';

function vswrColumn(suffix: string, reflections: (Complex | null)[], referenceOhm: number): MeasuredColumn {
  const values = reflections.map((each) => each && vswrOf(each));
  return { label: `VSWR${suffix}`, unit: '', quantity: 'vswr', referenceOhm, values };
}

/** S11 and VSWR of each impedance among the columns. */
export function matchColumns(columns: MeasuredColumn[], referenceOhm: number): MeasuredColumn[] {
  return impedancesAmong(columns).flatMap(({ suffix, ohms }): MeasuredColumn[] => {
    const reflections = ohms.map((ohm) =>
      ohm && (ohm.re !== -referenceOhm || ohm.im !== 0) ? reflectionOf(ohm, referenceOhm) : null,
    );
    const values = reflections.map((each) => each && levelDb(each));
    return [
      { label: `S11${suffix}`, unit: 'dB', quantity: 'reflection', referenceOhm, values },
      vswrColumn(suffix, reflections, referenceOhm),
    ];
  });
}

/** Null where an active network would oscillate in the new resistance. */
function renormalised(s: SmallMatrix, fromOhm: number, toOhm: number): SmallMatrix | null {
  if (fromOhm === toOhm) return s;
  try {
    return scatteringOfStates(
      statesOfScattering(
        s,
        s.map(() => complex(fromOhm)),
      ),
      s.map(() => toOhm),
    );
  } catch (error) {
    if (error instanceof RangeError) return null;
    throw error;
  }
}

/** With every port ended in `referenceOhm`: each port's impedance and match, and the transmissions from the first. */
export function networkColumns(
  network: NonNullable<Measured['network']>,
  referenceOhm: number,
  mostPorts: number,
): { impedances: MeasuredColumn[]; levels: MeasuredColumn[] } {
  const count = network.s[0].length;
  const matrices = network.s.map((pairs) =>
    renormalised(
      pairs.map((row) => row.map((pair) => complex(...pair))),
      network.referenceOhm,
      referenceOhm,
    ),
  );
  const ports = range(Math.min(mostPorts, count));
  const entries = [
    ...ports.map((port) => [port, port]),
    ...ports.slice(1).map((port) => [port, 0]),
    ...(count === 2 ? [[0, 1]] : []),
  ];
  return {
    impedances: ports.flatMap((port) => portImpedances(matrices, port, referenceOhm)),
    levels: [
      ...entries.map(([row, column]) => parameterColumn(matrices, row, column, referenceOhm)),
      ...ports.map((port) =>
        vswrColumn(
          ` at port ${port + 1}`,
          matrices.map((s) => s && s[port][port]),
          referenceOhm,
        ),
      ),
    ],
  };
}
