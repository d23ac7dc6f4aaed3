import { formatPath } from '../../errors.ts';
import { geometricMean } from '../../math/numbers.ts';
import { DIRECTIVITY, kilo, lineFigure, SEFD } from '../../report/curves.ts';
import { fieldNames } from '../../report/names.ts';
import type { Column, Presentation, Series, Table } from '../../report/presentation.ts';
import { tableOf, type ColumnOf } from '../../report/table.ts';
import type { SensitivityPoint } from '../../sensitivity/point.ts';
import { bandMeanJy } from '../common/figures.ts';
import { RESONANCE_MARK, resonanceRemark, withRemarks } from '../common/present-checks.ts';
import { variedDimensionTables } from '../common/present-worked-out.ts';
import type { ScanResult } from './result.ts';
import { variantsOf } from './variants.ts';

function namedSteps({
  unit,
  curves,
}: ScanResult): (ScanResult['curves'][number]['steps'][number] & { name: string })[] {
  return curves.flatMap(({ name, steps }) =>
    steps.map((step) => ({ ...step, name: [`${step.value} ${unit}`.trim(), name].filter(Boolean).join(', ') })),
  );
}

/** A row for each step of each curve, since a row of the other tables then holds several models. */
function stepsTable(result: ScanResult): Table[] {
  const { parameter, curves } = result;
  const variants = curves.flatMap((curve) => variantsOf(result, curve) ?? []);
  if (curves.length === 1 || variants.length === 0) return [];
  const table = tableOf('scan-steps', 'Every step', namedSteps(result), [
    [{ label: fieldNames(`${parameter}, ${formatPath(curves[0].change!.path)}`) }, ({ name }) => name],
    [{ ...SEFD, label: 'Band-mean SEFD' }, ({ points }) => kilo(bandMeanJy(points))],
  ]);
  return [{ ...table, variants }];
}

export function presentScan(result: ScanResult): Presentation {
  const { parameter: paths, unit, curves } = result;
  const parameter = fieldNames(paths);
  const axis = { label: parameter, unit };
  const frequencies = [
    ...new Set(curves.flatMap(({ steps }) => steps.flatMap(({ points }) => points.map((point) => point.frequencyMHz)))),
  ];
  const seriesOf = (value: (point: SensitivityPoint) => number | null): Series[] =>
    curves.flatMap(({ name, steps }) =>
      frequencies.map((frequency) => ({
        name: [name, `${frequency} MHz`].filter(Boolean).join(', '),
        points: steps.map((step): [number, number | null] => {
          const point = step.points.find(({ frequencyMHz }) => frequencyMHz === frequency);
          return [step.value, point ? value(point) : null];
        }),
      })),
    );
  const views: [id: string, title: string, axis: typeof SEFD, series: Series[]][] = [
    ['scan-sefd', `SEFD against ${parameter}`, SEFD, seriesOf((point) => kilo(point.sefdJy))],
    ['scan-directivity', `Directivity against ${parameter}`, DIRECTIVITY, seriesOf((point) => point.directivityDbi)],
  ];
  const columnsOf = (column: Column, series: Series[]): ColumnOf<{ value: number }>[] =>
    series.map(({ name, points }) => [{ ...column, label: name }, (_, row) => points[row][1]]);
  const remarks = curves[0].steps.map((_, step) =>
    resonanceRemark(
      curves.flatMap(({ steps }) =>
        steps[step].points.flatMap(({ resonance, frequencyMHz }) =>
          resonance ? [{ part: resonance, case: `${frequencyMHz} MHz` }] : [],
        ),
      ),
    ),
  );
  const marks = curves[0].steps.flatMap(({ value }, step) =>
    remarks[step] ? [{ x: value, label: RESONANCE_MARK }] : [],
  );
  const bandMean: ColumnOf<{ points: SensitivityPoint[] }> = [
    { ...SEFD, label: 'Band mean' },
    ({ points }) =>
      points.length === frequencies.length ? kilo(geometricMean(points.map(({ sefdJy }) => sefdJy))) : null,
  ];
  const means = curves.length === 1 && frequencies.length > 1 ? [bandMean] : [];
  const [sefds, directivities] = views.map(([id, title, y, series]) =>
    withRemarks(
      tableOf(id, title, curves[0].steps, [
        [axis, ({ value }) => value],
        ...columnsOf(y, series),
        ...(y === SEFD ? means : []),
      ]),
      (_, step) => remarks[step],
    ),
  );
  const variants = curves.length === 1 && variantsOf(result, curves[0]);
  return {
    figures: views.map(([id, title, y, series]) => ({ ...lineFigure(id, title, axis, y, series), marks })),
    tables: [
      { ...sefds, ...(variants && { variants }) },
      directivities,
      ...stepsTable(result),
      ...variedDimensionTables(namedSteps(result)),
    ],
  };
}
