import type { Poly } from '../../algebra/poly';
import { polyGcd } from '../../algebra/poly-gcd';
import { PolyRing } from '../../algebra/poly-ring';
import { range } from '../../algebra/arrays';
import type { RationalMap } from '../../algebra/rational-map';
import { SCALARS, type Scalar } from '../../algebra/scalar';
import { primitive } from '../../algebra/scalar-poly';
import { variableCount } from './layout';
import { surveyOf } from './shape';

/** x − a, y − b, … for a map whose image is a point; a family's symbols follow the space coordinates. */
export function pointEquations(map: RationalMap): Poly<Scalar>[] {
  const { coordinates } = surveyOf(map).layout;
  const dimension = coordinates.length - 1;
  const symbols = variableCount(coordinates) - map.arity;
  const ring = new PolyRing(SCALARS, dimension + symbols);
  const places = range(map.arity + symbols).map((i) => (i < map.arity ? undefined : i - map.arity + dimension));
  const values = coordinates.map((f) => ring.embed(f, places));
  const weight = values[dimension];
  return range(dimension).map((i) =>
    primitive(ring.quotient(ring.sub(ring.mul(ring.variable(i), weight), values[i]), polyGcd([weight, values[i]]))),
  );
}
