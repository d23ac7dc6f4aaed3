/** The `receiver:` block: what is connected to a port. The defaults are those of Harun 2011, §3.2 and §3.3. */
import { z } from 'zod';
import { impedance, quantity } from '../formats/quantity-fields.ts';
import { amplifierOf, amplifierSchema } from './front-end/amplifier.ts';
import { networkSchema } from './front-end/network.ts';
import { signalChainSchema } from './front-end/signal-chain.ts';

export const DEFAULT_INTERNAL_K = 250;

/** Of whatever is lossy, where a study gives none. */
export const ROOM_K = 290;

export const receiverSchema = z
  .strictObject({
    network: networkSchema.optional(),
    amplifier: amplifierSchema.optional(),
    load: impedance('positive').prefault('100 ohm').meta({
      title: 'Load',
      description: 'The input impedance behind the network, unless the amplifier gives its own.',
    }),
    internalTemperature: quantity('temperature', 'non-negative')
      .meta({
        title: 'Internal temperature',
        description: `In place of an amplifier: one temperature, referred to the load; by default ${DEFAULT_INTERNAL_K} K.`,
      })
      .optional(),
    physicalTemperature: quantity('temperature', 'non-negative')
      .prefault(`${ROOM_K} K`)
      .meta({ title: 'Physical temperature', description: "Of the network's lossy parts." }),
    chain: signalChainSchema.optional(),
  })
  .refine(({ internalTemperature, chain, amplifier }) => internalTemperature === undefined || !(chain ?? amplifier), {
    error: 'is given beside a chain or an amplifier, which sets it; keep one of the two',
    path: ['internalTemperature'],
  })
  .refine(({ chain, amplifier }) => !(chain && amplifier && amplifierOf(amplifier).noise), {
    error: 'takes every part as matched, and so cannot use noise parameters; put its balun and cable in the network',
    path: ['chain'],
  })
  .meta({ title: 'Receiver' });

export type Receiver = z.output<typeof receiverSchema>;

export const DEFAULT_RECEIVER: Receiver = receiverSchema.parse({});

/** Whether its noise depends on the source as an amplifier's does, and is not the dissertation's one temperature. */
export function hasNoiseParameters({ amplifier }: Receiver): boolean {
  return amplifier !== undefined && amplifierOf(amplifier).noise !== undefined;
}

/** A list with no feeds may yet be given some. */
export const usesSharedReceiver = (feeds: { receiver?: unknown }[]): boolean =>
  feeds.length === 0 || feeds.some(({ receiver }) => receiver === undefined);

export const RECEIVER_UNUSED = "every feed has a receiver of its own, so the model's changes nothing; change a feed's";

/** Whether it is more than a load with a temperature. */
export const isFrontEnd = (receiver: Receiver): boolean =>
  hasNoiseParameters(receiver) || Boolean(receiver.network?.length);

/** `owner` has a receiver in place of the model's. One that gives only an amplifier was likely meant to keep the network. */
export function lostNetworkWarnings(owner: string, own: Receiver | undefined, shared: Receiver): string[] {
  if (!own || own.network || !shared.network?.length) return [];
  return [
    `${owner} has a receiver with no network, which replaces the model's whole, network and load included. ` +
      'Give it those too, or write network: [] if it has none.',
  ];
}
