/** Measurements on a result's figures. Each column goes on the plots of its own quantity, or apart with a note. */
import { numbersOf, type Measured } from '../../formats/measurement/column.ts';
import type { Figure } from '../presentation.ts';
import type { Overlay } from './overlay.ts';
import { drawScan } from './scans.ts';
import { drawSweep } from './sweeps.ts';

export interface NamedData {
  name: string;
  data: Measured;
}

export function withMeasurements(
  computed: Figure[],
  measured: NamedData[],
  networks: Overlay['networks'] = [],
): { figures: Figure[]; notes: string[] } {
  const figures = computed.map((figure) =>
    figure.kind === 'map' ? figure : ({ ...figure, series: [...figure.series] } as Figure),
  );
  const notes = new Set<string>();
  for (const { name, data } of measured) {
    const overlay: Overlay = {
      computed,
      networks,
      figures,
      note: (sentence) => notes.add(`${name}: ${sentence}`),
      nameOf: (label) => (data.columns.length > 1 ? `${name}: ${label}` : name),
    };
    for (const sentence of data.notes) overlay.note(sentence);
    if (data.columns.every((column) => numbersOf(column).length === 0)) overlay.note('There are no values to draw.');
    if (data.against) drawScan(overlay, data.against, data.columns, name);
    else drawSweep(overlay, data);
  }
  return { figures, notes: [...notes] };
}
