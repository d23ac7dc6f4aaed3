/** The plots of sensitivity that several kinds of study share. */
import { cutAnglesDeg } from '../../math/directions.ts';
import { geometricMean, significant } from '../../math/numbers.ts';
import type { WorkedOut } from '../../model/worked-out.ts';
import { DIRECTIVITY, DOMINANCE, FREQUENCY, lineFigure, overFrequency, patternFigure } from '../../report/curves.ts';
import { methodName } from '../../report/names.ts';
import type { Impedances } from '../../report/port-figures.ts';
import type { Change, LineFigure, Series } from '../../report/presentation.ts';
import type { PatternCuts } from '../../sensitivity/beam.ts';
import type { BandMHz } from '../../sensitivity/dominance.ts';
import type { SensitivityPoint } from '../../sensitivity/point.ts';

export interface NamedPoints {
  name: string;
  points: SensitivityPoint[];
  /** Of a comparison's case, unless it is an older one: its open dimensions, and what turns the study's model into it. */
  workedOut?: WorkedOut[];
  changes?: Change[];
}

export function directivityFigure(cases: NamedPoints[]): LineFigure {
  const series = cases.map(({ name, points }) => overFrequency(name, points, (point) => point.directivityDbi));
  return lineFigure('directivity', 'Directivity on boresight', FREQUENCY, DIRECTIVITY, series);
}

export function dominanceFigure(cases: NamedPoints[]): LineFigure {
  const series = cases.map(({ name, points }) => overFrequency(name, points, (point) => point.noiseDominanceDb));
  return lineFigure('noise-dominance', 'Noise dominance', FREQUENCY, DOMINANCE, series);
}

export function patternFigures(
  patterns: { name: string; pattern: PatternCuts; isMinor?: boolean; frequencyMHz?: number }[],
  commonMHz?: number,
): LineFigure[] {
  const suffix = commonMHz ? ` at ${commonMHz} MHz` : '';
  const plane = (key: 'ePlaneDbi' | 'hPlaneDbi'): Series[] =>
    patterns.map(({ name, pattern, isMinor, frequencyMHz = commonMHz }) => ({
      name,
      frequencyMHz,
      isMinor,
      points: cutAnglesDeg(pattern.stepDeg).map((angle, i) => [angle, pattern[key][i]]),
    }));
  return [
    patternFigure('e-plane', `E-plane pattern${suffix}`, plane('ePlaneDbi')),
    patternFigure('h-plane', `H-plane pattern${suffix}`, plane('hPlaneDbi')),
  ];
}

const ascending = (points: SensitivityPoint[]): SensitivityPoint[] =>
  points.toSorted((a, b) => a.frequencyMHz - b.frequencyMHz);

/** The load's resistance at the lowest frequency, unless that is a network's or a real amplifier's. */
export function referenceOhmOf(points: SensitivityPoint[], port = 0): number {
  const [{ ports, loadOhm }] = ascending(points);
  return significant(ports[port].referenceOhm ?? (ports[port].loadOhm ?? loadOhm)[0]);
}

export function portImpedances(name: string, points: SensitivityPoint[], port: number): Impedances {
  return {
    name,
    isMinor: port > 0,
    points: ascending(points).map((point) => [point.frequencyMHz, ...point.ports[port].impedanceOhm]),
  };
}

export type SefdPoint = Pick<SensitivityPoint, 'frequencyMHz' | 'sefdJy'>;

/** Null for a design that has no points. */
export function bandMeanJy(points: SefdPoint[]): number | null {
  return points.length > 0 ? geometricMean(points.map(({ sefdJy }) => sefdJy)) : null;
}

export function mostSensitive<Point extends SefdPoint>(points: Point[]): Point {
  return points.reduce((best, point) => (point.sefdJy < best.sefdJy ? point : best));
}

export function nearestPoint<Point extends SefdPoint>(points: Point[], wantedMHz: number): Point {
  const distance = ({ frequencyMHz }: Point): number => Math.abs(frequencyMHz - wantedMHz);
  return points.reduce((nearest, point) => (distance(point) < distance(nearest) ? point : nearest));
}

/** The point whose patterns are drawn: that nearest `chosenMHz`, or else the most sensitive. */
export function patternPoint<Point extends SefdPoint>(points: Point[], chosenMHz?: number): Point {
  return chosenMHz === undefined ? mostSensitive(points) : nearestPoint(points, chosenMHz);
}

export function methodLabel({ method, solved }: SensitivityPoint): string {
  return solved ? methodName(method) : `${methodName(method)}, interpolated`;
}

export function bandsText(bands: BandMHz[]): string {
  return bands.map((band) => band.map((edge) => edge.toFixed(1)).join('–')).join(', ') || 'none';
}
