/** A telescope that is meshed once, for one set of feeds after another. */
import { subdivided } from '../geometry/subdivide.ts';
import { joinModels, type WireModel } from '../geometry/wires.ts';
import type { Antenna } from '../model/antenna.ts';
import { telescopeModel } from '../model/deck-models.ts';
import type { Setup } from '../model/setup.ts';
import { checkClearance } from './clearance.ts';
import { meshDipoles } from './dipoles.ts';
import { chooseGrid } from './grid.ts';
import { bodiesOfDeck, meshStructure, modelOfBodies } from './index.ts';

export interface MeshedTelescope {
  /** Joined after a design's dipoles, it gives what `meshSetup` does, if no feed has a backing. */
  model: WireModel;
  /** Throws a `Crossing` if a dipole touches the telescope. */
  dipolesOf(design: Pick<Setup, 'feeds' | 'receiver'>): WireModel;
}

export function meshTelescope(antenna: Antenna, topFrequencyHz: number): MeshedTelescope {
  const grid = chooseGrid(antenna, topFrequencyHz);
  const own = meshStructure({ antenna, feeds: [] }, grid);
  const imported = antenna.imported
    ? [subdivided(telescopeModel(antenna.imported), grid.refinement, topFrequencyHz)]
    : [];
  const bodies = [...own, ...imported.flatMap(bodiesOfDeck)];
  return {
    model: joinModels([...imported, modelOfBodies(own)]),
    dipolesOf({ feeds, receiver }) {
      const dipoles = meshDipoles(feeds, topFrequencyHz, receiver, grid.refinement);
      checkClearance(dipoles.wires, bodies, dipoles.sheets);
      return dipoles;
    },
  };
}
