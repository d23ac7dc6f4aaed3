/** The sections of a listing that describe the wires. */
import { fixed, section, whole } from '../../../formats/nec/columns.ts';
import type { Deck } from '../../../formats/nec/read.ts';
import { range } from '../../../math/numbers.ts';
import type { Structure } from '../../../mom/system.ts';

export function structureSections({ comments, wires, tags }: Deck, { segments, junctions }: Structure): string[] {
  const numberOf = (j: number): number => tags.numberOf(j) + 1;
  let next = 0;
  const wireRows = wires.map(({ from, to, radius, segments: count, part }, i) => {
    next += count;
    const ends = [...from, ...to, radius].map((value, column) => fixed(value, column === 0 ? 12 : 11, 5)).join('');
    return (
      whole(i + 1, 6) +
      ends +
      whole(count, 6) +
      whole(numberOf(next - count), 6) +
      whole(numberOf(next - 1), 6) +
      whole(part.tag, 5)
    );
  });
  /** Negative where two first ends meet, or two second ends. */
  const neighbour = (end: number): number => {
    const other = junctions.next[end];
    if (other === end) return junctions.isGrounded?.[end] ? numberOf(end >> 1) : 0;
    return numberOf(other >> 1) * ((other ^ end) & 1 ? 1 : -1);
  };
  const segmentRows = range(segments.count).map((j) => {
    const [x, y, z] = segments.direction(j);
    const angles = [Math.asin(Math.max(-1, Math.min(1, z))), Math.atan2(y, x)].map((angle) => (angle * 180) / Math.PI);
    const sizes = [...segments.centre(j), segments.length(j), ...angles, segments.radius(j)].map((value) =>
      fixed(value, 10, 4),
    );
    return (
      whole(numberOf(j), 6) +
      sizes.join('') +
      [neighbour(2 * j), numberOf(j), neighbour(2 * j + 1), tags.labelOf(j).tag].map((n) => whole(n, 6)).join('')
    );
  });
  return [
    section(
      31,
      '---------------- COMMENTS ----------------',
      comments.map((text) => ' '.repeat(31) + text),
    ),
    section(31, '-------- STRUCTURE SPECIFICATION --------', [
      `${' '.repeat(37)}COORDINATES MUST BE INPUT IN`,
      `${' '.repeat(37)}METERS OR BE SCALED TO METERS`,
      `${' '.repeat(37)}BEFORE STRUCTURE INPUT IS ENDED`,
      '',
      `  WIRE${' '.repeat(81)}SEG FIRST  LAST  TAG`,
      '   No:        X1         Y1         Z1         X2         Y2         Z2       RADIUS   No:   SEG   SEG  No:',
      wireRows.join('\n'),
      '',
      `     TOTAL SEGMENTS USED: ${segments.count}   SEGMENTS IN A SYMMETRIC CELL: ${segments.count}   SYMMETRY FLAG: 0`,
    ]),
    section(31, '---------- SEGMENTATION DATA ----------', [
      `${' '.repeat(40)}COORDINATES IN METERS`,
      `${' '.repeat(28)}I+ AND I- INDICATE THE SEGMENTS BEFORE AND AFTER I`,
      '',
      '   SEG    COORDINATES OF SEGM CENTER     SEGM    ORIENTATION ANGLES    WIRE    CONNECTION DATA   TAG',
      '   No:       X         Y         Z      LENGTH     ALPHA      BETA    RADIUS    I-     I    I+   No:',
      segmentRows.join('\n'),
    ]),
  ];
}
