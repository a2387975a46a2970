import type { Keyword } from './syntax';

/** A short statement of each kind, for messages and hovers. */
export const EXAMPLES: Readonly<Record<Keyword, string>> = {
  let: 'let k = 3/2',
  param: 'param R = 2',
  surface: 'surface saddle(s, t) = (s, t, s t)',
  curve: 'curve parabola(t) = (t, t^2)',
  implicit: 'implicit sphere: x^2 + y^2 + z^2 = 1',
  equation: 'equation saddle: z = x y',
  inverse: 'inverse saddle: s = x, t = y',
  mubasis: 'mubasis parabola: (1, 0, -t), (t, -1, 0)',
};
