import { abs, balancedMod, bitLength, gcd } from '../integer';
import { seededRandom } from '../random';
import { DivisionByZero } from '../ring';
import { primeFields, type PrimeField } from './prime-field';

/** A vector of rationals modulo one prime. */
export interface Image {
  /** Images are combined only with others of the same shape (degrees, pivots, support), so unlucky ones do no harm. */
  readonly shape: string;
  readonly residues: ArrayLike<number>;
}

/** The vector numerators/denominator, in lowest terms, with a positive denominator. */
export interface Lifted {
  readonly shape: string;
  readonly numerators: bigint[];
  readonly denominator: bigint;
}

/** A wrong reconstruction leaves this many bits unused about once in 2²⁰ tries. */
const SPARE_BITS = 20;

/**
 * Candidates for the vector of rationals whose images `imageModulo` gives; the caller checks each and stops at
 * the one that holds. A prime is skipped where `imageModulo` returns undefined or divides by zero.
 */
export function* liftImages(
  imageModulo: (field: PrimeField) => Image | undefined,
  fields: Iterable<PrimeField> = primeFields(),
): Generator<Lifted, void> {
  const groups = new Map<string, ImageGroup>();
  for (const field of fields) {
    const image = unlessDividingByZero(() => imageModulo(field));
    if (!image) continue;
    const group = groups.get(image.shape) ?? new ImageGroup(image.shape, image.residues.length);
    groups.set(image.shape, group);
    const lifted = group.add(field, image.residues);
    if (lifted) yield lifted;
  }
}

export function unlessDividingByZero<T>(compute: () => T): T | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof DivisionByZero) return undefined;
    throw error;
  }
}

/** Watches one mix of the entries, and combines all of them only once that mix looks like a small fraction. */
class ImageGroup {
  private readonly fields: PrimeField[] = [];
  private readonly images: ArrayLike<number>[] = [];
  private readonly weights: number[];
  private modulus = 1n;
  private mix = 0n;
  private nextAttempt = 1;

  constructor(
    private readonly shape: string,
    length: number,
  ) {
    const random = seededRandom(length);
    this.weights = Array.from({ length }, () => 1 + random(255));
  }

  add(field: PrimeField, residues: ArrayLike<number>): Lifted | undefined {
    const mix = this.weights.reduce((sum, weight, i) => field.reduce(sum + weight * residues[i]), 0);
    this.mix +=
      this.modulus * BigInt(field.div(field.sub(mix, field.fromInteger(this.mix)), field.fromInteger(this.modulus)));
    this.modulus *= field.modulus;
    this.fields.push(field);
    this.images.push(residues);
    if (this.fields.length < this.nextAttempt) return undefined;
    // Attempts are quadratic in the size, so they thin out; at most a sixteenth of the primes is wasted.
    this.nextAttempt = this.fields.length + 1 + (this.fields.length >> 4);
    const guess = denominatorOf(this.mix, this.modulus);
    return guess === undefined ? undefined : this.reconstruct(guess);
  }

  private reconstruct(guess: bigint): Lifted | undefined {
    const { modulus } = this;
    const combine = chineseRemainder(this.fields);
    const small = modulus >> BigInt(SPARE_BITS);
    let denominator = guess;
    let numerators: bigint[] = [];
    for (let i = 0; i < this.weights.length; i++) {
      let value = balancedMod(combine(this.images.map((image) => image[i])) * denominator, modulus);
      if (abs(value) > small) {
        const missing = denominatorOf(value, modulus);
        if (missing === undefined) return undefined;
        denominator *= missing;
        numerators = numerators.map((n) => n * missing);
        value = balancedMod(value * missing, modulus);
      }
      numerators.push(value);
    }
    return { shape: this.shape, numerators, denominator };
  }
}

/** The function from residues to the integer in [0, product of the primes) that has them. */
export function chineseRemainder(fields: readonly PrimeField[]): (residues: readonly number[]) => bigint {
  const modulus = fields.reduce((m, field) => m * field.modulus, 1n);
  const scales = fields.map((field) => field.inv(field.fromInteger(modulus / field.modulus)));
  // A product tree for Σ rᵢ·scaleᵢ·modulus/pᵢ; two primes fit a double.
  const tree = (from: number, to: number): { modulus: bigint; sum: (r: readonly number[]) => bigint } => {
    const a = fields[from];
    if (to - from === 1) return { modulus: a.modulus, sum: (r) => BigInt(a.mul(r[from], scales[from])) };
    if (to - from === 2) {
      const b = fields[from + 1];
      return {
        modulus: a.modulus * b.modulus,
        sum: (r) => BigInt(a.mul(r[from], scales[from]) * b.p + b.mul(r[from + 1], scales[from + 1]) * a.p),
      };
    }
    const middle = from + 2 * Math.ceil((to - from) / 4);
    const [left, right] = [tree(from, middle), tree(middle, to)];
    return {
      modulus: left.modulus * right.modulus,
      sum: (r) => left.sum(r) * right.modulus + right.sum(r) * left.modulus,
    };
  };
  const root = tree(0, fields.length);
  return (residues) => root.sum(residues) % modulus;
}

/** The denominator of the fraction that Euclid's largest quotient points to (Monagan), if that quotient is large. */
function denominatorOf(residue: bigint, modulus: bigint): bigint | undefined {
  let [r, next] = [modulus, abs(residue)];
  let [u, nextU] = [0n, 1n];
  if (next === 0n) return 1n;
  let largest = BigInt(bitLength(modulus)) << BigInt(SPARE_BITS);
  let found: bigint | undefined;
  while (next > 0n && r > largest) {
    const q = r / next;
    if (q > largest) [largest, found] = [q, nextU];
    [r, next, u, nextU] = [next, r - q * next, nextU, u + q * nextU];
  }
  return found !== undefined && gcd(found, modulus) === 1n ? found : undefined;
}
