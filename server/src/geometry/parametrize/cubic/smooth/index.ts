/**
 * A smooth cubic has a real parametrization of degree 3 for each real set of six skew lines, and has such a set
 * unless its real points form two components (Schläfli; Segre). This picks the lines that give the simplest numbers.
 */
import { minBy, range } from '../../../../algebra/arrays';
import { factorOverRoots } from '../../../../algebra/multivariate-factor';
import { fieldRadicands } from '../../../../algebra/number-theory/lattice';
import { heightOf } from '../../../../algebra/numeric/approximation';
import type { Fixed } from '../../../../algebra/numeric/fixed-point';
import { coefficientsOf, type Poly } from '../../../../algebra/poly';
import type { Scalar } from '../../../../algebra/scalar';
import { areRational } from '../../../../algebra/scalar-poly';
import type { Parametrization, ParametrizeAnswer } from '../../../answers';
import { approximately, exactly, shortest, TWO_COMPONENTS, type Planes } from '../../construction';
import { descend } from './descent';
import { smallPlanes, type LinearMatrix } from '../determinantal';
import { lengthOf, sortedBy, type Vector } from '../../forms';
import {
  configuration,
  conjugatesOf,
  exactLine,
  meet,
  sextuples,
  transversals,
  type Configuration,
} from './line-configuration';
import { LINE_COUNT, lineEquations } from './line-equations';
import { fromConjugateLines, fromSkewLines } from './skew-lines';
import {
  approximatePlanes,
  matrixFromApproximateLines,
  matrixFromConjugates,
  matrixFromLines,
  THREE_LINES,
  type Line,
} from '../three-lines';

/** Six skew lines and their conjugates over a quadratic field are at most this many. */
const MAX_USEFUL_ORBIT = 12;
const CHOICES_COMPARED = 6;

/** Two skew lines, each real or each other's conjugate, that are known exactly. */
interface SkewPair {
  readonly indices: readonly [number, number];
  readonly lines: readonly [Line, Line];
  /** For conjugates, the radicand whose root changes sign. */
  readonly swapped?: bigint;
  /** The numbers whose roots stay in the result. */
  readonly kept: readonly Scalar[];
}

export function parametrizeSmoothCubic(form: Poly<Scalar>): ParametrizeAnswer {
  const equations = lineEquations(form);
  const factors = areRational([form]) ? factorOverRoots(equations.polynomial, []) : [equations.polynomial];
  const height = heightOf(coefficientsOf([form]));
  const mayBeExact = factors.some((factor) => factor.length <= MAX_USEFUL_ORBIT + 1);
  // The exact entries have up to about 12 times the form's height, and recognising them takes three times that.
  const lines = configuration(equations, factors, mayBeExact ? 768 + 40 * height : 512 + 10 * height);
  if (realSkewPairs(lines).length === 0) return TWO_COMPONENTS;
  const planesTo = (bits: number): Planes => {
    const finer = bits <= 0.75 * lines.field.precision ? lines : configuration(equations, factors, 2 * bits);
    const pair = minBy(realSkewPairs(finer), ([i, j]) => (finer.mirror[i] === i ? 0 : 1e6) - finer.skewness[i][j]);
    const real = transversals(finer, ...pair).filter((k) => finer.mirror[k] === k);
    return approximatePlanes(finer.field, approximateMatrix(form, finer, pair, real[0]));
  };
  const why = areRational([form])
    ? 'no exact construction was found'
    : 'they are not sought exactly where the coefficients have square roots';
  return (
    (mayBeExact ? exactParametrization(form, lines) : undefined) ??
    approximately(form, planesTo, `${THREE_LINES}, from lines in decimals, as ${why}`)
  );
}

/** Rational before quadratic, and then degree 3 before degree 4. */
function exactParametrization(form: Poly<Scalar>, lines: Configuration): Parametrization | undefined {
  const exact = range(LINE_COUNT).map((i) => exactLine(form, lines, i));
  const pairs = exactPairs(lines, exact);
  const rationalPoints = exact.flatMap((line) => (line && fieldDegree(line.flat()) === 1 ? line : []));
  const point = sortedBy(rationalPoints, lengthOf).at(0);
  for (const degree of [1, 2, 4]) {
    const answer =
      fromTriples(form, lines, exact, pairs, degree) ??
      (degree <= 2 ? fromSextuples(form, lines, point, degree) : undefined) ??
      fromPairs(form, pairs, degree);
    if (answer) return answer;
  }
  return undefined;
}

function fieldDegree(values: readonly Scalar[]): number {
  return fieldRadicands(values).length;
}

