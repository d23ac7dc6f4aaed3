/** What solved amplitudes stand for, on wires and on sheets. */
import type { Elements } from '../../native/kernels.ts';
import { wavelengthM } from '../constants.ts';
import { areaOf } from '../geometry/sheets.ts';
import { nameOfGroup, type Part, type Port } from '../geometry/wires.ts';
import { addAt, complexAt, scale } from '../math/complex.ts';
import { innerProduct } from '../math/long-vectors.ts';
import { range } from '../math/numbers.ts';
import { sum, tabulate, type SmallMatrix } from '../math/small-matrix.ts';
import { currentTerms } from './block.ts';
import { currentElements, joinElements } from './elements.ts';
import { FEEDS, type PortResponse } from './port-response.ts';
import { sampledCurrents } from './sheets/functions.ts';
import { surfaceCurrents } from './sheets/surface-currents.ts';
import { currentAt, type WireSystem } from './system.ts';

/** A sheet's current is weighed against a wire's as if it flowed in wires this many wavelengths apart. */
export const GRID_PITCH = 0.1;

export function radiatingCurrents(system: WireSystem, amplitudes: Float64Array, fine?: Set<number>): Elements {
  const { segments, basis, mesh, wavenumber } = system;
  const onWires = (): Elements => currentElements(segments, currentTerms(basis, amplitudes), wavenumber, fine);
  if (!mesh) return onWires();
  const onSheets = sampledCurrents(system.sides().columns.onSheets(), amplitudes);
  return segments.count > 0 ? joinElements(onWires(), onSheets) : onSheets;
}

/** Of each part and each of the `sets`: a vector whose squared length is ∫|I|² ds. */
function weightedCurrents(system: WireSystem, sets: Float64Array[]): [Part, Float64Array[]][] {
  const { segments, mesh, frequencyHz } = system;
  const onWires = [...Map.groupBy(range(segments.count), (j) => segments.wires[j].part)].map(
    ([part, own]): [Part, Float64Array[]] => [
      part,
      sets.map((set) => {
        const weighted = new Float64Array(2 * own.length);
        own.forEach((j, i) => addAt(weighted, i, scale(currentAt(system, set, j), Math.sqrt(segments.length(j)))));
        return weighted;
      }),
    ],
  );
  if (!mesh) return onWires;
  const { triangles } = mesh;
  const densities = sets.map((set) => surfaceCurrents(system, set));
  const onSheets = [...Map.groupBy(range(triangles.count), (t) => triangles.sheets[t].part)].map(
    ([part, own]): [Part, Float64Array[]] => [
      part,
      densities.map((density) => {
        const weighted = new Float64Array(6 * own.length);
        own.forEach((t, i) => {
          const weight = Math.sqrt(areaOf(triangles.corners(t)) * GRID_PITCH * wavelengthM(frequencyHz));
          for (const axis of [0, 1, 2]) addAt(weighted, 3 * i + axis, scale(complexAt(density, 3 * t + axis), weight));
        });
        return weighted;
      }),
    ],
  );
  return [...onWires, ...onSheets];
}

/** A part that carries a port, or that a feed's block describes, is a feed. There is a set for each port. */
export function partCurrents(system: WireSystem, sets: Float64Array[], ports: Port[]): PortResponse['partCurrents'] {
  const { segments, mesh } = system;
  const fed = new Set(
    ports.map(({ segment }) => (segments.wires[segment] ?? mesh!.triangles.gaps[segment - segments.count].sheet).part),
  );
  const isFeed = (part: Part): boolean =>
    fed.has(part) || (part.path !== undefined && part.path[0] !== 'antenna' && part.path.at(-1) !== 'backing');
  const found = new Map<string, SmallMatrix>();
  for (const [part, currents] of weightedCurrents(system, sets)) {
    const name = isFeed(part) ? FEEDS : nameOfGroup(part);
    const overlap = tabulate(ports.length, ports.length, (p, q) => innerProduct(currents[p], currents[q]));
    const earlier = found.get(name);
    found.set(name, earlier ? sum(earlier, overlap) : overlap);
  }
  return [...found].map(([part, overlap]) => ({ part, overlap }));
}
