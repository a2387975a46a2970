/** The one equation of a plane curve or a surface. It vanishes on the image and has its degree, so it is the least. */
import type { Image } from '../../algebra/modular/lift';
import type { PrimeField } from '../../algebra/modular/prime-field';
import { coefficientsOf, monomialsUpTo, type Poly } from '../../algebra/poly';
import { seededRandom } from '../../algebra/random';
import type { MapFamily, RationalMap } from '../../algebra/rational-map';
import type { Scalar } from '../../algebra/scalar';
import { equationCost, equationModulo } from './kernel';
import { tabulate } from './layout';
import { liftEquation } from './lift';
import { surveyOf } from './shape';
import { symbolicEquation, type MemberMethod } from './symbolic';

/** Tabulating one term of the map at given symbols takes about as long as this many products. */
const TERM_COST = 40;

function byKernel(map: RationalMap): MemberMethod {
  const { layout, counts } = surveyOf(map);
  const random = seededRandom(counts.points);
  return {
    monomials: monomialsUpTo(map.coordinates.length - 1, counts.degree),
    cost: equationCost(layout, counts) + TERM_COST * coefficientsOf(map.coordinates).length,
    modulo: (coordinates, values) => {
      const table = tabulate(layout, coordinates, values);
      const attempt = (): Image | undefined => equationModulo(coordinates.field, layout, table, counts, random);
      // Failing twice points to the prime or the member, not to the random choices.
      return attempt() ?? attempt();
    },
  };
}

/** The fields, if they are given, must be as those of `fieldsFor`. */
export function hypersurfaceEquation(map: RationalMap, fields?: Iterable<PrimeField>): Poly<Scalar> {
  const { modulo, monomials } = byKernel(map);
  return liftEquation(map, { image: (coordinates) => modulo(coordinates, []), monomials: () => monomials }, fields);
}

export function genericHypersurfaceEquation(family: MapFamily, fields?: Iterable<PrimeField>): Poly<Scalar> {
  return symbolicEquation(family, byKernel(family), fields);
}