function realSkewPairs(lines: Configuration, among: readonly number[] = range(LINE_COUNT)): [number, number][] {
  const { mirror } = lines;
  return among
    .flatMap((i) => among.filter((j) => j > i).map((j): [number, number] => [i, j]))
    .filter(([i, j]) => !meet(lines, i, j) && (mirror[i] === j || (mirror[i] === i && mirror[j] === j)));
}

function approximateMatrix(
  form: Poly<Scalar>,
  { field, lines, mirror }: Configuration,
  [i, j]: readonly [number, number],
  transversal: number,
): LinearMatrix<Fixed> {
  return matrixFromApproximateLines(
    field,
    form,
    mirror[i] === j ? [lines[i]] : [lines[i], lines[j]],
    lines[transversal],
  );
}

function exactPairs(lines: Configuration, exact: readonly (Line | undefined)[]): SkewPair[] {
  return realSkewPairs(lines).flatMap((indices): SkewPair[] => {
    const [first, second] = indices.map((i) => exact[i]);
    if (!first || !second) return [];
    const pair = { indices, lines: [first, second] } as const;
    return conjugatesOf(lines, indices[0]).includes(indices[1])
      ? [{ ...pair, swapped: fieldRadicands(first.flat())[1], kept: [] }]
      : [{ ...pair, kept: pair.lines.flat(2) }];
  });
}

function fromTriples(
  form: Poly<Scalar>,
  lines: Configuration,
  exact: readonly (Line | undefined)[],
  pairs: readonly SkewPair[],
  degree: number,
): Parametrization | undefined {
  const triples = pairs.flatMap((pair) =>
    transversals(lines, ...pair.indices).flatMap((k) => {
      const across = exact[k];
      const usable = across && lines.mirror[k] === k && fieldDegree([...pair.kept, ...across.flat()]) === degree;
      return usable ? [{ ...pair, across }] : [];
    }),
  );
  if (triples.length === 0) return undefined;
  const candidates = sortedBy(triples, (triple) => lengthOf([...triple.lines, triple.across].flat(2)))
    .slice(0, CHOICES_COMPARED)
    .map(({ lines: [first, second], swapped, across }) =>
      // Negating a real root could move the transversal too; complex conjugation never does.
      swapped !== undefined && (swapped < 0n || degree === 1)
        ? matrixFromConjugates(form, first, across, swapped)
        : matrixFromLines(form, first, second, across),
    );
  const planes = shortest(candidates.map((matrix) => smallPlanes(form, matrix)));
  return exactly(form, planes, `${THREE_LINES}, from three exact lines of the surface`);
}

function fromPairs(form: Poly<Scalar>, pairs: readonly SkewPair[], degree: number): Parametrization | undefined {
  const usable = pairs.filter(({ kept }) => fieldDegree(kept) === degree);
  if (usable.length === 0) return undefined;
  const { lines, swapped } = minBy(usable, (pair) => lengthOf(pair.lines.flat(2)));
  return swapped === undefined ? fromSkewLines(form, ...lines) : fromConjugateLines(form, lines[0], swapped);
}

/** From one set of six skew lines that is a union of orbits, or from two real sets that together are. */
function fromSextuples(
  form: Poly<Scalar>,
  lines: Configuration,
  point: Vector | undefined,
  degree: number,
): Parametrization | undefined {
  if (degree === 2 && !point) return undefined;
  const real = sextuples(lines).filter((six) => six.every((i) => six.includes(lines.mirror[i])));
  const groups = degree === 1 ? real.map((six) => [six]) : real.flatMap((a, k) => real.slice(0, k).map((b) => [a, b]));
  const isStable = (group: readonly number[][]): boolean => {
    const count = (i: number): number => group.filter((six) => six.includes(i)).length;
    return group.flat().every((i) => conjugatesOf(lines, i).every((j) => count(j) === count(i)));
  };
  const matrixOf = (six: readonly number[]): LinearMatrix<Fixed> => {
    const [pair] = realSkewPairs(lines, six);
    const [across] = transversals(lines, ...pair).filter((k) => six.filter((i) => meet(lines, i, k)).length === 2);
    return approximateMatrix(form, lines, pair, across);
  };
  for (const group of groups.filter(isStable)) {
    const matrix = descend(lines.field, form, group.map(matrixOf), point);
    if (!matrix) continue;
    const field = degree === 1 ? 'rational' : 'quadratic';
    return exactly(form, smallPlanes(form, matrix), `${THREE_LINES}, from six skew lines that together are ${field}`);
  }
  return undefined;
}
