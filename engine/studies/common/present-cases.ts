import { complex } from '../../math/complex.ts';
import { levelDb, reflectionOf } from '../../math/network.ts';
import type { WorkedOut } from '../../model/worked-out.ts';
import { DIRECTIVITY, FREQUENCY, kilo, lineFigure, overFrequency, SEFD } from '../../report/curves.ts';
import { S11 } from '../../report/match-table.ts';
import { isolationFigure, tuningFigures } from '../../report/port-figures.ts';
import type { Column, Presentation, Table } from '../../report/presentation.ts';
import { tableOf, type ColumnOf } from '../../report/table.ts';
import type { SensitivityPoint } from '../../sensitivity/point.ts';
import {
  bandMeanJy,
  directivityFigure,
  dominanceFigure,
  methodLabel,
  patternFigures,
  patternPoint,
  portImpedances,
  referenceOhmOf,
  type NamedPoints,
} from './figures.ts';
import { SYSTEM_TEMPERATURE } from './present-budgets.ts';
import { variedDimensionTables } from './present-worked-out.ts';

/** Of a comparison, and of a study of the components. A case in which a feed crosses something has no points. */
export interface CasesResult {
  cases: NamedPoints[];
  workedOut?: WorkedOut[];
}

const pointAt = (points: SensitivityPoint[], frequency: number): SensitivityPoint | undefined =>
  points.find(({ frequencyMHz }) => frequencyMHz === frequency);

/** The longer of the two lists, frequencies or cases, runs down the rows. */
function sideBySide(
  cases: NamedPoints[],
  id: string,
  title: string,
  column: Column,
  value: (point: SensitivityPoint) => string | number | null,
): Table {
  const frequencies = [...new Set(cases.flatMap(({ points }) => points.map((point) => point.frequencyMHz)))].sort(
    (a, b) => a - b,
  );
  const cell = ({ points }: NamedPoints, frequency: number): string | number | null => {
    const point = pointAt(points, frequency);
    return point ? value(point) : null;
  };
  if (cases.length > frequencies.length) {
    const columns = frequencies.map((frequency): ColumnOf<NamedPoints> => [
      { ...column, label: `${frequency} MHz` },
      (each) => cell(each, frequency),
    ]);
    return tableOf(id, title, cases, [[{ label: 'Case' }, ({ name }) => name], ...columns]);
  }
  const columns = cases.map((each): ColumnOf<number> => [
    { ...column, label: each.name },
    (frequency) => cell(each, frequency),
  ]);
  return tableOf(id, title, frequencies, [[FREQUENCY, (frequency) => frequency], ...columns]);
}

/** A row for each case, from which it can be opened as a model. */
function casesTables(cases: NamedPoints[]): Table[] {
  if (!cases.every(({ changes }) => changes)) return [];
  const table = tableOf('cases', 'Every case', cases, [
    [{ label: 'Case' }, ({ name }) => name],
    [{ ...SEFD, label: 'Band-mean SEFD' }, ({ points }) => kilo(bandMeanJy(points))],
  ]);
  return [{ ...table, variants: cases.map(({ changes }) => changes!) }];
}

/** Patterns are drawn at `patternMHz`, or where the first case is most sensitive. At least one case has points. */
export function presentCases({ cases }: CasesResult, patternMHz?: number): Presentation {
  const solved = cases.filter(({ points }) => points.length > 0);
  const drawn = patternPoint(solved[0].points, patternMHz).frequencyMHz;
  const referenceOhm = referenceOhmOf(solved[0].points);
  const patterns = cases.flatMap(({ name, points }) =>
    [pointAt(points, drawn) ?? []].flat().map(({ pattern }) => ({ name, pattern })),
  );
  const sefds = cases.map(({ name, points }) => overFrequency(name, points, (point) => kilo(point.sefdJy)));
  const systemK = ({ budget }: SensitivityPoint): number | null => budget?.systemK ?? null;
  const isUniform = cases.every(({ points }) => points.every((point) => point.method === 'mom' && point.solved));
  return {
    figures: [
      lineFigure('sefd', 'System equivalent flux density', FREQUENCY, SEFD, sefds),
      ...patternFigures(patterns, drawn),
      directivityFigure(cases),
      dominanceFigure(cases),
      lineFigure(
        'system-temperature',
        'System temperature',
        FREQUENCY,
        SYSTEM_TEMPERATURE,
        cases.map(({ name, points }) => overFrequency(name, points, systemK)),
      ),
      ...tuningFigures(
        solved.map(({ name, points }) => portImpedances(name, points, 0)),
        referenceOhm,
      ),
      isolationFigure(solved, referenceOhm),
    ].filter((figure) => figure.series.length > 0),
    tables: [
      sideBySide(cases, 'sefd', 'SEFD, better polarisation', SEFD, (point) => kilo(point.sefdJy)),
      sideBySide(cases, 'second-sefd', 'SEFD, other polarisation', SEFD, (point) => kilo(point.secondSefdJy)),
      sideBySide(cases, 'directivity', 'Directivity on boresight', DIRECTIVITY, (point) => point.directivityDbi),
      sideBySide(cases, 'system-temperature', 'System temperature', SYSTEM_TEMPERATURE, systemK),
      sideBySide(cases, 's11', `S11 against ${referenceOhm} Ω`, S11, ({ ports }) =>
        levelDb(reflectionOf(complex(...ports[0].impedanceOhm), referenceOhm)),
      ),
      sideBySide(cases, 'methods', 'Method', { label: 'Method' }, (point) => (isUniform ? null : methodLabel(point))),
      ...casesTables(cases),
      ...variedDimensionTables(cases),
    ].filter((table) => table.columns.length > 1),
  };
}
