import { FREE_SPACE_OHM, LIGHT_SPEED_M_PER_S } from '../constants.ts';
import { relativePermittivity } from '../geometry/ground.ts';
import type { Circuit } from '../geometry/wires.ts';
import { besselIRatio } from '../math/bessel.ts';
import { complex, divide, multiply, ONE, polar, scale, subtract, type Complex } from '../math/complex.ts';

const MU_0 = FREE_SPACE_OHM / LIGHT_SPEED_M_PER_S;

/** The impedance that a circuit puts in series with a segment of this length and radius. */
export function circuitImpedance(circuit: Circuit, frequencyHz: number, length: number, radius: number): Complex {
  const omega = 2 * Math.PI * frequencyHz;
  if (circuit.kind === 'fixed') return circuit.ohm;
  if (circuit.kind === 'tabulated') return circuit.ohmAt(frequencyHz);
  if (circuit.kind === 'metal') {
    // A round wire's internal impedance: (γ/2πaσ)·I₀(γa)/I₁(γa) for each metre, with γ² = jωμσ.
    const gamma = polar(Math.sqrt(omega * MU_0 * (circuit.permeability ?? 1) * circuit.conductivity), Math.PI / 4);
    return scale(
      multiply(gamma, besselIRatio(scale(gamma, radius))),
      length / (2 * Math.PI * radius * circuit.conductivity),
    );
  }
  if (circuit.kind === 'insulation') {
    // A thin sleeve slows the wave as would an inductance of (μ/2π)·(1 − 1/ε)·ln(b/a) for each metre.
    const epsilon = relativePermittivity({ conductivity: 0, ...circuit }, frequencyHz);
    const reactance = ((omega * MU_0 * length) / (2 * Math.PI)) * Math.log(circuit.outerRadius / radius);
    return multiply(complex(0, reactance), subtract(ONE, divide(ONE, epsilon)));
  }
  // As in NEC-2, each value for a metre is multiplied by the length, the capacitance too.
  const multiplier = circuit.isPerMetre ? length : 1;
  const inverse = (value: number): number => (value === 0 ? 0 : 1 / value);
  const [resistive, inductive, capacitive] = [
    circuit.resistance,
    omega * circuit.inductance,
    omega * circuit.capacitance,
  ].map((value) => value * multiplier);
  if (circuit.kind === 'series') return complex(resistive, inductive - inverse(capacitive));
  return divide(ONE, complex(inverse(resistive), capacitive - inverse(inductive)));
}
