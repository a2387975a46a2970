/** Operations on plain immutable values, so that every value can cross a thread boundary as it is. */
export interface Ring<T> {
  readonly zero: T;
  readonly one: T;
  fromInteger(n: bigint | number): T;
  isZero(a: T): boolean;
  equals(a: T, b: T): boolean;
  add(a: T, b: T): T;
  sub(a: T, b: T): T;
  neg(a: T): T;
  mul(a: T, b: T): T;
}

export interface Field<T> extends Ring<T> {
  /** Throws DivisionByZero on zero, as `div` does. */
  inv(a: T): T;
  div(a: T, b: T): T;
}

export class DivisionByZero extends Error {
  constructor() {
    super('division by zero');
  }
}

export function sum<T>(ring: Ring<T>, values: readonly T[]): T {
  return values.reduce((total, value) => ring.add(total, value), ring.zero);
}

export function product<T>(ring: Ring<T>, values: readonly T[]): T {
  return values.reduce((total, value) => ring.mul(total, value), ring.one);
}

export function dot<T>(ring: Ring<T>, u: readonly T[], v: readonly T[]): T {
  return u.reduce((total, value, i) => ring.add(total, ring.mul(value, v[i])), ring.zero);
}

export function power<T>(ring: Ring<T>, base: T, exponent: number): T {
  if (exponent === 0) return ring.one;
  if (exponent === 1) return base;
  const half = power(ring, base, Math.floor(exponent / 2));
  const square = ring.mul(half, half);
  return exponent % 2 === 1 ? ring.mul(square, base) : square;
}
