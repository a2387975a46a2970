/** Exact numbers that pay for their size, and refuse to outgrow the limit on digits. */
import { abs } from '../algebra/integer';
import type { Field } from '../algebra/ring';
import { isRational, SCALARS, type Scalar } from '../algebra/scalar';
import { checkLimit, LIMITS, type Budget } from './limits';

const WORD_BITS = 64;

/** 2⁶⁴, 2¹²⁸, 2²⁵⁶, …, up to just below the limit on digits. Comparing with them takes constant time. */
const THRESHOLDS = Array.from(
  { length: Math.ceil(Math.log2((LIMITS.digits * Math.log2(10)) / WORD_BITS)) },
  (_, i) => 1n << BigInt(WORD_BITS << i),
);

let tooLarge: bigint | undefined;

/** The length in machine words, within a factor of two. */
function words(n: bigint): number {
  const magnitude = abs(n);
  for (let i = 0; i < THRESHOLDS.length; i++) if (magnitude < THRESHOLDS[i]) return 1 << i;
  tooLarge ??= 10n ** BigInt(LIMITS.digits);
  checkLimit('digits', magnitude < tooLarge ? 0 : Infinity, 'The number of digits');
  return 1 << THRESHOLDS.length;
}

/** What a step of the budget buys, by measurement: word products, and word products in a gcd. */
const PRODUCTS_PER_STEP = 512;
const GCD_PRODUCTS_PER_STEP = 16;
const STEPS_PER_SURD_PART = 6;

/** The cost of having computed this number, beyond that of a small integer. */
function surcharge(value: Scalar): number {
  if (!isRational(value)) {
    return (
      value.parts.length * value.parts.reduce((sum, part) => sum + STEPS_PER_SURD_PART + surcharge(part.coefficient), 0)
    );
  }
  const top = words(value.n);
  if (value.d === 1n) return (top * top) / PRODUCTS_PER_STEP;
  const bottom = words(value.d);
  return bottom * (1 + Math.max(top, bottom) / GCD_PRODUCTS_PER_STEP);
}

export function meteredScalars(budget: Budget): Field<Scalar> {
  const paid = (value: Scalar): Scalar => {
    budget.spend(surcharge(value));
    return value;
  };
  return {
    ...SCALARS,
    add: (a, b) => paid(SCALARS.add(a, b)),
    mul: (a, b) => paid(SCALARS.mul(a, b)),
    inv: (a) => paid(SCALARS.inv(paid(a))),
  };
}
