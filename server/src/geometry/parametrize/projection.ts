/**
 * Projection from a point of multiplicity n − 1 on a surface of degree n. With planes α, β, γ through the point
 * and λ not, F = λ·A(α, β, γ) + α·B₁ + β·B₂ + γ·B₃, and the moving planes α − sγ, β − tγ and that expression with
 * (s, t, 1) inside A and the Bᵢ are a μ-basis. For n = 2 this is IMP-MU-BASIS of Chen, Shen and Deng.
 */
import { minBy, range } from '../../algebra/arrays';
import { rank, type Matrix } from '../../algebra/matrix';
import { smallBasis } from '../../algebra/number-theory/lattice';
import { fromFixed } from '../../algebra/numeric/approximation';
import { logUnits, type Fixed, type FixedField } from '../../algebra/numeric/fixed-point';
import { degree, type Poly, type Term } from '../../algebra/poly';
import { rational } from '../../algebra/rational';
import { SCALARS, type Scalar } from '../../algebra/scalar';
import { lengthOfMap, type Planes } from './construction';
import {
  combine,
  gradientAt,
  inTermsOf,
  lengthOf,
  normalize,
  PARAMETERS,
  planesThrough,
  sortedBy,
  unitVectors,
  type Vector,
} from './forms';

const MAX_ADJUSTMENTS = 8;

/** For the planes α, β, γ, λ. Terms in λ² are dropped: they are zero, or rounding errors. */
export function projectionPlanes(form: Poly<Scalar>, planes: Matrix<Scalar>): Planes {
  const quotients = range(4).map((): Term<Scalar>[] => []);
  for (const { exponents, coefficient } of inTermsOf(SCALARS, form, planes)) {
    const divisor = exponents.findLastIndex((e) => e > 0);
    const rest = exponents.map((e, i) => (i === divisor ? e - 1 : e));
    if (rest[3] === 0) quotients[divisor].push({ exponents: rest.slice(0, 2), coefficient });
  }
  const { one, zero } = PARAMETERS;
  const [s, t] = PARAMETERS.variables().map((v) => PARAMETERS.neg(v));
  const fixed = planes.map((plane) => plane.map((c) => PARAMETERS.constant(c)));
  return [[one, zero, s, zero], [zero, one, t, zero], quotients.map((terms) => PARAMETERS.fromTerms(terms))].map(
    (weights) => combine(PARAMETERS, weights, fixed),
  );
}

/** From the point that gives the shortest map, with planes that are then adjusted to shorten it further. */
export function projectFromBestOf(form: Poly<Scalar>, points: readonly Vector[]): Planes {
  const length = (frame: Matrix<Scalar>): number => lengthOfMap(projectionPlanes(form, frame));
  let best = minBy(
    points.flatMap((point) => framesAt(form, point)),
    length,
  );
  for (let step = 0; step < MAX_ADJUSTMENTS; step++) {
    const next = minBy([best, ...neighbours(best)], length);
    if (next === best) break;
    best = next;
  }
  return projectionPlanes(form, best);
}

/** On a quadric γ may be the tangent plane, as in a stereographic map. */
function framesAt(form: Poly<Scalar>, point: Vector): Matrix<Scalar>[] {
  const isUsed = (c: Scalar): boolean => !SCALARS.isZero(c);
  const units = unitVectors(SCALARS);
  const axis = minBy(range(4), (i) => lengthOf([point[i]]) || Infinity);
  const reduced = sortedBy(planesThrough([point]), (plane) => plane.findIndex(isUsed));
  const tangent = degree(form) === 2 ? smallBasis([gradientAt(form, point)]) : [];
  const stereographic = tangent.flatMap((gamma) =>
    [2, 1, 0].map((skipped) => [...reduced.filter((_, i) => i !== skipped), gamma]),
  );
  const onAxisPlane = range(4)
    .filter((i) => i !== axis)
    .map((i) => combine(SCALARS, [point[axis], SCALARS.neg(point[i])], [units[i], units[axis]]));
  return [...stereographic.filter((planes) => rank(SCALARS, planes) === 3), reduced, onAxisPlane].map((planes) => [
    ...planes,
    units[axis],
  ]);
}

/** One of the three planes through the point scaled by 2 or 3, or with another added or taken away. */
function neighbours(frame: Matrix<Scalar>): Matrix<Scalar>[] {
  const scales = [2, 3].flatMap((n) => [rational(n), rational(1, n)]);
  return range(3).flatMap((i) => {
    const others = frame.slice(0, 3).filter((_, j) => j !== i);
    return [
      ...scales.map((scale) => combine(SCALARS, [scale], [frame[i]])),
      ...others.flatMap((other) => [1, -1].map((n) => combine(SCALARS, [SCALARS.one, rational(n)], [frame[i], other]))),
    ].map((plane) => frame.map((old, j) => (j === i ? plane : old)));
  });
}

export function projectFromApproximate(field: FixedField, form: Poly<Scalar>, point: Vector<Fixed>): Planes {
  const scaled = normalize(field, point);
  const largest = minBy(range(4), (i) => -logUnits(scaled[i]));
  const units = unitVectors(SCALARS);
  const through = range(4)
    .filter((i) => i !== largest)
    .map((i) => units[i].map((c, j) => (j === largest ? SCALARS.neg(fromFixed(field, scaled[i])) : c)));
  return projectionPlanes(form, [...through, units[largest]]);
}
