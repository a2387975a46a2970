/** 0, 1, …, length − 1. */
export function range(length: number): number[] {
  return Array.from({ length }, (_, i) => i);
}

export function total(values: readonly number[]): number {
  return values.reduce((a, b) => a + b, 0);
}

/** The first of the values with the least cost. There must be at least one. */
export function minBy<T>(values: readonly T[], cost: (value: T) => number): T {
  const costs = values.map(cost);
  return values[costs.indexOf(costs.reduce((a, b) => Math.min(a, b)))];
}
