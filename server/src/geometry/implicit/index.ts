/** Picks the method by the dimension of the image. */
import type { Poly } from '../../algebra/poly';
import type { MapFamily, RationalMap } from '../../algebra/rational-map';
import type { Scalar } from '../../algebra/scalar';
import type { ImplicitAnswer } from '../answers';
import { curveIdeal, generatesCurveIdeal } from '../ideal';
import { confirm, NotComputed } from '../not-computed';
import { affineTypeName } from '../quadric-type';
import { vanishesOn } from './check';
import { asGraph, graphEquation } from './graph';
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

/** For the closed forms. The other methods check as they go. */
function checked(map: RationalMap, equations: Poly<Scalar>[]): Poly<Scalar>[] {
  confirm(
    equations.every((f) => vanishesOn(map.coordinates, map.arity, f)),
    'the implicit equation',
  );
  return equations;
}

const POINT: Method = {
  name: 'reading off the constant coordinates',
  equations: (map) => checked(map, pointEquations(map)),
  genericEquations: (family) => checked(family, pointEquations(family)),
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
  const graph = asGraph(map);
  if (graph) {
    const name = 'solving two linear coordinates for the parameters';
    return { ...SURFACE, name, equations: () => checked(map, [graphEquation(graph)]) };
  }
  return [POINT, map.coordinates.length === 3 ? PLANE_CURVE : SPACE_CURVE, SURFACE][imageShape(map).dimension];
}

export function implicitize(map: RationalMap, family?: MapFamily): ImplicitAnswer {
  const shape = imageShape(map);
  const method = methodFor(map);
  const equations = method.equations(map);
  const typeName = equations.length === 1 && shape.degree <= 2 ? affineTypeName(equations[0]) : undefined;
  return { shape, equations, generic: family && genericAnswer(family, map), typeName, method: method.name };
}

/** Whether the family's equations, at the given values, fail to be those of that member. */
function areSpecial(family: MapFamily, equations: readonly Poly<Scalar>[], member: RationalMap): boolean {
  const [general, given] = [imageShape(family), imageShape(member)];
  if (general.dimension !== given.dimension || general.degree !== given.degree) return true;
  const atGiven = equations.map((f) => atValues(f, family.coordinates.length - 1, family.values));
  if (atGiven.some((f) => f.length === 0)) return true;
  return methodFor(member) === SPACE_CURVE && !generatesCurveIdeal(member, atGiven);
}

function genericAnswer(family: MapFamily, member: RationalMap): ImplicitAnswer['generic'] {
  try {
    const equations = methodFor(family).genericEquations(family);
    return { equations, shape: imageShape(family), valuesAreSpecial: areSpecial(family, equations, member) };
  } catch (error) {
    if (error instanceof NotComputed) return { notComputed: error.message };
    throw error;
  }
}
