/** The Sommerfeld remainder, summed along source segments on either side of the surface. */
import { FREE_SPACE_OHM, SEGMENT_STRIDE, type Interaction } from '../../kernels.ts';
import { magnitude, squareRoot, type Complex } from '../../math/complex.ts';
import { gaussLegendre } from '../../math/quadrature.ts';
import type { PairDrops } from '../pair-sums.ts';
import { COMPONENTS } from './sommerfeld-integrals.ts';
import { CrossingTable, SommerfeldTable } from './sommerfeld-table.ts';

/** Writes the components for an observer and a source at these heights, which are negative in the ground. */
type LookUp = (rho: number, observerZ: number, sourceZ: number, out: Float64Array) => void;

const RULE = gaussLegendre(2, -1, 1);
/** A piece of a source may be this long over its distance from the observer's image, or in radians of its medium. */
const LONGEST_PIECE = 0.5;
const LONGEST_POINT = 0.12;
/** In radians: where the tables start for a wire that stands on the ground. */
const LEAST_HEIGHT = 5e-7;

/** The least and greatest distance from the surface, in radians, on one side of it. `reach` is 0 for centres alone. */
function distances(geometry: Float64Array, k: number, isBelow: boolean, reach: number): [number, number] {
  let least = Infinity;
  let most = LEAST_HEIGHT;
  for (let at = 0; at < geometry.length; at += SEGMENT_STRIDE) {
    if (geometry[at + 2] < 0 !== isBelow) continue;
    const centre = Math.abs(geometry[at + 2]);
    const rise = reach * geometry[at + 6] * Math.abs(geometry[at + 5]);
    [least, most] = [Math.min(least, k * (centre - rise)), Math.max(most, k * (centre + rise))];
  }
  return [Math.max(least, LEAST_HEIGHT), most];
}

function lookUpFor(
  { observers, sources, wavenumber: k }: Interaction,
  epsilon: Complex,
  isObserverBelow: boolean,
  isSourceBelow: boolean,
): LookUp {
  const seen = distances(observers, k, isObserverBelow, 0);
  const sent = distances(sources, k, isSourceBelow, 0.5);
  if (isObserverBelow === isSourceBelow) {
    const path = { kind: isSourceBelow ? 'below' : 'above' } as const;
    const table = new SommerfeldTable(path, epsilon, seen[0] + sent[0], seen[1] + sent[1]);
    return (rho, observerZ, sourceZ, out) => table.lookUp(rho, Math.abs(observerZ + sourceZ), out);
  }
  if (isSourceBelow) {
    const table = new CrossingTable(epsilon, seen, sent[0]);
    return (rho, observerZ, sourceZ, out) => table.lookUp(rho, observerZ, -sourceZ, out);
  }
  // By reciprocity the two change places, which also reverses ρ̂.
  const table = new CrossingTable(epsilon, sent, seen[0]);
  return (rho, observerZ, sourceZ, out) => {
    table.lookUp(rho, sourceZ, -observerZ, out);
    for (let at = 2; at < 4; at++) {
      const rhoZ = out[at];
      out[at] = -out[at + 2];
      out[at + 2] = -rhoZ;
    }
  };
}

export function remainderDrops(interaction: Interaction, epsilon: Complex): PairDrops {
  const { observers, sources, wavenumber: k } = interaction;
  const index = squareRoot(epsilon);
  const shortening = magnitude(index);
  const loss = Math.abs(index.im);
  const lookUps: LookUp[] = [];
  const f = new Float64Array(COMPONENTS);

  /** Adds the point of the source at `along` radians from its centre, with these moments for the three currents. */
  function addPoint(
    lookUp: LookUp,
    o: number,
    s: number,
    along: number,
    constant: number,
    sine: number,
    cosine: number,
    out: Float64Array,
  ): void {
    const x = k * (observers[o] - sources[s]) - along * sources[s + 3];
    const y = k * (observers[o + 1] - sources[s + 1]) - along * sources[s + 4];
    const rho = Math.sqrt(x * x + y * y);
    lookUp(rho, k * observers[o + 2], k * sources[s + 2] + along * sources[s + 5], f);
    const cos = rho > 0 ? x / rho : 1;
    const sin = rho > 0 ? y / rho : 0;
    const sourceRho = sources[s + 3] * cos + sources[s + 4] * sin;
    const observerRho = observers[o + 3] * cos + observers[o + 4] * sin;
    const zZ = sources[s + 5] * observers[o + 5];
    const rhoZ = sources[s + 5] * observerRho;
    const zRho = sourceRho * observers[o + 5];
    const rhoRho = sourceRho * observerRho;
    const phiPhi = sources[s + 3] * observers[o + 3] + sources[s + 4] * observers[o + 4] - rhoRho;
    const factor = (FREE_SPACE_OHM / (4 * Math.PI)) * k * observers[o + 6];
    const re = -factor * (zZ * f[1] + rhoZ * f[3] + zRho * f[5] + rhoRho * f[7] + phiPhi * f[9]);
    const im = factor * (zZ * f[0] + rhoZ * f[2] + zRho * f[4] + rhoRho * f[6] + phiPhi * f[8]);
    out[0] += constant * re;
    out[1] += constant * im;
    out[2] += sine * re;
    out[3] += sine * im;
    out[4] += cosine * re;
    out[5] += cosine * im;
  }

  return (i, j, out) => {
    const o = SEGMENT_STRIDE * i;
    const s = SEGMENT_STRIDE * j;
    const isObserverBelow = observers[o + 2] < 0;
    const isSourceBelow = sources[s + 2] < 0;
    const sides = 2 * Number(isObserverBelow) + Number(isSourceBelow);
    const lookUp = (lookUps[sides] ??= lookUpFor(interaction, epsilon, isObserverBelow, isSourceBelow));
    const half = (k * sources[s + 6]) / 2;
    const height = k * (Math.abs(observers[o + 2]) + Math.abs(sources[s + 2]));
    const distance = Math.sqrt(
      k * k * ((observers[o] - sources[s]) ** 2 + (observers[o + 1] - sources[s + 1]) ** 2) + height * height,
    );
    const radian = isSourceBelow ? 1 / shortening : 1;
    const isFar = distance > 2 * Math.PI && (!isSourceBelow || loss * distance > 6);
    out.fill(0);
    if (isFar || 2 * half < LONGEST_POINT * Math.min(radian, distance))
      return addPoint(lookUp, o, s, 0, 2 * half, 0, 2 * Math.sin(half), out);
    const nearest = Math.max(distance - half, height - half * Math.abs(sources[s + 5]), LEAST_HEIGHT);
    const pieces = Math.min(32, Math.ceil((2 * half) / (LONGEST_PIECE * Math.min(radian, nearest))));
    const weight = half / pieces;
    for (let piece = 0; piece < pieces; piece++) {
      for (const node of RULE.nodes) {
        const along = weight * (2 * piece + 1 + node) - half;
        addPoint(lookUp, o, s, along, weight, weight * Math.sin(along), weight * Math.cos(along), out);
      }
    }
  };
}
