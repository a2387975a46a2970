import { PLAIN } from '../../language/print';
import { alphanumericName } from './names';
import { bracketed, type Dialect } from './script';

/** Every built-in name begins with a capital, and these capitals are built in themselves. */
const BUILT_IN = /^([CDEIKNO]$|[A-Z].*[A-Za-z])/;

function list(name: string, values: readonly string[]): string {
  return `${name} = ${bracketed('{', values, '}')};`;
}

export const MATHEMATICA: Dialect = {
  spell: alphanumericName,
  isReserved: (name) => BUILT_IN.test(name),
  comment: (text) => `(* ${text.replaceAll('*)', '* )').replaceAll('(*', '( *')} *)`,
  declare: ({ variables }) => [`Clear[${variables.join(', ')}];`],
  notation: () => ({ ...PLAIN, root: (radicand) => `Sqrt[${radicand}]` }),
  polynomial: (name, value) => `${name} = ${value};`,
  list,
  table: (name, rows) =>
    list(
      name,
      rows.map((row) => `{${row.join(', ')}}`),
    ),
  rules: (name, rules) =>
    list(
      name,
      rules.map(([variable, value]) => `${variable} -> ${value}`),
    ),
};
