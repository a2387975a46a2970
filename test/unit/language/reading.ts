import { expect } from 'vitest';
import { readDocument } from '../../../server/src/language/document';
import { edited } from '../../../server/src/language/edits';
import { PLAIN, printPoly } from '../../../server/src/language/print';

export const surface = (formula, parameters = 's, t') => `surface f(${parameters}) = ${formula}`;
export const curve = (formula) => `curve c(t) = ${formula}`;

/** The last item of a text that has no error. */
export function itemOf(text) {
  const { items, problems } = readDocument(text);
  expect(problems.filter(({ severity }) => severity === 'error')).toEqual([]);
  return items.at(-1);
}

/** Its homogeneous coordinates, with any params left in. */
export function coordinatesOf(text) {
  const { map, symbolic, parameters } = itemOf(text);
  const names = [...parameters.map(({ name }) => name), ...(symbolic?.names ?? [])];
  return (symbolic?.family ?? map).coordinates.map((f) => printPoly(f, names, PLAIN)).join(' : ');
}

/** Each problem with the text that it underlines, and the text after each of its fixes. */
export function problemsOf(text) {
  return readDocument(text).problems.map(({ severity, code, message, span, fixes = [] }) => ({
    severity,
    code,
    message,
    on: text.slice(span.start, span.end),
    fixed: fixes.map((fix) => edited(text, fix.edits)),
  }));
}

export function onlyProblemOf(text) {
  const problems = problemsOf(text);
  expect(problems).toHaveLength(1);
  return problems[0];
}
