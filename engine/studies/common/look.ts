/** The sensitivity of one solved antenna, wherever it points. */
import { apply } from '../../math/small-matrix.ts';
import { conditionsAt, nsideFor } from '../../sensitivity/brightness.ts';
import { maximumSnrWeights, sefdJy } from '../../sensitivity/combiner.ts';
import { underSky } from '../../sensitivity/loaded-array.ts';
import { patternGrid } from '../../sensitivity/pattern-grid.ts';
import { antennaTemperatureK } from '../../sensitivity/sky-conditions.ts';
import type { Sky } from '../../sky/map.ts';
import type { Pointing } from '../../sky/observation.ts';
import type { Received } from './received-task.ts';

/** Of the maximum-SNR beam for that pointing. */
export interface Look {
  antennaTemperatureK: number;
  sefdJy: number;
}

export async function looker(
  { frequencyHz, reception, array }: Received,
  sky: Sky,
  groundK: number,
): Promise<(pointing: Pointing) => Look> {
  const grid = await patternGrid(reception);
  const cells = sky(frequencyHz, nsideFor(grid));
  return (pointing) => {
    const seen = conditionsAt(grid, cells, pointing, groundK);
    const { effectiveLengths, noise, transfer } = underSky(array, reception, seen);
    const [weights] = maximumSnrWeights(effectiveLengths, noise);
    return {
      antennaTemperatureK: antennaTemperatureK(reception, seen, apply(transfer, weights)),
      sefdJy: sefdJy(effectiveLengths, noise, weights),
    };
  };
}
