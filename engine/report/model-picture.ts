/** A model's wires and sheets as SVG: at a slant, from the side, and close to its feeds, each with a scale. */
import { surfaceLines } from '../drawing/surface-lines.ts';
import type { Sheet } from '../geometry/sheets.ts';
import type { Wire, WireModel } from '../geometry/wires.ts';
import { roundDown } from '../math/numbers.ts';
import { cross, dot, unit, type Vec3 } from '../math/vector.ts';

const SLANT = unit([0.5, -1, 0.42]);
const SIDE: Vec3 = [0, -1, 0];

/** Under each view, for its scale and its name. */
const FOOT = 26;

/** The close view is this many times as wide as the feeds. */
const SURROUNDINGS = 1.5;

/** A wire, or a line by which a sheet is drawn. */
type Line = Pick<Wire, 'from' | 'to' | 'part'> & { isEdge?: boolean };

const isFeed = ({ part }: Line): boolean => part.path !== undefined && part.path[0] !== 'antenna';
const isReflector = ({ part }: Line): boolean => part.path?.[1] === 'reflector';

const LAYERS: [belongs: (line: Line) => boolean, stroke: string, width: number][] = [
  [(line) => isReflector(line) && !line.isEdge, '#9fb0c2', 0.25],
  [(line) => isReflector(line) && Boolean(line.isEdge), '#6b7f94', 0.6],
  [(line) => !isReflector(line) && !isFeed(line), '#33404f', 0.35],
  [(line) => isFeed(line) && Boolean(line.isEdge), '#d55e00', 0.45],
  [(line) => isFeed(line) && !line.isEdge, '#d55e00', 1.5],
];

interface View {
  name: string;
  towardViewer: Vec3;
  /** These fill the view, once it is widened by `margin`. */
  framed: Line[];
  drawn: Line[];
  margin: number;
}

function drawView({ name, towardViewer, framed, drawn, margin }: View, width: number, height: number): string {
  const right = unit(cross([0, 0, 1], towardViewer));
  const up = cross(towardViewer, right);
  const project = (point: Vec3): number[] => [dot(point, right), -dot(point, up)];
  const ends = framed.flatMap(({ from, to }) => [project(from), project(to)]);
  const [[x0, x1], [y0, y1]] = [0, 1].map((axis) =>
    [Math.min, Math.max].map((pick) => ends.reduce((most, end) => pick(most, end[axis]), ends[0][axis])),
  );
  const scale = 1 / (margin * Math.max((x1 - x0) / width, (y1 - y0) / height) || 1);
  const place = (point: Vec3): number[] => {
    const [x, y] = project(point);
    return [width / 2 + scale * (x - (x0 + x1) / 2), height / 2 + scale * (y - (y0 + y1) / 2)];
  };
  const isInside = ([x, y]: number[]): boolean => x >= 0 && x <= width && y >= 0 && y <= height;
  const paths = LAYERS.map(([belongs, stroke, thickness]) => {
    const lines = drawn
      .filter(belongs)
      .map(({ from, to }) => [place(from), place(to)])
      .filter((line) => line.every(isInside))
      .map((line) => `M${line.map((end) => end.map((value) => value.toFixed(2)).join(' ')).join('L')}`);
    return lines.length > 0
      ? `<path d="${lines.join('')}" fill="none" stroke="${stroke}" stroke-width="${thickness}"/>`
      : '';
  });
  const barM = roundDown(width / 3 / scale);
  const bar = barM * scale;
  return [
    ...paths,
    `<path d="M${(width - bar) / 2} ${height + 4}v4h${bar}v-4" fill="none" stroke="#1c2733" stroke-width="0.6"/>`,
    `<text x="${(width + bar) / 2 + 4}" y="${height + 9}" font-size="7" fill="#1c2733">${barM} m</text>`,
    `<text x="${width / 2}" y="${height + 21}" font-size="7.5" text-anchor="middle" fill="#566473">${name}</text>`,
  ].join('');
}

function edgesOf(sheets: Sheet[], towardViewer: Vec3): Line[] {
  return [...Map.groupBy(sheets, ({ part }) => part)].flatMap(([part, own]) =>
    surfaceLines(own, towardViewer).map((edge) => ({ ...edge, part, isEdge: true })),
  );
}

/** The feeds are orange. There must be at least one wire or sheet. */
export function modelPicture({ wires, sheets = [] }: WireModel, width: number, height: number): string {
  const [slanted, side] = [SLANT, SIDE].map((towardViewer): Line[] => [...wires, ...edgesOf(sheets, towardViewer)]);
  const feeds = slanted.filter(isFeed);
  const near = slanted.filter((line) => !isReflector(line));
  const views: View[] = [
    { name: 'At a slant', towardViewer: SLANT, framed: slanted, drawn: slanted, margin: 1.06 },
    { name: 'From the side: x to the right, z up', towardViewer: SIDE, framed: side, drawn: side, margin: 1.06 },
    ...(feeds.length > 0
      ? [{ name: 'The feeds, without the dish', towardViewer: SLANT, framed: feeds, drawn: near, margin: SURROUNDINGS }]
      : []),
  ];
  const each = width / views.length;
  const drawn = views.map(
    (view, i) => `<g transform="translate(${i * each} 0)">${drawView(view, each, height - FOOT)}</g>`,
  );
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}">${drawn.join('')}</svg>`;
}
