/** The SEFD, and with it how the feeds light the dish. */
import { complex } from '../../math/complex.ts';
import type { Antenna } from '../../model/antenna.ts';
import { withFactors } from '../../sensitivity/efficiency.ts';
import { illuminationOf } from '../../sensitivity/illumination.ts';
import type { SensitivityPoint } from '../../sensitivity/point.ts';
import { receivedTask } from '../common/received-task.ts';
import { pointOf } from '../common/sensitivity-task.ts';

/** Why the field on the dish cannot be found, if it cannot. */
function whyUnlit({ imported, hasOnlySurfaces, surfaces, sheets }: Antenna): string | undefined {
  if (imported) return 'a deck does not say which of its wires are the dish';
  if (hasOnlySurfaces) return 'a mesh file does not say which of its surfaces are the dish';
  const metal = surfaces ? 'an imported surface' : sheets && "the antenna's sheet metal";
  return metal && `${metal} may light the dish, as a subreflector does, or block it`;
}

export const illuminatedSensitivityOf = receivedTask(
  'illuminated-sensitivity',
  async (received, setup, context): Promise<SensitivityPoint> => {
    const { antenna } = setup;
    const point = await pointOf(received, setup);
    if (antenna.feedsAlone) return point;
    const cause = whyUnlit(antenna);
    const leftOut = `Spillover, taper, phase, polarisation and blockage are not told apart, since ${cause}.`;
    const unsplit = { ...point, efficiency: { ...point.efficiency!, leftOut } };
    if (antenna.imported || antenna.hasOnlySurfaces) return unsplit;
    const weights = point.ports.map(({ weight }) => complex(...weight));
    const drive = { ...received, weights, ePlaneAzimuthDeg: point.pattern.ePlaneAzimuthDeg };
    const { illumination, factors } = await illuminationOf(setup, drive, !cause, context);
    return { ...unsplit, illumination, ...(factors && { efficiency: withFactors(point.efficiency!, factors) }) };
  },
);
