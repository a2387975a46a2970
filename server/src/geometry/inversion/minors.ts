import { range, total } from '../../algebra/arrays';
import { transpose } from '../../algebra/matrix';
import { addMultiple, eliminate, modularKernel } from '../../algebra/modular/kernel';
import type { PrimeField } from '../../algebra/modular/prime-field';
import { fieldsFor, reductionsOf, type Reduction } from '../../algebra/modular/reductions';
import { maxDegree, maxDegreeIn, monomialsUpTo, type Exponents } from '../../algebra/poly';
import { PolyRing } from '../../algebra/poly-ring';
import { reportProgress } from '../../algebra/progress';
import { seededRandom } from '../../algebra/random';
import type { RationalMap } from '../../algebra/rational-map';
import { DivisionByZero } from '../../algebra/ring';
import type { FormulaByValues } from './interpolation';

/**
 * Moving planes on a set of monomials form a matrix that is linear in x, y, z, and at a point of the image the
 * monomials' values are in its kernel. With enough planes, the kernel fixes the ratio of the monomials s and 1,
 * and Cramer's rule gives it as a ratio of two minors. Undefined if no set of monomials that is tried has enough.
 */
export function byMinors(map: RationalMap, parameter: number): FormulaByValues | undefined {
  const [field] = fieldsFor(map.coordinates);
  const [reduction] = reductionsOf(map.coordinates, field);
  const random = seededRandom(parameter);
  const at = range(map.arity).map(() => random(field.p));
  const point = reduction.polys.map((f) => new PolyRing(field, map.arity).evaluate(f, at));
  for (const support of supportsFor(map, parameter)) {
    reportProgress(`trying moving planes with ${support.length} monomials`);
    const { planes, free } = planesOn(reduction, support);
    const matrix = planes.map((plane) => rowAt(field, plane, range(support.length), point));
    const rows = eliminate(
      field,
      transpose(matrix.map((row) => [...row])).map((column) => new Float64Array(column)),
    );
    const pivots = eliminate(field, matrix);
    if (pivots.at(-1) !== support.length - 2) continue;
    const columns = [...pivots, support.length - 1];
    return {
      polys: map.coordinates,
      dimension: map.coordinates.length - 1,
      degree: rows.length,
      modulo: (other) => {
        const own = planesOn(other, support);
        if (own.free.join() !== free.join()) throw new DivisionByZero();
        const square = rows.map(() => new Float64Array(columns.length));
        return (affine) => {
          const where = [...affine, 1];
          rows.forEach((row, i) => rowAt(other.field, own.planes[row], columns, where, square[i]));
          return lastMinors(other.field, square);
        };
      },
    };
  }
  return undefined;
}

/** Rectangles and triangles of monomials, the smallest first. Each ends with the parameter and 1. */
function supportsFor({ arity, coordinates }: RationalMap, parameter: number): Exponents[][] {
  const last = [range(arity).map((v) => (v === parameter ? 1 : 0)), range(arity).map(() => 0)];
  const [m, n = 0] = range(arity).map((v) => 2 * maxDegreeIn(coordinates, v));
  const rectangles = range(m + 1).flatMap((i) =>
    range(n + 1).map((j) => range(i + 1).flatMap((a) => range(j + 1).map((b) => [a, b].slice(0, arity)))),
  );
  const triangles = arity === 2 ? range(2 * maxDegree(coordinates)).map((d) => monomialsUpTo(2, d)) : [];
  // Without base points, half of the largest rectangle is enough.
  return [...rectangles, ...triangles]
    .filter((support) => support.some((e) => e[parameter] > 0) && 2 * support.length <= (m + 2) * (n + 2))
    .map((support) => [...support.filter((e) => total(e) > 1 || total(e) > e[parameter]), ...last])
    .sort((a, b) => a.length - b.length);
}

/** A basis of the moving planes on the support; entry c·(number of coordinates) + i is for monomial c and coordinate i. */
function planesOn(
  { field, polys }: Reduction,
  support: readonly Exponents[],
): { planes: Float64Array[]; free: number[] } {
  const width = support.length * polys.length;
  const equations = new Map<string, Float64Array>();
  support.forEach((monomial, c) =>
    polys.forEach((f, i) => {
      for (const { exponents, coefficient } of f) {
        const key = exponents.map((e, v) => e + monomial[v]).join();
        const equation = equations.get(key) ?? new Float64Array(width);
        equation[c * polys.length + i] = coefficient;
        equations.set(key, equation);
      }
    }),
  );
  const { vectors, free } = modularKernel(field, [...equations.values()], width);
  return { planes: vectors, free };
}

function rowAt(
  field: PrimeField,
  plane: Float64Array,
  columns: readonly number[],
  point: readonly number[],
  row = new Float64Array(columns.length),
): Float64Array {
  for (let j = 0; j < columns.length; j++) {
    let sum = 0;
    for (let i = 0; i < point.length; i++) sum = field.reduce(sum + plane[columns[j] * point.length + i] * point[i]);
    row[j] = sum;
  }
  return row;
}

/** Of n rows of length n + 1: the minor without the last column, and that without the one before. Overwrites the rows. */
function lastMinors(field: PrimeField, rows: Float64Array[]): [number, number] {
  const last = rows.length - 1;
  let factor = 1;
  for (let j = 0; j < last; j++) {
    const found = rows.findIndex((row, i) => i >= j && row[j] !== 0);
    if (found < 0) return [0, 0];
    const pivot = rows[found];
    [rows[found], rows[j]] = [rows[j], pivot];
    factor = field.mul(found === j ? factor : -factor, pivot[j]);
    const inverse = field.inv(pivot[j]);
    for (let i = j + 1; i <= last; i++) addMultiple(field, rows[i], pivot, field.mul(-rows[i][j], inverse), j + 1);
  }
  return [field.mul(factor, rows[last][last]), field.mul(factor, rows[last][last + 1])];
}
