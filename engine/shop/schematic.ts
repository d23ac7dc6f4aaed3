/** A receiver's stages as a ladder between two rails, in rows. Sizes are in points, or in a page's pixels. */
import { escaped } from '../drawing/svg.ts';
import { range } from '../math/numbers.ts';
import type { Device, Stage } from './receiver-stages.ts';

export interface Label {
  /** The middle of its baseline. */
  x: number;
  y: number;
  text: string;
  isMuted: boolean;
}

export interface Schematic {
  width: number;
  height: number;
  /** Each is an SVG path, about the left end of its upper rail. */
  cells: { x: number; y: number; path: string }[];
  labels: Label[];
}

export const SCHEMATIC_FONT_SIZE = 9;

const CELL = 48;
const ANTENNA = 26;
const ABOVE_RAIL = 26;
const ROW = 92;

/** A file's name is cut to this, and its ending goes below. */
const MOST_LETTERS = 9;

/** Each is 24 long, and is drawn along the pen's way. */
const ALONG: Partial<Record<Device, string>> = {
  resistor: 'h2m0-4h20v8h-20zm20 4h2',
  inductor: 'a3 4.5 0 0 1 6 0'.repeat(4),
  capacitor: 'h10m0-7v14m4-14v14m0-7h10',
};
const ACROSS: Partial<Record<Device, string>> = {
  resistor: 'v2m-4 0v20h8v-20zm4 20v2',
  inductor: 'a4.5 3 0 0 1 0 6'.repeat(4),
  capacitor: 'v10m-7 0h14m-14 4h14m-7 0v10',
};

/** The rails are 32 apart. */
const LOWER_RAIL = 'M0 32h48';
const WHOLE: Partial<Record<Device, string>> = {
  transformer: `M0 0h16v4${ACROSS.inductor}v4H0M24 3v26M48 0H32v4${'a4.5 3 0 0 0 0 6'.repeat(4)}v4h16`,
  line: `M0 0h9M9-5a2 5 0 0 0 0 10a2 5 0 0 0 0-10h30a2 5 0 0 1 0 10h-30M41 0h7M24 5v27${LOWER_RAIL}`,
  'two-port': 'M0 0h10M0 32h10M38 0h10M38 32h10M10-5h28v42h-28zM28 11c-4-5-12 2-4 5s0 10-4 5',
  amplifier: `M0 0h11M11-11l26 11l-26 11zM37 0h11M24 5.5V32${LOWER_RAIL}`,
};
const DIPOLE = 'M26 0H16v13H8V-8M26 32H16V19H8v21';

/** Where a row goes on in the next. */
const BREAK = 'M2 0h3m3 0h3M2 32h3m3 0h3';
const BREAK_WIDTH = 13;

function pathOf({ device, isShunt }: Stage): string {
  const lumped = isShunt ? `M0 0h48M24 0v4${ACROSS[device]}v4` : `M0 0h12${ALONG[device]}h12`;
  return WHOLE[device] ?? lumped + LOWER_RAIL;
}

function linesOf({ device, value, note }: Stage): string[] {
  if (device !== 'two-port' && (device !== 'amplifier' || note)) return [value, note ?? ''];
  const [, stem, ending] = /^(?:.*[/\\])?(.*?)(\.\w{1,4})?$/s.exec(value)!;
  const letters = [...stem];
  return [letters.length > MOST_LETTERS ? `${letters.slice(0, MOST_LETTERS - 1).join('')}…` : stem, ending ?? ''];
}

export function schematicOf(stages: Stage[], mostWidth: number): Schematic {
  const fitsOneRow = ANTENNA + CELL * stages.length <= mostWidth;
  const perRow = fitsOneRow ? stages.length : Math.max(1, Math.floor((mostWidth - ANTENNA - BREAK_WIDTH) / CELL));
  const rows = Math.ceil(stages.length / perRow);
  const railOf = (row: number): number => ABOVE_RAIL + ROW * row;
  const placed = stages.map((stage, i) => ({
    stage,
    x: ANTENNA + CELL * (i % perRow),
    y: railOf(Math.floor(i / perRow)),
  }));
  const breaks = range(rows - 1).flatMap((row) => [
    { x: ANTENNA + CELL * perRow, y: railOf(row), path: BREAK },
    { x: ANTENNA - BREAK_WIDTH, y: railOf(row + 1), path: BREAK },
  ]);
  return {
    width: ANTENNA + CELL * perRow + (fitsOneRow ? 0 : BREAK_WIDTH),
    height: ROW * rows,
    cells: [
      { x: 0, y: railOf(0), path: DIPOLE },
      ...placed.map(({ stage, x, y }) => ({ x, y, path: pathOf(stage) })),
      ...breaks,
    ],
    labels: placed
      .flatMap(({ stage, x, y }) => [
        { x: x + CELL / 2, y: y - 14, text: String(stage.number ?? ''), isMuted: true },
        ...linesOf(stage).map((text, line) => ({
          x: x + CELL / 2,
          y: y + 48 + 11 * line,
          text,
          isMuted: line > 0,
        })),
      ])
      .filter(({ text }) => text !== ''),
  };
}

export function schematicSvg({ width, height, cells, labels }: Schematic): string {
  const paths = cells.map(({ x, y, path }) => `<path transform="translate(${x} ${y})" d="${path}"/>`);
  const texts = labels.map(
    ({ x, y, text, isMuted }) =>
      `<text x="${x}" y="${y}" font-size="${SCHEMATIC_FONT_SIZE - 1}" text-anchor="middle" fill="${isMuted ? '#566473' : '#1c2733'}">${escaped(text)}</text>`,
  );
  const drawn = `<g fill="none" stroke="#1c2733" stroke-width="0.8">${paths.join('')}</g>${texts.join('')}`;
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}">${drawn}</svg>`;
}
