/**
 * From a matrix in decimals to an exact one. Six skew lines decide the matrix up to changes of rows and parameters.
 * Where the six together are rational or quadratic, one rational parameter point v and its images under the
 * operators fix those changes, and the entries become numbers that continued fractions recognise.
 */
import { adjugate } from '../../algebra/adjugate';
import { minBy, range } from '../../algebra/arrays';
import { ZZ } from '../../algebra/integer';
import { determinant, echelon, multiplyMatrices, transpose, type Matrix } from '../../algebra/matrix';
import { echelonBasis, integerRows } from '../../algebra/number-theory/lattice';
import { lll } from '../../algebra/number-theory/lll';
import { areNegligible, recognizeQuadratic, recognizeRational, toFixed } from '../../algebra/numeric/approximation';
import { logUnits, type Fixed, type FixedField } from '../../algebra/numeric/fixed-point';
import type { Poly } from '../../algebra/poly';
import { seededRandom } from '../../algebra/random';
import { QQ, rational, type Rational } from '../../algebra/rational';
import { dot } from '../../algebra/ring';
import { SCALARS, type Scalar } from '../../algebra/scalar';
import { coefficientMatrix, operators, represents, type LinearMatrix } from './determinantal';
import { combine, fixedForm, FORMS, longest, normalize, type Vector } from './forms';

/** The binary places that lattice reduction sees. */
const REDUCED_PLACES = 64;

/**
 * The exact matrix that the first approximates; the second, if any, belongs to the conjugate six lines. Without a
 * rational point of the surface, only a rational matrix is sought.
 */
export function descend(
  field: FixedField,
  form: Poly<Scalar>,
  matrices: readonly LinearMatrix<Fixed>[],
  point: Vector | undefined,
): LinearMatrix | undefined {
  const approximate = fixedForm(field, form);
  const leading = minBy(approximate, ({ coefficient }) => -logUnits(coefficient));
  const normalForms: Fixed[][] = [];
  for (const matrix of matrices) {
    const actions = operators(field, approximate, matrix, leading);
    const v = point ? kernelOf(field, valueAt(field, matrix, point)) : splittingVector(field, actions);
    const basis = v && cyclicBasis(field, actions, v);
    if (!basis) return undefined;
    const rows = inverse(field, multiplyMatrices(field, valueAt(field, matrix, pointOff(form)), basis));
    const changed = (k: number): Fixed[] =>
      multiplyMatrices(field, rows, multiplyMatrices(field, coefficientMatrix(matrix, k), basis)).flat();
    normalForms.push(transpose(range(4).map(changed)).flat());
  }
  const entries = recognizeQuadratic(field, normalForms[0], normalForms[normalForms.length - 1]);
  const exact = entries && range(3).map((i) => range(3).map((j) => entries.slice(12 * i + 4 * j, 12 * i + 4 * j + 4)));
  return exact && represents(form, exact) ? exact : undefined;
}

/** A cubic does not vanish on a whole grid of side 4. */
function pointOff(form: Poly<Scalar>): Vector {
  const gridPoint = (n: number): Vector => [n & 3, (n >> 2) & 3, n >> 4, 1].map((c) => rational(c));
  return gridPoint(range(64).findIndex((n) => !SCALARS.isZero(FORMS.evaluate(form, gridPoint(n)))));
}

function valueAt(field: FixedField, matrix: LinearMatrix<Fixed>, point: Vector): Fixed[][] {
  const at = point.map((c) => toFixed(field, c));
  return matrix.map((row) => row.map((entry) => dot(field, entry, at)));
}

function inverse(field: FixedField, matrix: Matrix<Fixed>): Fixed[][] {
  const volume = determinant(field, matrix);
  return adjugate(field, matrix).map((row) => row.map((entry) => field.div(entry, volume)));
}

/** The kernel of a matrix of rank 2, or the image of one of rank 1. */
function kernelOf(field: FixedField, matrix: Matrix<Fixed>): Fixed[] {
  const cofactors = adjugate(field, matrix);
  return normalize(field, longest(transpose(areNegligible(field, cofactors.flat()) ? matrix : cofactors)));
}

/** The columns v and its first two images that are independent, a choice that conjugation does not change. */
function cyclicBasis(field: FixedField, actions: readonly Matrix<Fixed>[], v: Vector<Fixed>): Fixed[][] | undefined {
  const images = actions.map((action) => action.map((row) => dot(field, row, v)));
  for (const [i, first] of images.entries()) {
    const second = images.slice(0, i).find((image) => !areNegligible(field, [determinant(field, [v, first, image])]));
    if (second) return transpose([v, first, second]);
  }
  return undefined;
}

/**
 * A rational parameter point, found with no point of the surface. The operators span an order, nearly maximal, in
 * the 3×3 rational matrices, and the short elements of such an order are singular (Ivanyos, Rónyai and Schicho).
 * Traces against nine random elements serve as exact coordinates.
 */
function splittingVector(field: FixedField, actions: readonly Matrix<Fixed>[]): Fixed[] | undefined {
  const random = seededRandom(9);
  const flat = actions.map((action) => action.flat());
  const weights = range(9).map(() => actions.map(() => random(5) - 2));
  const probes = weights.map((row) =>
    combine(
      field,
      row.map((w) => field.fromInteger(w)),
      flat,
    ),
  );
  const traces = actions.map((action) =>
    probes.flatMap((probe) => recognizeRational(field, dot(field, transpose(action).flat(), probe)) ?? []),
  );
  if (traces.some((row) => row.length < 9)) return undefined;
  const integral = integerRows(traces);
  const asRationals = (rows: Matrix<bigint | number>): Rational[][] => rows.map((row) => row.map((n) => rational(n)));
  const gram = multiplyMatrices(QQ, asRationals(weights), asRationals(integral));
  const order = transpose(asRationals(echelonBasis(integral)));
  const { rows, pivots } = echelon(
    QQ,
    gram.map((row, i) => [...row, ...order[i]]),
  );
  if (pivots.at(-1) !== 8 || pivots.length < 9) return undefined;
  const inProbes = integerRows(transpose(rows.map((row) => row.slice(9))));
  const elements = inProbes.map((row) =>
    combine(
      field,
      row.map((n) => field.fromInteger(n)),
      probes,
    ).map(({ re }) => re),
  );
  // The reduction needs only the leading bits, and carries the rest along.
  const dropped = BigInt(Math.max(0, field.precision - REDUCED_PLACES));
  const short = lll(
    elements.map((element) => [...element.map((entry) => entry >> dropped), ...element]),
    (u, v) => dot(ZZ, u.slice(0, 9), v),
  ).map((row) => row.slice(9));
  const sums = short.flatMap((u, i) =>
    short.slice(0, i).flatMap((v) => [1n, -1n].map((sign) => u.map((entry, k) => entry + sign * v[k]))),
  );
  for (const element of [...short, ...sums]) {
    const entries = normalize(
      field,
      element.map((re) => ({ re, im: 0n })),
    );
    const matrix = range(3).map((i) => entries.slice(3 * i, 3 * i + 3));
    if (areNegligible(field, [determinant(field, matrix)])) return kernelOf(field, matrix);
  }
  return undefined;
}
