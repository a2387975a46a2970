import { range } from '../../algebra/arrays';
import { maxDegree, type Fraction } from '../../algebra/poly';
import { polyGcd } from '../../algebra/poly-gcd';
import { PolyRing } from '../../algebra/poly-ring';
import type { RationalMap } from '../../algebra/rational-map';
import { SCALARS, type Scalar } from '../../algebra/scalar';
import type { InversionAnswer } from '../answers';
import { vanishesOn } from '../implicit/check';
import { imageShape } from '../implicit/shape';
import { curveBasis } from '../mu-basis/curve';
import { CURVE_RING, scaledToShow } from '../mu-basis/planes';
import { rulingByPlueckerCurve } from '../mu-basis/ruled/dohm';
import { ruledForm } from '../mu-basis/ruled/ruled-form';
import { confirm, NotComputed } from '../not-computed';
import { interpolateFormula, type FormulaByValues } from './interpolation';
import { LeastDegreeSearch } from './least-degree';
import { byMinors } from './minors';
import { bySubresultant } from './subresultant';

interface Found {
  readonly formula: Fraction<Scalar>;
  readonly method: string;
}

/** Each parameter as a fraction in x, y, z. Null unless the map is one-to-one almost everywhere. */
export function inversion(map: RationalMap): InversionAnswer | null {
  if (imageShape(map).mapDegree !== 1) return null;
  const search = new LeastDegreeSearch(map);
  const found = range(map.arity).map((parameter): Found => {
    const formula = search.formulaFor(parameter);
    if (!formula) return byClosedForm(map, parameter);
    confirm(holds(map, parameter, formula), 'the inversion formula');
    return { formula, method: leastDegreeMethod(map, formula) };
  });
  return {
    formulas: found.map(({ formula }) => shown(formula)),
    method: [...new Set(found.map(({ method }) => method))].join('; '),
  };
}

function leastDegreeMethod({ coordinates }: RationalMap, { numerator, denominator }: Fraction<Scalar>): string {
  const [flat, curved] = coordinates.length === 3 ? ['line', 'curve'] : ['plane', 'surface'];
  return maxDegree([numerator, denominator]) === 1
    ? `a moving ${flat} that is linear in the parameter`
    : `a moving ${curved} of least degree that is linear in the parameter, by undetermined coefficients`;
}

/** A wrong candidate comes about once in a million. */
const MAX_CANDIDATES = 4;

function byClosedForm(map: RationalMap, parameter: number): Found {
  const space = new PolyRing(SCALARS, map.coordinates.length - 1);
  const { values, places = range(space.arity), method } = closedFormFor(map, parameter);
  let tries = 0;
  for (const { numerator, denominator } of interpolateFormula(values)) {
    const formula = { numerator: space.embed(numerator, places), denominator: space.embed(denominator, places) };
    if (holds(map, parameter, formula)) return { formula, method };
    if (++tries === MAX_CANDIDATES) break;
  }
  confirm(false, 'the inversion formula');
}

/** `places` names the coordinates that the formula uses, if not all. */
function closedFormFor(
  map: RationalMap,
  parameter: number,
): { values: FormulaByValues; places?: readonly number[]; method: string } {
  const form = ruledForm(map);
  if (form && form.linearIn !== parameter) {
    const method = 'the first subresultant of the planes p and q that cut out the ruling';
    return { values: bySubresultant(rulingByPlueckerCurve(form)), method };
  }
  const projection = map.arity === 1 ? properProjections(map).at(0) : undefined;
  if (projection) {
    const { places, curve } = projection;
    const method = `the first subresultant of the μ-basis${map.coordinates.length === 4 ? ' of a plane projection' : ''}`;
    return { values: bySubresultant(curveBasis(curve.coordinates)), places, method };
  }
  const values = byMinors(map, parameter);
  if (!values)
    throw new NotComputed('no formula has a degree low enough to search for, and the moving planes give none');
  return { values, method: 'two minors of a matrix of moving planes (Cramer’s rule)' };
}

/** The projections of a curve to a coordinate plane that are one-to-one, the lowest in degree first. */
function properProjections({ coordinates }: RationalMap): { places: number[]; curve: RationalMap }[] {
  const axes = range(coordinates.length - 1);
  return axes
    .flatMap((i) => axes.slice(i + 1).map((j) => [i, j]))
    .map((places) => {
      const kept = [...places, axes.length].map((i) => coordinates[i]);
      const common = polyGcd(kept);
      return { places, curve: { arity: 1 as const, coordinates: kept.map((f) => CURVE_RING.quotient(f, common)) } };
    })
    .filter(({ curve }) => imageShape(curve).mapDegree === 1)
    .sort((a, b) => maxDegree(a.curve.coordinates) - maxDegree(b.curve.coordinates));
}

/** The denominator does not vanish on the image, and denominator·parameter − numerator does. */
function holds({ arity, coordinates }: RationalMap, parameter: number, formula: Fraction<Scalar>): boolean {
  const places = range(coordinates.length - 1);
  const ring = new PolyRing(SCALARS, places.length + arity);
  const [top, bottom] = [formula.numerator, formula.denominator].map((f) => ring.embed(f, places));
  const difference = ring.sub(ring.mul(bottom, ring.variable(places.length + parameter)), top);
  // With no parameters named, they all count as symbols, which the equation may use.
  return !vanishesOn(coordinates, arity, formula.denominator) && vanishesOn(coordinates, 0, difference);
}

/** With coprime integers, and a positive leading term below. */
function shown({ numerator, denominator }: Fraction<Scalar>): Fraction<Scalar> {
  const [bottom, top] = scaledToShow([denominator, numerator], denominator[0].coefficient);
  return { numerator: top, denominator: bottom };
}
