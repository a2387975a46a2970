/** From exact items to shapes. */
import { bitLength } from '../../algebra/integer';
import { coefficientsOf, type Poly } from '../../algebra/poly';
import { rationalToNumber } from '../../algebra/rational';
import { partsOf, scalarToNumber, type Scalar } from '../../algebra/scalar';
import type { MapItem, Parameter } from '../../language/model';
import { withoutOverlap } from './overlap';
import type { Shape, ShapeParameter } from './shape';

export type Drawable = Pick<MapItem, 'parameters' | 'isBezier' | 'map' | 'symbolic'>;

/** A homogeneous vector of real polynomials, all divided by one power of two so that no coefficient overflows. */
export function approximateVector(polys: readonly Poly<Scalar>[]): Poly<number>[] {
  const bits = coefficientsOf(polys)
    .flatMap(partsOf)
    .reduce((most, { coefficient: { n, d } }) => Math.max(most, bitLength(n) - bitLength(d)), 0);
  const scaled = (value: Scalar): number =>
    partsOf(value).reduce(
      (sum, { radicand, coefficient: { n, d } }) =>
        sum + rationalToNumber({ n, d: d << BigInt(bits) }) * Math.sqrt(Number(radicand)),
      0,
    );
  return polys.map((f) => f.map(({ exponents, coefficient }) => ({ exponents, coefficient: scaled(coefficient) })));
}

function approximateParameter({ name, written, substitution, range }: Parameter, isBezier: boolean): ShapeParameter {
  return {
    name,
    written,
    substitution: substitution && { kind: substitution.kind, multiple: rationalToNumber(substitution.multiple) },
    range: range ?? (isBezier ? [0, 1] : undefined),
  };
}

export function shapeOf({ parameters, isBezier, map, symbolic }: Drawable): Shape {
  return withoutOverlap({
    parameters: parameters.map((parameter) => approximateParameter(parameter, isBezier)),
    coordinates: approximateVector(map.coordinates),
    family: symbolic && {
      symbols: symbolic.names.map((name, i) => ({ name, value: scalarToNumber(symbolic.family.values[i]) })),
      coordinates: approximateVector(symbolic.family.coordinates),
    },
  });
}
