/** The columns that a network's S-parameters give. */
import { complex, toPair, type Complex } from '../../math/complex.ts';
import { impedanceOf, levelDb, parameterName } from '../../math/network.ts';
import { range } from '../../math/numbers.ts';
import type { SmallMatrix } from '../../math/small-matrix.ts';
import type { Network } from '../touchstone/read.ts';
import type { Measured, MeasuredColumn } from './column.ts';

export function impedanceParts(ohms: (Complex | null)[], suffix = '', source?: string): MeasuredColumn[] {
  const parts: MeasuredColumn[] = [
    { label: `Resistance${suffix}`, unit: 'Ω', quantity: 'resistance', values: ohms.map((ohm) => ohm && ohm.re) },
    { label: `Reactance${suffix}`, unit: 'Ω', quantity: 'reactance', values: ohms.map((ohm) => ohm && ohm.im) },
  ];
  return source ? parts.map((part) => ({ ...part, source })) : parts;
}

/** Each resistance that has a reactance, paired in their order, as complex numbers. `suffix` tells several apart. */
export function impedancesAmong(columns: MeasuredColumn[]): { suffix: string; ohms: (Complex | null)[] }[] {
  const reactances = columns.filter(({ quantity }) => quantity === 'reactance');
  const resistances = columns.filter(({ quantity }) => quantity === 'resistance').slice(0, reactances.length);
  return resistances.map(({ label, values }, pair) => ({
    suffix: resistances.length > 1 ? ` ${label.replace(/^Resistance /, '')}` : '',
    ohms: values.map((re, row) => {
      const im = reactances[pair].values[row];
      return re === null || im === null ? null : complex(re, im);
    }),
  }));
}

/** With the other ports ended in the reference. */
export function portImpedances(matrices: (SmallMatrix | null)[], port: number, referenceOhm: number): MeasuredColumn[] {
  const ohms = matrices.map((s) => s && impedanceOf(s[port][port], referenceOhm));
  return impedanceParts(
    ohms,
    matrices.some((s) => s && s.length > 1) ? ` at port ${port + 1}` : '',
    parameterName(port, port),
  );
}

export function parameterColumn(
  matrices: (SmallMatrix | null)[],
  row: number,
  column: number,
  referenceOhm?: number,
): MeasuredColumn {
  return {
    label: parameterName(row, column),
    unit: 'dB',
    quantity: row === column ? 'reflection' : 'transmission',
    referenceOhm,
    values: matrices.map((s) => s && levelDb(s[row][column])),
  };
}

export function measuredNetwork({ points, referenceOhm, isForwardOnly, notes }: Network): Measured {
  const ascending = points.toSorted((a, b) => a.frequencyMHz - b.frequencyMHz);
  const frequenciesMHz = ascending.map(({ frequencyMHz }) => frequencyMHz);
  const matrices = ascending.map(({ s }) => s);
  const ports = range(matrices[0].length);
  if (referenceOhm === null) {
    const columns = ports.flatMap((row) => ports.map((column) => parameterColumn(matrices, row, column)));
    return { frequenciesMHz, columns, notes };
  }
  if (isForwardOnly) {
    const hasS21 = matrices.some(([, [{ re, im }]]) => re !== 0 || im !== 0);
    const ohms = matrices.map((s) => impedanceOf(s[0][0], referenceOhm));
    const columns = [
      ...impedanceParts(ohms, '', 'S11'),
      ...(hasS21 ? [parameterColumn(matrices, 1, 0, referenceOhm)] : []),
    ];
    const note = hasS21 ? `Port 2 stays ended in ${referenceOhm} Ω.` : 'So is S21.';
    return { frequenciesMHz, columns, notes: notes.with(-1, `${notes.at(-1)} ${note}`) };
  }
  const columns = ports.flatMap((port) => portImpedances(matrices, port, referenceOhm));
  if (ports.length === 1) return { frequenciesMHz, columns, notes };
  const s = matrices.map((matrix) => matrix.map((row) => row.map(toPair)));
  return { frequenciesMHz, columns, network: { referenceOhm, s }, notes };
}
