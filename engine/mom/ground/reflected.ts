/** The voltage drops that a lossy ground reflects or passes to observers. The perfect image is the kernels' work. */
import { SEGMENT_STRIDE, type Kernels } from '../../../native/kernels.ts';
import { termDrops } from '../../../native/reference/segment-field.ts';
import type { RadialScreen } from '../../geometry/ground.ts';
import { ONE, subtract, type Complex } from '../../math/complex.ts';
import type { Block } from '../block.ts';
import { imageOf } from '../sources.ts';
import { imageWeights, screenedPermittivity } from './fresnel.ts';
import { mediumDrops } from './medium-field.ts';
import { inAir, isBuried } from './sides.ts';
import { remainderDrops, type PairDrops } from './sommerfeld-drops.ts';
import { quasiStaticWeight } from './sommerfeld-integrals.ts';

const BAND_ROWS = 128;

export interface LossyGround {
  kind: 'reflection' | 'sommerfeld';
  epsilon: Complex;
  /** Only with reflection coefficients. */
  screen?: RadialScreen;
}

/** The image's field, weighted as a plane wave would be at the angle between the two centres. */
function byReflectionCoefficients({ interaction, expansion }: Block, { epsilon, screen }: LossyGround): PairDrops {
  const { observers } = interaction;
  const sources = imageOf({ geometry: interaction.sources, expansion }).geometry;
  const phiObserver = new Float64Array(SEGMENT_STRIDE);
  const [straight, turned] = [observers, phiObserver].map((each) => ({ ...interaction, sources, observers: each }));
  const across = new Float64Array(6);
  return (i, j, out) => {
    const o = SEGMENT_STRIDE * i;
    const s = SEGMENT_STRIDE * j;
    const x = observers[o] - sources[s];
    const y = observers[o + 1] - sources[s + 1];
    const z = observers[o + 2] - sources[s + 2];
    const rho = Math.sqrt(x * x + y * y) || Infinity;
    const toSurface = observers[o + 2] / z;
    const specular = Math.hypot(observers[o] - toSurface * x, observers[o + 1] - toSurface * y);
    const local = screen ? screenedPermittivity(epsilon, screen, specular, interaction.wavenumber) : epsilon;
    const { vertical, horizontal } = imageWeights(local, rho === Infinity ? 1 : z / Math.sqrt(rho * rho + z * z));
    for (let field = 0; field < SEGMENT_STRIDE; field++) phiObserver[field] = observers[o + field];
    phiObserver[3] = -y / rho;
    phiObserver[4] = x / rho;
    phiObserver[5] = 0;
    const alongPhi = observers[o + 3] * phiObserver[3] + observers[o + 4] * phiObserver[4];
    termDrops(straight, i, j, out);
    termDrops(turned, 0, j, across);
    const extraRe = alongPhi * (horizontal.re - vertical.re);
    const extraIm = alongPhi * (horizontal.im - vertical.im);
    for (let at = 0; at < 6; at += 2) {
      const re = out[at];
      out[at] = -(vertical.re * re - vertical.im * out[at + 1] + extraRe * across[at] - extraIm * across[at + 1]);
      out[at + 1] = -(vertical.re * out[at + 1] + vertical.im * re + extraRe * across[at + 1] + extraIm * across[at]);
    }
  };
}

/** All of the field where the source or the observer is buried, and otherwise the remainder alone. */
function bySommerfeld({ interaction, expansion }: Block, { epsilon }: LossyGround): PairDrops {
  const { observers, sources } = interaction;
  const remainder = remainderDrops(interaction, epsilon);
  const direct = mediumDrops(interaction, epsilon);
  const mirrored = mediumDrops(
    { ...interaction, sources: imageOf({ geometry: sources, expansion }).geometry },
    epsilon,
  );
  const throughAir: PairDrops = (i, j, out) => termDrops(interaction, i, j, out);
  const weight = quasiStaticWeight(epsilon);
  const passed = subtract(ONE, weight);
  const drops = new Float64Array(6);
  const add = (part: PairDrops, { re, im }: Complex, i: number, j: number, out: Float64Array): void => {
    part(i, j, drops);
    for (let at = 0; at < 6; at += 2) {
      out[at] += re * drops[at] - im * drops[at + 1];
      out[at + 1] += re * drops[at + 1] + im * drops[at];
    }
  };
  return (i, j, out) => {
    remainder(i, j, out);
    if (isBuried(observers, i) !== isBuried(sources, j)) add(throughAir, passed, i, j, out);
    else if (isBuried(sources, j)) {
      add(direct, ONE, i, j, out);
      // The image's current is reversed, and from below so is its weight.
      add(mirrored, weight, i, j, out);
    }
  };
}

/** What the kernels can give of a block: the field that goes straight through the air. `eachReflectedBand` has the rest. */
export function directPart(block: Block, ground: LossyGround | undefined): Block {
  return ground?.kind === 'sommerfeld' ? inAir(block) : block;
}

/** Gives the ground's part of the block in bands of rows: one row after another, each with every column. */
export async function eachReflectedBand(
  block: Block,
  ground: LossyGround,
  kernels: Kernels,
  use: (firstRow: number, values: Float64Array) => void,
): Promise<void> {
  const { kind, epsilon } = ground;
  const { rows, columns } = block;
  const { start, column, coefficients } = block.expansion;
  const { interaction, expansion } = inAir(block);
  const pairDrops = (kind === 'sommerfeld' ? bySommerfeld : byReflectionCoefficients)(block, ground);
  const image = imageOf({ geometry: interaction.sources, expansion });
  const weight = quasiStaticWeight(epsilon);
  const drops = new Float64Array(6);
  for (let first = 0; first < rows; first += BAND_ROWS) {
    const count = Math.min(BAND_ROWS, rows - first);
    const values = new Float64Array(2 * count * columns);
    if (kind === 'sommerfeld') {
      const observers = interaction.observers.subarray(SEGMENT_STRIDE * first, SEGMENT_STRIDE * (first + count));
      const band = kernels.createMatrix(count, columns, 'double');
      await band.fill({ ...interaction, observers, sources: image.geometry }, image.expansion);
      const perfect = band.read();
      band.dispose();
      for (let from = 0; from < perfect.length; from += 2) {
        const to = 2 * (((from >> 1) % count) * columns + Math.floor((from >> 1) / count));
        values[to] = weight.re * perfect[from] - weight.im * perfect[from + 1];
        values[to + 1] = weight.re * perfect[from + 1] + weight.im * perfect[from];
      }
    }
    for (let i = 0; i < count; i++) {
      for (let j = 0; j + 1 < start.length; j++) {
        pairDrops(first + i, j, drops);
        for (let entry = start[j]; entry < start[j + 1]; entry++) {
          const to = 2 * (i * columns + column[entry]);
          for (let term = 0; term < 3; term++) {
            values[to] += coefficients[3 * entry + term] * drops[2 * term];
            values[to + 1] += coefficients[3 * entry + term] * drops[2 * term + 1];
          }
        }
      }
    }
    use(first, values);
  }
}
