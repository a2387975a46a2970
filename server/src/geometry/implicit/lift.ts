/** From an equation's images modulo primes to the equation, over the rationals or a field of square roots. */
import { range } from '../../algebra/arrays';
import { bitLength } from '../../algebra/integer';
import { liftImages, type Image } from '../../algebra/modular/lift';
import { primeFields, scalarReduction, squareRootsIn, type PrimeField } from '../../algebra/modular/prime-field';
import { coefficientsOf, type Exponents, type Poly, type Term } from '../../algebra/poly';
import { reportProgress } from '../../algebra/progress';
import { QQ, rational } from '../../algebra/rational';
import { product } from '../../algebra/ring';
import { fromParts, partsOf, radicalBasis, SCALARS, type Scalar } from '../../algebra/scalar';
import { confirm } from '../not-computed';
import { vanishesOn } from './check';
import { KERNEL_PRIME_BOUND } from './kernel';
import type { Survey } from './shape';

export interface ModularMethod {
  /** An equation's coefficients, the first non-zero one being 1; `reduce` takes the map's coefficients to the field. */
  image(field: PrimeField, reduce: (a: Scalar) => number): Image | undefined;
  /** The monomials that the images of a shape are on, in the order of a polynomial's terms. */
  monomials(shape: string): readonly Exponents[];
}

/** The first candidate that vanishes on the map, scaled as `primitive` does. */
export function liftEquation(survey: Survey, arity: number, method: ModularMethod): Poly<Scalar> {
  const { coordinates } = survey.layout;
  const basis = radicalBasis(coefficientsOf(coordinates));
  // Entry k is the product of the roots that the bits of k pick.
  const units = range(2 ** basis.length).map((k) =>
    product(
      SCALARS,
      basis.filter((_, i) => (k >> i) & 1).map((radicand) => fromParts([{ radicand, coefficient: QQ.one }])),
    ),
  );
  const imageModulo = (field: PrimeField): Image | undefined => componentsModulo(field, basis, method);
  let found: Poly<Scalar> | undefined;
  for (const { shape, numerators } of liftImages(imageModulo, suitablePrimes(basis, primeBudget(survey, basis)))) {
    const monomials = method.monomials(shape);
    const equation: Term<Scalar>[] = [];
    monomials.forEach((exponents, i) => {
      const coefficient =
        basis.length === 0
          ? rational(numerators[i])
          : fromParts(
              units.flatMap((unit, k) => partsOf(SCALARS.mul(unit, rational(numerators[k * monomials.length + i])))),
            );
      if (!SCALARS.isZero(coefficient)) equation.push({ exponents, coefficient });
    });
    if (equation.length > 0 && vanishesOn(coordinates, arity, equation)) {
      found = equation;
      break;
    }
  }
  confirm(found !== undefined, 'the implicit equation');
  return found;
}

/** Far more primes than the equation can need: it divides a resultant of degree 3·bound in the map's coefficients. */
function primeBudget({ layout }: Survey, basis: readonly bigint[]): number {
  const parts = coefficientsOf(layout.coordinates).flatMap(partsOf);
  const denominators = [...new Set(parts.map((part) => part.coefficient.d))];
  const bits =
    parts.reduce((most, part) => Math.max(most, bitLength(part.coefficient.n * part.radicand)), 0) +
    denominators.reduce((sum, d) => sum + bitLength(d), 0);
  return 64 + 2 ** basis.length * layout.bound * (bits + 32);
}

function* suitablePrimes(basis: readonly bigint[], budget: number): Generator<PrimeField, void> {
  let count = 0;
  for (const field of primeFields(KERNEL_PRIME_BOUND)) {
    if (!squareRootsIn(field, basis)) continue;
    if (++count > budget) return;
    reportProgress(`prime ${count}`);
    yield field;
  }
}

/** The rational components of each coefficient, from its images under all choices of signs for the square roots. */
function componentsModulo(field: PrimeField, basis: readonly bigint[], method: ModularMethod): Image | undefined {
  const roots = squareRootsIn(field, basis) ?? [];
  const images: Image[] = [];
  for (let signs = 0; signs < 2 ** basis.length; signs++) {
    const signed = roots.map((root, i) => ((signs >> i) & 1 ? field.neg(root) : root));
    const image = method.image(field, scalarReduction(field, basis, signed));
    if (!image || image.shape !== (images.at(0) ?? image).shape) return undefined;
    images.push(image);
  }
  if (basis.length === 0) return images[0];
  const { length } = images[0].residues;
  const residues = new Float64Array(images.length * length);
  images.forEach((image, k) => residues.set(image.residues, k * length));
  // u + v·√r and u − v·√r give u and v, for one root after the other.
  roots.forEach((root, i) => {
    const gap = length << i;
    const [half, halfOverRoot] = [field.inv(2), field.inv(field.add(root, root))];
    for (let block = 0; block < residues.length; block += 2 * gap) {
      for (let j = block; j < block + gap; j++) {
        const [plus, minus] = [residues[j], residues[j + gap]];
        residues[j] = field.mul(field.add(plus, minus), half);
        residues[j + gap] = field.mul(field.sub(plus, minus), halfOverRoot);
      }
    }
  });
  return { shape: images[0].shape, residues };
}
