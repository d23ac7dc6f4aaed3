/** How near a beam brings an amplifier to its optimum source. */
import { divide, magnitude, toPair, type Complex, type ComplexPair } from '../math/complex.ts';
import { sumOfProducts, type SmallMatrix } from '../math/small-matrix.ts';
import { outputOhmOf, parametersOf } from '../math/two-port.ts';
import type { FrontEnd } from '../model/front-end/index.ts';

/** At the port that has the greatest weight. */
export interface NoiseMatch {
  /** Counted from 0. */
  port: number;
  /** The amplifier's noise parameters, at its own input. */
  minimumK: number;
  noiseResistanceOhm: number;
  optimumOhm: ComplexPair;
  /** The port's active impedance: V/I while all the ports transmit the beam. */
  antennaOhm: ComplexPair;
  /** That, as the amplifier sees it through the network. */
  sourceOhm: ComplexPair;
}

/** Undefined for a noiseless amplifier. */
export function noiseMatchOf(
  admittance: SmallMatrix,
  frontEnds: FrontEnd[],
  weights: Complex[],
  portVolts: Complex[],
): NoiseMatch | undefined {
  const port = weights.reduce((best, each, p) => (magnitude(each) > 1.001 * magnitude(weights[best]) ? p : best), 0);
  const parameters = parametersOf(frontEnds[port].ownNoise);
  const antennaOhm = divide(portVolts[port], sumOfProducts(admittance[port], portVolts));
  return (
    parameters && {
      port,
      minimumK: parameters.minimumK,
      noiseResistanceOhm: parameters.resistanceOhm,
      optimumOhm: toPair(parameters.optimumOhm),
      antennaOhm: toPair(antennaOhm),
      sourceOhm: toPair(outputOhmOf(frontEnds[port].chain, antennaOhm)),
    }
  );
}
