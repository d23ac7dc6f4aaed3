/** Sheets as SVG at their size on paper, one below another, with a group for each layer. */
import { DEGREE } from '../math/numbers.ts';
import { FONT_SIZE_OVER_HEIGHT, LAYERS, PAPER, strokesOf, type Point, type Sheet, type Stroke } from './shapes.ts';

const short = (value: number): number => Number(value.toFixed(3));
const placeOf = ([x, y]: Point): [number, number] => [short(x), short(PAPER.height - y)];
export const escaped = (text: string): string => text.replace(/[<>&"]/g, (letter) => `&#${letter.charCodeAt(0)};`);

function elementOf(stroke: Stroke): string {
  const { ink } = LAYERS[stroke.layer];
  if (stroke.kind === 'circle') {
    const [x, y] = placeOf(stroke.centre);
    return `<circle cx="${x}" cy="${y}" r="${short(stroke.radius)}"/>`;
  }
  if (stroke.kind === 'text') {
    const { at, text, height, angle = 0, isCentred } = stroke;
    const transform = `translate(${placeOf(at)}) rotate(${short(-angle / DEGREE)})`;
    const font = `font-size="${short(height * FONT_SIZE_OVER_HEIGHT)}" text-anchor="${isCentred ? 'middle' : 'start'}"`;
    return `<text transform="${transform}" ${font} fill="${ink}" stroke="none">${escaped(text)}</text>`;
  }
  const points = stroke.points.map(placeOf).join(' ');
  return stroke.kind === 'line'
    ? `<polyline points="${points}"/>`
    : `<polygon points="${points}" fill="${ink}" stroke="none"/>`;
}

function groupsOf({ shapes }: Sheet): string[] {
  const all = strokesOf(shapes);
  return Object.entries(LAYERS).map(([layer, { ink, width, dashes }]) => {
    const strokes = all.filter((stroke) => stroke.layer === layer);
    const pen = `stroke="${ink}" stroke-width="${width}"${dashes.length > 0 ? ` stroke-dasharray="${dashes}"` : ''}`;
    return `<g class="${layer}" ${pen}>\n${strokes.map(elementOf).join('\n')}\n</g>`;
  });
}

export function toSvg(sheets: Sheet[]): string {
  const { width } = PAPER;
  const height = PAPER.height * sheets.length;
  return [
    `<svg width="${width}mm" height="${height}mm" viewBox="0 0 ${width} ${height}" xmlns="http://www.w3.org/2000/svg"`,
    ' font-family="DejaVu Sans, Verdana, sans-serif" text-rendering="geometricPrecision" fill="none" stroke-linejoin="round">',
    `<rect width="${width}" height="${height}" fill="#ffffff"/>`,
    ...sheets.flatMap((sheet, index) => [
      `<g transform="translate(0,${index * PAPER.height})">`,
      ...groupsOf(sheet),
      '</g>',
    ]),
    '</svg>\n',
  ].join('\n');
}
