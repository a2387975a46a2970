import { minBy, range } from '../../algebra/arrays';
import { maxDegreeIn, monomialsUpTo, type Exponents, type Fraction } from '../../algebra/poly';
import { PolyRing } from '../../algebra/poly-ring';
import { reportProgress } from '../../algebra/progress';
import type { RationalMap } from '../../algebra/rational-map';
import type { IntegerVector } from '../../algebra/relations/integer-relations';
import { PackedRelations, Packing, radicandsOf } from '../../algebra/relations/packing';
import { shortCombinations, writtenSize } from '../../algebra/relations/short-combinations';
import type { Tuple } from '../../algebra/relations/syzygies';
import { SCALARS, type Scalar } from '../../algebra/scalar';
import { clearContent } from '../../algebra/scalar-poly';
import { degreeBound } from './degree-bound';

/** Up to this degree, trying costs less than a bound would. */
const ALWAYS_TRIED = 3;

/** The most unknowns over the rationals, for curves and for surfaces. A curve's solutions have far longer numbers. */
const MAX_UNKNOWNS = { 1: 340, 2: 1700 };

/** Once two formulas together have this many bits, more of the same degree would make none of them readable. */
const HOPELESS_SIZE = 150_000;

/** Formulas A·s + B = 0 of least degree in x, y, z, by undetermined coefficients. */
export class LeastDegreeSearch {
  private readonly space: PolyRing<Scalar>;
  private readonly coordinates: Tuple;
  private readonly packing: Packing;
  private readonly highest: number;
  private readonly products = new Map<string, IntegerVector>();

  constructor(private readonly map: RationalMap) {
    this.space = new PolyRing(SCALARS, map.coordinates.length - 1);
    this.coordinates = clearContent(map.coordinates);
    const radicands = radicandsOf(map.coordinates);
    const unknowns = (degree: number): number => 2 * monomialsUpTo(this.space.arity, degree).length * radicands.length;
    let highest = ALWAYS_TRIED;
    while (unknowns(highest + 1) <= MAX_UNKNOWNS[map.arity]) highest++;
    this.highest = highest;
    this.packing = new Packing(radicands, highest * maxDegreeIn(map.coordinates, 0) + 2, 1);
  }

  /** Undefined if the least degree is too high for this method. */
  formulaFor(parameter: number): Fraction<Scalar> | undefined {
    for (let degree = 1; degree <= this.highest;) {
      const solutions = this.solve(parameter, degree);
      if (solutions.length > 0) {
        const [[a, b]] = shortCombinations(solutions);
        return { numerator: this.space.neg(b), denominator: a };
      }
      degree =
        degree === ALWAYS_TRIED ? Math.max(degree + 1, degreeBound(this.map, parameter, this.highest)) : degree + 1;
    }
    return undefined;
  }

  /** Pairs (A, B). Monomials that the image's equations tie to lower ones are left out, so no A vanishes on it. */
  private solve(parameter: number, degree: number): Tuple[] {
    const { packing, space } = this;
    const relations = new PackedRelations(packing);
    const monomials = monomialsUpTo(space.arity, degree).reverse();
    const pullBack = (m: Exponents, i: number): IntegerVector => {
      reportProgress(`seeking a formula of degree ${degree}: term ${i + 1} of ${monomials.length}`);
      return this.product([...m, m.reduce((left, e) => left - e, degree)]);
    };
    const free = monomials.filter((m, i) => !relations.add(pullBack(m, i)));
    const shift = range(this.map.arity).map((v) => (v === parameter ? 1 : 0));
    const kept: Exponents[] = [];
    const solutions: Tuple[] = [];
    for (const [i, m] of free.entries()) {
      const relation = relations.add(packing.timesMonomial(pullBack(m, i), shift));
      if (!relation) {
        kept.push(m);
        continue;
      }
      const a = [...kept, m].map((exponents, j) => ({ exponents, coefficient: relation[free.length + j] }));
      const b = free.map((exponents, j) => ({ exponents, coefficient: relation[j] }));
      solutions.push([space.fromTerms(a), space.fromTerms(b)]);
      if (solutions.length > 1 && writtenSize(solutions.flat()) > HOPELESS_SIZE) break;
    }
    return solutions;
  }

  /** A product of powers of the coordinates. Lowering odd exponents first leads many products to the same ones. */
  private product(exponents: Exponents): IntegerVector {
    const known = this.products.get(exponents.join());
    if (known) return known;
    const i = minBy(range(exponents.length), (j) => exponents[j] & -exponents[j] || Infinity);
    const value =
      exponents[i] === 0
        ? { keys: [0], values: [1n] }
        : this.packing.times(this.product(exponents.with(i, exponents[i] - 1)), this.coordinates[i]);
    this.products.set(exponents.join(), value);
    return value;
  }
}
