import { adjoinedNotation, rootName, rootRelation } from './adjoined-roots';
import { alphanumericName, isWord } from './names';
import { bracketed, type Dialect, type RingOfItem } from './script';

/** Greek names that are built in, and the names of output lines. */
const BUILT_IN = /^(chi|pi|zeta|o\d+)$/;

/** The interpreter recurses once for each sign, and overflows its stack on a long sum. */
const MOST_SUMMANDS = 200;

function declare({ name, variables, roots }: RingOfItem): string[] {
  const extension = `QQ[${roots.map(rootName).join(', ')}]/(${roots.map(rootRelation).join(', ')})`;
  return [`${name} = ${roots.length === 0 ? 'QQ' : `(toField(${extension}))`}[${variables.join(', ')}];`];
}

export const MACAULAY2: Dialect = {
  spell: alphanumericName,
  isReserved: (name) => isWord(name) || BUILT_IN.test(name),
  comment: (text) => `-- ${text}`,
  declare,
  resume: ({ name }) => `use ${name};`,
  notation: ({ roots }) => adjoinedNotation(roots),
  sum: (summands) => (summands.length > MOST_SUMMANDS ? bracketed('sum {', summands, '}') : summands.join(' ')),
  polynomial: (name, value) => `${name} = ${value};`,
  list: (name, values) => `${name} = ${bracketed('{', values, '}')};`,
  table: (name, rows) =>
    `${name} = matrix ${bracketed(
      '{',
      rows.map((row) => `{${row.join(', ')}}`),
      '}',
    )};`,
};
