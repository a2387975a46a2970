/** Gaussian elimination on a matrix that is stored row after row. */
import { inverse, mul, reduce } from './field';
import { mark, release } from './memory';
import { addRows, dotRows, scale, Vector, zeros } from './vector';

/** The rows below are brought up to date once for this many pivots, which saves most loads and reductions. */
const PANEL = 32;

function swap(u: Vector, v: Vector, length: i32): void {
  for (let j = 0; j < length; j++) {
    const entry = u[j];
    u[j] = v[j];
    v[j] = entry;
  }
}

function isZero(u: Vector, length: i32): bool {
  for (let j = 0; j < length; j++) if (u[j] !== 0) return false;
  return true;
}

/**
 * Brings the matrix to echelon form with leading ones, and gives its rank. Writes the columns of the pivots, and
 * before them, at −1, the signed product of the pivots. Entries to the left of a pivot, and rows past the rank, are
 * left with stale values instead of zeros.
 */
export function echelon(matrix: Vector, height: i32, width: i32, pivots: Vector): i32 {
  const position = mark();
  // Row i still lacks owed[i][k] times the panel's row k.
  const owed = zeros(height * PANEL);
  const inPanel = zeros(PANEL);
  const entries = zeros(height);
  let product: f64 = 1;
  let rank = 0;
  let pending = 0;
  for (let column = 0; column < width && rank < height; column++) {
    const right = matrix.from(column);
    const panel = right.from((rank - pending) * width);
    for (let k = 0; k < pending; k++) inPanel[k] = panel[k * width];
    dotRows(entries.from(rank), owed.from(rank * PANEL), PANEL, height - rank, inPanel, pending);
    let found = -1;
    for (let i = height - 1; i >= rank; i--) {
      entries[i] = reduce(entries[i] + right[i * width]);
      if (entries[i] !== 0) found = i;
    }
    if (found < 0) continue;
    const row = right.from(rank * width);
    if (found !== rank) {
      swap(row, right.from(found * width), width - column);
      swap(owed.from(rank * PANEL), owed.from(found * PANEL), pending);
      swap(entries.from(rank), entries.from(found), 1);
      product = -product;
    }
    addRows(row, panel, width, pending, owed.from(rank * PANEL), width - column);
    scale(row, inverse(entries[rank]), row, width - column);
    product = mul(product, entries[rank]);
    pivots[rank++] = f64(column);
    for (let i = rank; i < height; i++) owed[i * PANEL + pending] = -entries[i];
    if (++pending < PANEL) continue;
    for (let i = rank; i < height; i++) {
      const weights = owed.from(i * PANEL);
      if (!isZero(weights, PANEL)) addRows(right.from(i * width), panel, width, PANEL, weights, width - column);
    }
    pending = 0;
  }
  pivots[-1] = product;
  release(position);
  return rank;
}

/** Overwrites the matrix. */
export function determinant(matrix: Vector, size: i32): f64 {
  const pivots = zeros(size + 1).from(1);
  return echelon(matrix, size, size, pivots) === size ? pivots[-1] : 0;
}
