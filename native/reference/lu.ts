/** Textbook LU with partial pivoting, on complex rows. */

export function divideInPlace(values: Float64Array, divisors: Float64Array, at: number): void {
  const a = values[at];
  const b = values[at + 1];
  const c = divisors[at];
  const d = divisors[at + 1];
  values[at] = (a * c + b * d) / (c * c + d * d);
  values[at + 1] = (b * c - a * d) / (c * c + d * d);
}

/** row −= factors[at] · other, from the number at `first` on. */
export function subtractMultiple(
  row: Float64Array,
  factors: Float64Array,
  at: number,
  other: Float64Array,
  first = 0,
): void {
  const re = factors[at];
  const im = factors[at + 1];
  for (let k = first; k < row.length; k += 2) {
    row[k] -= re * other[k] - im * other[k + 1];
    row[k + 1] -= re * other[k + 1] + im * other[k];
  }
}

function swap(a: Float64Array, b: Float64Array): void {
  const held = a.slice();
  a.set(b);
  b.set(held);
}

/** Step j swaps rows j and swaps[j]. Returns the size of each pivot. */
export function factorRows(rows: Float64Array[], swaps: Int32Array, onProgress?: (fraction: number) => void): number[] {
  const sizeAt = (i: number, j: number): number => Math.hypot(rows[i][2 * j], rows[i][2 * j + 1]);
  return rows.map((pivotRow, j) => {
    swaps[j] = j;
    for (let i = j + 1; i < rows.length; i++) if (sizeAt(i, j) > sizeAt(swaps[j], j)) swaps[j] = i;
    swap(pivotRow, rows[swaps[j]]);
    if (!(sizeAt(j, j) > 0)) return 0;
    for (const row of rows.slice(j + 1)) {
      divideInPlace(row, pivotRow, 2 * j);
      subtractMultiple(row, row, 2 * j, pivotRow, 2 * j + 2);
    }
    if (j % 32 === 0) onProgress?.(1 - (1 - j / rows.length) ** 3);
    return sizeAt(j, j);
  });
}

/** Replaces the rows of the right-hand sides by those of the solutions. */
export function solveRows(rows: Float64Array[], swaps: Int32Array, sides: Float64Array[]): void {
  swaps.forEach((other, j) => swap(sides[j], sides[other]));
  rows.forEach((row, i) => {
    for (let j = 0; j < i; j++) subtractMultiple(sides[i], row, 2 * j, sides[j]);
  });
  for (let i = rows.length - 1; i >= 0; i--) {
    for (let j = i + 1; j < rows.length; j++) subtractMultiple(sides[i], rows[i], 2 * j, sides[j]);
    const pivot = rows[i].subarray(2 * i);
    for (let at = 0; at < sides[i].length; at += 2) divideInPlace(sides[i].subarray(at), pivot, 0);
  }
}
