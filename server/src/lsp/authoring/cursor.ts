/** What stands at an offset. Nothing here reads more of the file than it must, so it is quick in a large one. */
import { LIMITS } from '../../language/limits';
import type { Span, SurfDocument } from '../../language/model';
import { startOfLine } from '../../language/split';
import type { Statement } from '../../language/statement';

/** The index of the last of the sorted spans that starts at or before the offset; −1 if there is none. */
export function lastStartingBy<T>(sorted: readonly T[], offset: number, startOf: (entry: T) => number): number {
  let [low, high] = [-1, sorted.length - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (startOf(sorted[middle]) <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The statement that the offset is in, or follows. */
export function statementAt({ statements }: SurfDocument, offset: number): Statement | undefined {
  return statements[lastStartingBy(statements, offset, ({ span }) => span.start)];
}

export function lineBefore(text: string, offset: number): string {
  return text.slice(startOfLine(text, offset), offset);
}

export function isInComment(text: string, offset: number): boolean {
  return lineBefore(text, offset).includes('#');
}

const LETTER = String.raw`\p{Lu}\p{Ll}\p{Lt}\p{Lo}_`;
const NUMBER_OR_WORD = new RegExp(
  String.raw`\d+\.?\d*(?:[eE][-+−]?\d+)?|(\\?[${LETTER}][${LETTER}\p{Mn}0-9₀-₉]*)`,
  'gu',
);

/** The word that the offset is in or at an end of. */
export function wordAt(text: string, offset: number): (Span & { text: string }) | undefined {
  const from = Math.max(0, offset - LIMITS.nameLength);
  for (const { 1: word, index } of text.slice(from, offset + LIMITS.nameLength).matchAll(NUMBER_OR_WORD)) {
    const start = from + index;
    if (word && start <= offset && offset <= start + word.length)
      return { text: word, start, end: start + word.length };
  }
  return undefined;
}
