import { seededRandom } from '../../server/src/algebra/random';

export const BALL = 'surface ball(s, t) = (2s, 2t, 1 - s^2 - t^2) / (1 + s^2 + t^2)';

/** A surface of bidegree (n, n) with every term. */
export function denseSurface(name, n, seed = 1) {
  const random = seededRandom(seed);
  const coordinate = () =>
    Array.from({ length: (n + 1) ** 2 }, (_, k) => {
      return `${random(2) ? '+' : '-'} ${1 + random(9)} s^${Math.floor(k / (n + 1))} t^${k % (n + 1)}`;
    }).join(' ');
  return `surface ${name}(s, t) = (${Array.from({ length: 4 }, coordinate).join(' : ')})`;
}
