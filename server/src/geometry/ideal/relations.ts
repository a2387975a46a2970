/**
 * The reduced Gröbner basis of a space curve's ideal modulo a prime, by linear algebra alone (Buchberger and Möller).
 * Monomials in x, y, z are put into the parametrization in rising order; one that depends on earlier ones gives an
 * element of the basis.
 */
import { addMultiple } from '../../algebra/modular/kernel';
import type { PrimeField } from '../../algebra/modular/prime-field';
import { maxDegree, type Exponents, type Poly } from '../../algebra/poly';
import { PolyRing } from '../../algebra/poly-ring';
import { reportProgress } from '../../algebra/progress';
import { NotComputed } from '../not-computed';
import { isComplete, nextLevel } from './staircase';

export interface Relation {
  readonly leading: Exponents;
  readonly equation: Poly<number>;
}

/** t^shift times a polynomial; the shift keeps sparse curves cheap. */
interface Shifted {
  readonly shift: number;
  readonly values: Float64Array;
}

/** A multiple of the row with this index. */
interface Step {
  readonly index: number;
  readonly factor: number;
}

/** The monic polynomial scale·(the monomial's value − the steps), over the current power of the weight. */
interface Row {
  value: Shifted;
  readonly monomial: Exponents;
  readonly steps: readonly Step[];
  readonly scale: number;
}

/** A dense curve passes this at about degree 45, where its equations have tens of millions of digits. */
const MOST_TERMS_OF_LOWEST = 640;

export const TOO_LONG = 'the equations of this space curve are too long to write out';

/** By rising leading monomial. Undefined if the image has less than this degree modulo the prime. */
export function relationsOf(field: PrimeField, polys: readonly Poly<number>[], degree: number): Relation[] | undefined {
  if (maxDegree(polys) < degree || polys[3].length === 0) return undefined;
  const ring = new PolyRing(field, 1);
  const coordinates = polys.map((f) => ring.scale(f, field.inv(polys[3][0].coefficient)));
  const one = { shift: 0, values: Float64Array.of(1) };
  const rows: Row[] = [{ value: one, monomial: [0, 0, 0], steps: [], scale: 1 }];
  const relations: Relation[] = [];
  const leading: Exponents[] = [];
  let level = [{ monomial: rows[0].monomial, value: one as Shifted }];
  for (let height = 1; ; height++) {
    const monomials = level.map(({ monomial }) => monomial);
    if (level.length < Math.min(height, degree)) return undefined;
    if (isComplete(monomials, leading, degree)) return relations;
    if (height > degree + 1) return undefined;
    reportProgress(`equations of degree ${height}`);
    for (const row of rows) row.value = multiply(field, row.value, coordinates[3]);
    const pivots = new Map(rows.map(({ value }, index) => [value.shift + value.values.length - 1, index]));
    const parents = new Map(level.map(({ monomial, value }) => [monomial.join(), value]));
    level = [];
    for (const monomial of nextLevel(monomials, leading)) {
      const variable = monomial.findIndex((e) => e > 0);
      const parent = parents.get(monomial.with(variable, monomial[variable] - 1).join()) ?? one;
      const value = multiply(field, parent, coordinates[variable]);
      const { rest, steps } = reduce(field, value, rows, pivots, height * maxDegree(polys));
      if (rest.values.length === 0) {
        leading.push(monomial);
        relations.push({ leading: monomial, equation: equationOf(field, monomial, steps, rows) });
        continue;
      }
      if (relations.length === 0 && steps.length > MOST_TERMS_OF_LOWEST) throw new NotComputed(TOO_LONG);
      const scale = field.inv(rest.values[rest.values.length - 1]);
      pivots.set(rest.shift + rest.values.length - 1, rows.length);
      rows.push({ value: { ...rest, values: rest.values.map((c) => field.mul(c, scale)) }, monomial, steps, scale });
      level.push({ monomial, value });
    }
  }
}

function multiply(field: PrimeField, { shift, values }: Shifted, f: Poly<number>): Shifted {
  if (f.length === 0) return { shift: 0, values: new Float64Array(0) };
  const low = f[f.length - 1].exponents[0];
  const result = new Float64Array(values.length + f[0].exponents[0] - low);
  for (const { exponents, coefficient } of f) {
    const start = exponents[0] - low;
    addMultiple(field, result.subarray(start, start + values.length), values, coefficient);
  }
  return { shift: shift + low, values: result };
}

/** Cancels the highest term for as long as a row can. */
function reduce(
  field: PrimeField,
  value: Shifted,
  rows: readonly Row[],
  pivots: ReadonlyMap<number, number>,
  highest: number,
): { rest: Shifted; steps: Step[] } {
  const dense = new Float64Array(highest + 1);
  dense.set(value.values, value.shift);
  const steps: Step[] = [];
  let low = value.shift;
  let top = low + value.values.length - 1;
  for (; top >= low; top--) {
    if (dense[top] === 0) continue;
    const index = pivots.get(top);
    if (index === undefined) break;
    const { shift, values } = rows[index].value;
    steps.push({ index, factor: dense[top] });
    addMultiple(field, dense.subarray(shift, top + 1), values, field.neg(dense[top]));
    low = Math.min(low, shift);
  }
  return { rest: { shift: low, values: dense.slice(low, top + 1) }, steps };
}

/** Rewrites monomial = Σ steps in terms of the rows' monomials. */
function equationOf(
  field: PrimeField,
  monomial: Exponents,
  steps: readonly Step[],
  rows: readonly Row[],
): Poly<number> {
  const weights = new Float64Array(rows.length);
  for (const { index, factor } of steps) weights[index] = field.neg(factor);
  const terms = [{ exponents: monomial, coefficient: 1 }];
  for (let i = rows.length - 1; i >= 0; i--) {
    if (weights[i] === 0) continue;
    const coefficient = field.mul(weights[i], rows[i].scale);
    terms.push({ exponents: rows[i].monomial, coefficient });
    for (const { index, factor } of rows[i].steps) weights[index] = field.reduce(weights[index] - coefficient * factor);
  }
  return new PolyRing(field, 3).fromTerms(terms);
}
