import { adjoinedNotation, rootName, rootRelation } from './adjoined-roots';
import { asciiName, isWord } from './names';
import { bracketed, type Dialect, type RingOfItem } from './script';

/** Singular adjoins one root to the rationals. Several become variables of a quotient ring. */
function declare({ name, variables, roots }: RingOfItem): string[] {
  const ring = (field: string, names: readonly string[]): string =>
    `ring ${name} = ${field}, (${names.join(', ')}), dp;`;
  if (roots.length === 0) return [ring('0', variables)];
  if (roots.length === 1)
    return [ring(`(0, ${rootName(roots[0])})`, variables), `minpoly = ${rootRelation(roots[0])};`];
  return [
    ring('0', [...variables, ...roots.map(rootName)]),
    `qring ${name}oots = std(ideal(${roots.map(rootRelation).join(', ')}));`,
    'option(qringNF);',
  ];
}

export const SINGULAR: Dialect = {
  spell: asciiName,
  isReserved: isWord,
  comment: (text) => `// ${text}`,
  declare,
  notation: ({ roots }) => adjoinedNotation(roots),
  polynomial: (name, value) => `poly ${name} = ${value};`,
  list: (name, values) => `ideal ${name} = ${bracketed('ideal(', values, ')')};`,
  table: (name, rows) =>
    `matrix ${name}[${rows.length}][${rows[0].length}] =\n  ${rows.map((row) => row.join(', ')).join(',\n  ')};`,
};
