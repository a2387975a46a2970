/** Sums and products of numbers and points. */
import { Mistake } from '../mistake';
import type { Polynomial, Quotient } from './arithmetic';
import type { Frame } from './frame';
import { isPoint, type Point, type Value } from './meaning';

export function sortOf(value: Value): string {
  if (!isPoint(value)) return 'a number';
  return `a point with ${value.entries.length - (value.homogeneous ? 1 : 0)} coordinates`;
}

/** The subject completes "… is zero". A divisor must not vanish at the given values either. */
export function checkDivisor(frame: Frame, divisor: Polynomial, subject: string): void {
  if (divisor.length === 0) throw new Mistake('division-by-zero', `${subject} is zero.`);
  if (frame.symbols.length === 0 || frame.specialized([divisor])[0].length > 0) return;
  const names = frame.symbolsIn([divisor]).flatMap((symbol) => (symbol.value ? [symbol.name] : []));
  throw new Mistake('division-by-zero', `${subject} is zero at the given value of ${names.join(' and ')}.`);
}

export function inverse(frame: Frame, value: Value): Quotient {
  if (isPoint(value)) throw new Mistake('point', 'One cannot divide by a point.');
  checkDivisor(frame, value.numerator, 'This divisor');
  return frame.ring.reciprocal(value);
}

export function checkWeight(frame: Frame, weight: Polynomial): void {
  checkDivisor(frame, weight, 'The weight, which is the last coordinate,');
}

export function affineEntries(frame: Frame, { entries, homogeneous }: Point): readonly Quotient[] {
  if (!homogeneous) return entries;
  const { ring } = frame;
  checkWeight(frame, entries[entries.length - 1].numerator);
  const scale = ring.reciprocal(entries[entries.length - 1]);
  return entries.slice(0, -1).map((entry) => ring.times(entry, scale));
}

export function mapValue(frame: Frame, value: Value, change: (entry: Quotient) => Quotient): Value {
  return isPoint(value) ? { entries: affineEntries(frame, value).map(change), homogeneous: false } : change(value);
}

export function multiply(frame: Frame, a: Value, b: Value): Value {
  if (!isPoint(a)) return mapValue(frame, b, (entry) => frame.ring.times(a, entry));
  if (!isPoint(b)) return multiply(frame, b, a);
  throw new Mistake('point', 'Two points cannot be multiplied. Is a comma or a sign missing between them?');
}

/** The terms must all be of one sort. */
export function addUp(frame: Frame, terms: readonly Value[]): Value {
  if (!isPoint(terms[0])) return frame.ring.total(terms as Quotient[]);
  const rows = (terms as Point[]).map((point) => affineEntries(frame, point));
  return { entries: rows[0].map((_, i) => frame.ring.total(rows.map((row) => row[i]))), homogeneous: false };
}
