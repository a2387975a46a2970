/**
 * Arithmetic modulo a prime below 2²⁶. Like all code in an `assembly` folder, this is AssemblyScript, which the
 * build compiles to WebAssembly. A residue is a double of size at most about p/2, so that several products add
 * up exactly before one reduction.
 */

export let prime: f64 = 3;
export let reciprocal: f64 = 0;

/** How many products can be added to a residue before it must be reduced: 127 for a prime of 24 bits. */
export let lazyTerms: i32 = 1;

export function setPrime(p: f64): void {
  // The quotient in `reduce` is rounded twice, which can leave a residue a little above p/2.
  const largest = p / 2 + 4;
  prime = p;
  reciprocal = 1 / p;
  lazyTerms = i32(min((f64.MAX_SAFE_INTEGER - 2 * p) / (largest * largest), 1024));
}

export function reduce(n: f64): f64 {
  return n - nearest(n * reciprocal) * prime;
}

export function mul(a: f64, b: f64): f64 {
  return reduce(a * b);
}

/** The representative in [0, p). */
export function nonNegative(a: f64): f64 {
  return a < 0 ? a + prime : abs(a);
}

export function power(base: f64, exponent: i32): f64 {
  let result: f64 = 1;
  for (; exponent > 0; exponent >>= 1) {
    if (exponent & 1) result = mul(result, base);
    base = mul(base, base);
  }
  return result;
}

/** Gives 0 for 0. */
export function inverse(a: f64): f64 {
  let r = u32(prime);
  let next = u32(nonNegative(a));
  let u = 0;
  let nextU = 1;
  while (next !== 0) {
    const q = r / next;
    const rest = r - q * next;
    const restU = u - i32(q) * nextU;
    r = next;
    next = rest;
    u = nextU;
    nextU = restU;
  }
  return reduce(f64(u));
}
