/** The far field of each basis function. */
import { SEGMENT_STRIDE, type Expansion } from '../kernels.ts';

const sinc = (x: number): number => (x === 0 ? 1 : Math.sin(x) / x);

/**
 * One row of `Matrix.fillRadiation`. With u = r̂·ŝ and h = kΔ/2, the terms 1, sin ks and cos ks integrate against
 * exp(jksu) to Δ·sinc(hu), jΔ·[sinc(h − hu) − sinc(h + hu)]/2 and Δ·[sinc(h − hu) + sinc(h + hu)]/2.
 */
export function fillRadiationRow(
  row: Float64Array,
  index: number,
  segments: Float64Array,
  { start, column, coefficients }: Expansion,
  axes: Float64Array,
  wavenumber: number,
): void {
  const radial = axes.subarray(9 * (index >> 1));
  const polarisation = radial.subarray(3 + 3 * (index & 1));
  const dot = (axis: Float64Array, at: number): number =>
    axis[0] * segments[at] + axis[1] * segments[at + 1] + axis[2] * segments[at + 2];
  row.fill(0);
  for (let j = 0, at = 0; at < segments.length; j++, at += SEGMENT_STRIDE) {
    const half = (wavenumber * segments[at + 6]) / 2;
    const along = half * dot(radial, at + 3);
    const lead = wavenumber * dot(radial, at);
    const size = segments[at + 6] * dot(polarisation, at + 3);
    for (let entry = start[j]; entry < start[j + 1]; entry++) {
      const [a, b, c] = coefficients.subarray(3 * entry);
      const even = a * sinc(along) + (c * (sinc(half - along) + sinc(half + along))) / 2;
      const odd = (b * (sinc(half - along) - sinc(half + along))) / 2;
      row[2 * column[entry]] += size * (even * Math.cos(lead) - odd * Math.sin(lead));
      row[2 * column[entry] + 1] += size * (even * Math.sin(lead) + odd * Math.cos(lead));
    }
  }
}
