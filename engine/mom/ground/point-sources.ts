/**
 * Source segments as point elements at Gauss–Legendre nodes: ∫ I(s)·E(s) ds ≈ Σ wᵢ·I(sᵢ)·E(sᵢ). SI units.
 *
 * Far along a Sommerfeld ground, the direct field, the image's and the remainder cancel to as little as 1e-6 of each.
 * Summed over the same points, the three share one error of quadrature, which cancels with them.
 */
import { isBuried, SEGMENT_STRIDE } from '../../../native/kernels.ts';
import { magnitude, type Complex } from '../../math/complex.ts';
import { gaussLegendre } from '../../math/quadrature.ts';
import type { Block } from '../block.ts';

/** In radians: so short that no kernel divides it. Its current is raised to give the node's moment. */
const ELEMENT_LENGTH = 1e-4;

/** The same block, for observers a wavelength or more from every source. */
export function withPointSources(block: Block, epsilon: Complex): Block {
  const { sources, wavenumber: k } = block.interaction;
  const basis = block.expansion;
  const elementM = ELEMENT_LENGTH / k;
  const geometry: number[] = [];
  const start = [0];
  const column: number[] = [];
  const coefficients: number[] = [];
  for (let j = 0; j + 1 < basis.start.length; j++) {
    const [x, y, z, dx, dy, dz, length, radius] = sources.subarray(SEGMENT_STRIDE * j, SEGMENT_STRIDE * (j + 1));
    const radians = k * length * (isBuried(sources, j) ? Math.sqrt(magnitude(epsilon)) : 1);
    // Two nodes err by up to (2·radians)⁴/4320, which is 2e-4 where a third is added.
    const { nodes, weights } = gaussLegendre(2 + Math.floor(2 * radians), -length / 2, length / 2);
    nodes.forEach((s, node) => {
      geometry.push(x + s * dx, y + s * dy, z + s * dz, dx, dy, dz, elementM, radius);
      for (let entry = basis.start[j]; entry < basis.start[j + 1]; entry++) {
        const [a, b, c] = basis.coefficients.subarray(3 * entry, 3 * entry + 3);
        column.push(basis.column[entry]);
        coefficients.push(((a + b * Math.sin(k * s) + c * Math.cos(k * s)) * weights[node]) / elementM, 0, 0);
      }
      start.push(column.length);
    });
  }
  return {
    ...block,
    interaction: { ...block.interaction, sources: Float64Array.from(geometry), exactWithinM: elementM },
    expansion: {
      start: Int32Array.from(start),
      column: Int32Array.from(column),
      coefficients: Float64Array.from(coefficients),
    },
  };
}
