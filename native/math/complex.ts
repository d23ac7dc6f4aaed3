export interface Complex {
  readonly re: number;
  readonly im: number;
}

export const ZERO: Complex = { re: 0, im: 0 };
export const ONE: Complex = { re: 1, im: 0 };

export function complex(re: number, im = 0): Complex {
  return { re, im };
}

/** size · exp(j·angle) */
export function polar(size: number, angle: number): Complex {
  return { re: size * Math.cos(angle), im: size * Math.sin(angle) };
}

export function exponential(a: Complex): Complex {
  return polar(Math.exp(a.re), a.im);
}

export function add(a: Complex, b: Complex): Complex {
  return { re: a.re + b.re, im: a.im + b.im };
}

export function subtract(a: Complex, b: Complex): Complex {
  return { re: a.re - b.re, im: a.im - b.im };
}

export function multiply(a: Complex, b: Complex): Complex {
  return { re: a.re * b.re - a.im * b.im, im: a.re * b.im + a.im * b.re };
}

export function divide(a: Complex, b: Complex): Complex {
  return scale(multiply(a, conjugate(b)), 1 / magnitudeSquared(b));
}

export function scale(a: Complex, factor: number): Complex {
  return { re: a.re * factor, im: a.im * factor };
}

export function conjugate(a: Complex): Complex {
  return { re: a.re, im: -a.im };
}

export function magnitudeSquared(a: Complex): number {
  return a.re * a.re + a.im * a.im;
}

export function magnitude(a: Complex): number {
  return Math.hypot(a.re, a.im);
}

export function phase(a: Complex): number {
  return Math.atan2(a.im, a.re);
}

/** Element `index` of an array that alternates real and imaginary parts. */
export function complexAt(values: Float64Array, index: number): Complex {
  return { re: values[2 * index], im: values[2 * index + 1] };
}

/** Adds to element `index` of an array that alternates real and imaginary parts. */
export function addAt(values: Float64Array, index: number, term: Complex): void {
  values[2 * index] += term.re;
  values[2 * index + 1] += term.im;
}

/** The form in which results carry a complex number. */
export type ComplexPair = [re: number, im: number];

export function toPair(a: Complex): ComplexPair {
  return [a.re, a.im];
}

/** The root whose real part is not negative. */
export function squareRoot(a: Complex): Complex {
  return polar(Math.sqrt(magnitude(a)), phase(a) / 2);
}
