import { decibels } from '../../math/numbers.ts';
import { FREQUENCY, kilo, lineFigure, SEFD } from '../../report/curves.ts';
import { fieldNames } from '../../report/names.ts';
import type { Presentation, Series } from '../../report/presentation.ts';
import { tableOf, type ColumnOf } from '../../report/table.ts';
import { variedDimensionTables } from '../common/present-worked-out.ts';
import { BLOCKAGE, MEAN, parameterFigures, triedTable } from './present-tried.ts';
import type { Design, OptimisationResult } from './result.ts';

export function presentOptimisation(result: OptimisationResult): Presentation {
  const { frequenciesMHz, parameters, start, front, tried } = result;
  const named = [
    ...(start ? [{ ...start, name: 'As it stands' }] : []),
    ...front.map((design, i) => ({ ...design, name: `Design ${i + 1}` })),
  ];
  const placed = (designs: OptimisationResult['tried']): Series['points'] =>
    designs.map(({ blockage, meanSefdJy }) => [100 * (blockage ?? 0), kilo(meanSefdJy)]);
  const overview =
    front[0].blockage === null
      ? lineFigure('search', 'The search', { label: 'Design', unit: '' }, MEAN, [
          { name: 'Tried', style: 'markers', points: tried.map(({ meanSefdJy }, i) => [i + 1, kilo(meanSefdJy)]) },
        ])
      : lineFigure('front', 'SEFD against blockage', BLOCKAGE, MEAN, [
          { name: 'Pareto front', points: placed(front) },
          { name: 'As it stands', style: 'markers', points: placed(start ? [start] : []) },
          {
            name: 'Others tried',
            style: 'markers',
            points: placed(tried.filter((each) => !front.some(({ meanSefdJy }) => meanSefdJy === each.meanSefdJy))),
          },
        ]);
  const drawn = named.filter((_, i) => i < 2 || i === named.length - 1 || i === named.length >> 1);
  const table = tableOf('front', 'Pareto front', named, [
    [{ label: 'Design' }, (design) => design.name],
    [MEAN, (design) => kilo(design.meanSefdJy)],
    [
      { label: 'Improvement', unit: 'dB', decimals: 2 },
      (design) => start && decibels(start.meanSefdJy / design.meanSefdJy),
    ],
    [BLOCKAGE, (design) => design.blockage && 100 * design.blockage],
    [{ label: 'Clearance', unit: 'm', decimals: 2 }, (design) => design.clearanceM],
    [{ label: "Reduced model's error", unit: 'dB', decimals: 3 }, (design) => design.reducedErrorDb ?? null],
    ...parameters.map(({ name, unit }, i): ColumnOf<Design> => [
      { label: fieldNames(name), unit },
      (design) => design.values[i] ?? null,
    ]),
  ]);
  return {
    figures: [
      ...(front[0].blockage === null
        ? [...parameterFigures(result), overview]
        : [overview, ...parameterFigures(result)]),
      lineFigure(
        'sefd',
        'System equivalent flux density',
        FREQUENCY,
        SEFD,
        drawn.map(({ name, sefdJy }) => ({ name, points: frequenciesMHz.map((x, i) => [x, kilo(sefdJy[i])]) })),
      ),
    ],
    tables: [
      { ...table, variants: named.map(({ changes }) => changes) },
      ...variedDimensionTables(named),
      ...triedTable(result),
    ],
  };
}
