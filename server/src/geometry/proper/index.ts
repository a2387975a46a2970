import { PolyRing } from '../../algebra/poly-ring';
import type { RationalMap } from '../../algebra/rational-map';
import { SCALARS } from '../../algebra/scalar';
import { clearContent } from '../../algebra/scalar-poly';
import type { ProperAnswer } from '../answers';
import { imageShape } from '../implicit/shape';
import { ruledForm } from '../mu-basis/ruled/ruled-form';
import { confirm } from '../not-computed';
import { compose } from './compose';
import { decompose } from './luroth';
import { properPlane, properRuledSurface } from './ruled';

/** Null unless the map is an improper curve, or an improper surface that is linear in a parameter. */
export function properForm(map: RationalMap): ProperAnswer | null {
  const { mapDegree, degree } = imageShape(map);
  if (mapDegree === null || mapDegree === 1) return null;
  const form = ruledForm(map);
  if (map.arity === 2 && !form) return null;
  const answer = !form ? properCurve(map) : degree === 1 ? properPlane(map) : properRuledSurface(map, form);
  confirm(givesBack(answer, map) && imageShape(answer.map).mapDegree === 1, 'the proper form');
  return answer;
}

function properCurve(map: RationalMap): ProperAnswer {
  const { outer, inner } = decompose(map.coordinates);
  return {
    map: { arity: 1, coordinates: clearContent(outer) },
    substitution: [{ numerator: inner[0], denominator: inner[1] }],
    method: "Lüroth's theorem: the parameters that share a point, by a greatest common divisor",
  };
}

/** Exact: after the substitution, the new coordinates are in the same ratios as the old. */
function givesBack({ map, substitution }: ProperAnswer, { arity, coordinates }: RationalMap): boolean {
  const ring = new PolyRing(SCALARS, arity);
  const composed = compose(map.coordinates, substitution);
  const factor = ring.exactQuotient(composed[composed.length - 1], coordinates[coordinates.length - 1]);
  return !!factor?.length && coordinates.every((f, i) => ring.equals(ring.mul(factor, f), composed[i]));
}
