import { decibels, DEGREE, mean } from '../../math/numbers.ts';
import { FREQUENCY, kilo, lineFigure, overFrequency, SEFD } from '../../report/curves.ts';
import type { Column, Presentation, Table } from '../../report/presentation.ts';
import { tableOf, type ColumnOf } from '../../report/table.ts';
import { FIXED_KINDS } from '../../sensitivity/fixed-weights.ts';
import { patternFigures } from '../common/figures.ts';
import type { CombinerPoint, CombinerResult } from './result.ts';

const FIXED_NAMES = ['Plain sums', 'Gains', 'Gains and delays'];
const level = (label: string): Column & { unit: string } => ({ label, unit: 'dB', decimals: 2 });

function weightTable({ ports, points }: CombinerResult): Table {
  const rows = points.flatMap((point) =>
    Object.entries({
      'Maximum SNR': point.weights,
      'With nulls': point.nulled?.weights,
      x: point.polarisations?.weights[0],
      y: point.polarisations?.weights[1],
    }).flatMap(([beam, weights = []]) => weights.map((weight, port) => ({ point, beam, port, weight }))),
  );
  return tableOf('weights', 'Weights at each frequency', rows, [
    [FREQUENCY, ({ point }) => point.frequencyMHz],
    [{ label: 'Beam' }, ({ beam }) => beam],
    [{ label: 'Port' }, ({ port }) => ports[port]],
    [{ label: 'Weight', decimals: 6 }, ({ weight }) => Math.hypot(...weight)],
    [{ label: 'Phase', unit: '°', decimals: 4 }, ({ weight: [re, im] }) => Math.atan2(im, re) / DEGREE],
  ]);
}

export function presentCombiner(result: CombinerResult): Presentation {
  const { ports, fixed, nulls, points, patterns, patternMHz } = result;
  const beams: [name: string, sefd: (point: CombinerPoint) => number | null][] = [
    ...FIXED_NAMES.map((name, i): (typeof beams)[number] => [name, (point) => point.fixedSefdJy[i]]),
    ['With nulls', (point) => point.nulled?.sefdJy ?? null],
  ];
  const lossOf = (sefd: (point: CombinerPoint) => number | null, point: CombinerPoint): number | null =>
    sefd(point) && decibels(sefd(point)! / point.sefdJy);
  const purities: [string, (point: CombinerPoint) => number | null][] = [
    ['Isolation on axis', (point) => point.polarisations?.onAxis.isolationDb ?? null],
    ['IXR on axis', (point) => point.polarisations?.onAxis.ixrDb ?? null],
    ['Isolation at the edge', (point) => point.polarisations?.atEdge.isolationDb ?? null],
    ['IXR at the edge', (point) => point.polarisations?.atEdge.ixrDb ?? null],
  ];
  const cuts = patternFigures(patterns, patternMHz);
  return {
    figures: [
      lineFigure('sefd', 'System equivalent flux density', FREQUENCY, SEFD, [
        overFrequency('Maximum SNR', points, (point) => kilo(point.sefdJy)),
        ...beams.map(([name, sefd]) => overFrequency(name, points, (point) => kilo(sefd(point)))),
      ]),
      lineFigure(
        'loss',
        'Loss against maximum SNR',
        FREQUENCY,
        level('Loss'),
        beams.map(([name, sefd]) => overFrequency(name, points, (point) => lossOf(sefd, point))),
      ),
      ...(nulls.length > 0
        ? [{ ...cuts[0], id: 'null-plane', title: `Pattern through the first null at ${patternMHz} MHz` }]
        : cuts),
      lineFigure(
        'purity',
        'Polarisation purity',
        FREQUENCY,
        { ...level('Ratio'), holds: ['polarisation-purity'] },
        purities.map(([name, value]) => overFrequency(name, points, value)),
      ),
    ].filter(({ series }) => series.length > 0),
    tables: [
      tableOf(
        'losses',
        'Loss against maximum SNR',
        beams.filter(([, sefd]) => sefd(points[0])),
        [
          [{ label: 'Combiner' }, ([name]) => name],
          [level('Mean loss'), ([, sefd]) => mean(points.map((point) => lossOf(sefd, point)!))],
          [level('Worst loss'), ([, sefd]) => Math.max(...points.map((point) => lossOf(sefd, point)!))],
        ],
      ),
      tableOf('fixed-weights', 'Fixed weights', ports, [
        [{ label: 'Port' }, (name) => name],
        ...FIXED_KINDS.map((kind, i): ColumnOf<string> => [
          { label: i === 2 ? 'Gain with delay' : FIXED_NAMES[i], decimals: i === 0 ? 0 : 3 },
          (_, port) => fixed[kind].gains[port],
        ]),
        [{ label: 'Delay', unit: 'ns', decimals: 3 }, (_, port) => 1e9 * fixed.delays.delaysS[port]],
      ]),
      tableOf(
        'nulls',
        'Nulls, relative to boresight',
        points.flatMap((point) => nulls.map((each, i) => ({ ...each, point, i }))),
        [
          [FREQUENCY, ({ point }) => point.frequencyMHz],
          [{ label: 'θ', unit: '°' }, (row) => row.thetaDeg],
          [{ label: 'φ', unit: '°' }, (row) => row.phiDeg],
          [level('Without'), ({ point, i }) => point.nulled!.beforeDb[i]],
          [level('With'), ({ point, i }) => point.nulled!.afterDb[i]],
        ],
      ),
      tableOf(
        'polarisations',
        'Two polarisations',
        points.filter((point) => point.polarisations),
        [
          [FREQUENCY, (point) => point.frequencyMHz],
          ...['x', 'y'].map((axis, i): ColumnOf<CombinerPoint> => [
            { ...SEFD, label: `SEFD, ${axis}` },
            (point) => kilo(point.polarisations!.sefdJy[i]),
          ]),
          ...purities.map(([name, value]): ColumnOf<CombinerPoint> => [{ ...level(name), decimals: 1 }, value]),
        ],
      ),
      weightTable(result),
    ].filter(({ rows }) => rows.length > 0),
  };
}
