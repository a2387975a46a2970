import { bitLength } from '../integer';
import { primeFields, type PrimeField } from '../modular/prime-field';
import { reportProgress } from '../progress';
import { ColumnSpan, SPAN_PRIME_BOUND } from './column-span';
import { PAdicVector, toDigits } from './p-adic';

/** A sparse vector: entry keys[i] is values[i]. */
export interface IntegerVector {
  readonly keys: readonly number[];
  readonly values: readonly bigint[];
}

/** Entry i stands in rows[i], and has the `width` digits from i·width on. */
interface Column {
  readonly rows: Int32Array;
  readonly digits: Int32Array;
  readonly width: number;
}

/**
 * Takes integer vectors one by one, and tells how each depends on the independent ones before it.
 *
 * Both answers are proved. Vectors that are independent modulo a prime are independent. A dependence modulo the
 * prime is lifted p-adically (Dixon, 1982) until the modulus exceeds every entry that the combination could have.
 * If the lift breaks down, the prime was unlucky, and the next is taken.
 */
export class IntegerRelations {
  private readonly fields = primeFields(SPAN_PRIME_BOUND);
  private readonly rowOfKey = new Map<number, number>();
  private readonly independent: IntegerVector[] = [];
  private columns: Column[] = [];
  private span = new ColumnSpan(this.nextField());
  /** Shifts of one vector share their values, and so their digits. */
  private digits = new WeakMap<readonly bigint[], Omit<Column, 'rows'>>();

  /** Keeps an independent vector. For another, returns the c with Σ cᵢ·(kept vector i) + (last c)·vector = 0. */
  add(vector: IntegerVector): bigint[] | undefined {
    for (; ; this.changePrime()) {
      if (this.keep(vector)) {
        this.independent.push(vector);
        return undefined;
      }
      const relation = this.lift(this.toColumn(vector));
      if (relation) return relation;
    }
  }

  private nextField(): PrimeField {
    const { value } = this.fields.next();
    if (!value) throw new RangeError('every prime is unlucky');
    return value;
  }

  private changePrime(): void {
    do {
      this.span = new ColumnSpan(this.nextField());
      this.columns = [];
      this.digits = new WeakMap();
    } while (!this.independent.every((vector) => this.keep(vector)));
  }

  private keep(vector: IntegerVector): boolean {
    const column = this.toColumn(vector);
    const residues = new Float64Array(this.rowOfKey.size);
    column.rows.forEach((row, i) => (residues[row] = column.digits[i * column.width]));
    const isNew = this.span.add(residues);
    if (isNew) this.columns.push(column);
    return isNew;
  }

  private toColumn({ keys, values }: IntegerVector): Column {
    const rows = new Int32Array(keys.length);
    keys.forEach((key, i) => {
      const known = this.rowOfKey.get(key);
      rows[i] = known ?? this.rowOfKey.size;
      if (known === undefined) this.rowOfKey.set(key, rows[i]);
    });
    const digits = this.digits.get(values) ?? toDigits(values, this.span.field.p);
    this.digits.set(values, digits);
    return { rows, ...digits };
  }

  private lift(target: Column): bigint[] | undefined {
    const { columns, span } = this;
    const { p } = span.field;
    const height = this.rowOfKey.size;
    const width = columns.reduce((most, column) => Math.max(most, column.width), target.width);
    // −(target + Σ solutionᵢ·columnᵢ)/p^precision, in digits that may run over.
    const residual = new Float64Array(height * width);
    subtractColumn(residual, width, target, 1);
    const solution = new PAdicVector(p);
    const lowest = new Float64Array(height);
    for (let nextAttempt = width + 2; ;) {
      for (let row = 0; row < height; row++) lowest[row] = residual[row * width];
      const digits = span.solve(lowest);
      if (!digits) return undefined;
      columns.forEach((column, j) => subtractColumn(residual, width, column, digits[j]));
      divideByBase(residual, width, p);
      solution.append(digits);
      if (solution.precision < nextAttempt) continue;
      reportProgress(`lifting a relation among ${columns.length} terms: ${6 * solution.precision} digits`);
      nextAttempt += 1 + (nextAttempt >> 3);
      const relation = solution.reconstruct();
      const room = (solution.precision - width) * Math.log2(p) - Math.log2(columns.length + 1) - 1;
      if (relation?.every((c) => bitLength(c) < room)) return relation;
    }
  }
}

function subtractColumn(residual: Float64Array, stride: number, { rows, digits, width }: Column, factor: number): void {
  if (factor === 0) return;
  for (let i = 0, from = 0; i < rows.length; i++) {
    for (let to = rows[i] * stride, end = to + width; to < end;) residual[to++] -= factor * digits[from++];
  }
}

/** Each row must be a multiple of the base. Carries keep the digits small. */
function divideByBase(residual: Float64Array, width: number, base: number): void {
  for (let start = 0; start < residual.length; start += width) {
    let carry = residual[start] / base;
    for (let at = start + 1; at < start + width; at++) {
      const value = residual[at] + carry;
      carry = Math.floor(value / base);
      residual[at - 1] = value - carry * base;
    }
    residual[start + width - 1] = carry;
  }
}
