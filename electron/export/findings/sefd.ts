/** What can be said of SEFD against frequency, alone and beside another such curve. */
import { decibels, mean } from '../../../engine/math/numbers.ts';
import { counted, db, jansky, mhz } from '../../../engine/report/words.ts';

export interface SefdPoint {
  frequencyMHz: number;
  sefdJy: number;
}

export interface SefdCurve {
  name: string;
  points: SefdPoint[];
}

/** `items` must not be empty. */
export function leastBy<Item>(items: Item[], value: (item: Item) => number): Item {
  return items.reduce((best, item) => (value(item) < value(best) ? item : best));
}

export function greatestBy<Item>(items: Item[], value: (item: Item) => number): Item {
  return leastBy(items, (item) => -value(item));
}

export const bestOf = <Point extends SefdPoint>(points: Point[]): Point => leastBy(points, ({ sefdJy }) => sefdJy);

/** The geometric mean, as the optimiser takes it. */
export function bandMeanJy(points: SefdPoint[]): number {
  return Math.exp(mean(points.map(({ sefdJy }) => Math.log(sefdJy))));
}

/** `at 74 MHz`, or `from 50 MHz to 88 MHz`. */
export function spanOf(points: { frequencyMHz: number }[]): string {
  const [low, high] = [leastBy, greatestBy].map((pick) => pick(points, (point) => point.frequencyMHz).frequencyMHz);
  return low === high ? `at ${mhz(low)}` : `from ${mhz(low)} to ${mhz(high)}`;
}

export function meanText(points: SefdPoint[]): string {
  return `${points.length > 1 ? 'a band-mean' : 'an'} SEFD of ${jansky(bandMeanJy(points))} ${spanOf(points)}`;
}

export function sefdFindings(points: SefdPoint[]): string[] {
  const at = ({ sefdJy, frequencyMHz }: SefdPoint): string => `${jansky(sefdJy)} at ${mhz(frequencyMHz)}`;
  if (points.length === 1) return [`The SEFD is ${at(points[0])}.`];
  return [
    `The best SEFD is ${at(bestOf(points))}, and the worst is ${at(greatestBy(points, ({ sefdJy }) => sefdJy))}. ` +
      `The band mean ${spanOf(points)} is ${jansky(bandMeanJy(points))}.`,
  ];
}

/** 10 log₁₀ of a curve's SEFD over the reference's, at the frequencies that both have. Negative is better. */
export function differencesDb(curve: SefdCurve, reference: SefdCurve): { frequencyMHz: number; levelDb: number }[] {
  const referenceJy = new Map(reference.points.map(({ frequencyMHz, sefdJy }) => [frequencyMHz, sefdJy]));
  return curve.points.flatMap(({ frequencyMHz, sefdJy }) => {
    const other = referenceJy.get(frequencyMHz);
    return other ? [{ frequencyMHz, levelDb: decibels(sefdJy / other) }] : [];
  });
}

/** Of a ratio of SEFDs. */
export function betterOrWorse(levelDb: number): string {
  return `${db(Math.abs(levelDb))} ${levelDb > 0 ? 'worse' : 'better'}`;
}

function against(curve: SefdCurve, reference: SefdCurve): string {
  const [own, other] = [curve, reference].map(({ name }) => `“${name}”`);
  const shared = differencesDb(curve, reference);
  if (shared.length === 0) {
    const [a, b] = [curve, reference].map(({ points }) => bestOf(points));
    return (
      `${own} shares no frequency with ${other}. Its best SEFD, at ${mhz(a.frequencyMHz)}, is ` +
      `${betterOrWorse(decibels(a.sefdJy / b.sefdJy))} than the other's, at ${mhz(b.frequencyMHz)}.`
    );
  }
  if (shared.every(({ levelDb }) => Math.abs(levelDb) < 0.005))
    return `${own} has the same SEFD as ${other} ${spanOf(shared)}, within 0.01 dB.`;
  const overall = `The SEFD of ${own} is ${betterOrWorse(mean(shared.map(({ levelDb }) => levelDb)))} than that of ${other}`;
  if (shared.length === 1) return `${overall} ${spanOf(shared)}.`;
  const [best, worst] = [leastBy, greatestBy]
    .map((pick) => pick(shared, ({ levelDb }) => levelDb))
    .map(({ levelDb, frequencyMHz }) => `${betterOrWorse(levelDb)} at ${mhz(frequencyMHz)}`);
  return `${overall}, as a mean over the ${counted(shared.length, 'frequency')} that they share. It ranges from ${best} to ${worst}.`;
}

/** Each curve against the first. */
export function differenceFindings([reference, ...others]: SefdCurve[]): string[] {
  return others.map((curve) => against(curve, reference));
}
