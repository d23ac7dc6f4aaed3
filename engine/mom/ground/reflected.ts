/** Over a lossy ground, a voltage drop is the part that goes straight through the air, plus the ground's part. */
import type { Kernels, LossyGround } from '../../../native/kernels.ts';
import { applyBlock, currentTerms, type Block } from '../block.ts';
import { inAir } from './sides.ts';

/** The part of a block that the free-space kernels give. The ground kernels have the rest. */
export function directPart(block: Block, ground: LossyGround | undefined): Block {
  return ground?.kind === 'sommerfeld' ? inAir(block) : block;
}

/** Both parts of the block times each set of amplitudes, in float64. */
export async function applyOver(
  ground: LossyGround | undefined,
  block: Block,
  amplitudes: Float64Array,
  kernels: Kernels,
): Promise<Float64Array> {
  const direct = await applyBlock(directPart(block, ground), amplitudes, kernels, 'double');
  if (!ground) return direct;
  const reflected = await kernels.groundDrops(block.interaction, currentTerms(block, amplitudes), ground);
  return direct.map((value, at) => value + reflected[at]);
}
