/**
 * From a matrix in decimals to an exact one. Six skew lines decide the matrix up to changes of rows and parameters.
 * Where the six together are rational or quadratic, one rational parameter point v and its images under the
 * operators fix those changes, and the entries become numbers that continued fractions recognise.
 */
import { adjugate } from '../../../../algebra/adjugate';
import { minBy, range } from '../../../../algebra/arrays';
import { determinant, multiplyMatrices, transpose, type Matrix } from '../../../../algebra/matrix';
import { areNegligible, recognizeQuadratic, toFixed } from '../../../../algebra/numeric/approximation';
import { logUnits, type Fixed, type FixedField } from '../../../../algebra/numeric/fixed-point';
import type { Poly } from '../../../../algebra/poly';
import { rational } from '../../../../algebra/rational';
import { dot } from '../../../../algebra/ring';
import { SCALARS, type Scalar } from '../../../../algebra/scalar';
import { coefficientMatrix, operators, represents, type LinearMatrix } from '../determinantal';
import { fixedForm, FORMS, longest, normalize, type Vector } from '../../forms';
import { singularElement } from './matrix-order';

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
    const singular = point ? valueAt(field, matrix, point) : singularElement(field, actions);
    const basis = singular && cyclicBasis(field, actions, kernelOf(field, singular));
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
