import { range } from '../../algebra/arrays';
import { withoutCommonFactor } from '../../algebra/common-factor';
import { echelon, transpose } from '../../algebra/matrix';
import { maxDegree, type Fraction, type Poly } from '../../algebra/poly';
import type { RationalMap } from '../../algebra/rational-map';
import { syzygiesByDegree, type Tuple } from '../../algebra/relations/syzygies';
import { dot } from '../../algebra/ring';
import { SCALARS, signOf, type Scalar } from '../../algebra/scalar';
import { clearContent } from '../../algebra/scalar-poly';
import type { ProperAnswer } from '../answers';
import { combination, CURVE_RING, SURFACE_RING as ring } from '../mu-basis/planes';
import { plueckerCurve, type RuledForm } from '../mu-basis/ruled/ruled-form';
import { tidy } from '../mu-basis/tidy';
import { confirm } from '../not-computed';
import { compose } from './compose';
import { decompose } from './luroth';

const PAIRS = range(4).flatMap((i) => range(i).map((j) => [j, i]));

/**
 * Unless the surface is a plane, a general point lies on one line of the family, so the map is as improper as the
 * curve of Plücker coordinates (Dohm, section 4). Make that proper, and join two directrices of its lines.
 */
export function properRuledSurface(map: RationalMap, form: RuledForm): ProperAnswer {
  const { outer, inner } = decompose(plueckerCurve(form).flat());
  const onSurface = (tuple: Tuple): Tuple => tuple.map((f) => ring.embed(f, [1 - form.linearIn]));
  const [start, direction] = directrices(outer);
  const joined = combination(ring, [ring.one, ring.variable(form.linearIn)], [start, direction].map(onSurface));

  const [numerator, denominator] = onSurface(inner);
  const line = compose([...start, ...direction], [{ numerator, denominator }]);
  const place = placeOnLine(map.coordinates, line.slice(0, 4), line.slice(4));
  return {
    map: { arity: 2, coordinates: clearContent(joined) },
    substitution: [{ numerator, denominator }].toSpliced(form.linearIn, 0, place),
    method: "Lüroth's theorem on the curve of Plücker coordinates (Dohm), and two directrices of least degree",
  };
}

/** Two curves of least degree that span the lines. One at infinity comes second, to read as a direction. */
function directrices(pluecker: Tuple): Tuple[] {
  const p = (i: number, j: number): Poly<Scalar> => pluecker[4 * i + j];
  // A point is on the line when the 3×3 minors that it forms with two points of the line vanish.
  const minors = range(4).map((omitted) => {
    const [i, j, k] = range(4).toSpliced(omitted, 1);
    return [p(j, k), CURVE_RING.neg(p(i, k)), p(i, j)].toSpliced(omitted, 0, []);
  });
  const found: Tuple[] = [];
  for (const points of syzygiesByDegree(1, transpose(minors).map((value) => ({ value })), maxDegree(pluecker))) {
    if (found.push(...points) === 2) break;
  }
  const [low, high] = tidy(found);
  return high[3].length === 0 ? [low, high] : [high, low];
}

/** The τ for which the point is a multiple of start + τ·direction. */
function placeOnLine(point: Tuple, start: Tuple, direction: Tuple): Fraction<Scalar> {
  const minor = (u: Tuple, v: Tuple, [i, j]: number[]): Poly<Scalar> =>
    ring.sub(ring.mul(u[i], v[j]), ring.mul(u[j], v[i]));
  const pair = PAIRS.find((places) => minor(point, direction, places).length > 0);
  confirm(pair !== undefined, 'the proper form');
  return inLowestTerms(minor(start, point, pair), minor(point, direction, pair));
}

function inLowestTerms(top: Poly<Scalar>, bottom: Poly<Scalar>): Fraction<Scalar> {
  const [numerator, denominator] = withoutCommonFactor([top, bottom]);
  if (signOf(denominator[0].coefficient) > 0) return { numerator, denominator };
  return { numerator: ring.neg(numerator), denominator: ring.neg(denominator) };
}

/** Lines may cover a plane many times over, so there two of the coordinates become the parameters. */
export function properPlane({ coordinates }: RationalMap): ProperAnswer {
  const columns = [coordinates[3], ...coordinates.slice(0, 3)];
  const { rows, pivots } = echelon(
    SCALARS,
    columns.flat().map(({ exponents }) => columns.map((f) => ring.coefficient(f, exponents))),
  );
  const [weight, ...point] = transpose(rows).map((weights) =>
    dot(ring, weights.map((c) => ring.constant(c)), [ring.one, ...ring.variables()]),
  );
  return {
    map: { arity: 2, coordinates: clearContent([...point, weight]) },
    substitution: pivots.slice(1).map((i) => inLowestTerms(columns[i], columns[0])),
    method: 'two coordinates of the plane as its parameters',
  };
}
