import { kilo, lineFigure, SEFD } from '../../report/curves.ts';
import type { Presentation, Series } from '../../report/presentation.ts';
import { tableOf, type ColumnOf } from '../../report/table.ts';
import type { TunedLength, TuneResult } from './result.ts';

const LENGTH = { label: 'Length', unit: 'm', decimals: 4 };

const COLUMNS: ColumnOf<TunedLength>[] = [
  [LENGTH, (row) => row.lengthM],
  [{ label: 'Resistance', unit: 'Ω', decimals: 2 }, (row) => row.impedanceOhm[0]],
  [{ label: 'Reactance', unit: 'Ω', decimals: 2 }, (row) => row.impedanceOhm[1]],
  [{ label: 'S11', unit: 'dB', decimals: 1 }, (row) => row.s11Db],
  [SEFD, (row) => kilo(row.sefdJy)],
];

export function presentTune(result: TuneResult): Presentation {
  const { feed, frequencyMHz, lengthM, tried, changes } = result;
  const ascending = tried.toSorted((a, b) => a.lengthM - b.lengthM);
  const curves = ['Resistance', 'Reactance'].map((name, part): Series => ({
    name,
    points: ascending.map((row) => [row.lengthM, row.impedanceOhm[part]]),
  }));
  const title = `Impedance of feed ${feed} at ${frequencyMHz} MHz`;
  const figure = lineFigure('tuning', title, LENGTH, { label: 'Impedance', unit: 'Ω' }, curves);
  return {
    figures: [{ ...figure, marks: [{ x: lengthM, label: 'Resonant' }] }],
    tables: [
      {
        ...tableOf('resonance', `Feed ${feed}, resonant at ${frequencyMHz} MHz on the telescope`, [result], COLUMNS),
        ...(changes && { variants: [changes] }),
      },
      tableOf('tried', 'Lengths tried', tried, COLUMNS),
    ],
  };
}
