import { setPrime } from './field';
import { releaseAll } from './memory';
import { uninitialised, Vector } from './vector';

/** Starts a computation modulo p, and gives the place for its data. */
export function input(p: f64, length: i32): Vector {
  releaseAll();
  setPrime(p);
  return uninitialised(1, length);
}
