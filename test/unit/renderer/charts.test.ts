import { init } from 'echarts';
import { expect, test } from 'vitest';
import { chartOptions } from '../../../engine/report/chart-options.ts';
import { columnHeading, formatCell } from '../../../engine/report/format-cell.ts';

const x = { label: 'Frequency', unit: 'MHz' };
const y = { label: 'SEFD', unit: 'Jy', scale: 'log' };
const points = [100, 0, null, 3000].map((value, index) => [50 + index, value]);
const lines = (names) => ({ kind: 'lines', x, y, series: names.map((name) => ({ name, points })) });
const map = {
  kind: 'map',
  x,
  y: { label: 'z', unit: 'm' },
  value: { label: 'Field', unit: 'dB' },
  xValues: [50, 60, 70],
  yValues: [-1, 1],
  values: [
    [1, 2, 3],
    [4, 5, NaN],
  ],
};

function svgOf(figure) {
  const chart = init(null, null, { renderer: 'svg', ssr: true, width: 600, height: 400 });
  chart.setOption(chartOptions(figure));
  const svg = chart.renderToSVGString();
  chart.dispose();
  return svg;
}

test("a line figure has units on its axes, and users' names stay text", () => {
  const figure = lines(['<img onerror=x>', 'b']);
  const svg = svgOf(figure);
  for (const text of ['Frequency (MHz)', 'SEFD (Jy)', '&lt;img onerror=x&gt;']) expect(svg).toContain(text);
  expect(svg).not.toMatch(/<img|NaN/);
  expect(chartOptions(figure).tooltip.renderMode).toBe('richText');
});

test('what a logarithmic axis cannot show is a gap', () => {
  expect(chartOptions(lines(['a'])).series[0].data.map(([, value]) => value)).toEqual([100, null, null, 3000]);
});

test('a logarithmic axis hugs its data at steps of 1, 2 and 5', () => {
  const { yAxis } = chartOptions(lines(['a']));
  expect(yAxis).toMatchObject({ min: 50, max: 5000, axisLabel: { customValues: [50, 100, 200, 500, 1e3, 2e3, 5e3] } });
});

test('thirty curves can be told apart without colour', () => {
  const { series } = chartOptions(lines(Array.from({ length: 30 }, (_, index) => `curve ${index}`)));
  expect(new Set(series.map(({ lineStyle, symbol }) => `${lineStyle.type} ${symbol}`)).size).toBe(30);
});

test('a map spans its finite values and reads out each cell with units', () => {
  const { visualMap, tooltip, series } = chartOptions(map);
  expect(visualMap).toMatchObject({ min: 1, max: 5 });
  expect(tooltip.formatter({ value: series[0].data[4] })).toBe('Frequency: 60 MHz\nz: 1 m\nField: 5 dB');
  expect(tooltip.renderMode).toBe('richText');
  expect(svgOf(map)).toContain('Field (dB)');
});

test.each([
  [1.256, 2, '1.26'],
  [-0.001, 1, '0.0'],
  [73.8, undefined, '73.8'],
  [null, 1, '–'],
  [Infinity, 1, '–'],
  ['mom', 1, 'mom'],
])('the cell %s with %s decimals reads %s', (cell, decimals, text) => {
  expect(formatCell(cell, { label: '', decimals })).toBe(text);
});

test('a heading has its unit, if there is one', () => {
  expect([x, { label: 'Ratio', unit: '' }].map(columnHeading)).toEqual(['Frequency (MHz)', 'Ratio']);
});

test("error bars are upright strokes with gaps between them, and a measurement's heading stays text", () => {
  const series = [
    {
      name: 'a',
      style: 'markers',
      points: [
        [60, 200],
        [70, 300],
        [80, 400],
      ],
      bars: [
        [150, 250],
        [-5, 605],
        [390, 420],
      ],
    },
  ];
  const svg = svgOf({ kind: 'lines', x, y: { ...y, label: '<img src=x>' }, series });
  expect(svg).toMatch(/d="M([\d.]+) [\d.]+L\1 [\d.]+M([\d.]+) [\d.]+L\2 [\d.]+M([\d.]+) [\d.]+L\3 [\d.]+"/);
  expect(svg).not.toMatch(/<img|NaN/);
});
