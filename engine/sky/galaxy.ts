/** The skies that need no map. docs/sky.md gives the model and its error; scripts/fit-galaxy.py fits it. */
import healpix from '@hscmap/healpix';
import model from '../../resources/sky/galaxy.json' with { type: 'json' };
import { DEGREE } from '../math/numbers.ts';
import { BRIGHT_SOURCES } from './bright-sources.ts';
import { caneTemperature } from './cane.ts';
import { anglesOf, toJ2000, unitVector } from './frames.ts';
import type { Sky, SkyCells } from './map.ts';

/** Each part falls off exponentially from a rounded peak. Angles are in degrees. */
function diffuseK(l: number, b: number): number {
  return model.parts.reduce((sum, part) => {
    const chord = ((2 * Math.sin(((l - part.l) * DEGREE) / 2)) / DEGREE) * Math.cos(b * DEGREE);
    return sum + part.kelvins * Math.exp(1 - Math.sqrt(1 + (chord / part.across) ** 2 + ((b - part.b) / part.up) ** 2));
  }, 0);
}

const grids = new Map<number, SkyCells>();

/** The diffuse parts at the model's own frequency; then a cell of no size for each source. */
function gridOf(nside: number): SkyCells {
  const count = 12 * nside ** 2;
  const size = healpix.nside2pixarea(nside);
  const turn = toJ2000('galactic');
  const [directions, steradians, kelvinSteradians] = [3, 1, 1].map(
    (width) => new Float64Array(width * (count + BRIGHT_SOURCES.length)),
  );
  for (let cell = 0; cell < count; cell++) {
    const direction = healpix.pix2vec_nest(nside, cell);
    const [l, b] = anglesOf(direction);
    directions.set(turn(direction), 3 * cell);
    kelvinSteradians[cell] = size * diffuseK(l / DEGREE, b / DEGREE);
  }
  BRIGHT_SOURCES.forEach(({ l, b }, i) => directions.set(turn(unitVector(l * DEGREE, b * DEGREE)), 3 * (count + i)));
  const grid = { directions, steradians: steradians.fill(size, 0, count), kelvinSteradians };
  grids.set(nside, grid);
  return grid;
}

export const galaxy: Sky = (frequencyHz, nside) => {
  const grid = grids.get(nside) ?? gridOf(nside);
  const ratio = frequencyHz / (1e6 * model.frequencyMHz);
  const backgroundK = model.backgroundK * ratio ** model.backgroundIndex;
  const factor = ratio ** model.diffuseIndex;
  const kelvinSteradians = grid.kelvinSteradians.map((value, i) => factor * value + backgroundK * grid.steradians[i]);
  kelvinSteradians.set(
    BRIGHT_SOURCES.map((source) => source.kelvinSteradians(frequencyHz)),
    12 * nside ** 2,
  );
  return { ...grid, kelvinSteradians };
};

export const uniformSky: Sky = (frequencyHz, nside) => {
  const grid = grids.get(nside) ?? gridOf(nside);
  const kelvins = caneTemperature(frequencyHz);
  return { ...grid, kelvinSteradians: grid.steradians.map((size) => size * kelvins) };
};
