/**
 * Graphs such as (s, t, f(s, t)), where two coordinates are linear in the parameters and so give them back. The third
 * is P/Q in lowest terms, and Q·z − P is irreducible. Cutting with lines would cost the sixth power of the degree.
 */
import { withoutCommonFactor } from '../../algebra/common-factor';
import { degree, monomialsUpTo, type Poly } from '../../algebra/poly';
import { PolyRing } from '../../algebra/poly-ring';
import type { RationalMap } from '../../algebra/rational-map';
import { SCALARS, type Scalar } from '../../algebra/scalar';
import { primitive } from '../../algebra/scalar-poly';
import type { ImageShape } from '../answers';
import { variableCount } from './layout';

export interface Graph {
  readonly shape: ImageShape;
  equation(): Poly<Scalar>;
}

const plane = new PolyRing(SCALARS, 2);
const space = new PolyRing(SCALARS, 3);

/** The coefficients of s, t and 1 in f/weight, if that is linear. */
function linearForm(f: Poly<Scalar>, weight: Poly<Scalar>): Scalar[] | undefined {
  const form = degree(f) === degree(weight) + 1 && plane.exactQuotient(f, weight);
  return form ? monomialsUpTo(2, 1).map((exponents) => plane.coefficient(form, exponents)) : undefined;
}

/** Undefined for all other maps, and for families. */
export function asGraph({ arity, coordinates }: RationalMap): Graph | undefined {
  if (arity !== 2 || variableCount(coordinates) !== 2) return undefined;
  const weight = coordinates[3];
  const forms = coordinates.slice(0, 3).map((f) => linearForm(f, weight));
  for (const [i, j, k] of [
    [0, 1, 2],
    [0, 2, 1],
    [1, 2, 0],
  ]) {
    const [u, v] = [forms[i], forms[j]];
    if (!u || !v) continue;
    const determinant = SCALARS.sub(SCALARS.mul(u[0], v[1]), SCALARS.mul(u[1], v[0]));
    if (SCALARS.isZero(determinant)) continue;
    const height = withoutCommonFactor([coordinates[k], weight]);
    const equation = (): Poly<Scalar> => {
      const [x, y] = [
        space.sub(space.variable(i), space.constant(u[2])),
        space.sub(space.variable(j), space.constant(v[2])),
      ];
      const parameters = [
        space.sub(space.scale(x, v[1]), space.scale(y, u[1])),
        space.sub(space.scale(y, u[0]), space.scale(x, v[0])),
      ].map((f) => space.scale(f, SCALARS.inv(determinant)));
      const [p, q] = height.map((f) => space.substitute(f, parameters));
      return primitive(space.sub(space.mul(q, space.variable(k)), p));
    };
    return {
      shape: { dimension: 2, degree: Math.max(degree(height[0]), degree(height[1]) + 1), mapDegree: 1 },
      equation,
    };
  }
  return undefined;
}
