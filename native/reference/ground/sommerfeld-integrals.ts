/**
 * The field of a point current beside a lossy half-space, less the parts that have a closed form (docs/theory.md,
 * "Ground"). Lengths are in radians of the air, and ρ is the horizontal distance.
 */
import { besselJ } from '../../math/bessel.ts';
import * as c from '../../math/complex.ts';
import type { Complex } from '../../math/complex.ts';
import { gaussLegendre } from '../../math/quadrature.ts';

/** f_zz, f_ρz, f_zρ, f_ρρ and f_φφ, each complex. The first index is the observer's. */
export const COMPONENTS = 10;

/**
 * Both points in the air, both in the ground, or the source at `depth` and the observer in the air. On every path,
 * h is the sum of the two points' distances from the surface.
 */
export type Path = { kind: 'above' | 'below' } | { kind: 'across'; depth: number };

const RULE = gaussLegendre(6, 0, 1);
/** exp(−λh) is rounding error beyond this exponent. */
const DECAYED = 18;
/** Half-periods of the oscillating tail whose partial sums are averaged to its limit. */
const TAIL_PANELS = 12;

const ratio = (a: Complex, b: Complex): Complex => c.divide(c.subtract(a, b), c.add(a, b));

/** (ε − 1)/(ε + 1): the weight of a perfect image seen from the air. From the ground it has the other sign. */
export function quasiStaticWeight(epsilon: Complex): Complex {
  return ratio(epsilon, c.ONE);
}

/**
 * The spectral Green's function at radial wavenumber λ. With ∫ for ∫₀^∞ … exp(−decay·h)·λ/γ₀ dλ, J = J(λρ) and
 * K = J₁/λρ, the remainder is
 *   f_zz = ∫ λ²·gZZ·J₀,   f_ρz = ∫ λ·gRhoZ·J₁,   f_zρ = ∫ λ·gZRho·J₁,
 *   f_ρρ = ∫ gRhoRho·(J₀ − K) + gPhiPhi·K,   f_φφ = ∫ gRhoRho·K + gPhiPhi·(J₀ − K).
 */
interface Spectrum {
  /** Of the TM wave. */
  gZZ: Complex;
  gRhoZ: Complex;
  gZRho: Complex;
  gRhoRho: Complex;
  /** Of the TE wave. */
  gPhiPhi: Complex;
  /** It dies away as exp(−decay·h), with any depth taken from h. */
  decay: Complex;
}

/** γ = √(λ² − ε) in the air and in the ground. */
function spectrumOf(path: Path, epsilon: Complex, lambda: number, inAir: Complex, inGround: Complex): Spectrum {
  const weight = quasiStaticWeight(epsilon);
  const weighted = c.multiply(epsilon, inAir);
  if (path.kind === 'across') {
    const passed = c.scale(c.multiply(inAir, c.exponential(c.scale(inGround, -path.depth))), 2);
    const direct = c.multiply(c.subtract(c.ONE, weight), c.exponential(c.scale(inAir, -path.depth)));
    const magnetic = c.divide(passed, c.add(weighted, inGround));
    const fromVertical = c.subtract(magnetic, direct);
    const fromHorizontal = c.subtract(c.multiply(magnetic, inGround), c.multiply(direct, inAir));
    return {
      gZZ: fromVertical,
      gRhoZ: c.multiply(fromVertical, inAir),
      gZRho: fromHorizontal,
      gRhoRho: c.scale(c.multiply(fromHorizontal, inAir), -1),
      gPhiPhi: c.subtract(c.divide(passed, c.add(inAir, inGround)), direct),
      decay: inAir,
    };
  }
  const isBelow = path.kind === 'below';
  const own = isBelow ? inGround : inAir;
  const factor = isBelow ? c.scale(c.divide(inAir, inGround), -1) : c.ONE;
  const magnetic = c.multiply(
    c.subtract(ratio(weighted, inGround), weight),
    isBelow ? c.divide(factor, epsilon) : factor,
  );
  const mixed = c.multiply(magnetic, own);
  return {
    gZZ: magnetic,
    gRhoZ: c.scale(mixed, isBelow ? -1 : 1),
    gZRho: c.scale(mixed, isBelow ? 1 : -1),
    gRhoRho: c.multiply(mixed, own),
    gPhiPhi: c.multiply(c.add(ratio(inAir, inGround), weight), factor),
    decay: own,
  };
}

/** Panel ends from `from` to `to`, no wider than `widest`, and shrinking toward each point of `hard`. */
function panels(from: number, to: number, widest: number, hard: [at: number, width: number][]): number[] {
  const ends = [from];
  for (let x = from; x < to; ends.push(x))
    x = Math.min(to, x + Math.min(widest, ...hard.map(([at, width]) => width + Math.abs(x - at) / 2)));
  return ends;
}

