/** A receiver as the things that one buys and joins, from the antenna on. */
import { amplifierOf } from '../model/front-end/amplifier.ts';
import { velocityFactorOf, type Cable } from '../model/front-end/cables.ts';
import type { Arm, NetworkPart, Winding } from '../model/front-end/network.ts';
import { cablesOf } from '../model/front-end/signal-chain.ts';
import { DEFAULT_INTERNAL_K, type Receiver } from '../model/receiver.ts';
import type { Setup } from '../model/setup.ts';
import { capitalised, lengthText, listed, ohms, quantityText, rounded } from '../report/words.ts';

export type Device = 'resistor' | 'inductor' | 'capacitor' | 'transformer' | 'line' | 'two-port' | 'amplifier';

export interface Stage {
  /** Of its part in the network, from 1. The elements of one part share it. */
  number?: number;
  device: Device;
  isShunt?: boolean;
  name: string;
  value: string;
  /** What else a schematic says of it, and what only a list has room for. */
  note?: string;
  remark?: string;
}

const ELEMENTS = { resistance: 'resistor', inductance: 'inductor', capacitance: 'capacitor' } as const;

function elementsOf(arm: Arm, isShunt: boolean): Stage[] {
  return Object.entries(ELEMENTS).flatMap(([dimension, device]) => {
    const size = arm[dimension as keyof typeof ELEMENTS];
    if (size === undefined) return [];
    const note = device === 'resistor' ? undefined : arm.q ? `Q ${rounded(arm.q)}` : 'lossless';
    const name = `${isShunt ? 'Shunt' : 'Series'} ${device}`;
    return { device, isShunt, name, value: quantityText(size, dimension), note };
  });
}

function windingOf(name: string, winding: Winding): Stage {
  const { ratio, loss, impedance } = {
    loss: undefined,
    impedance: 0,
    ...(winding instanceof Object ? winding : { ratio: winding }),
  };
  return {
    device: 'transformer',
    name,
    value: ratio < 1 ? `1:${rounded(1 / ratio)}` : `${rounded(ratio)}:1`,
    note: loss === undefined ? 'lossless' : quantityText(loss, 'level'),
    remark: `ratio of impedances, antenna side first${impedance ? `; rated at ${ohms([impedance, 0])}` : ''}`,
  };
}

function cableOf({ type, length }: Cable): Stage {
  const cable = { device: 'line', name: 'Line', value: lengthText(length) } as const;
  if (typeof type === 'string') return { ...cable, note: type };
  const remark = `${quantityText(type.lossPer100m, 'level')} per 100 m at ${quantityText(type.at, 'frequency')}`;
  return { ...cable, remark };
}

function stagesOfPart(part: NetworkPart): Stage[] {
  if ('file' in part) return [{ device: 'two-port', name: 'Measured two-port', value: part.file }];
  if ('series' in part) return elementsOf(part.series, false);
  if ('shunt' in part) return elementsOf(part.shunt, true);
  if ('balun' in part) return [windingOf('Balun', part.balun)];
  if ('transformer' in part) return [windingOf('Transformer', part.transformer)];
  const cable = cableOf(part.line);
  const kind = `${ohms([part.line.impedance, 0])}, velocity factor ${velocityFactorOf(part.line)}`;
  return [{ ...cable, remark: [cable.remark ?? [], kind].flat().join('; ') }];
}

function amplifierStage({ amplifier, chain, load, internalTemperature = DEFAULT_INTERNAL_K }: Receiver): Stage {
  const stage = { device: 'amplifier', name: 'Amplifier' } as const;
  const kelvins = (value: number): string => quantityText(value, 'temperature');
  const input = `input ${ohms([load.re, load.im])}`;
  if (amplifier && 'file' in amplifier)
    return { ...stage, value: amplifier.file, remark: amplifierOf(amplifier).inputOhm ? undefined : input };
  if (!amplifier)
    return {
      ...stage,
      value: kelvins(chain?.preamplifierTemperature ?? internalTemperature),
      note: ohms([load.re, load.im]),
    };
  const { minimumTemperature, noiseResistance, optimumImpedance, inputImpedance = load } = amplifier;
  const [optimum, own] = [optimumImpedance, inputImpedance].map(({ re, im }) => ohms([re, im]));
  return {
    ...stage,
    value: kelvins(minimumTemperature),
    note: 'Tmin',
    remark: `Zopt ${optimum}; Rn ${quantityText(noiseResistance, 'resistance')}; input ${own}`,
  };
}

export function stagesOf(receiver: Receiver): Stage[] {
  const { network = [], chain } = receiver;
  const parts = network.flatMap((part, i) => stagesOfPart(part).map((stage) => ({ ...stage, number: i + 1 })));
  if (!chain) return [...parts, amplifierStage(receiver)];
  const [first, second] = cablesOf(chain).map((cable) => (cable.length > 0 ? [cableOf(cable)] : []));
  const balun: Stage = { device: 'transformer', name: 'Balun', value: quantityText(chain.balunLoss, 'level') };
  return [...parts, balun, ...first, amplifierStage(receiver), ...second];
}

/** All that is said of a stage but its value. */
export const detailsOf = ({ note, remark }: Stage): string => capitalised([note ?? [], remark ?? []].flat().join('; '));

export interface FrontEndInUse {
  receiver: Receiver;
  /** Such as `feeds 1 and 2`. */
  feeds: string;
  ports: number;
}

/** A receiver of one temperature, with nothing before it, has no parts to show. */
export function frontEndsOf({ feeds, receiver: shared }: Setup): FrontEndInUse[] {
  const numbered = feeds.map(({ feed, placements }, i) => ({ receiver: feed.receiver ?? shared, placements, i }));
  return [...Map.groupBy(numbered, ({ receiver }) => receiver)]
    .filter(([{ network, amplifier, chain }]) => network?.length || amplifier || chain)
    .map(([receiver, own]) => ({
      receiver,
      feeds: `feed${own.length > 1 ? 's' : ''} ${listed(own.map(({ i }) => String(i + 1)))}`,
      ports: own.reduce((sum, { placements }) => sum + placements.length, 0),
    }));
}
