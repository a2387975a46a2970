import { range } from '../../algebra/arrays';
import { exactSqrt, floorSqrt } from '../../algebra/integer';
import { kernel, type Matrix } from '../../algebra/matrix';
import { rationalZeros } from '../../algebra/number-theory/isotropic';
import { fieldRadicands } from '../../algebra/number-theory/lattice';
import { heightOf, toFixed } from '../../algebra/numeric/approximation';
import { FixedField } from '../../algebra/numeric/fixed-point';
import type { Poly } from '../../algebra/poly';
import { bilinear, hessianMatrix, inertia, orthogonalBasis } from '../../algebra/quadratic-form';
import { rational, type Rational } from '../../algebra/rational';
import { dot } from '../../algebra/ring';
import { isRational, SCALARS, signOf, type Scalar } from '../../algebra/scalar';
import { scalarSqrt } from '../../algebra/scalar-sqrt';
import type { NoParametrization, ParametrizeAnswer } from '../answers';
import { planeFactors, reducibleIntoPlanes } from './conjugate-planes';
import { approximately, exactly, type Planes } from './construction';
import { combine, isZeroVector, lengthOf, sortedBy, unitVectors, type Vector } from './forms';
import { projectFromBestOf, projectFromApproximate } from './projection';
import { impossible } from './refusals';

const METHOD = 'IMP-MU-BASIS (Chen, Shen and Deng)';

/** The search for a point that is nice to read goes this far. Whether there is a rational one never rests on it. */
const SEARCH_BOUND = 4;
const POINTS_COMPARED = 8;

/** Taking a root out of a discriminant costs trial divisions, so only the shortest few are tried. */
const ROOTS_TAKEN = 40;

/** A line through two points, which meets the quadric at (−b ± √discriminant)·direction + a·origin. */
interface Secant {
  readonly origin: Vector;
  readonly direction: Vector;
  readonly a: Scalar;
  readonly b: Scalar;
  readonly discriminant: Scalar;
}

/** For a form that is irreducible over the field of its coefficients. */
export function parametrizeQuadric(form: Poly<Scalar>): ParametrizeAnswer {
  const matrix = hessianMatrix(SCALARS, form, 4);
  const { rank, index } = inertia(matrix);
  if (index === 0) return tooFewRealPoints(form, matrix);
  if (rank === 2) return reducibleIntoPlanes(form);

  const fromBestOf = (points: readonly Vector[], where: string): ParametrizeAnswer => {
    const best = simplest(points).slice(0, POINTS_COMPARED);
    return exactly(form, projectFromBestOf(form, best), `${METHOD}, from ${where}`);
  };
  const isSmooth = (point: Vector): boolean => !isZeroVector(matrix.map((row) => dot(SCALARS, row, point)));
  const crossing = indefiniteSecant(matrix);
  const secants = [...centralSecants(matrix), ...smallSecants(matrix), crossing].filter(
    ({ discriminant }) => signOf(discriminant) >= 0,
  );
  const pointsOn = (lines: readonly Secant[], rootOf: (a: Scalar) => Scalar | undefined): Vector[] =>
    lines.flatMap((secant) => meetingPoints(secant, rootOf(secant.discriminant))).filter(isSmooth);
  const withRoots = (): Vector[] => {
    const proper = secants.filter(({ discriminant }) => !SCALARS.isZero(discriminant));
    const rootLength = ({ discriminant }: Secant): number => lengthOf([discriminant]);
    const points = pointsOn([...sortedBy(proper, rootLength).slice(0, ROOTS_TAKEN), crossing], scalarSqrt);
    const degrees = points.map((point) => fieldRadicands([...matrix.flat(), ...point]).length);
    return points.filter((_, i) => degrees[i] === Math.min(...degrees));
  };
  const evident = pointsOn(secants, rationalSqrt);

  if (!matrix.flat().every(isRational)) {
    const points = evident.length > 0 ? evident : withRoots();
    if (points.length > 0) return fromBestOf(points, 'an exact point');
    const where = 'a point in decimals, as none was found that square roots of rationals express';
    return approximately(form, (bits) => fromApproximatePoint(form, crossing, bits), `${METHOD}, from ${where}`);
  }

  if (evident.length > 0) return fromBestOf(evident, 'a rational point');
  const result = rationalZeros(matrix as Matrix<Rational>);
  if (result.kind === 'found') {
    const points = result.zeros.map((zero) => zero.map((entry) => rational(entry)));
    return fromBestOf(points, "a rational point found by lattice reduction (Simon's method)");
  }
  const why =
    result.kind === 'none'
      ? `no smooth point is rational (none is ${result.prime}-adic)`
      : 'the numbers that decide whether a point is rational were too large to factor';
  return fromBestOf(withRoots(), `a point with a square root, as ${why}`);
}

