import fc from 'fast-check';

export const BALL = 'surface ball(s, t) = (2s, 2t, 1 - s^2 - t^2) / (1 + s^2 + t^2)';

const COEFFICIENT = fc.noBias(fc.tuple(fc.constantFrom('+', '-'), fc.integer({ min: 1, max: 9 })));

/** A surface of bidegree (n, n) with every term. */
export function denseSurface(name, n, seed = 1) {
  const coordinate = fc.array(COEFFICIENT, { minLength: (n + 1) ** 2, maxLength: (n + 1) ** 2 });
  const term = ([sign, size], k) => `${sign} ${size} s^${Math.floor(k / (n + 1))} t^${k % (n + 1)}`;
  const coordinates = fc.sample(coordinate, { seed, numRuns: 4 }).map((terms) => terms.map(term).join(' '));
  return `surface ${name}(s, t) = (${coordinates.join(' : ')})`;
}
