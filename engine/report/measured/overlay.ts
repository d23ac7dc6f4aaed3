/** A result's figures, as measurements are drawn on them one by one. */
import type { MeasuredColumn } from '../../formats/measurement/column.ts';
import { lineFigure } from '../curves.ts';
import type { NetworkPoint } from '../port-figures.ts';
import type { Axis, Figure, LineFigure, Series } from '../presentation.ts';

export interface Overlay {
  /** As the result gave them, with no measurements. */
  computed: readonly Figure[];
  /** Of the runs that keep their ports' admittances. */
  networks: { name: string; points: NetworkPoint[] }[];
  /** Copies of those, and any that have been added. Their series grow. */
  figures: Figure[];
  /** Says what was passed over in the file at hand, or taken for granted. */
  note(sentence: string): void;
  /** In the legend, for a column of the file at hand. */
  nameOf(label: string): string;
}

export const linesAmong = (figures: readonly Figure[]): LineFigure[] =>
  figures.filter((figure) => figure.kind === 'lines');

export const holds = ({ y }: LineFigure, { quantity }: MeasuredColumn): boolean =>
  quantity !== undefined && (y.holds ?? []).includes(quantity);

/** Under an id of its own. */
export function added({ figures }: Overlay, figure: LineFigure): LineFigure {
  const isTaken = figures.some(({ id }) => id === figure.id);
  const copy = { ...figure, id: isTaken ? `${figure.id}-${figures.length}` : figure.id, series: [...figure.series] };
  figures.push(copy);
  return copy;
}

/** An axis with fixed ends is widened to show every value. */
function widened(axis: Axis, values: number[]): Axis {
  if (axis.scale === 'log' || axis.min === undefined || axis.max === undefined) return axis;
  const min = values.reduce((least, value) => Math.min(least, 10 * Math.floor(value / 10)), axis.min);
  const max = values.reduce((most, value) => Math.max(most, 10 * Math.ceil(value / 10)), axis.max);
  return { ...axis, min, max };
}

export function draw(overlay: Overlay, figure: LineFigure, positions: number[], column: MeasuredColumn): void {
  const { label, values, bars } = column;
  const series: Series = {
    name: overlay.nameOf(label),
    style: 'markers',
    points: positions.map((at, row) => [at, values[row]]),
    ...(bars && { bars }),
  };
  const numbers = values.filter((value) => value !== null);
  if (figure.y.scale === 'log' && numbers.some((value) => value <= 0))
    overlay.note(
      `"${label}" has values that are not positive, which the logarithmic axis of "${figure.title}" leaves out.`,
    );
  figure.y = widened(figure.y, numbers);
  figure.series.push(series);
}

/** On a plot with nothing computed, which it shares with the measurements that have the same axes. */
export function drawApart(
  overlay: Overlay,
  x: Axis,
  positions: number[],
  column: MeasuredColumn,
  reason?: string,
): void {
  const { label, unit, referenceOhm } = column;
  overlay.note(`"${label}" is drawn on a plot of its own: ${reason ?? 'this result has no plot of that quantity'}.`);
  const isAlike = (figure: LineFigure): boolean =>
    figure.id.startsWith('measured-') &&
    figure.referenceOhm === referenceOhm &&
    [figure.x.label, figure.x.unit, figure.y.label, figure.y.unit].join() === [x.label, x.unit, label, unit].join();
  const isReferred = referenceOhm && ['reflection', 'transmission', 'vswr'].includes(column.quantity ?? '');
  const title = `Measured: ${label}${isReferred ? ` against ${referenceOhm} Ω` : ''}`;
  const own = { ...lineFigure(`measured-${overlay.figures.length}`, title, x, { label, unit }, []), referenceOhm };
  draw(overlay, linesAmong(overlay.figures).find(isAlike) ?? added(overlay, own), positions, column);
}
