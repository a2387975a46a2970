import { adjoinedNotation, rootName, rootRelation } from './adjoined-roots';
import { asciiName, isWord } from './names';
import { bracketed, type Dialect, type RingOfItem } from './script';

/** Singular adjoins one root to the rationals. Several become variables of a quotient ring. */
function declare({ name, variables, roots }: RingOfItem): string[] {
  const inVariables = (more: readonly string[] = []): string => `(${[...variables, ...more].join(', ')}), dp;`;
  if (roots.length === 0) return [`ring ${name} = 0, ${inVariables()}`];
  const relations = roots.map(rootRelation).join(', ');
  if (roots.length === 1) {
    return [`ring ${name} = (0, ${rootName(roots[0])}), ${inVariables()}`, `minpoly = ${relations};`];
  }
  return [
    `ring ${name}0 = 0, ${inVariables(roots.map(rootName))}`,
    `qring ${name} = std(ideal(${relations}));`,
    'option(qringNF);',
  ];
}

export const SINGULAR: Dialect = {
  spell: asciiName,
  isReserved: isWord,
  comment: (text) => `// ${text}`,
  declare,
  resume: ({ name }) => `setring ${name};`,
  notation: ({ roots }) => adjoinedNotation(roots),
  polynomial: (name, value) => `poly ${name} = ${value};`,
  list: (name, values) => `ideal ${name} = ${bracketed('ideal(', values, ')')};`,
  table: (name, rows) =>
    `matrix ${name}[${rows.length}][${rows[0].length}] =\n  ${rows.map((row) => row.join(', ')).join(',\n  ')};`,
};
