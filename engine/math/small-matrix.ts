/** Complex matrices with a row for each port: a few dozen at most, so clarity comes before speed. */
import * as c from './complex.ts';
import type { Complex } from './complex.ts';

export type SmallMatrix = Complex[][];

export function tabulate(rows: number, columns: number, entry: (row: number, column: number) => Complex): SmallMatrix {
  return Array.from({ length: rows }, (_, row) => Array.from({ length: columns }, (_, column) => entry(row, column)));
}

export function diagonal(entries: Complex[]): SmallMatrix {
  return tabulate(entries.length, entries.length, (row, column) => (row === column ? entries[row] : c.ZERO));
}

export function identity(size: number): SmallMatrix {
  return diagonal(Array<Complex>(size).fill(c.ONE));
}

export function sum(a: SmallMatrix, b: SmallMatrix): SmallMatrix {
  return a.map((row, i) => row.map((entry, j) => c.add(entry, b[i][j])));
}

export function scaled(a: SmallMatrix, factor: Complex): SmallMatrix {
  return a.map((row) => row.map((entry) => c.multiply(entry, factor)));
}

export function transpose(a: SmallMatrix): SmallMatrix {
  return tabulate(a[0].length, a.length, (row, column) => a[column][row]);
}

export function conjugated(a: SmallMatrix): SmallMatrix {
  return a.map((row) => row.map(c.conjugate));
}

/** Aᴴ */
export function adjoint(a: SmallMatrix): SmallMatrix {
  return conjugated(transpose(a));
}

/** Σ aᵢ bᵢ, with no conjugate. */
export function sumOfProducts(a: Complex[], b: Complex[]): Complex {
  let re = 0;
  let im = 0;
  for (let i = 0; i < a.length; i++) {
    re += a[i].re * b[i].re - a[i].im * b[i].im;
    im += a[i].re * b[i].im + a[i].im * b[i].re;
  }
  return { re, im };
}

export function apply(a: SmallMatrix, x: Complex[]): Complex[] {
  return a.map((row) => sumOfProducts(row, x));
}

export function product(a: SmallMatrix, b: SmallMatrix): SmallMatrix {
  const columns = transpose(b);
  return a.map((row) => apply(columns, row));
}

/** Re(xᴴ A x) */
export function quadraticForm(a: SmallMatrix, x: Complex[]): number {
  return sumOfProducts(x.map(c.conjugate), apply(a, x)).re;
}

export function trace(a: SmallMatrix): number {
  return a.reduce((total, row, i) => total + row[i].re, 0);
}

/** Gauss–Jordan elimination with partial pivoting. */
export function inverse(a: SmallMatrix): SmallMatrix {
  const size = a.length;
  const rows = identity(size).map((right, i) => [...a[i], ...right]);
  for (let step = 0; step < size; step++) {
    let best = step;
    for (let i = step + 1; i < size; i++) if (c.magnitude(rows[i][step]) > c.magnitude(rows[best][step])) best = i;
    [rows[step], rows[best]] = [rows[best], rows[step]];
    const pivot = rows[step][step];
    if (!(c.magnitude(pivot) > 0)) throw new RangeError('The port matrix is singular.');
    rows[step] = rows[step].map((entry) => c.divide(entry, pivot));
    for (let i = 0; i < size; i++) {
      const factor = rows[i][step];
      if (i !== step) rows[i] = rows[i].map((entry, j) => c.subtract(entry, c.multiply(factor, rows[step][j])));
    }
  }
  return rows.map((row) => row.slice(size));
}
