import { expect, test } from 'vitest';
import { readDocument } from '../../../server/src/language/document';
import { PLAIN, printFraction, printPoly } from '../../../server/src/language/print';
import { onlyProblemOf } from './reading';

const ITEMS = `param a = 2
param b = 3
surface g(y, x) = (x, y, x y)
surface bowl(s, t, u) = (s u : t u : s^2 + t^2 : u^2)
surface tube(u, v) = (a cos(u), a sin(u), v)
curve c(t) = (t, t^2)
`;

function claimOf(text) {
  const { claims, problems } = readDocument(ITEMS + text);
  expect(problems).toEqual([]);
  return claims[0];
}

test.each([
  ['equation c: x^2 = y', false, ['x^2 - y']],
  ['equation c: x = y/x, b x = 0', false, ['x^2 - y', '3*x']],
  ['equation tube: x^2 + y^2 = 4', false, ['x^2 + y^2 - 4']],
  ['equation tube: x^2 + y^2 = a^2 + b', true, ['x^2 + y^2 - a^2 - 3']],
])('%s', (text, symbolic, equations) => {
  const claim = claimOf(text);
  expect([claim.symbolic, claim.equations.map((f) => printPoly(f, [...'xyza'], PLAIN))]).toEqual([symbolic, equations]);
});

test.each([
  ['inverse c: t = y/x', ['t = y / x']],
  ['inverse g: y = y, x = z/y', ['y = y', 'x = z / y']],
  ['inverse bowl: s/u = x, t = y', ['s = x', 't = y']],
  ['inverse tube: tan(u/2) = y/(a + x), v = z', ['s = y / (x + 2)', 'v = z']],
  ['inverse tube: s = y/(2 + x)', ['s = y / (x + 2)']],
  ['inverse tube: sin(u)/(1 + cos(u)) = y', ['s = y']],
  ['inverse tube: 2tan(u/4)/(1 - tan(u/4)^2) = y', ['s = y']],
])('%s', (text, formulas) => {
  const claim = claimOf(text);
  const names = claim.item.parameters.map(({ name }) => name);
  const shown = ({ left, right }) =>
    `${printFraction(left, names, PLAIN)} = ${printFraction(right, [...'xyz'], PLAIN)}`;
  expect(claim.formulas.map(shown)).toEqual(formulas);
});

test('a μ-basis has its elements, each with its place', () => {
  const text = 'mubasis c: (1, 0, -t),\n  t (1, 0, 0) - (0, 1, 0) # end';
  const { elements, partSpans } = claimOf(text);
  expect(elements.map((line) => line.map((f) => printPoly(f, ['t'], PLAIN)).join())).toEqual(['1,0,-t', 't,-1,0']);
  expect(partSpans.map(({ start, end }) => (ITEMS + text).slice(start, end))).toEqual([
    '(1, 0, -t)',
    't (1, 0, 0) - (0, 1, 0)',
  ]);
});

test.each([
  ['equation c: z = 0', 'unknown-name', 'coordinates x, y'],
  ['equation c: t = x', 'unknown-name', 'coordinates x, y'],
  ['equation c: x y = y x', 'trivial-equation', 'everywhere'],
  ['equation c: sin(x) = y', 'not-algebraic', 'inside a function'],
  ['inverse c: 2 = x', 'claim', 'must depend on t'],
  ['inverse tube: u = y/x', 'claim', 's = tan(u/2)'],
  ['inverse tube: tan(u/4) = y/x', 'claim', 's = tan(u/2)'],
  ['mubasis c: (1, t)', 'point', 'three entries'],
  ['mubasis c: (1, 0, 1/t)', 'claim', 'polynomials'],
])('%s cannot be read, and can be updated', (text, code, words) => {
  expect(onlyProblemOf(ITEMS + text)).toMatchObject({ code, message: expect.stringContaining(words) });
  expect(readDocument(ITEMS + text)).toMatchObject({ claims: [], unreadClaims: [{ kind: text.split(' ')[0] }] });
});

test('a claim is about a curve or a surface', () => {
  expect(onlyProblemOf(`${ITEMS}equation a: x = 0`).message).toContain('a is a “param”');
});

test('a moving line with colons may end in zero', () => {
  expect(claimOf('mubasis c: (t : -1 : 0), (1 : 0 : -t)').elements).toEqual(
    claimOf('mubasis c: (t, -1, 0), (1, 0, -t)').elements,
  );
});
