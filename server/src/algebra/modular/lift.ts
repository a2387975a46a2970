import { abs, balancedMod, gcd } from '../integer';
import { seededRandom } from '../random';
import { DivisionByZero } from '../ring';
import { primeFields, type PrimeField } from './prime-field';
import { chineseRemainder, denominatorOf, SPARE_BITS } from './reconstruction';

/** A vector of rationals modulo one prime. */
export interface Image {
  /** Images are combined only with others of the same shape (degrees, pivots, support), so unlucky ones do no harm. */
  readonly shape: string;
  readonly residues: ArrayLike<number>;
  /** Of one integer that clears all denominators, where such a one is known. It halves the number of primes. */
  readonly denominator?: number;
}

/** The vector numerators/denominator, in lowest terms, with a positive denominator. */
export interface Lifted {
  readonly shape: string;
  readonly numerators: bigint[];
  readonly denominator: bigint;
}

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
    const lifted = group.add(field, image);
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
  private readonly weights: Float64Array;
  private modulus = 1n;
  private mix = 0n;
  /** What the images say of the denominator; 0 if they say nothing. */
  private hint = 0n;
  private nextAttempt = 1;

  constructor(
    private readonly shape: string,
    length: number,
  ) {
    const random = seededRandom(length);
    this.weights = new Float64Array(length).map(() => 1 + random(255));
  }

  add(field: PrimeField, { residues, denominator = 0 }: Image): Lifted | undefined {
    const overModulus = field.inv(field.fromInteger(this.modulus));
    const extended = (known: bigint, residue: number): bigint =>
      known + this.modulus * BigInt(field.mul(field.sub(residue, field.fromInteger(known)), overModulus));
    this.mix = extended(this.mix, field.dot(this.weights, residues));
    this.hint = extended(this.hint, denominator);
    this.modulus *= field.modulus;
    this.fields.push(field);
    this.images.push(residues);
    if (this.fields.length < this.nextAttempt) return undefined;
    // Attempts are quadratic in the size, so they thin out; at most a sixteenth of the primes is wasted.
    this.nextAttempt = this.fields.length + 1 + (this.fields.length >> 4);
    const guess = this.hintedDenominator() ?? denominatorOf(this.mix, this.modulus);
    return guess === undefined ? undefined : this.reconstruct(guess);
  }

  private isSmall(n: bigint): boolean {
    return abs(n) << SPARE_BITS <= this.modulus;
  }

  /** The mix's own denominator, which divides the hint. */
  private hintedDenominator(): bigint | undefined {
    const hint = abs(balancedMod(this.hint, this.modulus));
    if (hint === 0n || !this.isSmall(hint)) return undefined;
    const numerator = balancedMod(this.mix * hint, this.modulus);
    return this.isSmall(numerator) ? hint / gcd(hint, numerator) : undefined;
  }

  private reconstruct(guess: bigint): Lifted | undefined {
    const { modulus, images } = this;
    const small = modulus >> SPARE_BITS;
    const column = images.map(() => 0);
    let denominator = guess;
    let combine = chineseRemainder(this.fields, denominator);
    let numerators: bigint[] = [];
    for (let i = 0; i < this.weights.length; i++) {
      for (let k = 0; k < images.length; k++) column[k] = images[k][i];
      let value = column.some(Boolean) ? combine(column) : 0n;
      if (value > small) value -= modulus;
      if (value < -small) {
        const missing = denominatorOf(value, modulus);
        if (missing === undefined) return undefined;
        denominator *= missing;
        combine = chineseRemainder(this.fields, denominator);
        numerators = numerators.map((n) => n * missing);
        value = balancedMod(value * missing, modulus);
      }
      numerators.push(value);
    }
    return { shape: this.shape, numerators, denominator };
  }
}
