/** Numbers and circuits as the shop reads them. */
import type { Circuit } from '../geometry/wires.ts';
import { DEGREE, significant } from '../math/numbers.ts';
import type { Vec3 } from '../math/vector.ts';
import { formatCell } from '../report/format-cell.ts';

/** To a micrometre, which drops binary noise. */
export const millimetres = (metres: number): number => Number((1000 * metres).toFixed(3)) + 0;

export const mmText = (metres: number, decimals = 1): string => formatCell(1000 * metres, { label: '', decimals });

export const pointText = (point: Vec3): string => `(${point.map((metres) => mmText(metres)).join(', ')})`;

/** From 0 up to 360. */
export const degreesOf = (angle: number): number =>
  Number(((Number((angle / DEGREE).toFixed(3)) + 3600) % 360).toFixed(3));

export function circuitText(circuit: Circuit): string {
  switch (circuit.kind) {
    case 'fixed': {
      const { re, im } = circuit.ohm;
      return `${significant(re, 4)}${im ? ` ${im < 0 ? '-' : '+'} j${significant(Math.abs(im), 4)}` : ''} Ω`;
    }
    case 'tabulated':
      return 'tabulated impedance';
    case 'metal':
      return `conductivity ${significant(circuit.conductivity / 1e6)} MS/m`;
    case 'insulation':
      return `insulation Ø${mmText(2 * circuit.outerRadius, 2)} mm, permittivity ${circuit.permittivity}`;
    default: {
      const values = { Ω: circuit.resistance, nH: circuit.inductance * 1e9, pF: circuit.capacitance * 1e12 };
      const parts = Object.entries(values).flatMap(([unit, value]) =>
        value ? `${significant(value, 4)} ${unit}` : [],
      );
      return `${parts.join(', ') || '0 Ω'} in ${circuit.kind}${circuit.isPerMetre ? ', per metre' : ''}`;
    }
  }
}
