import { PolyRing } from '../../algebra/poly-ring';
import type { Poly } from '../../algebra/poly';
import type { MapFamily, RationalMap } from '../../algebra/rational-map';
import { SCALARS, type Scalar } from '../../algebra/scalar';
import { primitive } from '../../algebra/scalar-poly';
import type { ImplicitAnswer } from '../answers';
import { NotComputed } from '../not-computed';
import { affineTypeName } from '../quadric-type';
import { hypersurfaceEquation } from './hypersurface';
import { imageShape, surveyOf } from './shape';

export function implicitize(map: RationalMap, family?: MapFamily): ImplicitAnswer {
  const shape = imageShape(map);
  const generic = family && { notComputed: 'symbols are not handled' };
  if (shape.dimension === 0)
    return { shape, equations: pointEquations(map), generic, method: 'the coordinates are constant' };
  if (shape.dimension < map.coordinates.length - 2) throw new NotComputed('the image is a space curve');
  const equation = hypersurfaceEquation(map);
  const typeName = shape.degree <= 2 ? affineTypeName(equation) : undefined;
  const method = shape.dimension === 1 ? 'the resultant of the μ-basis' : 'cutting with lines, modulo primes';
  return { shape, equations: [equation], generic, typeName, method };
}

function pointEquations(map: RationalMap): Poly<Scalar>[] {
  const values = surveyOf(map).layout.coordinates.map((f) => f.at(0)?.coefficient ?? SCALARS.zero);
  const ring = new PolyRing(SCALARS, values.length - 1);
  return ring
    .variables()
    .map((x, i) => primitive(ring.sub(ring.scale(x, values[ring.arity]), ring.constant(values[i]))));
}
