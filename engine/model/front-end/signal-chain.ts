/** The dissertation's balun, cables and preamplifier, which are all taken as matched (Harun 2011, §3.3). */
import { z } from 'zod';
import { quantity } from '../../formats/quantity-fields.ts';
import { fromDecibels } from '../../math/numbers.ts';
import { cableLossDb, cableSchema, type Cable } from './cables.ts';

/** Metres of RG-58 before and after the preamplifier. In scheme 2 it sits on the dipole. */
const SCHEME_CABLES_M = { 1: [10, 1], 2: [0, 10] };

export const signalChainSchema = z
  .strictObject({
    scheme: z.literal([1, 2]).default(1).meta({
      title: 'Scheme',
      description: '1: 10 m of RG-58 before the preamplifier and 1 m after. 2: none before and 10 m after.',
    }),
    balunLoss: quantity('level', 'non-negative').prefault('1 dB').meta({ title: 'Balun loss' }),
    firstCable: cableSchema
      .meta({ title: 'Cable before the preamplifier', examples: [{ type: 'RG-58', length: '10 m' }] })
      .optional(),
    preamplifierGain: quantity('level', 'any').prefault('36 dB').meta({ title: 'Preamplifier gain' }),
    preamplifierTemperature: quantity('temperature', 'non-negative')
      .prefault('250 K')
      .meta({ title: 'Preamplifier noise' }),
    secondCable: cableSchema
      .meta({ title: 'Cable after the preamplifier', examples: [{ type: 'RG-58', length: '1 m' }] })
      .optional(),
    physicalTemperature: quantity('temperature', 'non-negative')
      .meta({ title: 'Physical temperature', description: "Of the balun and the cables; by default the receiver's." })
      .optional(),
  })
  .meta({
    title: 'Signal chain',
    description: 'Gives the internal temperature at each frequency.',
    examples: [{ scheme: 1 }],
  });

type SignalChain = z.output<typeof signalChainSchema>;

/** Before the preamplifier, and after it. */
export function cablesOf({ firstCable, secondCable, scheme }: SignalChain): Cable[] {
  return [firstCable, secondCable].map((cable, i) => cable ?? { type: 'RG-58', length: SCHEME_CABLES_M[scheme][i] });
}

/** The two terms of T_int, referred to the chain's input (eq. 3.11). */
export function signalChainNoiseK(
  chain: SignalChain,
  frequencyHz: number,
  receiverPhysicalK: number,
  preamplifierK = chain.preamplifierTemperature,
): { lossesK: number; amplifierK: number } {
  const [first, second] = cablesOf(chain).map((cable) => fromDecibels(-cableLossDb(cable, frequencyHz)));
  const [balun, preamplifier] = [-chain.balunLoss, chain.preamplifierGain].map(fromDecibels);
  const losses =
    (1 - balun) / balun + (1 - first) / (balun * first) + (1 - second) / (balun * first * preamplifier * second);
  return {
    lossesK: (chain.physicalTemperature ?? receiverPhysicalK) * losses,
    amplifierK: preamplifierK / (balun * first),
  };
}
