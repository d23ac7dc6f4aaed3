import { columnHeading } from '../format-cell.ts';
import type { Figure, LineFigure, Series } from '../presentation.ts';
import { withClock } from './clock-axis.ts';
import {
  bandOptions,
  barOptions,
  curveOptions,
  endsOf,
  inkOf,
  legendOf,
  numberAxis,
  ruleOf,
  TOOLTIP,
  withUnit,
  zoomOf,
  type ChartStyle,
} from './style.ts';

/** In MHz, as allotted in North America. */
const BROADCAST_BANDS = [
  ['TV', 54, 72],
  ['TV', 76, 88],
  ['FM', 88, 108],
  ['TV', 174, 216],
  ['TV', 470, 608],
] as const;

export function isCut(figure: Figure): boolean {
  return figure.kind === 'lines' && figure.x.unit === '°' && figure.x.min === -180 && figure.x.max === 180;
}

function bandShading(frequencies: number[], style: ChartStyle): object {
  const [low, high] = [Math.min, Math.max].map((pick) => frequencies.reduce((a, b) => pick(a, b)));
  return {
    silent: true,
    label: { position: 'insideTop', color: inkOf(style), fontSize: 10 },
    data: BROADCAST_BANDS.filter(([, from, to]) => to > low && from < high).map(([name, from, to]) => [
      { name, xAxis: Math.max(from, low), itemStyle: { color: name === 'FM' ? '#d55e00' : '#808080', opacity: 0.14 } },
      { xAxis: Math.min(to, high) },
    ]),
  };
}

const MARK_COLOUR = '#d1342f';

/** Neighbours that lie close would hide one another's labels, so only the first is labelled. */
function markLines(marks: NonNullable<LineFigure['marks']>, xValues: number[]): object {
  const isAtLeftEdge = xValues.every((x) => x >= marks[0].x);
  return {
    silent: true,
    symbol: 'none',
    precision: 6,
    lineStyle: { color: MARK_COLOUR, type: 'dotted', width: 1.2 },
    label: {
      position: isAtLeftEdge ? 'insideEndBottom' : 'insideEndTop',
      color: MARK_COLOUR,
      fontSize: 10,
      formatter: '{b}',
    },
    data: marks.map(({ x, label }, index) => ({ xAxis: x, name: label, label: { show: index === 0 } })),
  };
}

/** Each bar is a line of two points, and a gap parts it from the next. `place` gives a point's coordinates. */
function errorBars(series: Series[], style: ChartStyle, place: (at: number, value: number) => number[]): object[] {
  return series.flatMap((each, index) => {
    const data = (each.bars ?? []).flatMap((bar, row) =>
      bar ? [...bar.map((end) => place(each.points[row][0], end)), [null, null]] : [],
    );
    return data.length > 0 ? [{ ...barOptions(each, index, style), data }] : [];
  });
}

export function lineOptions({ x, y, series, marks = [] }: LineFigure, style: ChartStyle): object {
  const { legend, top } = legendOf(series, style);
  const shown = series.filter(({ isHidden }) => !isHidden);
  // The bands and marks are drawn as part of a curve, and would be hidden with it.
  const bearer = series.indexOf(shown[0]);
  const coordinates = (index: 0 | 1): number[] =>
    shown.flatMap(({ points }) => points.map((point) => point[index] ?? 0));
  const drawable = (value: number | null): number | null =>
    y.scale === 'log' && value !== null && value <= 0 ? null : value;
  const values = [...coordinates(1), ...shown.flatMap(({ bars = [] }) => bars.flatMap((bar) => bar ?? []))];
  const isTotal = (index: number): boolean => series[index - 1]?.style === 'stacked' && !series[index].style;
  const yAxis = numberAxis(y, values, style);
  // On a logarithmic axis, a bar that reaches zero runs down to the foot of the plot.
  const least = values.reduce((lowest, value) => (value > 0 ? Math.min(lowest, value) : lowest), 1e300);
  const foot = Number(yAxis.min ?? 10 ** (Math.ceil(Math.log10(least)) - 1));
  if (series.some(({ bars }) => bars?.some((bar) => bar && drawable(bar[0]) === null))) yAxis.min = foot;
  return {
    grid: { left: 56, right: 16, top, bottom: 46 },
    legend,
    tooltip: { ...TOOLTIP, trigger: 'axis', valueFormatter: (value: unknown) => withUnit(value, y) },
    xAxis: withClock(x, numberAxis(x, coordinates(0), style)),
    yAxis,
    dataZoom: zoomOf(style, [{ xAxisIndex: 0 }, { yAxisIndex: 0, zoomOnMouseWheel: 'shift' }]),
    series: [
      ...series.map((each, index) => ({
        ...(each.style === 'stacked' ? bandOptions : curveOptions)(each, index, style),
        ...(isTotal(index) && { color: inkOf(style), lineStyle: { width: 1.8 } }),
        data: each.points.map(([at, value]) => [at, drawable(value)]),
        markLine: index === bearer && marks.length > 0 ? markLines(marks, coordinates(0)) : undefined,
        markArea:
          index === bearer && style.hasBands && x.unit === 'MHz' ? bandShading(coordinates(0), style) : undefined,
      })),
      ...errorBars(series, style, (at, value) => [at, drawable(value) ?? foot]),
    ],
  };
}

/** Boresight is at the top. */
export function polarOptions({ x, y, series }: LineFigure, style: ChartStyle): object {
  const { legend } = legendOf(series, style);
  const levels = series.flatMap(({ points }) => points.flatMap(([, level]) => level ?? []));
  const { min = -Infinity, max = Infinity } = endsOf(y, levels);
  // A level below the centre's would come out on the far side. The read-out gives the true one.
  const place = (angle: number, level: number): number[] => [Math.min(max, Math.max(min, level)), angle, level];
  const lines = {
    axisLine: { lineStyle: { color: inkOf(style) } },
    splitLine: { show: true, lineStyle: { color: ruleOf(style) } },
  };
  return {
    legend,
    title: {
      text: columnHeading(y),
      left: 0,
      bottom: 0,
      textStyle: { fontSize: 12, fontWeight: 'normal', color: inkOf(style) },
    },
    polar: { center: ['50%', '55%'], radius: '70%' },
    angleAxis: {
      ...lines,
      min: -180,
      max: 180,
      interval: 30,
      startAngle: 270,
      axisLabel: { formatter: '{value}°', color: inkOf(style) },
    },
    radiusAxis: {
      ...lines,
      ...endsOf(y, levels),
      interval: max - min >= 60 ? 20 : undefined,
      axisLabel: { color: inkOf(style), showMinLabel: false },
    },
    tooltip: {
      ...TOOLTIP,
      trigger: 'axis',
      axisPointer: { axis: 'angle' },
      formatter: (hovered: { seriesName: string; value: number[] }[]) =>
        [
          withUnit(hovered[0].value[1], x),
          ...hovered.map(({ seriesName, value }) => `${seriesName}: ${withUnit(value[2], y)}`),
        ].join('\n'),
    },
    series: [
      ...series.map((each, index) => ({
        ...curveOptions(each, index, style),
        coordinateSystem: 'polar',
        data: each.points.map(([angle, level]) => (level === null ? [null, angle] : place(angle, level))),
      })),
      ...errorBars(series, style, place).map((bars) => ({
        ...bars,
        coordinateSystem: 'polar',
        symbol: 'none',
      })),
    ],
  };
}
