/** Which side of a ground's surface each wire lies on. */
import { isBuried, SEGMENT_STRIDE } from '../../../native/kernels.ts';
import { InputError } from '../../errors.ts';
import type { Ground } from '../../geometry/ground.ts';
import type { Junctions } from '../../geometry/junctions.ts';
import type { Segments } from '../../geometry/segments.ts';
import { describeWire } from '../../geometry/wires.ts';
import type { Block } from '../block.ts';

export { isBuried };

/** An end this fraction of its segment's length from the surface touches it. */
const TOUCHING = 1e-3;

function faultOf(segments: Segments, { next }: Junctions, j: number, ground: Ground): string | undefined {
  const length = segments.length(j);
  const z = segments.centre(j)[2];
  const rise = (length * Math.abs(segments.direction(j)[2])) / 2;
  if (z - rise >= -TOUCHING * length && z > TOUCHING * length) return undefined;
  const isJoinedAbove = [2 * j, 2 * j + 1].some((end) => segments.centre(next[end] >> 1)[2] > 0);
  if (isJoinedAbove || z + rise > -Math.max(2 * TOUCHING * length, segments.radius(j)))
    return "lies in or passes through the surface of the GN card's ground at z = 0, which NEC-4 allows, but is not supported here; keep it wholly above, or more than its radius below";
  if (ground.kind !== 'sommerfeld')
    return "lies below the GN card's ground at z = 0, which only a Sommerfeld ground allows; use GN 2, or raise it";
  return undefined;
}

export function checkSides(segments: Segments, junctions: Junctions, ground: Ground): void {
  for (let j = 0; j < segments.count; j++) {
    const fault = faultOf(segments, junctions, j, ground);
    if (fault) throw new InputError(`${describeWire(segments.wires[j])} ${fault}`, segments.wires[j].part.path);
  }
}

/** The same block with no field from a buried source, and none on a buried observer. */
export function inAir(block: Block): Block {
  const { interaction, expansion } = block;
  const coefficients = expansion.coefficients.slice();
  for (let j = 0; j + 1 < expansion.start.length; j++)
    if (isBuried(interaction.sources, j)) coefficients.fill(0, 3 * expansion.start[j], 3 * expansion.start[j + 1]);
  // A drop is in proportion to its observer's length.
  const observers = interaction.observers.slice();
  for (let i = 0; i < block.rows; i++) if (isBuried(observers, i)) observers[SEGMENT_STRIDE * i + 6] = 0;
  return { ...block, interaction: { ...interaction, observers }, expansion: { ...expansion, coefficients } };
}
