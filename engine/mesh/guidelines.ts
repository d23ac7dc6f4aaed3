/** NEC-2's modelling guidelines (Burke and Poggio 1981, Part III; Harun 2011, Appendix B). */
import { megahertz, wavelengthM } from '../constants.ts';
import { shortening, type FiniteGround, type Ground } from '../geometry/ground.ts';
import type { Wire } from '../geometry/wires.ts';
import { listed } from '../listed.ts';
import { significant } from '../math/numbers.ts';
import { distance } from '../math/vector.ts';

/** A square grid's wires are longer than its pitch where the surface slopes. No part's may pass this ratio. */
export const LONGEST_OVER_PITCH = 1.25;

interface Guideline {
  /** What is measured on each wire. */
  measure(wire: Wire): number;
  /** The guideline is broken where (measure − limit) has this sign. */
  side: 1 | -1;
  limit: number;
  describe(worst: number): string;
}

const segmentLength = (wire: Wire): number => distance(wire.from, wire.to) / wire.segments;

/** For wires in the air, or buried in `ground`. */
function guidelines(lowestHz: number, highestHz: number, ground?: FiniteGround): Guideline[] {
  const ends = [highestHz, lowestHz];
  const [shortest, longest] = ends.map((hertz) => wavelengthM(hertz) / (ground ? shortening(ground, hertz) : 1));
  const [atTop, atBottom] = ends.map((hertz) => `λ${ground ? ' in the ground' : ''} at ${megahertz(hertz)} MHz`);
  return [
    {
      measure: (wire) => segmentLength(wire) / shortest,
      side: 1,
      limit: 0.1 * LONGEST_OVER_PITCH,
      describe: (worst) => `are up to ${worst} ${atTop} long; NEC-2 wants about 0.1 λ or less`,
    },
    {
      measure: (wire) => wire.radius / shortest,
      side: 1,
      limit: 1 / (20 * Math.PI),
      describe: (worst) => `have a radius of up to ${worst} ${atTop}; NEC-2 wants less than λ/20π (0.016 λ)`,
    },
    {
      measure: (wire) => segmentLength(wire) / wire.radius,
      side: -1,
      limit: 2,
      describe: (worst) => `are as short as ${worst} wire radii; NEC-2's thin-wire kernel wants more than 2`,
    },
    {
      measure: (wire) => segmentLength(wire) / longest,
      side: -1,
      limit: 0.001,
      describe: (worst) => `are as short as ${worst} ${atBottom}; NEC-2 wants more than 0.001 λ`,
    },
  ];
}

function breaks(wire: Wire, { measure, side, limit }: Guideline): boolean {
  return side * (measure(wire) / limit - 1) > 1e-6;
}

/** For each wire, whether it breaks any guideline. */
export function wiresAtFault(wires: Wire[], frequencyHz: number): boolean[] {
  const all = guidelines(frequencyHz, frequencyHz);
  return wires.map((wire) => all.some((guideline) => breaks(wire, guideline)));
}

function partsOf(wires: Wire[]): string {
  const names = [...new Set(wires.map((wire) => wire.part.name))];
  return listed(names, 12, 10);
}

function warningsFor(wires: Wire[], frequenciesHz: number[], ground?: FiniteGround): string[] {
  return guidelines(Math.min(...frequenciesHz), Math.max(...frequenciesHz), ground).flatMap(
    ({ measure, side, limit, describe }) => {
      const breaking = wires.filter((wire) => breaks(wire, { measure, side, limit, describe }));
      if (breaking.length === 0) return [];
      const worst = side * breaking.reduce((most, wire) => Math.max(most, side * measure(wire)), -Infinity);
      return [`Segments of ${partsOf(breaking)} ${describe(significant(worst, 2))}.`];
    },
  );
}

/** One warning for each guideline that is broken somewhere in the band, naming the parts that break it. */
export function guidelineWarnings(wires: Wire[], frequenciesHz: number[], ground?: Ground): string[] {
  const isBuried = (wire: Wire): boolean => wire.from[2] + wire.to[2] < 0;
  if (ground?.kind !== 'sommerfeld' || !wires.some(isBuried)) return warningsFor(wires, frequenciesHz);
  const buried = wires.filter(isBuried);
  const inAir = wires.filter((wire) => !isBuried(wire));
  return [
    `Wires of ${partsOf(buried)} lie below the ground, and are solved as buried in it; NEC-2 cannot do that, so its results will differ.`,
    ...warningsFor(inAir, frequenciesHz),
    ...warningsFor(buried, frequenciesHz, ground),
  ];
}
