/** The warning about a common factor of homogeneous coordinates, and its fix. */
import { problem, shifted } from './mistake';
import type { Polynomial } from './arithmetic';
import type { Edit, Problem, Span } from './model';
import { printPoly, printSummands, SURF, UNICODE } from './print';
import { unbracketed, type Expression } from './syntax';

const MOST_TERMS_SHOWN = 8;
const SUMMANDS_IN_A_LINE = 8;

/** `names` are those of the variables in the text; without them there is no fix. */
export function commonFactorWarning(
  text: string,
  formula: Expression,
  factor: Polynomial,
  cancelled: readonly Polynomial[],
  names: readonly string[],
): Problem {
  const shown =
    printPoly(factor.slice(0, MOST_TERMS_SHOWN), names, UNICODE) + (factor.length > MOST_TERMS_SHOWN ? ' + …' : '');
  const lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
  const rewrite = (span: Span, replacement: string): Edit => {
    const comments = text.slice(span.start, span.end).match(/#[^\r\n]*/g) ?? [];
    return { span: shifted(span, 0), text: [...comments, replacement].join(`${lineEnd}  `) };
  };
  const printed = cancelled.map((f) =>
    printSummands(f, names, SURF)
      .map(
        (summand, i) =>
          (i === 0 ? '' : i % SUMMANDS_IN_A_LINE === 0 && text.includes(lineEnd) ? `${lineEnd}    ` : ' ') + summand,
      )
      .join(''),
  );
  const point = unbracketed(formula);
  const edits =
    point.kind === 'brackets'
      ? point.entries.map((entry, i) => rewrite(entry, printed[i]))
      : [rewrite(formula, `(${printed.join(' : ')})`)];
  // A parameter can hide a param that came in through a `let`, and then the text cannot name it.
  const fixes = new Set(names).size === names.length ? [{ title: 'Cancel the common factor', edits }] : [];
  return problem(
    'warning',
    'common-factor',
    `The coordinates have the common factor ${shown}. The results are for the map without it.`,
    formula,
    fixes,
  );
}
