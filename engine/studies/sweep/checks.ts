/** The checks of a run's solutions, gathered into those of its result. */
import type { Check } from '../../context.ts';
import { listed } from '../../listed.ts';
import { decibels, significant } from '../../math/numbers.ts';

/** A model within this of conserving power is good to about 0.2 dB. */
const BALANCED_WITHIN = 0.05;

/** Beyond this it is too poor to use. */
const SOUND_WITHIN = 0.15;

/** The ground is worth a word if it would add this fraction to the SEFD. */
const FELT_GROUND = 0.05;

export const USUAL_GROUND_K = 290;

export function isSound({ powerBalance }: { powerBalance: number }): boolean {
  return Math.abs(powerBalance - 1) <= SOUND_WITHIN;
}

export interface Resonance {
  frequencyMHz: number;
  /** The part that carries the current. */
  part: string;
  /** The case, scan step or trial in which it was found. */
  case?: string;
}

/** How far a result can be trusted. */
export interface Checks {
  /** The largest ‖V − Z·x‖/‖V‖ of the moment equations; null where none were solved. */
  residual: number | null;
  /** Radiated and lost power over input power, where it is farthest from 1; null where it cannot be known. */
  powerBalance: number | null;
  resonances: Resonance[];
  /** The relative accuracy of the fast multipole sums, where they solved any of the equations. */
  fastAccuracy?: number;
}

const imbalanceOf = (check?: Check): number =>
  check?.powerBalance === undefined ? -1 : Math.abs(check.powerBalance - 1);

/** Of two checks of one solution. */
export function worseOf(a: Check | undefined, b: Check): Check {
  return {
    frequencyMHz: b.frequencyMHz,
    residual: Number(a?.residual) > (b.residual ?? -1) ? a?.residual : b.residual,
    powerBalance: imbalanceOf(a) > imbalanceOf(b) ? a?.powerBalance : b.powerBalance,
    fastAccuracy: a?.fastAccuracy ?? b.fastAccuracy,
    resonance: a?.resonance ?? b.resonance,
    warmGround: a?.warmGround ?? b.warmGround,
  };
}

const briefly = (items: string[]): string => listed(items, 8, 6);

const placeOf = (check: Check): string => `${check.frequencyMHz} MHz${check.case ? ` (${check.case})` : ''}`;

export class CheckRecord {
  #residual: number | null = null;
  #fastAccuracy: number | undefined;
  #leastBalanced: Check | undefined;
  #warmest: Check | undefined;
  readonly #resonances = new Map<string, Resonance>();

  add(check: Check): void {
    const { frequencyMHz, residual, resonance: part, warmGround = 1 } = check;
    if (residual !== undefined) this.#residual = Math.max(this.#residual ?? 0, residual);
    this.#fastAccuracy ??= check.fastAccuracy;
    if (imbalanceOf(check) > imbalanceOf(this.#leastBalanced)) this.#leastBalanced = check;
    if (warmGround > (this.#warmest?.warmGround ?? 1 + FELT_GROUND)) this.#warmest = check;
    if (part) this.#resonances.set(placeOf(check), { frequencyMHz, part, case: check.case });
  }

  get checks(): Checks {
    const resonances = [...this.#resonances.values()].sort(
      (a, b) =>
        a.frequencyMHz - b.frequencyMHz || String(a.case).localeCompare(String(b.case), 'en', { numeric: true }),
    );
    const powerBalance = this.#leastBalanced?.powerBalance ?? null;
    return {
      residual: this.#residual,
      powerBalance,
      resonances,
      ...(this.#fastAccuracy && { fastAccuracy: this.#fastAccuracy }),
    };
  }

  get warnings(): string[] {
    const warnings = [...Map.groupBy(this.checks.resonances, ({ part }) => part)].map(([part, found]) => {
      const cases = [...new Set(found.flatMap((each) => each.case ?? []))];
      const where = `${briefly([...new Set(found.map(({ frequencyMHz }) => String(frequencyMHz)))])} MHz${cases.length > 0 ? ` (${briefly(cases)})` : ''}`;
      return `There is a resonance of ${part} at ${where}. Results there turn on small details of the structure and its contacts, and are marked; do not design to them.`;
    });
    const worst = this.#leastBalanced;
    if (worst && imbalanceOf(worst) > BALANCED_WITHIN) {
      const verdict =
        imbalanceOf(worst) > SOUND_WITHIN
          ? 'these results are unreliable'
          : `results there may be out by ${significant(Math.abs(decibels(worst.powerBalance!)), 1)} dB`;
      warnings.push(
        `Radiated and input power differ by ${Math.round(100 * imbalanceOf(worst))} % at ${placeOf(worst)}, so ${verdict}. ` +
          'The usual causes are a resonance, a feed within a few wire radii of a grid, a coarse mesh, and physical optics.',
      );
    }
    if (this.#warmest) {
      const rise = `${Math.round(100 * (this.#warmest.warmGround! - 1))} % at ${placeOf(this.#warmest)}`;
      warnings.push(
        `The sky "cane" has a ground at 0 K. One at ${USUAL_GROUND_K} K would raise the SEFD by ${rise}; to include it, write sky: { map: cane, ground: ${USUAL_GROUND_K} K }.`,
      );
    }
    return warnings;
  }
}
