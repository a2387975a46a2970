/** The degrees of a polynomial's irreducible factors: those of degree dividing k make up its gcd with s^(pᵏ) − s. */
import { prime, reduce } from './field';
import { mark, release } from './memory';
import { euclid, multiplicationRows, Polynomial, polynomial } from './polynomial';
import { addRows, copy, Vector, zeros } from './vector';

/** The image of u under the matrix of n rows and columns. */
function apply(rows: Vector, stride: i32, u: Vector, n: i32): Vector {
  const image = zeros(n);
  addRows(image, rows, stride, n, u, n);
  return image;
}

/** Row i is s^(p·i) modulo f. */
function frobeniusRows(f: Polynomial): Vector {
  const n = f.degree;
  const power = zeros(n);
  power[0] = 1;
  for (let bit = 31 - clz(i32(prime)); bit >= 0; bit--) {
    const position = mark();
    const shifted = multiplicationRows(power, f, n + 1).from(((i32(prime) >> bit) & 1) * (n + 1));
    copy(power, apply(shifted, n + 1, power, n), n);
    release(position);
  }
  const byPower = multiplicationRows(power, f, n);
  const rows = zeros(n * n);
  rows[0] = 1;
  for (let i = 1; i < n; i++) addRows(rows.from(i * n), byPower, n + 1, n, rows.from((i - 1) * n), n);
  return rows;
}

/** Entry k ≤ last is the number of factors of degree k. f must be monic, squarefree and not linear. */
export function factorCounts(f: Polynomial, last: i32): Vector {
  const n = f.degree;
  const frobenius = frobeniusRows(f);
  const counts = zeros(last + 1);
  let power = zeros(n);
  power[1] = 1;
  for (let k = 1; k <= last; k++) {
    power = apply(frobenius, n, power, n);
    const difference = polynomial(power, n - 1);
    difference.coefficients[1] = reduce(power[1] - 1);
    let roots = f64(euclid(polynomial(f.coefficients, n), difference.trim(n - 1), false).gcd.degree);
    for (let d = 1; d < k; d++) if (k % d === 0) roots -= f64(d) * counts[d];
    counts[k] = roots / f64(k);
  }
  return counts;
}
