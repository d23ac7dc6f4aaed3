/** What every kind of chart shares. */
import type { XAXisComponentOption, YAXisComponentOption } from 'echarts';
import { columnHeading } from '../format-cell.ts';
import type { Axis, Limits, Series } from '../presentation.ts';

export interface ChartStyle {
  isDark?: boolean;
  /** Draws a pattern cut on a polar grid. */
  isPolar?: boolean;
  /** Shades the FM and television bands on a frequency axis. */
  hasBands?: boolean;
  /** The first curve in sight, in a legend that has been scrolled. */
  legendStart?: number;
  /** In pixels, for a chart on paper: its legend wraps in place of scrolling, and it has no zoom. */
  printWidth?: number;
}

/** Okabe and Ito's colour-blind-safe palette, without the yellow that is lost on white. */
const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#000000'];
const DARK_COLOURS = ['#56b4e9', '#f08a3c', '#2ec49c', '#e79cc5', '#f0e442', '#8fa8ff', '#ffffff'];

/** Dashes and symbols tell curves apart in greyscale. The three lists' lengths are coprime, so looks rarely recur. */
const DASHES = ['solid', [8, 4], [2, 3], [10, 3, 2, 3], [14, 6]] satisfies ('solid' | number[])[];
const SYMBOLS = ['circle', 'rect', 'triangle', 'diamond', 'emptyCircle', 'emptyRect'];

/** Viridis, whose lightness rises steadily. */
export const MAP_COLOURS = ['#440154', '#414487', '#2a788e', '#22a884', '#7ad151', '#fde725'];

/** On a denser curve, symbols would hide the line. */
const MOST_SYMBOLS = 40;
/** An analyser's sweep has more points than this, and large markers would merge into a band. */
const MOST_LARGE_MARKERS = 100;
/** Over a wider range, whole decades are ticks enough. */
const WIDEST_FINE_LOG_RANGE = 1000;

/** The grid shows through, and so does a band that a negative one lies over. */
const BAND_OPACITY = 0.55;

export const inkOf = ({ isDark }: ChartStyle): string => (isDark ? '#c9d3de' : '#33404f');
export const ruleOf = ({ isDark }: ChartStyle): string => (isDark ? '#33404f' : '#dde3ea');

/** `richText` tooltips are drawn, so no name ever passes through an HTML parser. */
export const TOOLTIP = { renderMode: 'richText', confine: true, textStyle: { fontSize: 12 } } as const;

export function formatNumber(value: unknown): string {
  if (typeof value !== 'number' || !Number.isFinite(value)) return '–';
  const rounded = Number(value.toPrecision(5));
  const size = Math.abs(rounded);
  return size !== 0 && (size >= 1e7 || size < 1e-4) ? rounded.toExponential() : String(rounded);
}

export function withUnit(value: unknown, { unit }: Axis): string {
  return `${formatNumber(value)} ${unit}`.trim();
}

interface Curve {
  name: string;
  points: unknown[];
  style?: Series['style'];
  isHidden?: boolean;
}

const hasSymbols = ({ style, points }: Curve): boolean => style === 'markers' || points.length <= MOST_SYMBOLS;

export const colourOf = (index: number, isDark?: boolean): string =>
  (isDark ? DARK_COLOURS : COLOURS)[index % COLOURS.length];

/** The look of the curve that comes `index`th. */
export function curveOptions(curve: Curve, index: number, { isDark, printWidth }: ChartStyle): object {
  const isMarkers = curve.style === 'markers';
  return {
    type: 'line',
    name: curve.name,
    color: colourOf(index, isDark),
    lineStyle: { width: isMarkers ? 0 : printWidth ? 1.5 : 2, type: DASHES[index % DASHES.length] },
    symbol: hasSymbols(curve) ? SYMBOLS[index % SYMBOLS.length] : 'none',
    symbolSize: curve.points.length > MOST_LARGE_MARKERS ? 3 : (isMarkers ? 9 : 7) - (printWidth ? 2 : 0),
  };
}

