/** The moment equations Z·x = V of a model's wires and sheets at one frequency, with x the amplitudes of the basis functions. */
import type { Expansion, LossyGround } from '../../native/kernels.ts';
import { megahertz, wavelengthM, wavenumber } from '../constants.ts';
import { InputError } from '../errors.ts';
import { closeGaps } from '../geometry/gaps.ts';
import { relativePermittivity, shortening, type Ground } from '../geometry/ground.ts';
import { findJunctions, type Junctions } from '../geometry/junctions.ts';
import { Segments } from '../geometry/segments.ts';
import type { Sheet } from '../geometry/sheets.ts';
import { describeWire, type Load, type Surroundings, type Wire, type WireModel } from '../geometry/wires.ts';
import { add, complexAt, scale, ZERO, type Complex } from '../math/complex.ts';
import type { Vec3 } from '../math/vector.ts';
import { expandBasis } from './basis.ts';
import type { Block, SparseEntry } from './block.ts';
import { checkSides, isBuried } from './ground/sides.ts';
import { circuitImpedance } from './loads.ts';
import { checkSheets } from './sheets/checks.ts';
import { meshOfSheets, type SheetMesh } from './sheets/mesh.ts';
import { lazily, sidesOf, type Sides } from './sheets/sides.ts';
import { imageOf, joinSources, type Sources } from './sources.ts';
import { asTubes, thickEntries } from './thick-kernel.ts';

/** What is the same at every frequency. */
export interface Structure {
  segments: Segments;
  junctions: Junctions;
  /** Its unknowns are numbered on from the segments'. */
  mesh?: SheetMesh;
}

export function connect(wires: readonly Wire[], touchesGround = false, sheets: readonly Sheet[] = []): Structure {
  const segments = new Segments(wires);
  const junctions = findJunctions(segments, touchesGround);
  closeGaps(segments, junctions);
  if (sheets.length === 0) return { segments, junctions };
  return { segments, junctions, mesh: meshOfSheets(sheets, segments, junctions, touchesGround) };
}

export function connectModel({
  wires,
  surroundings,
  sheets,
}: Pick<WireModel, 'wires' | 'surroundings' | 'sheets'>): Structure {
  return connect(wires, surroundings?.touchesGround, sheets);
}

export const unknownCount = ({ segments, mesh }: Structure): number => segments.count + (mesh?.functions.length ?? 0);

export function centreOf({ segments, mesh }: Structure, unknown: number): Vec3 {
  return unknown < segments.count ? segments.centre(unknown) : mesh!.functions[unknown - segments.count].centre;
}

export type Basis = Pick<Block, 'expansion' | 'columns'>;

export interface WireSystem extends Structure {
  frequencyHz: number;
  wavenumber: number;
  /** Among the wires. With a perfect ground's image among the sources, but without what a lossy ground reflects. */
  equations: Block;
  /** The currents on the segments themselves. Its columns are all the unknowns. */
  basis: Basis;
  /** All the rows and columns, in the form in which they couple to sheets. */
  sides(): Sides;
  ground?: Ground;
  lossyGround?: LossyGround;
  /** The impedance in series with each loaded segment or gap. */
  loads: Map<number, Complex>;
  /** The same model at another frequency. */
  at(frequencyHz: number): WireSystem;
}

/** The basis is undefined on a segment half a wavelength long, and on a wire whose circumference nears a wavelength. */
function checkElectricalSize(segments: Segments, frequencyHz: number, ground: Ground | undefined): void {
  const inAir = wavelengthM(frequencyHz);
  const inGround = ground?.kind === 'sommerfeld' ? inAir / shortening(ground, frequencyHz) : inAir;
  for (let j = 0; j < segments.count; j++) {
    const wavelength = isBuried(segments.geometry, j) ? inGround : inAir;
    const isLong = segments.length(j) >= 0.499 * wavelength;
    if (!isLong && segments.radius(j) < wavelength / (2 * Math.PI)) continue;
    const where = wavelength < inAir ? ' in the ground' : '';
    const fault = isLong
      ? `has segments of half a wavelength or more${where}; cut it finer`
      : `is too thick for a thin-wire model${where}`;
    throw new InputError(
      `at ${megahertz(frequencyHz)} MHz, ${describeWire(segments.wires[j])} ${fault}`,
      segments.wires[j].part.path,
    );
  }
}

