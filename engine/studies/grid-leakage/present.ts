import { cutAnglesDeg } from '../../math/directions.ts';
import { significant } from '../../math/numbers.ts';
import { DIRECTIVITY, patternFigure } from '../../report/curves.ts';
import type { Presentation, Series } from '../../report/presentation.ts';
import { tableOf } from '../../report/table.ts';
import type { LeakageResult } from './result.ts';

export function presentLeakage({ frequencyMHz, wavelengthM, grids, infinitePlane }: LeakageResult): Presentation {
  const named = [
    ...grids.map((grid) => ({
      ...grid,
      name: `d = ${significant(grid.pitchM / wavelengthM, 2)} λ, r = λ/${Math.round(wavelengthM / grid.wireRadiusM)}`,
    })),
    ...(infinitePlane ? [{ ...infinitePlane, name: 'Infinite plane', pitchM: null, wireRadiusM: null }] : []),
  ];
  const series = named.map(({ name, stepDeg, ePlaneDbi }): Series => ({
    name,
    points: cutAnglesDeg(stepDeg).map((angle, i) => [angle, ePlaneDbi[i]]),
  }));
  return {
    figures: [patternFigure('e-plane', `E-plane pattern at ${frequencyMHz} MHz`, series, frequencyMHz)],
    tables: [
      tableOf('leakage', 'Leakage', named, [
        [{ label: 'Surface' }, (row) => row.name],
        [{ label: 'Pitch', unit: 'm' }, (row) => row.pitchM],
        [{ label: 'Wire radius', unit: 'm' }, (row) => row.wireRadiusM],
        [{ label: 'Segments' }, (row) => row.segments],
        [DIRECTIVITY, (row) => row.directivityDbi],
        [{ ...DIRECTIVITY, label: 'Back lobe' }, (row) => row.backlobeDbi],
        [
          { label: 'Front-to-back ratio', unit: 'dB', decimals: 1 },
          (row) => (row.backlobeDbi === null ? null : row.directivityDbi - row.backlobeDbi),
        ],
      ]),
    ],
  };
}