/** The look of a term in a budget: a band on those before it, or at a lone x a part of a bar. */
export function bandOptions({ name, points }: Curve, index: number, { isDark }: ChartStyle): object {
  const stacked = { name, color: colourOf(index, isDark), stack: 'terms', stackStrategy: 'all' };
  if (points.length === 1) return { ...stacked, type: 'bar', barWidth: 60, itemStyle: { opacity: BAND_OPACITY } };
  const lineStyle = { width: 1, type: DASHES[index % DASHES.length] };
  return { ...stacked, type: 'line', symbol: 'none', lineStyle, areaStyle: { opacity: BAND_OPACITY } };
}

/** The look of that curve's error bars. They share its name, so that the legend hides both together. */
export function barOptions({ name }: Curve, index: number, { isDark }: ChartStyle): object {
  return {
    type: 'line',
    name,
    color: colourOf(index, isDark),
    lineStyle: { width: 1.2 },
    symbol: 'rect',
    symbolSize: [8, 1.2],
    silent: true,
    tooltip: { show: false },
  };
}

/** With the height that it takes. One curve needs no legend. A hidden curve is greyed on screen, and left off on paper. */
export function legendOf(all: Curve[], style: ChartStyle): { legend: object; top: number } {
  const curves = all.filter(({ isHidden }) => !(isHidden && style.printWidth));
  let rows = 1;
  let left = 0;
  for (const { name } of style.printWidth ? curves : []) {
    const width = 49 + 7 * name.length;
    if (left > 0 && left + width > style.printWidth! - 10) [rows, left] = [rows + 1, 0];
    left += width;
  }
  const isShown = all.length > 1 || all.some(({ isHidden }) => isHidden);
  const legend = {
    show: isShown,
    scrollDataIndex: style.legendStart ?? 0,
    selected: Object.fromEntries(all.map(({ name, isHidden }) => [name, !isHidden])),
    inactiveColor: style.isDark ? '#5d6b7a' : '#b4bdc7',
    type: style.printWidth ? 'plain' : 'scroll',
    top: 2,
    itemWidth: 34,
    itemHeight: 9,
    itemGap: style.printWidth ? 7 : 12,
    textStyle: { color: inkOf(style) },
    pageTextStyle: { color: inkOf(style) },
    data: curves.map((each) =>
      each.style === 'stacked'
        ? { name: each.name, icon: 'rect', itemStyle: { opacity: BAND_OPACITY } }
        : { name: each.name, itemStyle: { opacity: hasSymbols(each) ? 1 : 0 } },
    ),
  };
  return { legend, top: isShown ? 16 + 20 * rows : 14 };
}

export type AxisOption = XAXisComponentOption & YAXisComponentOption;

export function axisFrame(axis: Axis, style: ChartStyle): object {
  return {
    name: columnHeading(axis),
    nameLocation: 'middle',
    nameGap: 28,
    nameTextStyle: { color: inkOf(style) },
    axisLine: { show: true, onZero: false, lineStyle: { color: inkOf(style) } },
    axisTick: { show: true },
    splitLine: { lineStyle: { color: ruleOf(style) } },
  };
}

/** Ticks at 1, 2, 5, 10, … that enclose `values`. ECharts would round out to whole decades and flatten the curves. */
function logTicks(values: number[]): number[] | undefined {
  const positive = values.filter((value) => value > 0);
  const low = positive.reduce((a, b) => Math.min(a, b), Infinity);
  const high = positive.reduce((a, b) => Math.max(a, b), 0);
  if (positive.length === 0 || high / low > WIDEST_FINE_LOG_RANGE) return undefined;
  const digits = high / low < 3 ? [1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8] : [1, 2, 5];
  const first = Math.floor(Math.log10(low)) - 1;
  const decades = Array.from({ length: Math.ceil(Math.log10(high)) - first + 1 }, (_, index) => first + index);
  const ticks = decades.flatMap((decade) => digits.map((digit) => Number(`${digit}e${decade}`)));
  return ticks.slice(
    ticks.findLastIndex((tick) => tick < low),
    ticks.findIndex((tick) => tick > high) + 1,
  );
}

