import type { PrimeField } from '../modular/prime-field';

/** Primes stay below this, so that thousands of products add up in a double before one reduction. */
export const SPAN_PRIME_BOUND = 2 ** 20;

/** The most columns for which those sums are exact. */
const MAX_COLUMNS = 8000;

interface Pivot {
  readonly row: number;
  /** The column less its part in the earlier ones, scaled to 1 in `row`, from that row to its last non-zero. */
  readonly reduced: Int32Array;
  /** The column is Σ earlier[i] · (reduced column i) + (its own reduced column) / inverse. */
  readonly earlier: Int32Array;
  readonly inverse: number;
}

/** The span of a growing list of independent columns modulo a prime, as an LU decomposition. */
export class ColumnSpan {
  private readonly pivots: Pivot[] = [];

  constructor(readonly field: PrimeField) {}

  /** Adds the column if it is independent, and tells whether it was. Overwrites it. No column is shorter than the last. */
  add(column: Float64Array): boolean {
    const { field } = this;
    const earlier = this.reduce(column);
    const row = column.findIndex((entry) => entry !== 0);
    if (row < 0) return false;
    if (this.pivots.length === MAX_COLUMNS) throw new RangeError('too many columns for exact sums');
    const inverse = field.inv(column[row]);
    const reduced = new Int32Array(column.findLastIndex((entry) => entry !== 0) + 1 - row);
    for (let i = 0; i < reduced.length; i++) reduced[i] = field.mul(column[row + i], inverse);
    this.pivots.push({ row, reduced, earlier, inverse });
    return true;
  }

  /** The column as a combination of those added, or undefined if it is none. Overwrites it. */
  solve(column: Float64Array): Int32Array | undefined {
    const { field, pivots } = this;
    const solution = this.reduce(column);
    if (column.some((entry) => entry !== 0)) return undefined;
    const rest = new Float64Array(solution);
    for (let j = pivots.length - 1; j >= 0; j--) {
      solution[j] = field.mul(field.reduce(rest[j]), pivots[j].inverse);
      subtract(rest, 0, pivots[j].earlier, solution[j]);
    }
    return solution;
  }

  /** Takes a multiple of each reduced column off the column, and returns the multipliers. */
  private reduce(column: Float64Array): Int32Array {
    const { field, pivots } = this;
    const multipliers = new Int32Array(pivots.length);
    for (let j = 0; j < pivots.length; j++) {
      const { row, reduced } = pivots[j];
      multipliers[j] = field.reduce(column[row]);
      subtract(column, row, reduced, multipliers[j]);
    }
    for (let i = 0; i < column.length; i++) column[i] = field.reduce(column[i]);
    return multipliers;
  }
}

function subtract(target: Float64Array, from: number, source: Int32Array, factor: number): void {
  if (factor === 0) return;
  for (let i = 0; i < source.length; i++) target[from + i] -= factor * source[i];
}
