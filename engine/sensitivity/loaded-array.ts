/** The ports with their front ends attached: effective lengths and noise covariances (docs/theory.md). */
import { BOLTZMANN_J_PER_K, wavenumber } from '../constants.ts';
import * as c from '../math/complex.ts';
import * as m from '../math/small-matrix.ts';
import type { SmallMatrix } from '../math/small-matrix.ts';
import { noiseOf, type FrontEnd } from '../model/front-end/index.ts';
import { intensityFactor } from '../mom/far-field.ts';
import type { SkyConditions } from './brightness.ts';
import type { PortData } from './reception.ts';
import { thermalOverlapOf } from './sky-conditions.ts';

export interface Conditions extends SkyConditions {
  /** One for each port. */
  frontEnds: FrontEnd[];
  /** The physical temperature of the antenna's losses. */
  antennaK: number;
}

/** Each output is the wave √R·I into a port's amplifier, so its mean square is a power. */
export interface LoadedArray {
  /** The port voltages with which a beam would transmit, for each unit of a weight: (1 + Z_L·Y)⁻¹·g. */
  transfer: SmallMatrix;
  /** On boresight: a row for each port, with its output for 1 V/m along x and along y. */
  effectiveLengths: SmallMatrix;
  /** In W/Hz: from the sky and the ground, from the antenna's losses, and from the front ends. */
  externalNoise: SmallMatrix;
  lossNoise: SmallMatrix;
  receiverNoise: SmallMatrix;
  /** Their sum. */
  noise: SmallMatrix;
}

/** Turns ∫ N_p*·N_q dΩ into a part of Y's Hermitian part: η/4λ². */
export const conductancePerOverlap = (frequencyHz: number): number => 2 * intensityFactor(wavenumber(frequencyHz));

/** Xᴴ·G·X times 4k, for a conductance G that is weighted by its temperature. */
function thermalNoise(transfer: SmallMatrix, weighted: SmallMatrix, factor: number): SmallMatrix {
  const seen = m.product(m.adjoint(transfer), m.product(weighted, transfer));
  return m.scaled(seen, c.complex(4 * BOLTZMANN_J_PER_K * factor));
}

/** A port's sources v and i reach the outputs as I·v + V·i, with V and I that port's rows of `volts` and `amperes`. */
function frontEndNoise(frontEnds: FrontEnd[], volts: SmallMatrix, amperes: SmallMatrix): SmallMatrix {
  const correlations = frontEnds.map(noiseOf);
  const mixed = (source: number): SmallMatrix =>
    correlations.map(([byVoltage, byCurrent], port) =>
      volts[port].map((each, output) =>
        c.add(c.multiply(byVoltage[source], amperes[port][output]), c.multiply(byCurrent[source], each)),
      ),
    );
  const seen = m.sum(m.product(m.adjoint(amperes), mixed(0)), m.product(m.adjoint(volts), mixed(1)));
  return m.scaled(seen, c.complex(4 * BOLTZMANN_J_PER_K));
}

export function transferOf(admittance: SmallMatrix, frontEnds: FrontEnd[]): SmallMatrix {
  const loaded = admittance.map((row, port) => row.map((entry) => c.multiply(frontEnds[port].loadOhm, entry)));
  const inverse = m.inverse(m.sum(m.identity(admittance.length), loaded));
  return inverse.map((row) => row.map((entry, port) => c.multiply(entry, frontEnds[port].gain)));
}

export function attachReceivers(ports: PortData, conditions: Conditions): LoadedArray {
  const { frontEnds, antennaK } = conditions;
  const transfer = transferOf(ports.admittance, frontEnds);
  const attached = {
    transfer,
    effectiveLengths: m.product(m.transpose(transfer), ports.boresight),
    lossNoise: thermalNoise(transfer, ports.dissipation, antennaK),
    receiverNoise: frontEndNoise(frontEnds, transfer, m.product(ports.admittance, transfer)),
  };
  return underSky(attached, ports, conditions);
}

/** The same front ends under another sky. */
export function underSky(
  array: Omit<LoadedArray, 'externalNoise' | 'noise'>,
  ports: PortData,
  sky: SkyConditions,
): LoadedArray {
  const overlap = thermalOverlapOf(ports, sky);
  const externalNoise = thermalNoise(array.transfer, overlap, conductancePerOverlap(ports.frequencyHz));
  return { ...array, externalNoise, noise: m.sum(externalNoise, m.sum(array.lossNoise, array.receiverNoise)) };
}