/** Each load drops its impedance times the current at its segment's centre, or across its gap. */
function loadEntries(loads: Map<number, Complex>, { start, column, coefficients }: Expansion): SparseEntry[] {
  return [...loads].flatMap(([row, ohm]) =>
    row + 1 >= start.length
      ? [{ row, column: row, ...ohm }]
      : Array.from(column.subarray(start[row], start[row + 1]), (n, i) => {
          const entry = 3 * (start[row] + i);
          return { row, column: n, ...scale(ohm, coefficients[entry] + coefficients[entry + 2]) };
        }),
  );
}

/** Only with NEC-2's basis, the default, can it be solved. With another it gives the fields of known currents. */
export function wireSystem(
  structure: Structure,
  modelLoads: readonly Load[],
  frequencyHz: number,
  surroundings: Surroundings = {},
  otherBasis?: Basis,
): WireSystem {
  const { ground, hasThickKernel, exactWithinWavelengths = 1 } = surroundings;
  const { segments, junctions, mesh } = structure;
  if (mesh) checkSheets(mesh, frequencyHz, surroundings);
  if (ground) checkSides(segments, junctions, ground);
  checkElectricalSize(segments, frequencyHz, ground);
  const loads = new Map<number, Complex>();
  for (const { segment, circuit } of modelLoads) {
    const [length, radius] = segment < segments.count ? [segments.length(segment), segments.radius(segment)] : [0, 0];
    const ohm = circuitImpedance(circuit, frequencyHz, length, radius);
    loads.set(segment, add(loads.get(segment) ?? ZERO, ohm));
  }
  const k = wavenumber(frequencyHz);
  const { geometry, count } = segments;
  const { expansion, columns } = otherBasis ?? {
    expansion: expandBasis(segments, junctions, k),
    columns: unknownCount(structure),
  };
  const hasImage = ground?.kind === 'perfect' || ground?.kind === 'mininec';
  const withImage = (direct: Sources): Sources => (hasImage ? joinSources(direct, imageOf(direct)) : direct);
  const sources = withImage(hasThickKernel ? asTubes(segments, junctions, expansion, k) : { geometry, expansion });
  const thick = hasThickKernel ? thickEntries(segments, junctions, withImage({ geometry, expansion }), k) : [];
  const variant =
    Number(Boolean(ground)) +
    2 * Number(Boolean(hasThickKernel)) +
    4 * Number(Boolean(junctions.isGrounded ?? junctions.isOnSheet));
  const exactWithinM = exactWithinWavelengths * wavelengthM(frequencyHz);
  const interaction = { observers: geometry, sources: sources.geometry, wavenumber: k, exactWithinM };
  const system: WireSystem = {
    segments,
    junctions,
    mesh,
    frequencyHz,
    wavenumber: k,
    loads,
    equations: {
      rows: count,
      columns,
      interaction,
      expansion: sources.expansion,
      entries: loadEntries(loads, expansion).concat(thick),
      variant,
    },
    basis: { expansion, columns },
    sides: lazily(() => sidesOf(system)),
    ground,
    lossyGround:
      ground?.kind === 'reflection' || ground?.kind === 'sommerfeld'
        ? { kind: ground.kind, epsilon: relativePermittivity(ground, frequencyHz), screen: ground.screen }
        : undefined,
    at: (hertz) => wireSystem(structure, modelLoads, hertz, surroundings),
  };
  return system;
}

/** The current at the centre of a segment, or across a gap, for one set of amplitudes. */
export function currentAt({ basis: { expansion } }: WireSystem, amplitudes: Float64Array, segment: number): Complex {
  if (segment + 1 >= expansion.start.length) return complexAt(amplitudes, segment);
  let current = ZERO;
  for (let entry = expansion.start[segment]; entry < expansion.start[segment + 1]; entry++) {
    const atCentre = expansion.coefficients[3 * entry] + expansion.coefficients[3 * entry + 2];
    current = add(current, scale(complexAt(amplitudes, expansion.column[entry]), atCentre));
  }
  return current;
}

/** The current at the centre of a segment, A + C. `index` counts on through the sets. */
export function centreCurrent(terms: Float64Array, index: number): Complex {
  return add(complexAt(terms, 3 * index), complexAt(terms, 3 * index + 2));
}
