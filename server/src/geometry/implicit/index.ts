/** Picks the method by the dimension of the image. */
import type { Poly } from '../../algebra/poly';
import type { MapFamily, RationalMap } from '../../algebra/rational-map';
import type { Scalar } from '../../algebra/scalar';
import type { ImageShape, ImplicitAnswer } from '../answers';
import { curveIdeal } from '../ideal';
import { NotComputed } from '../not-computed';
import { affineTypeName } from '../quadric-type';
import { genericHypersurfaceEquation, hypersurfaceEquation } from './hypersurface';
import { atValues } from './member';
import { pointEquations } from './point';
import { imageShape } from './shape';
import { genericCurveIdeal } from './space-curve';

interface Method {
  readonly name: string;
  equations(map: RationalMap): Poly<Scalar>[];
  genericEquations(family: MapFamily): Poly<Scalar>[];
}

const POINT: Method = {
  name: 'reading off the constant coordinates',
  equations: pointEquations,
  genericEquations: pointEquations,
};

const SURFACE: Method = {
  name: 'cutting with lines, modulo primes',
  equations: (map) => [hypersurfaceEquation(map)],
  genericEquations: (family) => [genericHypersurfaceEquation(family)],
};

const PLANE_CURVE: Method = { ...SURFACE, name: 'the resultant of the μ-basis, modulo primes' };

const SPACE_CURVE: Method = {
  name: 'a Gröbner basis of the curve’s ideal',
  equations: curveIdeal,
  genericEquations: genericCurveIdeal,
};

function methodFor(map: RationalMap): Method {
  return [POINT, map.coordinates.length === 3 ? PLANE_CURVE : SPACE_CURVE, SURFACE][imageShape(map).dimension];
}

export function implicitize(map: RationalMap, family?: MapFamily): ImplicitAnswer {
  const shape = imageShape(map);
  const method = methodFor(map);
  const equations = method.equations(map);
  const typeName = equations.length === 1 && shape.degree <= 2 ? affineTypeName(equations[0]) : undefined;
  return { shape, equations, generic: family && genericAnswer(family, shape), typeName, method: method.name };
}

function genericAnswer(family: MapFamily, atGivenValues: ImageShape): ImplicitAnswer['generic'] {
  try {
    const shape = imageShape(family);
    const equations = methodFor(family).genericEquations(family);
    const valuesAreSpecial =
      shape.dimension !== atGivenValues.dimension ||
      shape.degree !== atGivenValues.degree ||
      equations.some((f) => atValues(f, family.coordinates.length - 1, family.values).length === 0);
    return { equations, shape, valuesAreSpecial };
  } catch (error) {
    if (error instanceof NotComputed) return { notComputed: error.message };
    throw error;
  }
}