function tooFewRealPoints(form: Poly<Scalar>, matrix: Matrix<Scalar>): NoParametrization {
  const zeros = kernel(SCALARS, matrix);
  if (zeros.every((point) => SCALARS.isZero(point[3]))) return impossible('no-real-points', 'it has no real points');
  return zeros.length === 1
    ? impossible('one-real-point', 'it has only one real point')
    : {
        ...impossible('one-real-line', 'it splits into two complex planes, whose only real points form a line'),
        ...planeFactors(form),
      };
}

function secantThrough(matrix: Matrix<Scalar>, origin: Vector, direction: Vector): Secant {
  const a = bilinear(SCALARS, matrix, direction, direction);
  const b = bilinear(SCALARS, matrix, direction, origin);
  const c = bilinear(SCALARS, matrix, origin, origin);
  return { origin, direction, a, b, discriminant: SCALARS.sub(SCALARS.mul(b, b), SCALARS.mul(a, c)) };
}

/** Through points on either side of the quadric. */
function indefiniteSecant(matrix: Matrix<Scalar>): Secant {
  const basis = orthogonalBasis(SCALARS, matrix);
  const [origin, direction] = [1, -1].map((sign) => basis.filter(({ value }) => signOf(value) === sign)[0].vector);
  return secantThrough(matrix, origin, direction);
}

/** The lines through a centre of symmetry along the axes, z first. On a textbook quadric they end at its poles. */
function centralSecants(matrix: Matrix<Scalar>): Secant[] {
  const centres = kernel(SCALARS, matrix.slice(0, 3)).filter((point) => !SCALARS.isZero(point[3]));
  return centres.flatMap((centre) =>
    [2, 1, 0].map((axis) => secantThrough(matrix, centre, unitVectors(SCALARS)[axis])),
  );
}

/** The lines along which one coordinate varies, z first, while the others are small integers. */
function smallSecants(matrix: Matrix<Scalar>): Secant[] {
  const values = range(2 * SEARCH_BOUND + 1).map((i) => (i % 2 === 0 ? -i / 2 : (i + 1) / 2));
  const triples = values
    .flatMap((a) => values.flatMap((b) => values.map((c) => [a, b, c])))
    .filter((triple) => (triple.findLast((c) => c !== 0) ?? 0) > 0);
  return [2, 1, 0, 3].flatMap((free) =>
    triples.map((triple) => {
      const origin = [...triple.slice(0, free), 0, ...triple.slice(free)].map((c) => rational(c));
      return secantThrough(matrix, origin, unitVectors(SCALARS)[free]);
    }),
  );
}

function meetingPoints({ origin, direction, a, b }: Secant, root: Scalar | undefined): Vector[] {
  if (!root) return [];
  return [SCALARS.neg(root), root].map((r) => combine(SCALARS, [SCALARS.sub(r, b), a], [direction, origin]));
}

function rationalSqrt(a: Scalar): Scalar | undefined {
  if (!isRational(a)) return undefined;
  const root = exactSqrt(a.n * a.d);
  return root === undefined ? undefined : rational(root, a.d);
}

/** The different points, the shortest to write first. */
function simplest(points: readonly Vector[]): Vector[] {
  const scaled = points.map((point) => {
    const last = point.filter((c) => !SCALARS.isZero(c)).slice(-1)[0];
    return point.map((c) => SCALARS.div(c, last));
  });
  const same = (p: Vector, q: Vector): boolean => p.every((c, i) => SCALARS.equals(c, q[i]));
  return sortedBy(scaled, lengthOf).filter((p, i, all) => all.findIndex((q) => same(p, q)) === i);
}

function fromApproximatePoint(form: Poly<Scalar>, secant: Secant, bits: number): Planes {
  const { origin, direction, a, discriminant } = secant;
  const field = new FixedField(bits + 4 * heightOf([a, discriminant]));
  const root = { re: floorSqrt(toFixed(field, discriminant).re * field.one.re), im: 0n };
  const ends = [direction, origin].map((point) => point.map((c) => toFixed(field, c)));
  return projectFromApproximate(field, form, combine(field, [root, toFixed(field, a)], ends));
}
