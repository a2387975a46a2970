/** "Did you mean". */
import { range } from '../algebra/arrays';

/** Insertions, deletions, changes and swaps of neighbours; infinite once it is sure to be past the most wanted. */
function editDistance(a: string, b: string, most: number): number {
  if (most <= 0) return a === b ? 0 : Infinity;
  let before: number[] = [];
  let previous = range(b.length + 1);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(previous[j] + 1, row[j - 1] + 1, previous[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1])
        row[j] = Math.min(row[j], before[j - 2] + 1);
    }
    if (Math.min(...row) > most) return Infinity;
    [before, previous] = [previous, row];
  }
  return previous[b.length];
}

/** The first of the nearest candidates, if it is near enough to be a slip: one edit in three letters, or case alone. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  let allowed = Math.min(2, Math.floor(word.length / 3));
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) > allowed) continue;
    const distance = editDistance(word.toLowerCase(), candidate.toLowerCase(), allowed);
    if (distance <= allowed) [best, allowed] = [candidate, distance - 1];
  }
  return best;
}
