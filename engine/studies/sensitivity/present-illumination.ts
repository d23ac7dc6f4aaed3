/** The feed's own pattern, its edge taper and its spillover. */
import { cutAnglesDeg } from '../../math/directions.ts';
import { DIRECTIVITY, FREQUENCY, patternFigure } from '../../report/curves.ts';
import type { LineFigure, Table } from '../../report/presentation.ts';
import { tableOf } from '../../report/table.ts';
import type { SensitivityPoint } from '../../sensitivity/point.ts';

export function feedPatternFigures({ frequencyMHz, illumination }: SensitivityPoint): LineFigure[] {
  if (!illumination) return [];
  const { stepDeg, ePlaneDbi, hPlaneDbi, rimDeg } = illumination;
  const curves = Object.entries({ 'E-plane': ePlaneDbi, 'H-plane': hPlaneDbi }).map(([name, levels]) => ({
    name,
    points: cutAnglesDeg(stepDeg).map((angle, i): [number, number] => [angle, levels[i]]),
  }));
  const figure = patternFigure('feed-pattern', `The feed alone at ${frequencyMHz} MHz`, curves, frequencyMHz);
  return [
    {
      ...figure,
      x: { ...figure.x, label: 'Angle from the middle of the dish' },
      y: { ...figure.y, min: figure.y.max! - 40 },
      marks: rimDeg.map((x) => ({ x, label: 'Rim' })),
    },
  ];
}

export function illuminationTables(points: SensitivityPoint[]): Table[] {
  const rows = points.flatMap(({ frequencyMHz, illumination, efficiency }) =>
    // The efficiency budget has the spillover, but an older result has no budget.
    illumination ? { frequencyMHz, ...illumination, ...(efficiency && { spillover: null }) } : [],
  );
  if (rows.length === 0) return [];
  const table = tableOf('illumination', 'Illumination of the dish', rows, [
    [FREQUENCY, (row) => row.frequencyMHz],
    [{ ...DIRECTIVITY, label: 'Feed alone, toward the middle' }, (row) => row.directivityDbi],
    [{ label: 'E-plane edge taper', unit: 'dB', decimals: 1 }, (row) => row.ePlaneTaperDb],
    [{ label: 'H-plane edge taper', unit: 'dB', decimals: 1 }, (row) => row.hPlaneTaperDb],
    [{ label: 'Spillover', unit: '%', decimals: 1 }, (row) => row.spillover && 100 * row.spillover],
  ]);
  return [{ ...table, note: 'The edge taper includes what a subreflector reflects.' }];
}
