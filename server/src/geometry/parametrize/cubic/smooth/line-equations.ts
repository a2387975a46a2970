/**
 * The 27 lines of a smooth cubic, as the roots of one polynomial. In general coordinates each line meets the plane
 * w = 0 in a point (a : c : 1 : 0) of its own. There the quadratic and the cubic part of F on the tangent plane have
 * a common root, so Salmon's flecnodal form of degree 9 vanishes. Eliminating c leaves a polynomial in a.
 */
import { range } from '../../../../algebra/arrays';
import { ExtensionField } from '../../../../algebra/factor/extension-field';
import { determinant, outerProduct, transpose, type Matrix } from '../../../../algebra/matrix';
import { unlessDividingByZero } from '../../../../algebra/modular/lift';
import { isSquarefree } from '../../../../algebra/multivariate-factor';
import { toFixed } from '../../../../algebra/numeric/approximation';
import type { Fixed, FixedField } from '../../../../algebra/numeric/fixed-point';
import { evaluateIn, type Poly } from '../../../../algebra/poly';
import { seededRandom } from '../../../../algebra/random';
import { rational } from '../../../../algebra/rational';
import { DivisionByZero, dot, power, type Ring } from '../../../../algebra/ring';
import { SCALARS, type Scalar } from '../../../../algebra/scalar';
import { UPolyRing, type UPoly } from '../../../../algebra/upoly';
import { NotComputed } from '../../../not-computed';
import { combine, FORMS, gradient, longest, normalize, restrictTo, type Vector } from '../../forms';
import type { Line } from '../three-lines';

export const LINE_COUNT = 27;
const FLECNODAL_DEGREE = 9;
const MAX_FRAMES = 30;

const LINE = new UPolyRing(SCALARS);

export interface LineEquations {
  /** The corners of the general coordinates, and the form in them. */
  readonly frame: Matrix<Scalar>;
  readonly form: Poly<Scalar>;
  /** Three rows of polynomials in a. At a line, (1, c, c²) is their kernel. */
  readonly rows: Matrix<UPoly<Scalar>>;
  /** Their determinant: squarefree, of degree 27. */
  readonly polynomial: UPoly<Scalar>;
}

export function lineEquations(given: Poly<Scalar>): LineEquations {
  const random = seededRandom(LINE_COUNT);
  for (let attempt = 1; attempt <= MAX_FRAMES; attempt++) {
    const reach = 8 * attempt;
    const frame = range(4).map(() => range(4).map(() => rational(random(2 * reach + 1) - reach)));
    const form = restrictTo(SCALARS, given, frame);
    const rows = unlessDividingByZero(() => flecnodalRows(form));
    const polynomial = rows ? determinant(LINE, rows) : [];
    if (rows && polynomial.length === LINE_COUNT + 1 && isSquarefree(polynomial))
      return { frame, form, rows, polynomial };
  }
  throw new NotComputed('no coordinates were found that tell the 27 lines apart');
}

/** The line that belongs to a root of the polynomial, in the original coordinates. */
export function lineAt(field: FixedField, { frame, form, rows }: LineEquations, a: Fixed): Line<Fixed> {
  const embed = (c: Scalar): Fixed => toFixed(field, c);
  const line = new UPolyRing(field);
  const kernelOf = (matrix: Matrix<Fixed>): Vector<Fixed> =>
    longest(range(3).map((i) => outerProduct(field, [matrix[i], matrix[(i + 1) % 3]])));
  const [unit, c] = kernelOf(rows.map((row) => row.map((f) => line.evaluate(f.map(embed), a))));
  const point = [a, field.div(c, unit), field.one, field.zero];
  const { directions, bezout } = tangentSection(field, form, point, embed);
  const direction = combine(field, kernelOf(bezout).slice(0, 2), directions);
  const corners = frame.map((corner) => corner.map(embed));
  return [point, direction].map((weights) => normalize(field, combine(field, weights, corners)));
}

/** The flecnodal form times 1, c and c², modulo the plane cubic, by interpolation in a. */
function flecnodalRows(form: Poly<Scalar>): UPoly<Scalar>[][] {
  const constant = (c: Scalar): UPoly<Scalar> => LINE.fromCoefficients([c]);
  const nodes = range(FLECNODAL_DEGREE + 3).map((i) => rational(i - 5));
  const values = nodes.map((a) => {
    const point = [constant(a), [SCALARS.zero, SCALARS.one], LINE.one, LINE.zero];
    const cubic = evaluateIn(LINE, form, point, constant);
    if (cubic.length < 4) throw new DivisionByZero();
    const algebra = new ExtensionField(LINE, cubic);
    const { bezout, slope } = tangentSection(algebra, form, point, constant);
    const flecnodal = algebra.div(determinant(algebra, bezout), power(algebra, slope, 6));
    return range(3).flatMap((i) => {
      const multiple = algebra.mul(flecnodal, power(algebra, algebra.generator, i));
      return range(3).map((j) => multiple.at(j) ?? SCALARS.zero);
    });
  });
  const entries = transpose(values).map((column) => LINE.interpolate(nodes, column));
  return range(3).map((i) => entries.slice(3 * i, 3 * i + 3));
}

/**
 * Two directions in the tangent plane, and the Bézout matrix of the form's quadratic and cubic parts along
 * first + λ·second. Its determinant is their resultant, the flecnodal form times slope⁶; its kernel is (1, λ, λ²).
 */
function tangentSection<T>(
  ring: Ring<T>,
  form: Poly<Scalar>,
  point: Vector<T>,
  embed: (c: Scalar) => T,
): { directions: Matrix<T>; bezout: Matrix<T>; slope: T } {
  const partials = gradient(FORMS, form);
  const [fx, fy, , fw] = partials.map((partial) => evaluateIn(ring, partial, point, embed));
  const directions = [
    [ring.zero, ring.neg(fw), ring.zero, fy],
    [ring.neg(fy), fx, ring.zero, ring.zero],
  ];
  const sum = directions[0].map((entry, i) => ring.add(entry, directions[1][i]));
  const [first, second, both] = [...directions, sum].map((at) => partials.map((f) => evaluateIn(ring, f, at, embed)));
  const [q0, q2, total] = [first, second, both].map((slopes) => dot(ring, slopes, point));
  const q1 = ring.sub(total, ring.add(q0, q2));
  const [c0, c3] = directions.map((at) => evaluateIn(ring, form, at, embed));
  const [c1, c2] = [dot(ring, first, directions[1]), dot(ring, second, directions[0])];
  const cross = (a: T, b: T, c: T, d: T): T => ring.sub(ring.mul(a, b), ring.mul(c, d));
  const bezout = [
    [q0, q1, q2],
    [ring.mul(c0, q2), cross(c1, q2, c3, q0), cross(c2, q2, c3, q1)],
    [cross(c1, q0, c0, q1), cross(c2, q0, c0, q2), ring.mul(c3, q0)],
  ];
  return { directions, bezout, slope: fy };
}
