/** How fine the mesh is, for a band of frequencies. */
import { wavelengthM } from '../constants.ts';
import { InputError } from '../errors.ts';
import { BYTES_PER_SEGMENT, LIMITS } from '../limits.ts';
import { significant } from '../math/numbers.ts';
import type { Antenna } from '../model/antenna.ts';
import { greatestStretch } from '../model/reflector.ts';
import { LONGEST_OVER_PITCH } from './guidelines.ts';

export { LONGEST_OVER_PITCH };

/** 45 mm wires on a 36.5 cm grid leak −20 dB at 74 MHz (Harun 2011, Appendix B). Other pitches keep the ratio. */
const RADIUS_OVER_PITCH = 45 / 365;

export interface Grid {
  kind: NonNullable<Antenna['mesh']['kind']>;
  /** Of the wire grids of the main reflector and the feed assembly. */
  pitch: number;
  /** Of the triangles, if the reflectors are sheets. It equals `longestSegment`. */
  edge?: number;
  /** What imported surfaces are fitted to, before any refinement. */
  importedEdge: number;
  wireRadius: number;
  /** Limits for the other parts, which keep their own dimensions until these are finer. */
  longestSegment: number;
  thickestWire: number;
  /** What a part with a mesh of its own divides its pitch by. */
  refinement: number;
  topFrequencyHz: number;
}

/** A tenth of a wavelength, but fine enough to follow the rim and to stay clear of the parts near the surface. */
function defaultPitch({ reflector, mesh, dimensions, hasOnlySurfaces }: Antenna, topFrequencyHz: number): number {
  if (hasOnlySurfaces) return wavelengthM(topFrequencyHz) / 10;
  const stretch = greatestStretch(reflector);
  // Rings and spokes already use up their allowance over the pitch, and on an offset dish the slope adds to it.
  const ofRings = reflector.offset && mesh.kind !== 'triangles' ? 1 / stretch : 1;
  const byWavelength =
    (wavelengthM(topFrequencyHz) / 10) * (mesh.kind === 'square' ? Math.min(1, LONGEST_OVER_PITCH / stretch) : ofRings);
  return Math.min(byWavelength, reflector.diameter / (Object.keys(dimensions).length > 0 ? 60 : 30));
}

const segmentsOnDisk = (diameter: number, pitch: number): number => (Math.PI / 2) * (diameter / pitch) ** 2;

/** Whether the reflector, at its default pitch, has more segments than any model may. */
export function isTooLargeToMesh(antenna: Antenna, topFrequencyHz: number): boolean {
  const pitch = defaultPitch(antenna, topFrequencyHz) / (antenna.refinement ?? 1);
  return (
    !antenna.hasOnlySurfaces &&
    !antenna.mesh.pitch &&
    segmentsOnDisk(antenna.reflector.diameter, pitch) > LIMITS.segments
  );
}

/** Refuses a disk of wire grid that is too coarse to have a shape, or too fine to build. */
export function checkPitch(diameter: number, pitch: number, path: (string | number)[]): void {
  const across = diameter / pitch;
  const segments = segmentsOnDisk(diameter, pitch);
  if (across < 4) throw new InputError(`a pitch of ${pitch} m leaves fewer than four cells across ${diameter} m`, path);
  if (segments > LIMITS.segments) {
    const size = `${segments.toPrecision(2)} segments and ${((BYTES_PER_SEGMENT * segments) / 1e9).toPrecision(2)} GB of memory`;
    throw new InputError(
      `a pitch of ${pitch.toPrecision(2)} m needs ${size}; the most is ${LIMITS.segments} segments`,
      path,
    );
  }
}

/** The same for a disk of equilateral triangles, which have 1.5 unknowns each. */
export function checkEdge(diameter: number, edge: number, path: (string | number)[]): void {
  const across = diameter / edge;
  const triangles = (Math.PI / Math.sqrt(3)) * across ** 2;
  const most = LIMITS.segments / 1.5;
  if (across < 4)
    throw new InputError(
      `an edge of ${significant(edge)} m leaves fewer than four triangles across ${diameter} m`,
      path,
    );
  if (triangles > most)
    throw new InputError(
      `an edge of ${edge.toPrecision(2)} m needs ${triangles.toPrecision(2)} triangles; the most is ${most.toPrecision(2)}`,
      path,
    );
}

/** For the parts that are meshed where the reflector is not: the study's own mesh, while it is fine enough for the frequency. */
export function meshFineEnough({ mesh }: Antenna, frequencyHz: number): Antenna['mesh'] {
  const isFine = mesh.pitch !== undefined && mesh.pitch <= (LONGEST_OVER_PITCH * wavelengthM(frequencyHz)) / 10;
  return isFine ? mesh : mesh.kind === 'triangles' ? { kind: mesh.kind } : {};
}

export function chooseGrid(antenna: Antenna, topFrequencyHz: number, withReflector = true): Grid {
  const { mesh, refinement = 1 } = antenna;
  const isSheet = mesh.kind === 'triangles';
  // The parts that stay wires have a pitch of λ/10 where the triangles have an edge of λ/8.
  const givenPitch = mesh.pitch && mesh.pitch / (isSheet ? LONGEST_OVER_PITCH : 1);
  const pitch = (givenPitch ?? defaultPitch(antenna, topFrequencyHz)) / refinement;
  const edge = isSheet ? (mesh.pitch ? mesh.pitch / refinement : LONGEST_OVER_PITCH * pitch) : undefined;
  const wireRadius = mesh.wireRadius && mesh.wireRadius / refinement;
  // Physical optics takes a bare dish that is too large to mesh.
  if (!antenna.hasOnlySurfaces && (withReflector || mesh.pitch || Object.values(antenna.parts).some(Boolean)))
    (isSheet ? checkEdge : checkPitch)(antenna.reflector.diameter, edge ?? pitch, ['antenna', 'mesh', 'pitch']);
  const thickestWire = RADIUS_OVER_PITCH * pitch;
  if (wireRadius && 2 * wireRadius >= pitch) {
    throw new InputError(`wires this thick overlap at a pitch of ${pitch} m`, ['antenna', 'mesh', 'wireRadius']);
  }
  return {
    kind: mesh.kind ?? 'sector',
    pitch,
    ...(edge && { edge }),
    importedEdge: mesh.pitch ?? wavelengthM(topFrequencyHz) / 8,
    wireRadius: wireRadius ?? thickestWire,
    longestSegment: LONGEST_OVER_PITCH * pitch,
    thickestWire,
    refinement,
    topFrequencyHz,
  };
}

/**
 * The frequency for which each frequency of a study is meshed: the top of its octave, counting down from the highest.
 * One mesh for a band keeps curves smooth; one for each octave keeps the low end cheap.
 */
export function meshFrequencies(frequenciesHz: number[]): Map<number, number> {
  let top = Infinity;
  const meshedFor = new Map<number, number>();
  for (const hertz of frequenciesHz.toSorted((a, b) => b - a)) {
    if (hertz <= top / 2) top = hertz;
    meshedFor.set(hertz, top);
  }
  return meshedFor;
}
