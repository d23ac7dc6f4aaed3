export const DEGREE = Math.PI / 180;

/** 0, 1, … count − 1 */
export function range(count: number): number[] {
  return Array.from({ length: count }, (_, i) => i);
}

/** `intervals` + 1 evenly spaced values, both ends included. */
export function evenlySpaced(from: number, to: number, intervals: number): number[] {
  return range(intervals + 1).map((i) => from + ((to - from) * i) / intervals);
}

/** The fewest equal pieces of `length` that are no longer than `step`, forgiving rounding error. */
export function piecesOf(length: number, step: number): number {
  return Math.max(1, Math.ceil(length / step - 1e-9));
}

/** NEC-2's stand-in for the logarithm of zero, which keeps infinities out of results. */
export const DECIBEL_FLOOR = -999.99;

export function decibels(powerRatio: number): number {
  return powerRatio > 0 ? Math.max(DECIBEL_FLOOR, 10 * Math.log10(powerRatio)) : DECIBEL_FLOOR;
}

export function fromDecibels(level: number): number {
  return 10 ** (level / 10);
}

export function nepers(lossDb: number): number {
  return (lossDb * Math.LN10) / 20;
}

/** Rounds to a number of significant digits, for messages and to drop binary noise such as 0.30000000000000004. */
export function significant(value: number, digits = 3): number {
  return Number(value.toPrecision(digits));
}

export function mean(values: number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

/** The mean in decibels, as of SEFDs over a band. */
export function geometricMean(values: number[]): number {
  return fromDecibels(mean(values.map(decibels)));
}

/** The largest of 1, 2 or 5 times a power of ten that is no more than `value`. */
export function roundDown(value: number): number {
  const decade = 10 ** Math.floor(Math.log10(value) + 1e-12);
  return significant(decade * ([5, 2].find((digit) => digit * decade <= value * (1 + 1e-12)) ?? 1), 12);
}

/** The nearest of 1, 2 and 5 times a power of ten. */
export function roundNearest(value: number): number {
  const decade = 10 ** Math.floor(Math.log10(value));
  const miss = (factor: number): number => Math.abs(Math.log((factor * decade) / value));
  return decade * [1, 2, 5, 10].reduce((best, factor) => (miss(factor) < miss(best) ? factor : best));
}
