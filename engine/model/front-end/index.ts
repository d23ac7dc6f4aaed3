/** A receiver at one frequency, as the antenna's port sees it. */
import { megahertz } from '../../constants.ts';
import { InputError } from '../../errors.ts';
import type { Circuit } from '../../geometry/wires.ts';
import * as c from '../../math/complex.ts';
import type { Complex } from '../../math/complex.ts';
import * as m from '../../math/small-matrix.ts';
import {
  cascade,
  correlation,
  NOISELESS,
  referred,
  type ChainMatrix,
  type NoiseCorrelation,
  type TwoPort,
} from '../../math/two-port.ts';
import { DEFAULT_INTERNAL_K, type Receiver } from '../receiver.ts';
import { amplifierOf } from './amplifier.ts';
import { ratioOf, twoPortOf } from './network.ts';
import { signalChainNoiseK } from './signal-chain.ts';

export interface FrontEnd {
  /** At the antenna's terminals. */
  loadOhm: Complex;
  /** √R·I at the amplifier's input, for 1 A into the terminals. The beam's weights multiply that wave. */
  gain: Complex;
  /** Both referred to the terminals. */
  networkNoise: NoiseCorrelation;
  amplifierNoise: NoiseCorrelation;
  chain: ChainMatrix;
  /** The amplifier's noise at its own input. */
  ownNoise: NoiseCorrelation;
}

/**
 * The dissertation's receiver adds kT to the power in its load Z, whatever the source (eq. 3.29). That is a current of
 * mean square kT/R in the load alone, and so i with v = Z·i: an amplifier with T_min = T and Z_opt = Z*.
 */
function noiseInLoad(kelvins: number, ohm: Complex): NoiseCorrelation {
  const ii = kelvins / (4 * ohm.re);
  return correlation(ii * c.magnitudeSquared(ohm), c.scale(ohm, ii), ii);
}

function inputOhmOf({ amplifier, load }: Receiver, frequencyHz: number): Complex {
  return (amplifier && amplifierOf(amplifier).inputOhm?.(frequencyHz)) ?? load;
}

/** What follows the network: the amplifier's noise, and that of a signal chain's losses. */
function noiseBehind(
  { amplifier: given, chain, internalTemperature = DEFAULT_INTERNAL_K, physicalTemperature }: Receiver,
  frequencyHz: number,
  inputOhm: Complex,
): { losses: NoiseCorrelation; amplifier: NoiseCorrelation } {
  const amplifier = given && amplifierOf(given);
  if (amplifier?.noise) return { losses: NOISELESS, amplifier: amplifier.noise(frequencyHz) };
  const tabulatedK = amplifier?.temperatureK?.(frequencyHz);
  const { lossesK, amplifierK } = chain
    ? signalChainNoiseK(chain, frequencyHz, physicalTemperature, tabulatedK)
    : { lossesK: 0, amplifierK: tabulatedK ?? internalTemperature };
  return { losses: noiseInLoad(lossesK, inputOhm), amplifier: noiseInLoad(amplifierK, inputOhm) };
}

export function networkAt({ network = [], physicalTemperature }: Receiver, frequencyHz: number): TwoPort {
  return cascade(network.map((part) => twoPortOf(part, frequencyHz, physicalTemperature)));
}

/** A network that passes a smaller fraction of the current than this leaves only rounding in its noise. */
const LEAST_TRANSFER = 1e-6;

function terminated(chain: ChainMatrix, inputOhm: Complex, frequencyHz: number): Pick<FrontEnd, 'loadOhm' | 'gain'> {
  const [volts, amperes] = m.apply(chain, [inputOhm, c.ONE]);
  const loadOhm = c.divide(volts, amperes);
  const refuse = (cause: string): never => {
    throw new InputError(`at ${megahertz(frequencyHz)} MHz ${cause}`, ['receiver', 'network']);
  };
  if (!(Math.sqrt((c.magnitude(volts) * c.magnitude(amperes)) / c.magnitude(inputOhm)) < 1 / LEAST_TRANSFER))
    refuse('it passes nothing to the amplifier; check its values and their units');
  if (!(loadOhm.re > 0)) refuse('its input has no positive resistance, so it could oscillate');
  return { loadOhm, gain: c.divide(c.complex(Math.sqrt(inputOhm.re)), amperes) };
}

/** `inputOhm` is the amplifier's. */
export function frontEndAt(
  receiver: Receiver,
  frequencyHz: number,
  inputOhm = inputOhmOf(receiver, frequencyHz),
): FrontEnd {
  const { chain, noise } = networkAt(receiver, frequencyHz);
  const { losses, amplifier } = noiseBehind(receiver, frequencyHz, inputOhm);
  return {
    ...terminated(chain, inputOhm, frequencyHz),
    networkNoise: m.sum(noise, referred(losses, chain)),
    amplifierNoise: referred(amplifier, chain),
    chain,
    ownNoise: amplifier,
  };
}

export const noiseOf = ({ networkNoise, amplifierNoise }: FrontEnd): NoiseCorrelation =>
  m.sum(networkNoise, amplifierNoise);

/** At the antenna's terminals. It needs no noise data. */
export function loadOhmAt(receiver: Receiver, frequencyHz: number): Complex {
  return terminated(networkAt(receiver, frequencyHz).chain, inputOhmOf(receiver, frequencyHz), frequencyHz).loadOhm;
}

/** What a port that is not driven is ended in. */
export function loadCircuit(receiver: Receiver): Circuit {
  const isFixed = !receiver.network?.length && !(receiver.amplifier && amplifierOf(receiver.amplifier).inputOhm);
  return isFixed
    ? { kind: 'fixed', ohm: receiver.load }
    : { kind: 'tabulated', ohmAt: (hertz) => loadOhmAt(receiver, hertz) };
}

/** What an amplifier from a file is taken to be made for. */
const USUAL_OHM = 50;

/** What S11 is drawn against: the resistance behind the network, as its transformers and baluns step it up. */
export function nominalOhmOf({ network = [], amplifier, load }: Receiver): number {
  const typed = amplifier && 'inputImpedance' in amplifier ? amplifier.inputImpedance : undefined;
  const behind = typed?.re ?? (amplifier && amplifierOf(amplifier).inputOhm ? USUAL_OHM : load.re);
  return network.reduce((ohm, part) => ohm * ratioOf(part), behind);
}
