import { range } from '../arrays';
import { ASSEMBLY } from './generated/assembly';
import type { PrimeField } from './prime-field';
import { WasmModule } from './wasm';

const assembly = new WasmModule<{
  eliminate(matrix: number, height: number, width: number): number;
  backSubstitute(matrix: number, width: number, eliminated: number): number;
}>(ASSEMBLY);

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

/** Leaves the echelon form in the module's memory; gives its address, that of the result, and the pivots. */
function eliminateCopy(
  field: PrimeField,
  rows: readonly Float64Array[],
  width: number,
): { matrix: number; result: number; pivots: number[] } {
  const matrix = assembly.start(field, rows.length * width);
  const entries = assembly.view(matrix, rows.length * width);
  rows.forEach((row, i) => entries.set(row, i * width));
  const result = assembly.call((exports) => exports.eliminate(matrix, rows.length, width));
  const rankAndPivots = assembly.view(result, rows.length + 1);
  return { matrix, result, pivots: Array.from(rankAndPivots.subarray(1, rankAndPivots[0] + 1)) };
}

/** Brings the rows to echelon form in place, with leading ones; returns their columns. */
export function eliminate(field: PrimeField, rows: Float64Array[]): number[] {
  const width = rows.at(0)?.length ?? 0;
  const { matrix, pivots } = eliminateCopy(field, rows, width);
  const entries = assembly.view(matrix, rows.length * width);
  rows.forEach((row, i) => {
    row.fill(0);
    if (i < pivots.length) row.set(entries.subarray(i * width + pivots[i], (i + 1) * width), pivots[i]);
  });
  return pivots;
}

export interface ModularKernel {
  /** The free columns, rising. An unlucky prime has more of them, or earlier ones. */
  readonly free: number[];
  /** One vector for each free column: 1 there, and 0 in the other free columns and in all later columns. */
  readonly vectors: Float64Array[];
}

/** The v with rows·v = 0. */
export function modularKernel(field: PrimeField, rows: readonly Float64Array[], width: number): ModularKernel {
  const { matrix, result, pivots } = eliminateCopy(field, rows, width);
  const taken = new Set(pivots);
  const free = range(width).filter((j) => !taken.has(j));
  const address = assembly.call((exports) => exports.backSubstitute(matrix, width, result));
  const solution = assembly.view(address, pivots.length * free.length);
  const vectors = free.map((column, k) => {
    const vector = new Float64Array(width);
    vector[column] = 1;
    for (let i = 0; i < pivots.length; i++) vector[pivots[i]] = solution[i * free.length + k];
    return vector;
  });
  return { free, vectors };
}
