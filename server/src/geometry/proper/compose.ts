import { evaluateIn, maxDegreeIn, type Fraction } from '../../algebra/poly';
import { PolyRing } from '../../algebra/poly-ring';
import type { Tuple } from '../../algebra/relations/syzygies';
import { SCALARS, type Scalar } from '../../algebra/scalar';

/** The polynomials with a fraction put in for each variable, times the least powers that clear all denominators. */
export function compose(polys: Tuple, fractions: readonly Fraction<Scalar>[]): Tuple {
  const ring = new PolyRing(SCALARS, fractions[0].denominator[0].exponents.length);
  const degrees = fractions.map((_, i) => maxDegreeIn(polys, i));
  const point = fractions.flatMap(({ numerator, denominator }) => [numerator, denominator]);
  return polys.map((f) => {
    const form = f.map((term) => ({ ...term, exponents: term.exponents.flatMap((e, i) => [e, degrees[i] - e]) }));
    return evaluateIn(ring, form, point, (c) => ring.constant(c));
  });
}
