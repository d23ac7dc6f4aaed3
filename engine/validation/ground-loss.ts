/** §3.1's check that the ground takes next to none of the VLA's power near the zenith. */
import type { Context } from '../context.ts';
import { writeDeck } from '../formats/nec/write.ts';
import type { Ground } from '../geometry/ground.ts';
import { plus, rotateAboutY, type Vec3 } from '../math/vector.ts';
import { meshSetup } from '../mesh/index.ts';
import { parseSetup } from '../model/parameters.ts';
import { portLoadsOf } from '../model/terminations.ts';
import { runDeck } from '../studies/deck/task.ts';
import { Sweep } from '../studies/sweep/sweep.ts';
import { DIPOLES, VLA } from './models.ts';
import { compared, type Section } from './row.ts';

const FREQUENCY_HZ = 74e6;
const VERTEX_HEIGHT_M = 16;
/** Nothing comes within 1.7 wavelengths of the soil, so reflection coefficients serve. */
const SOIL: Ground = { kind: 'reflection', permittivity: 13, conductivity: 5e-3 };
/** The middles of equal steps over the upper hemisphere. */
const HEMISPHERE = 'RP 0 90 120 1000 0.5 0 1 3';

/** In proportion to the power in the far field, for 1 V at the dipole. */
async function radiatedOver(ground: Ground, zenithAngle: number, context: Context): Promise<number> {
  const setup = parseSetup({ antenna: VLA, feeds: [{ kind: 'dipole', at: 'image-of-focus', ...DIPOLES[74] }] });
  const model = meshSetup(setup, FREQUENCY_HZ);
  const vertexZ = Math.min(...model.wires.map(({ from }) => from[2]));
  const placed = (point: Vec3): Vec3 =>
    plus(rotateAboutY(plus(point, [0, 0, -vertexZ]), zenithAngle), [0, 0, VERTEX_HEIGHT_M]);
  const wires = model.wires.map((wire) => ({ ...wire, from: placed(wire.from), to: placed(wire.to) }));
  const grounded = { ...model, wires, surroundings: { ground } };
  const text = writeDeck(grounded, 'VLA over ground', [FREQUENCY_HZ], portLoadsOf(setup), HEMISPHERE);
  const [{ pattern, power }] = (await runDeck({ file: 'VLA over ground', text }, new Sweep(context))).runs;
  const weighted = pattern.map(({ gainDbi, thetaDeg }) => 10 ** (gainDbi / 10) * Math.sin((thetaDeg * Math.PI) / 180));
  return (power?.inputW ?? NaN) * weighted.reduce((sum, value) => sum + value);
}

async function lossPercent(zenithAngle: number, context: Context): Promise<number> {
  const overSoil = await radiatedOver(SOIL, zenithAngle, context);
  return 100 * (1 - overSoil / (await radiatedOver({ kind: 'perfect' }, zenithAngle, context)));
}

export const groundLossSection: Section = {
  source: '§3.1',
  title: 'Ground loss',
  isSlow: true,
  isFullWave: true,
  rows: async (context) => [
    compared(
      'Far-field power lost to soil, VLA at the zenith, 74 MHz (%)',
      { published: 1, computed: await lossPercent(0, context) },
      undefined,
      'The published figure is an upper bound.',
    ),
    compared(
      'Far-field power lost to soil, VLA 60° from the zenith, 74 MHz (%)',
      { published: 16, computed: await lossPercent(Math.PI / 3, context) },
      undefined,
      "The plane of the tilt is not published; here it is the dipole's own.",
    ),
  ],
};
