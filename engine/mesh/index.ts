/** A study's hardware as one wire model. */
import { subdivided } from '../geometry/subdivide.ts';
import { joinModels, type WireModel } from '../geometry/wires.ts';
import type { Antenna } from '../model/antenna.ts';
import { telescopeModel } from '../model/deck-models.ts';
import type { Setup } from '../model/setup.ts';
import { meshBacking } from './backing.ts';
import type { Body } from './body.ts';
import { meshBonds } from './bonds.ts';
import { meshSurfaces } from './cad/index.ts';
import { checkClearance } from './clearance.ts';
import { feedSheetWarnings, meshDipoles } from './dipoles.ts';
import { meshFeedAssembly } from './feed-assembly.ts';
import { chooseGrid, meshFineEnough, type Grid } from './grid.ts';
import { meshMount } from './mount.ts';
import { meshReflector } from './reflector.ts';
import { sheetBody } from './sheet-body.ts';
import { meshAntennaSheets } from './sheet-parts/index.ts';
import { meshStruts } from './struts.ts';
import { meshSubreflector } from './subreflector.ts';
import { meshSupportWires } from './support-wires.ts';

function meshAntenna(antenna: Antenna, grid: Grid, withReflector: boolean, footing?: Body): Body[] {
  const { parts, imported, hasOnlySurfaces } = antenna;
  const surfaces = withReflector || !hasOnlySurfaces ? meshSurfaces(antenna, grid) : [];
  // With no reflector, the first surface is what the struts stand on.
  const standIn = hasOnlySurfaces && surfaces.shift();
  const reflector = standIn ?? (withReflector && !imported ? meshReflector(antenna.reflector, grid) : undefined);
  const mount = parts.mount && meshMount(parts.mount, grid);
  const subreflector = parts.subreflector && meshSubreflector(parts.subreflector, grid);
  return [
    reflector,
    subreflector,
    mount,
    parts.feedAssembly && meshFeedAssembly(parts.feedAssembly, grid),
    parts.struts && meshStruts(parts.struts, grid, reflector ?? footing, mount, subreflector),
    parts.supportWires && meshSupportWires(parts.supportWires, grid, reflector ?? footing, mount),
    surfaces,
  ].flatMap((bodies) => bodies ?? []);
}

/** Everything but the dipoles and a deck's wires. Without the reflector, what stood on it ends freely, or on `footing`. */
export function meshStructure(
  { antenna, feeds }: Pick<Setup, 'antenna' | 'feeds'>,
  grid: Grid,
  withReflector = true,
  footing?: Body,
): Body[] {
  const bodies = antenna.feedsAlone ? [] : meshAntenna(antenna, grid, withReflector, footing);
  if (antenna.sheets) bodies.push(meshAntennaSheets(antenna.sheets, bodies, grid));
  for (const backing of feeds.flatMap((feed, index) => meshBacking(feed, index, grid) ?? [])) {
    checkClearance(backing.wires, bodies, backing.sheets);
    bodies.push(backing);
  }
  return [...bodies, ...meshBonds(antenna.bonds, bodies, grid)];
}

export function modelOfBodies(bodies: Body[]): WireModel {
  const sheets = bodies.flatMap((body) => body.sheets ?? []);
  return { wires: bodies.flatMap((body) => body.wires), sheets, loads: [], ports: [] };
}

/** Each tag of a deck as a body. */
export function bodiesOfDeck({ wires, sheets = [] }: WireModel): Body[] {
  const wiresOf = Map.groupBy(wires, ({ part }) => part);
  const sheetsOf = Map.groupBy(sheets, ({ part }) => part);
  return [...new Set([...wiresOf.keys(), ...sheetsOf.keys()])].map((part) =>
    sheetBody(part, sheetsOf.get(part) ?? [], wiresOf.get(part)),
  );
}

/** What lights the dish, in free space: the feeds, their backings, and if it is asked for the subreflector. */
export function meshIlluminator(setup: Setup, frequencyHz: number, withSubreflector: boolean): WireModel {
  const { antenna, feeds, receiver } = setup;
  const grid = chooseGrid({ ...antenna, mesh: meshFineEnough(antenna, frequencyHz) }, frequencyHz, false);
  const { subreflector } = antenna.parts;
  const bodies = [
    ...feeds.flatMap((feed, index) => meshBacking(feed, index, grid) ?? []),
    ...(withSubreflector && subreflector ? [meshSubreflector(subreflector, grid)] : []),
  ];
  return joinModels([meshDipoles(feeds, frequencyHz, receiver, grid.refinement), modelOfBodies(bodies)]);
}

/** Where plates, discs, tubes and cones nearly touch one another or a wire. */
export function nearMisses({ antenna, feeds }: Setup, topFrequencyHz: number): string[] {
  const bodies =
    antenna.sheets && meshStructure({ antenna, feeds: [] }, chooseGrid(antenna, topFrequencyHz, false), false);
  return [
    ...feedSheetWarnings(feeds, { topFrequencyHz, refinement: antenna.refinement ?? 1 }),
    ...(bodies ?? []).flatMap((body) => body.warnings ?? []),
  ];
}

/** The feeds come first, then the antenna. */
export function meshSetup(
  setup: Setup,
  topFrequencyHz: number,
  { withReflector = true, footing }: { withReflector?: boolean; footing?: Body } = {},
): WireModel {
  const { antenna, feeds, receiver } = setup;
  if (antenna.feedsAlone) withReflector = false;
  const grid = chooseGrid(antenna, topFrequencyHz, withReflector);
  const bodies = meshStructure(setup, grid, withReflector, footing);
  const dipoles = meshDipoles(feeds, topFrequencyHz, receiver, grid.refinement);
  const imported =
    antenna.imported && withReflector
      ? [subdivided(telescopeModel(antenna.imported), grid.refinement, topFrequencyHz)]
      : [];
  checkClearance(dipoles.wires, [...bodies, ...imported.flatMap(bodiesOfDeck)], dipoles.sheets);
  return joinModels([dipoles, ...imported, modelOfBodies(bodies)]);
}
