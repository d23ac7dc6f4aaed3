/** An antenna divided between the two methods: wires for the method of moments, patches for physical optics. */
import { wavelengthM } from '../constants.ts';
import { InputError } from '../errors.ts';
import type { Sheet } from '../geometry/sheets.ts';
import { partOfWire, type Wire, type WireModel } from '../geometry/wires.ts';
import { range, significant } from '../math/numbers.ts';
import { vectorAt, type Vec3 } from '../math/vector.ts';
import { meshFineEnough } from '../mesh/grid.ts';
import { meshSetup } from '../mesh/index.ts';
import type { Antenna } from '../model/antenna.ts';
import { greatestStretch, heightOver, type Reflector } from '../model/reflector.ts';
import type { Setup } from '../model/setup.ts';
import { feetOf, footingOf, standsOn } from './feet.ts';
import { gradedPatches } from './graded-patches.ts';
import { packPatches, profileOf, reflectorPatches, squarePatches, type Patch, type Patches } from './patches.ts';

const SPACING_WAVELENGTHS = 0.3;
const FEWEST_ACROSS = 40;

/** Nearer than this, a feed would need patches too fine to count, and the currents under it are far from optical. */
const NEAREST_FEED_WAVELENGTHS = 0.05;

const MOST_PATCHES = 3e6;

export interface Scene {
  model: WireModel;
  patches: Patches;
  /** Where wires stand on the surface. */
  feet: Vec3[];
  /** Whether any that were to stand there stop short of it instead. */
  isCutShort: boolean;
}

/** The widest spacing of patches whose fields are good at least that far from the surface. */
export function patchSpacing({ reflector }: Antenna, frequencyHz: number): number {
  return Math.min(SPACING_WAVELENGTHS * wavelengthM(frequencyHz), reflector.diameter / FEWEST_ACROSS);
}

function checkPatchCount(reflector: Reflector, spacing: number): void {
  const stretch = reflector.offset ? greatestStretch(reflector) : 1;
  const count = ((stretch * reflector.diameter) / spacing) ** 2 * 1.5;
  if (count > MOST_PATCHES) {
    const cause = `physical optics would need ${count.toPrecision(2)} patches, which is too many; lower the frequency`;
    throw new InputError(cause, ['antenna', 'reflector']);
  }
}

function requireReflector({ hasOnlySurfaces }: Antenna): void {
  if (hasOnlySurfaces)
    throw new InputError(
      'physical optics needs a reflector, and cannot light imported surfaces; solve them full-wave (method: mom)',
      ['antenna', 'surfaces'],
    );
}

/** The reflector, with the lid of the feed assembly in place of the part that it hides from the focus. `low` wires come near it. */
export function litPatches(antenna: Antenna, spacing: number, low: Wire[] = []): Patches {
  const { reflector, imported } = antenna;
  const { feedAssembly } = antenna.parts;
  requireReflector(antenna);
  if (imported)
    throw new InputError(
      'physical optics needs a surface, and a deck has only wires; solve it full-wave (method: mom)',
      ['antenna', 'wires'],
    );
  checkPatchCount(reflector, spacing);
  const dish =
    low.length > 0 ? gradedPatches(profileOf(reflector), spacing, low) : reflectorPatches(reflector, spacing);
  if (!feedAssembly) return packPatches(dish);
  const { width, bottomZ, height } = feedAssembly;
  const lidZ = bottomZ + height;
  const isLit = ({ centre: [x, y, z] }: Patch): boolean => (Math.max(Math.abs(x), Math.abs(y)) * lidZ) / z > width / 2;
  return packPatches(dish.filter(isLit).concat(squarePatches(width, lidZ, spacing)));
}

/** How far a point is in front of the lit surfaces. Negative behind them, with the reflector continued past its rim. */
export function clearanceOf({ reflector, parts: { feedAssembly } }: Antenna, [x, y, z]: Vec3): number {
  const fromDish = heightOver(reflector, [x, y, z]);
  if (!feedAssembly) return fromDish;
  const { width, bottomZ, height } = feedAssembly;
  return Math.min(fromDish, Math.max(z - bottomZ - height, Math.abs(x) - width / 2, Math.abs(y) - width / 2));
}

function clearanceOfSheet(antenna: Antenna, { vertices }: Sheet): number {
  const gaps = range(vertices.length / 3).map((i) => clearanceOf(antenna, vectorAt(vertices, 3 * i)));
  return gaps.reduce((least, gap) => Math.min(least, gap), Infinity);
}

function wiresOf(setup: Setup, frequencyHz: number, isJoined: boolean): WireModel {
  const { parts, reflector } = setup.antenna;
  const mesh = meshFineEnough(setup.antenna, frequencyHz);
  const antenna = { ...setup.antenna, mesh, parts: { ...parts, feedAssembly: undefined } };
  const footing = isJoined ? footingOf(reflector) : undefined;
  return meshSetup({ ...setup, antenna }, frequencyHz, { withReflector: false, footing });
}

/**
 * If `isJoined`, struts and stays stand on the surface. Any other stops one patch short of it, since nearer than that it
 * would see single patches.
 */
export function divideScene(setup: Setup, frequencyHz: number, isJoined: boolean): Scene {
  const { antenna } = setup;
  if (antenna.feedsAlone)
    throw new InputError('leaves physical optics no reflector; solve it full-wave (method: mom)', [
      'antenna',
      'feedsAlone',
    ]);
  requireReflector(antenna);
  checkPatchCount(antenna.reflector, patchSpacing(antenna, frequencyHz));
  const model = wiresOf(setup, frequencyHz, isJoined);
  if (model.networks?.length)
    throw new InputError('an element with TL or NT cards must be solved full-wave (method: mom)', ['feeds']);
  const gapOf = ({ from, to }: Wire): number => Math.min(clearanceOf(antenna, from), clearanceOf(antenna, to));
  const isFeed = ({ part }: Wire): boolean => part.path?.[0] !== 'antenna';
  const least = NEAREST_FEED_WAVELENGTHS * wavelengthM(frequencyHz);
  let spacing = patchSpacing(antenna, frequencyHz);
  const gaps = [
    ...model.wires.filter(isFeed).map((wire) => ({ part: wire.part, gap: gapOf(wire) })),
    ...(model.sheets ?? []).map((sheet) => ({ part: sheet.part, gap: clearanceOfSheet(antenna, sheet) })),
  ];
  for (const { part, gap } of gaps) {
    if (gap < least) {
      const need = `at least ${significant(least, 2)} m in front of the reflector and the feed assembly`;
      throw new InputError(
        `physical optics needs ${part.name} ${need}; move it, or solve it full-wave (method: mom)`,
        part.path,
      );
    }
    spacing = Math.min(spacing, gap / 1.5);
  }
  const standing = new Set(
    [...Map.groupBy(model.wires, ({ part }) => part).values()].flatMap((wires) =>
      isJoined && standsOn(antenna.reflector, wires) ? wires : [],
    ),
  );
  const low = [...standing]
    .flatMap((wire) => range(wire.segments).map((segment) => partOfWire(wire, segment, segment + 1)))
    .filter((piece) => gapOf(piece) < spacing);
  const wires = model.wires.filter((wire) => isFeed(wire) || standing.has(wire) || gapOf(wire) >= spacing);
  const feet = feetOf(antenna.reflector, [...standing]);
  const isCutShort = isJoined && feetOf(antenna.reflector, model.wires).length > feet.length;
  return { model: { ...model, wires }, patches: litPatches(antenna, spacing, low), feet, isCutShort };
}
