import { add, complex, divide, magnitude, ONE, phase, subtract } from '../../math/complex.ts';
import { DEGREE, evenlySpaced } from '../../math/numbers.ts';
import type { SmithFigure } from '../presentation.ts';
import { boxBeside, frequencyLabels, LABEL_GAP, type Place, type Side } from './smith-labels.ts';
import { colourOf, curveOptions, formatNumber, inkOf, legendOf, ruleOf, TOOLTIP, type ChartStyle } from './style.ts';

const GRID = [0.2, 0.5, 1, 2, 5];

const CONTOUR_COLOUR = '#9a6fc4';

/** The least that the chart has, in the window or on paper. Labels that are clear of one another at this size stay so. */
const RADIUS_PX = 130;

/** |Γ| and its angle in degrees, of an impedance over the reference. */
function reflection(resistance: number, reactance: number): number[] {
  const gamma = divide(subtract(complex(resistance, reactance), ONE), add(complex(resistance, reactance), ONE));
  return [Math.min(1, magnitude(gamma)), (phase(gamma) / DEGREE + 360) % 360];
}

function placeOf([size, degrees]: number[]): Place {
  return { x: RADIUS_PX * size * Math.cos(degrees * DEGREE), y: RADIUS_PX * size * Math.sin(degrees * DEGREE) };
}

export function smithOptions({ referenceOhm, series, contours = [] }: SmithFigure, style: ChartStyle): object {
  const sweep = evenlySpaced(-1.5707, 1.5707, 120).map(Math.tan);
  const lines = [
    ...[0, ...GRID].map((r) => sweep.map((x) => reflection(r, x * (1 + r)))),
    ...[0, ...GRID, ...GRID.map((x) => -x)].map((x) =>
      sweep.slice(60).map((r) => reflection(Math.abs(r) * (1 + Math.abs(x)), x)),
    ),
  ];
  const ohms = (value: number): string => formatNumber(Math.abs(value) * referenceOhm);
  const labels = [
    ...GRID.slice(0, 4).map((r) => ({ value: reflection(r, 0), name: ohms(r), label: { position: 'bottom' } })),
    ...[...GRID, ...GRID.map((x) => -x)].map((x) => ({
      value: reflection(0, x),
      name: `${x < 0 ? '−' : ''}j${ohms(x)}`,
      label: { position: Math.abs(x) === 1 ? (x > 0 ? 'top' : 'bottom') : Math.abs(x) < 1 ? 'left' : 'right' },
    })),
  ];
  const curves = series.map(({ points }) =>
    points.map((point) => [...reflection(point[1] / referenceOhm, point[2] / referenceOhm), ...point]),
  );
  const rings = contours.map(({ points }) => points.map(([r, x]) => reflection(r / referenceOhm, x / referenceOhm)));
  const ringLabels = rings.map((ring, index) => ({
    value: ring.reduce((top, each) => (placeOf(each).y > placeOf(top).y ? each : top)),
    name: contours[index].name,
    label: { position: 'inside', color: CONTOUR_COLOUR, backgroundColor: style.isDark ? '#1b2430' : '#ffffff' },
  }));
  const frequencies = frequencyLabels(
    curves.map((curve, index) =>
      series[index].isHidden ? [] : curve.map((point) => ({ ...placeOf(point), frequencyMHz: point[2] })),
    ),
    [
      ...labels.map(({ value, name, label }) => boxBeside(placeOf(value), name, label.position as Side)),
      ...ringLabels.map(({ value, name }) => ({ ...boxBeside(placeOf(value), name, 'top'), ...placeOf(value) })),
    ],
  );
  const fixture = { type: 'line', coordinateSystem: 'polar', silent: true, clip: false, z: 1 };
  return {
    legend: legendOf(series, style).legend,
    title: {
      text: 'Impedance (Ω)',
      left: 0,
      bottom: 0,
      textStyle: { fontSize: 12, fontWeight: 'normal', color: inkOf(style) },
    },
    polar: { center: ['50%', '56%'], radius: '70%' },
    angleAxis: { show: false, min: 0, max: 360, startAngle: 0, clockwise: false },
    radiusAxis: { show: false, min: 0, max: 1 },
    tooltip: {
      ...TOOLTIP,
      trigger: 'item',
      formatter: ({ seriesName, value: [, , frequency, r, x] }: { seriesName: string; value: number[] }) =>
        `${seriesName}\n${frequency} MHz: ${formatNumber(r)} ${x < 0 ? '−' : '+'} j${formatNumber(Math.abs(x))} Ω`,
    },
    series: [
      ...series.map((each, index) => ({
        ...curveOptions(each, index, style),
        coordinateSystem: 'polar',
        data: curves[index],
      })),
      ...lines.map((data, i) => ({
        ...fixture,
        data,
        symbol: 'none',
        lineStyle: { width: 1, color: i === 0 ? inkOf(style) : ruleOf(style) },
      })),
      ...rings.map((data) => ({
        ...fixture,
        z: 2,
        data,
        symbol: 'none',
        lineStyle: { width: 1.2, color: CONTOUR_COLOUR },
      })),
      {
        ...fixture,
        z: 2,
        data: [...labels, ...ringLabels],
        symbolSize: 0.1,
        lineStyle: { width: 0 },
        label: { show: true, formatter: '{b}', fontSize: 10, distance: 3, color: inkOf(style) },
      },
      // Each shares its curve's name, so that the legend hides both together.
      ...frequencies.map((own, curve) => ({
        ...fixture,
        z: 4,
        name: series[curve].name,
        color: colourOf(curve, style.isDark),
        symbol: 'emptyCircle',
        symbolSize: 7,
        lineStyle: { width: 0 },
        label: {
          show: true,
          formatter: '{b}',
          fontSize: 10,
          distance: LABEL_GAP - 2,
          color: colourOf(curve, style.isDark),
        },
        data: own.map(({ index, text, side }) => ({
          value: curves[curve][index],
          name: text,
          label: { position: side },
        })),
      })),
    ],
  };
}