/** Adds terms·exp(−decay·h) for each h, which ascend. */
function addAtHeights(
  terms: Float64Array,
  decayRe: number,
  decayIm: number,
  heights: Float64Array,
  sums: Float64Array,
): void {
  for (let row = 0, to = 0; row < heights.length && decayRe * heights[row] < DECAYED; row++) {
    const size = Math.exp(-decayRe * heights[row]);
    const re = size * Math.cos(decayIm * heights[row]);
    const im = -size * Math.sin(decayIm * heights[row]);
    for (let at = 0; at < COMPONENTS; at += 2) {
      sums[to++] += terms[at] * re - terms[at + 1] * im;
      sums[to++] += terms[at] * im + terms[at + 1] * re;
    }
  }
}

/** For one ρ, the components at each h of `heights`, which ascend. */
export function sommerfeldRemainder(path: Path, epsilon: Complex, rho: number, heights: number[]): Float64Array {
  const sums = new Float64Array(COMPONENTS * heights.length);
  const lowest = heights[0];
  const highest = heights[heights.length - 1];
  const depth = path.kind === 'across' ? path.depth : 0;
  const terms = new Float64Array(COMPONENTS);
  const travelled = Float64Array.from(heights, (height) => height - depth);
  /** The longest way that a wave travels up or down within the ground. */
  const underground = path.kind === 'below' ? highest : depth;

  /** `measure` is dλ/γ₀. */
  function addNode(lambda: number, inAir: Complex, measure: Complex): void {
    const inGround = c.squareRoot(c.complex(inAir.re ** 2 - inAir.im ** 2 + (1 - epsilon.re), Math.abs(epsilon.im)));
    const { gZZ, gRhoZ, gZRho, gRhoRho, gPhiPhi, decay } = spectrumOf(path, epsilon, lambda, inAir, inGround);
    const [j0, j1] = besselJ(lambda * rho);
    const across = rho > 0 ? j1 / (lambda * rho) : 0.5;
    const step = c.scale(measure, lambda);
    [
      c.scale(gZZ, lambda ** 2 * j0),
      c.scale(gRhoZ, lambda * j1),
      c.scale(gZRho, lambda * j1),
      c.add(c.scale(gRhoRho, j0 - across), c.scale(gPhiPhi, across)),
      c.add(c.scale(gRhoRho, across), c.scale(gPhiPhi, j0 - across)),
    ].forEach((term, part) => {
      terms[2 * part] = term.re * step.re - term.im * step.im;
      terms[2 * part + 1] = term.re * step.im + term.im * step.re;
    });
    addAtHeights(terms, decay.re, decay.im, travelled, sums);
  }

  function integrate(ends: number[], node: (x: number, dx: number) => void): void {
    for (let panel = 1; panel < ends.length; panel++) {
      const width = ends[panel] - ends[panel - 1];
      RULE.nodes.forEach((fraction, i) => node(ends[panel - 1] + fraction * width, RULE.weights[i] * width));
    }
  }

  // With γ₀ itself as the variable beyond λ = 1, and an angle before it, the branch point there is regular.
  const evanescent = (gamma: number, step: number): void =>
    addNode(Math.hypot(1, gamma), c.complex(gamma), c.complex(step / Math.hypot(1, gamma)));
  const halfPeriod = Math.PI / rho;
  const nearPole: [number, number] = [0, Math.min(0.3 / Math.sqrt(c.magnitude(epsilon)), 1 / highest)];
  integrate(panels(0, Math.PI / 2, 3 / (rho + highest + 6), [nearPole]), (angle, step) =>
    addNode(Math.cos(angle), c.complex(0, Math.sin(angle)), c.complex(0, -step)),
  );

  // In a lossless ground, the spectrum below the surface is infinite at the ground's own branch point.
  const branch = c.squareRoot(c.subtract(epsilon, c.ONE));
  const nearBranch: [number, number] = [branch.re, Math.abs(branch.im) / 2 + (path.kind === 'below' ? 1e-8 : 1e-3)];
  const isBranchFelt = Math.abs(branch.im) * rho < DECAYED;
  const tailStart = (isBranchFelt ? 1.2 * branch.re : 0) + 2 + 4 * halfPeriod;
  const travelling = underground > 0 ? Math.min(tailStart, 1.2 * branch.re) : 0;
  const end = Math.min(tailStart, travelling + DECAYED / lowest);
  integrate(panels(0, travelling, Math.min(halfPeriod, 2 / underground), [nearPole, nearBranch]), evanescent);
  integrate(panels(travelling, end, halfPeriod, [nearPole, nearBranch]), evanescent);
  if (end < tailStart) return sums;

  let partial = Array.from({ length: TAIL_PANELS }, (_, panel) => {
    integrate([end + panel * halfPeriod, end + (panel + 1) * halfPeriod], evanescent);
    return sums.slice();
  });
  while (partial.length > 1) {
    const earlier = partial;
    partial = earlier.slice(1).map((later, i) => later.map((value, at) => (value + earlier[i][at]) / 2));
  }
  return partial[0];
}
