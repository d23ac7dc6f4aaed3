import { cutAnglesDeg } from '../../math/directions.ts';
import { DIRECTIVITY, FREQUENCY, lineFigure, overFrequency, patternFigure } from '../../report/curves.ts';
import { methodName } from '../../report/names.ts';
import type { Axis, Column, LineFigure, Presentation, Series } from '../../report/presentation.ts';
import { tableOf } from '../../report/table.ts';
import type { OverlayPoint, OverlayResult } from './result.ts';

const MISMATCH: Axis & Column = { label: 'Mismatch efficiency', unit: '', decimals: 3 };

function patternsAt(frequencyMHz: number, points: OverlayPoint[]): LineFigure[] {
  return (['e', 'h'] as const).map((plane) => {
    const series = points.flatMap(({ method, pattern }): Series[] =>
      pattern
        ? [
            {
              name: methodName(method),
              points: cutAnglesDeg(pattern.stepDeg).map((angle, i) => [angle, pattern[`${plane}PlaneDbi`][i]]),
            },
          ]
        : [],
    );
    return patternFigure(
      `${plane}-plane-${frequencyMHz}`,
      `${plane.toUpperCase()}-plane pattern at ${frequencyMHz} MHz`,
      series,
      frequencyMHz,
    );
  });
}

export function presentOverlay({ points }: OverlayResult): Presentation {
  const frequencies = [...new Set(points.map(({ frequencyMHz }) => frequencyMHz))];
  const byMethod = (value: (point: OverlayPoint) => number | null): Series[] =>
    [...new Set(points.map(({ method }) => method))].map((method) =>
      overFrequency(
        methodName(method),
        points.filter((point) => point.method === method),
        value,
      ),
    );
  const overMom = ({ method, frequencyMHz, directivityDbi }: OverlayPoint): number | null => {
    const reference =
      points.find((point) => point.method === 'mom' && point.frequencyMHz === frequencyMHz)?.directivityDbi ?? null;
    return method === 'mom' || directivityDbi === null || reference === null ? null : directivityDbi - reference;
  };
  const sweeps = [
    lineFigure(
      'directivity',
      'Directivity on boresight',
      FREQUENCY,
      DIRECTIVITY,
      byMethod((point) => point.directivityDbi),
    ),
    lineFigure(
      'mismatch',
      'Mismatch efficiency',
      FREQUENCY,
      MISMATCH,
      byMethod((point) => point.mismatchEfficiency),
    ),
  ];
  return {
    figures: [
      ...frequencies.flatMap((each) =>
        patternsAt(
          each,
          points.filter(({ frequencyMHz }) => frequencyMHz === each),
        ),
      ),
      ...(frequencies.length > 1 ? sweeps : []),
    ].filter(({ series }) => series.length > 0),
    tables: [
      tableOf('methods', 'On boresight', points, [
        [FREQUENCY, (point) => point.frequencyMHz],
        [{ label: 'Method' }, (point) => methodName(point.method)],
        [DIRECTIVITY, (point) => point.directivityDbi],
        [{ label: 'Less full-wave', unit: 'dB', decimals: 2 }, overMom],
        [{ label: 'Resistance', unit: 'Ω', decimals: 2 }, (point) => point.impedanceOhm?.[0] ?? null],
        [{ label: 'Reactance', unit: 'Ω', decimals: 2 }, (point) => point.impedanceOhm?.[1] ?? null],
        [MISMATCH, (point) => point.mismatchEfficiency],
      ]),
    ],
  };
}
