/** The engine declines to answer. The message completes "not computed, because …". */
export class NotComputed extends Error {}

/** Withholds a result whose independent check fails. */
export function confirm(holds: boolean, result: string): asserts holds {
  if (!holds) throw new NotComputed(`${result} failed its check; this is a fault in μSurf`);
}
