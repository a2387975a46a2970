import type { PrimeField } from './prime-field';

/** Adds factor · source to target, from the given column on. */
export function addMultiple(
  { p }: PrimeField,
  target: Float64Array,
  source: Float64Array,
  factor: number,
  from = 0,
): void {
  const reciprocal = 1 / p;
  for (let j = from; j < target.length; j++) {
    const n = target[j] + factor * source[j];
    const r = n - Math.floor(n * reciprocal) * p;
    target[j] = r < 0 ? r + p : r >= p ? r - p : r;
  }
}

/** Brings the rows to echelon form in place, with leading ones; returns their columns. */
export function eliminate(field: PrimeField, rows: Float64Array[]): number[] {
  const pivots: number[] = [];
  for (let column = 0; pivots.length < rows.length && column < rows[0].length; column++) {
    const top = pivots.length;
    let found = top;
    while (found < rows.length && rows[found][column] === 0) found++;
    if (found === rows.length) continue;
    const pivotRow = rows[found];
    rows[found] = rows[top];
    rows[top] = pivotRow;
    const inverse = field.inv(pivotRow[column]);
    for (let j = column; j < pivotRow.length; j++) pivotRow[j] = field.mul(pivotRow[j], inverse);
    for (let i = top + 1; i < rows.length; i++) {
      if (rows[i][column] !== 0) addMultiple(field, rows[i], pivotRow, field.p - rows[i][column], column);
    }
    pivots.push(column);
  }
  return pivots;
}

export interface ModularKernel {
  /** The free columns, rising. An unlucky prime has more of them, or earlier ones. */
  readonly free: number[];
  /** One vector for each free column: 1 there, and 0 in the other free columns and in all later columns. */
  readonly vectors: Float64Array[];
}

/** The v with rows·v = 0. Overwrites the rows. */
export function modularKernel(field: PrimeField, rows: Float64Array[], width: number): ModularKernel {
  const pivots = eliminate(field, rows);
  const taken = new Set(pivots);
  const free = Array.from({ length: width }, (_, j) => j).filter((j) => !taken.has(j));
  const vectors = free.map((column) => {
    const vector = new Float64Array(width);
    vector[column] = 1;
    for (let i = pivots.length - 1; i >= 0; i--) {
      let sum = 0;
      for (let j = pivots[i] + 1; j <= column; j++) sum = field.reduce(sum + rows[i][j] * vector[j]);
      vector[pivots[i]] = field.neg(sum);
    }
    return vector;
  });
  return { free, vectors };
}
