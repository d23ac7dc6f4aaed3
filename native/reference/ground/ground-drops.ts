/** What a lossy ground adds to the voltage drop between two segments (docs/theory.md, "Ground"). SI units. */
import { isBuried, SEGMENT_STRIDE, type Interaction, type LossyGround } from '../../kernels.ts';
import { ONE, scale, subtract, type Complex } from '../../math/complex.ts';
import { imageWeights, screenedPermittivity } from '../../math/fresnel.ts';
import type { PairDrops } from '../pair-sums.ts';
import { termDrops } from '../../math/segment-field.ts';
import { mediumDrops } from './medium-field.ts';
import { remainderDrops } from './sommerfeld-drops.ts';
import { quasiStaticWeight } from './sommerfeld-integrals.ts';

/** With the sources mirrored in z = 0. A perfect conductor's image carries the opposite current on them. */
function mirrored(interaction: Interaction): Interaction {
  const isVertical = (at: number): boolean => at % SEGMENT_STRIDE === 2 || at % SEGMENT_STRIDE === 5;
  return { ...interaction, sources: interaction.sources.map((value, at) => (isVertical(at) ? -value : value)) };
}

/** The image's field, weighted as a plane wave would be at the angle between the two centres. */
function byReflectionCoefficients(interaction: Interaction, { epsilon, screen }: LossyGround): PairDrops {
  const straight = mirrored(interaction);
  const { observers, sources } = straight;
  const phiObserver = new Float64Array(SEGMENT_STRIDE);
  const turned = { ...straight, observers: phiObserver };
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

/** All of the field where the source or the observer is buried, and otherwise all but the direct field. */
function bySommerfeld(interaction: Interaction, { epsilon }: LossyGround): PairDrops {
  const { observers, sources } = interaction;
  const remainder = remainderDrops(interaction, epsilon);
  const direct = mediumDrops(interaction, epsilon);
  const image = mirrored(interaction);
  const imageInGround = mediumDrops(image, epsilon);
  const imageInAir: PairDrops = (i, j, out) => termDrops(image, i, j, out);
  const throughAir: PairDrops = (i, j, out) => termDrops(interaction, i, j, out);
  const weight = quasiStaticWeight(epsilon);
  const passed = subtract(ONE, weight);
  const reversed = scale(weight, -1);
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
      add(imageInGround, weight, i, j, out);
    } else add(imageInAir, reversed, i, j, out);
  };
}

export function groundPairDrops(interaction: Interaction, ground: LossyGround): PairDrops {
  return (ground.kind === 'sommerfeld' ? bySommerfeld : byReflectionCoefficients)(interaction, ground);
}
