import type { ComplexPair } from '../../math/complex.ts';
import { DOMINANCE, FREQUENCY, kilo, lineFigure, SEFD } from '../../report/curves.ts';
import { firstColumnSeries } from '../../report/port-figures.ts';
import type { Presentation, Series } from '../../report/presentation.ts';
import { tableOf, type ColumnOf } from '../../report/table.ts';
import { bandsText } from '../common/figures.ts';
import type { LoadMatchResult } from './result.ts';

function loadText([re, im]: ComplexPair): string {
  return Math.abs(im) < 0.5
    ? `${re.toFixed(0)} Ω`
    : `${re.toFixed(0)} ${im < 0 ? '−' : '+'} j${Math.abs(im).toFixed(0)} Ω`;
}

export function presentLoadMatch({ marginDb, points, tried, best }: LoadMatchResult): Presentation {
  const named = [
    { ...best, name: `Best: ${loadText(best.loadOhm)}` },
    ...tried.map((each) => ({ ...each, name: loadText(each.loadOhm) })),
  ];
  const series = (name: string, values: (number | null)[]): Series => ({
    name,
    points: points.map(({ frequencyMHz }, i) => [frequencyMHz, values[i]]),
  });
  const referenceOhm = Math.round(best.loadOhm[0]);
  const fromFirst = firstColumnSeries(points, referenceOhm);
  const sTitle = `S-parameters against ${referenceOhm} Ω`;
  return {
    figures: [
      lineFigure(
        'noise-dominance',
        'Noise dominance',
        FREQUENCY,
        DOMINANCE,
        named.map((each) => series(each.name, each.dominanceDb)),
      ),
      lineFigure(
        'sefd',
        'System equivalent flux density',
        FREQUENCY,
        SEFD,
        named.map((each) => series(each.name, each.sefdJy.map(kilo))),
      ),
      {
        ...lineFigure(
          's-parameters',
          sTitle,
          FREQUENCY,
          { label: 'Magnitude', unit: 'dB', holds: ['reflection', 'transmission'] },
          fromFirst,
        ),
        referenceOhm,
      },
    ],
    tables: [
      tableOf('loads', `Where the sky dominates by ${marginDb} dB`, named, [
        [{ label: 'Load' }, (each) => each.name],
        [{ label: 'Usable', unit: 'MHz', decimals: 1 }, (each) => each.usableMHz],
        [{ label: 'Bands', unit: 'MHz' }, (each) => bandsText(each.bandsMHz)],
        [{ ...SEFD, label: 'Mean SEFD' }, (each) => kilo(each.meanSefdJy)],
      ]),
      tableOf('s-parameters', sTitle, points, [
        [FREQUENCY, (point) => point.frequencyMHz],
        ...fromFirst.map(({ name, points: values }): ColumnOf<unknown> => [
          { label: name, unit: 'dB', decimals: 2 },
          (_, row) => values[row][1],
        ]),
      ]),
    ],
  };
}
