/** Where each kelvin of a beam's system temperature comes from. */
import type { Complex } from '../math/complex.ts';
import { apply, quadraticForm, sum } from '../math/small-matrix.ts';
import { noiseHeard } from '../math/two-port.ts';
import { conductancePerOverlap, type Conditions } from './loaded-array.ts';
import type { PortData } from './reception.ts';
import { skyThermalOf } from './sky-conditions.ts';

/**
 * Referred to the antenna's terminals, so that the first three sum to T in surroundings that are all at T. For several
 * ports it is of their weighted sum, on the same scale.
 */
export interface NoiseBudget {
  skyK: number;
  groundK: number;
  /** Of the antenna's loads, resistive wire, lines and idle ports. */
  lossK: number;
  networkK: number;
  amplifierK: number;
  /** The network's and the amplifier's. */
  receiverK: number;
  systemK: number;
}

/** vᴴ·G·v for what a beam radiates, by its pattern's integral, and for what it turns into heat, by its currents. */
export function conductancesOf(ports: PortData, portVolts: Complex[]): { radiation: number; heat: number } {
  const pattern = quadraticForm(sum(ports.skyOverlap, ports.groundOverlap), portVolts);
  return {
    radiation: conductancePerOverlap(ports.frequencyHz) * pattern,
    heat: quadraticForm(ports.dissipation, portVolts),
  };
}

export function noiseBudget(ports: PortData, conditions: Conditions, portVolts: Complex[]): NoiseBudget {
  const { radiation, heat } = conductancesOf(ports, portVolts);
  const scale = radiation + heat;
  const perOverlap = conductancePerOverlap(ports.frequencyHz) / scale;
  const amperes = apply(ports.admittance, portVolts);
  const [networkK, amplifierK] = (['networkNoise', 'amplifierNoise'] as const).map(
    (source) =>
      conditions.frontEnds.reduce((all, each, p) => all + noiseHeard(each[source], portVolts[p], amperes[p]), 0) /
      scale,
  );
  const skyK = perOverlap * quadraticForm(skyThermalOf(ports, conditions), portVolts);
  const groundK = conditions.groundThermal ? perOverlap * quadraticForm(conditions.groundThermal, portVolts) : 0;
  const lossK = (conditions.antennaK * heat) / scale;
  const receiverK = networkK + amplifierK;
  return { skyK, groundK, lossK, networkK, amplifierK, receiverK, systemK: skyK + groundK + lossK + receiverK };
}
