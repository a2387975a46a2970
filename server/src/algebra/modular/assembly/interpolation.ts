/** Interpolation in place at the nodes start, start + 1, …, of values that are vectors, `stride` apart. */
import { reduce } from './field';
import { mix, Vector } from './vector';

function toNewton(values: Vector, stride: i32, count: i32, length: i32, reciprocals: Vector): void {
  for (let k = 1; k < count; k++) {
    for (let i = count - 1; i >= k; i--) {
      const value = values.from(i * stride);
      mix(value, reciprocals[k], value, -reciprocals[k], value.from(-stride), length);
    }
  }
}

function toPowers(values: Vector, stride: i32, count: i32, length: i32, start: f64): void {
  for (let k = count - 2; k >= 0; k--) {
    const node = reduce(start + f64(k));
    for (let i = k; i < count - 1; i++) {
      const value = values.from(i * stride);
      mix(value, 1, value, -node, value.from(stride), length);
    }
  }
}

/** Value i becomes the coefficient of the ith power. */
export function interpolate(values: Vector, count: i32, length: i32, start: f64, reciprocals: Vector): void {
  toNewton(values, length, count, length, reciprocals);
  toPowers(values, length, count, length, start);
}

/**
 * In a square of side degree + 1, the values at (x + i, y + j) for i + j ≤ degree become the coefficients of the
 * polynomial of that total degree. The rest of the square is not touched.
 */
export function interpolateTriangle(
  values: Vector,
  degree: i32,
  length: i32,
  x: f64,
  y: f64,
  reciprocals: Vector,
): void {
  const side = degree + 1;
  const row = side * length;
  for (let i = 0; i < side; i++) toNewton(values.from(i * row), length, side - i, length, reciprocals);
  for (let j = 0; j < side; j++) toNewton(values.from(j * length), row, side - j, length, reciprocals);
  for (let j = 0; j < side; j++) toPowers(values.from(j * length), row, side - j, length, x);
  for (let i = 0; i < side; i++) toPowers(values.from(i * row), length, side - i, length, y);
}