/** A step that divides a fixed range of angles or hours, where ECharts would choose 100° or 5 h. */
function roundStep({ unit, min, max }: Axis): number | undefined {
  if (unit === 'h' && max === 24 && !min) return 3;
  if (unit !== '°' || min === undefined || max === undefined || max - min < 90) return undefined;
  return [15, 30, 45, 90].find((step) => (max - min) / step <= 8 && min % step === 0);
}

/** The ends of an axis. Where the reader has set one beyond the other, or beyond all `values`, the other gives way. */
export function endsOf(axis: Axis, values: number[]): Limits {
  const { min = axis.min, max = axis.max } = axis.limits ?? {};
  if (!axis.limits) return { min, max };
  const low = min ?? values.reduce((a, b) => Math.min(a, b), Infinity);
  const high = max ?? values.reduce((a, b) => Math.max(a, b), -Infinity);
  if (low < high) return { min, max };
  const room = (end: number): number => Math.abs(end) / 2 || 1;
  if (axis.limits.min !== undefined) return { min: low, max: low + room(low) };
  return axis.limits.max === undefined ? { min, max } : { min: high - room(high), max: high };
}

/** Even steps of 1, 2 or 5, for a stretch of a logarithmic axis that is too short to hold its usual ticks. */
function evenTicks(min: number, max: number): number[] {
  const decade = 10 ** Math.floor(Math.log10((max - min) / 6));
  const step = decade * ([1, 2, 5].find((digit) => (max - min) / (digit * decade) <= 6) ?? 10);
  const first = Math.ceil(min / step - 1e-9);
  return Array.from({ length: Math.floor(max / step + 1e-9) - first + 1 }, (_, index) =>
    Number(((first + index) * step).toPrecision(12)),
  );
}

/** A zoom leaves ends such as 57.312, which are not worth a label. */
const isRagged = (limit?: number): boolean => limit !== undefined && Number(limit.toPrecision(3)) !== limit;

export function numberAxis(axis: Axis, values: number[], style: ChartStyle): AxisOption {
  const isLog = axis.scale === 'log';
  const ends = endsOf(axis, values);
  const { min: from = -Infinity, max: to = Infinity } = axis.limits ? ends : {};
  const inSight = values.map((value) => Math.min(to, Math.max(from, value)));
  const usual = isLog ? logTicks([...inSight, ends.min ?? 0, ends.max ?? 0]) : undefined;
  const min = ends.min ?? usual?.at(0);
  const max = ends.max ?? usual?.at(-1);
  const isShort = axis.limits && usual && usual.filter((tick) => tick >= min! && tick <= max!).length < 3;
  const ticks = isShort ? evenTicks(min!, max!) : usual;
  return {
    ...axisFrame(axis, style),
    type: isLog ? 'log' : 'value',
    scale: true,
    min,
    max,
    interval: roundStep({ ...axis, ...ends }),
    axisTick: { show: true, customValues: ticks },
    axisLabel: {
      formatter: formatNumber,
      hideOverlap: true,
      customValues: ticks,
      color: inkOf(style),
      ...(!ticks && isRagged(axis.limits?.min) && { showMinLabel: false }),
      ...(!ticks && isRagged(axis.limits?.max) && { showMaxLabel: false }),
    },
    axisPointer: { label: { formatter: ({ value }: { value: unknown }) => withUnit(value, axis) } },
  } as AxisOption;
}

/** Ctrl and the wheel zoom, so that the wheel alone still scrolls the page; dragging pans. */
export function zoomOf({ printWidth }: ChartStyle, axes: object[]): object[] {
  return printWidth
    ? []
    : axes.map((axis) => ({ type: 'inside', filterMode: 'none', zoomOnMouseWheel: 'ctrl', ...axis }));
}
