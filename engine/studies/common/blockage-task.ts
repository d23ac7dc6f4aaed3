import { z } from 'zod';
import { frequencyField, quantity } from '../../formats/quantity-fields.ts';
import { DEGREE } from '../../math/numbers.ts';
import { BYTES_PER_PATCH } from '../../methods/po.ts';
import type { Antenna } from '../../model/antenna.ts';
import type { Receiver } from '../../model/receiver.ts';
import type { PlacedFeed, Setup } from '../../model/setup.ts';
import { blockageCost } from '../../optics/blockage/cost.ts';
import { prepareBlockage, type Blockage, type BlockageRequest, type BlockedBeam } from '../../optics/blockage/index.ts';
import { oneByOne, seriesOf, taskType, type TaskSeries } from '../sweep/task.ts';

/** The high-frequency beam, for any study that weighs blockage. */
export const blockageFields = {
  frequency: frequencyField.prefault('1.4 GHz').meta({ title: 'Frequency of the blocked beam' }),
  illumination: z.enum(['horn', 'dipole']).default('horn').meta({
    title: 'High-frequency feed',
    description:
      "At the secondary focus, or with no subreflector at the prime focus. The horn is like a real feed; the half-wave dipole is the dissertation's.",
  }),
  edgeTaper: quantity('level', 'any')
    .refine((level) => Math.abs(level) >= 1 && Math.abs(level) <= 40, { error: 'must be from 1 to 40 dB down' })
    .transform(Math.abs)
    .prefault('17 dB')
    .meta({
      title: "Horn's edge taper",
      description: 'How far its pattern is down at the edge of the mirror that it lights.',
    }),
};

interface Input {
  antenna: Antenna;
  beam: Omit<BlockageRequest, 'frequency'>;
  feeds: PlacedFeed[];
  receiver: Receiver;
  /** Where the pattern is wanted, if it is. */
  anglesDeg: number[];
}

export type BlockageValue = BlockedBeam & Pick<Blockage, 'directivityDbi' | 'aperturePowerW'>;

const blockageTask = taskType<Input, BlockageValue>({
  name: 'blockage',
  solve: oneByOne(async ({ antenna, beam, feeds, receiver, anglesDeg }, frequency, context) => {
    const blockedBy = await prepareBlockage(antenna, { ...beam, frequency }, context);
    const { directivityDbi, aperturePowerW } = blockedBy;
    const thetas = anglesDeg.map((angle) => angle * DEGREE);
    return { ...(await blockedBy(feeds, { receiver, thetas })), directivityDbi, aperturePowerW };
  }),
  cost({ antenna, beam, feeds, anglesDeg }, [frequency], { kernels }) {
    const { segments, patches, mirrorPairs, feedPairs } = blockageCost(
      antenna,
      feeds,
      { ...beam, frequency },
      anglesDeg.length,
    );
    return {
      method: 'po',
      segments,
      bytes: kernels.matrixBytes(segments, segments, 'mixed') + BYTES_PER_PATCH * patches,
      factoring: { flops: 0, pairs: mirrorPairs },
      solving: { flops: (8 / 3) * segments ** 3, pairs: feedPairs },
    };
  },
  telescopeOf: ({ antenna, beam }) => [antenna, beam],
});

/** On the VLA, the loss alone takes about this fraction of the work. */
const QUICK_FRACTION = 0.3;

const quickLossTask = taskType<Input, Pick<BlockageValue, 'loss'>>({
  ...blockageTask,
  name: 'blockage-loss',
  solve: oneByOne(async ({ antenna, beam, feeds, receiver }, frequency, context) => {
    const { quickLoss } = await prepareBlockage(antenna, { ...beam, frequency }, context);
    return { loss: await quickLoss(feeds, receiver) };
  }),
  async cost(...values) {
    const cost = await blockageTask.cost(...values);
    return { ...cost, solving: { ...cost.solving, pairs: QUICK_FRACTION * cost.solving.pairs } };
  },
});

/** The loss alone, by `quickLoss`. */
export function quickLossOf(
  setup: Pick<Setup, 'antenna' | 'feeds' | 'receiver'>,
  request: BlockageRequest,
): TaskSeries<Pick<BlockageValue, 'loss'>> {
  return { ...blockageOf(setup, request), type: quickLossTask };
}

/** What feeds take from an antenna's high-frequency beam. */
export function blockageOf(
  { antenna, feeds, receiver }: Pick<Setup, 'antenna' | 'feeds' | 'receiver'>,
  { frequency, illumination, edgeTaper }: BlockageRequest,
  anglesDeg: number[] = [],
  label = '',
): TaskSeries<BlockageValue> {
  const input = { antenna, beam: { illumination, edgeTaper }, feeds, receiver, anglesDeg };
  return seriesOf(blockageTask, input, [frequency], label);
}
