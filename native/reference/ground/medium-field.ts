/**
 * The field of a source segment in an unbounded medium of index n = √ε (docs/theory.md, "Buried wires"). Lengths are
 * in radians of the air, as are those of the currents. G = exp(−jnr)/r, and H = G′/r.
 */
import { FREE_SPACE_OHM, SEGMENT_STRIDE, type Interaction } from '../../kernels.ts';
import * as c from '../../math/complex.ts';
import type { Complex } from '../../math/complex.ts';
import { gaussLegendre } from '../../math/quadrature.ts';
import type { PairDrops } from '../pair-sums.ts';

const RULE = gaussLegendre(4, -1, 1);
/** A wave that has lost this many nepers is rounding error. */
const DECAYED = 30;

export function mediumDrops({ observers, sources, wavenumber: k }: Interaction, epsilon: Complex): PairDrops {
  const index = c.squareRoot(epsilon);
  const inverse = c.divide(c.ONE, epsilon);
  const longestHalf = 0.5 / c.magnitude(index);
  /** For each current I, the part of the field that is ∫I·G, and the part that its charge gives, times ε. */
  const ofCurrent = new Float64Array(6);
  const ofCharge = new Float64Array(6);
  let rhoSquared = 0;
  let alongSource = 0;
  let alignment = 0;
  let across = 0;
  let gRe = 0;
  let gIm = 0;
  let hRe = 0;
  let hIm = 0;

  function moveTo(u: number): void {
    const r = Math.sqrt(rhoSquared + u * u);
    const size = Math.exp(index.im * r) / r;
    gRe = size * Math.cos(index.re * r);
    gIm = -size * Math.sin(index.re * r);
    const re = (index.im * r - 1) / (r * r);
    hRe = re * gRe + (index.re / r) * gIm;
    hIm = re * gIm - (index.re / r) * gRe;
  }

  function add(sums: Float64Array, term: number, timesG: number, timesH: number): void {
    sums[2 * term] += timesG * gRe + timesH * hRe;
    sums[2 * term + 1] += timesG * gIm + timesH * hIm;
  }

  function integrate(middle: number, half: number): void {
    if (half > longestHalf || 25 * half * half > rhoSquared + (middle - alongSource) ** 2) {
      integrate(middle - half / 2, half / 2);
      return integrate(middle + half / 2, half / 2);
    }
    for (let node = 0; node < RULE.nodes.length; node++) {
      const s = middle + half * RULE.nodes[node];
      const weight = half * RULE.weights[node];
      const sin = weight * Math.sin(s);
      const cos = weight * Math.cos(s);
      moveTo(s - alongSource);
      add(ofCurrent, 0, alignment * weight, 0);
      add(ofCurrent, 1, alignment * sin, 0);
      add(ofCurrent, 2, alignment * cos, 0);
      add(ofCharge, 1, -alignment * sin, across * cos);
      add(ofCharge, 2, -alignment * cos, -across * sin);
    }
  }

  return (i, j, out) => {
    const o = SEGMENT_STRIDE * i;
    const s = SEGMENT_STRIDE * j;
    const radiusSquared = (k * observers[o + 7]) ** 2;
    let rSquared = radiusSquared;
    alongSource = alignment = across = 0;
    for (let axis = 0; axis < 3; axis++) {
      const offset = k * (observers[o + axis] - sources[s + axis]);
      rSquared += offset * offset;
      alongSource += offset * sources[s + 3 + axis];
      across += offset * observers[o + 3 + axis];
      alignment += sources[s + 3 + axis] * observers[o + 3 + axis];
    }
    const half = (k * sources[s + 6]) / 2;
    out.fill(0);
    if (-index.im * (Math.sqrt(rSquared) - half) > DECAYED) return;
    across -= alongSource * alignment;
    rhoSquared = Math.max(rSquared - alongSource * alongSource, radiusSquared);
    ofCurrent.fill(0);
    ofCharge.fill(0);
    integrate(0, half);
    for (let side = -1; side <= 1; side += 2) {
      const u = side * half - alongSource;
      const tip = side * (alignment * u - across);
      const sin = Math.sin(side * half);
      const cos = Math.cos(half);
      moveTo(u);
      add(ofCharge, 0, 0, tip);
      add(ofCharge, 1, -side * alignment * cos, tip * sin);
      add(ofCharge, 2, side * alignment * sin, tip * cos);
    }
    const factor = (FREE_SPACE_OHM / (4 * Math.PI)) * k * observers[o + 6];
    for (let at = 0; at < 6; at += 2) {
      out[at] = -factor * (ofCurrent[at + 1] + inverse.re * ofCharge[at + 1] + inverse.im * ofCharge[at]);
      out[at + 1] = factor * (ofCurrent[at] + inverse.re * ofCharge[at] - inverse.im * ofCharge[at + 1]);
    }
  };
}
