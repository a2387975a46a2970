import { PLAIN, type Notation } from '../../language/print';
import { asciiName } from './names';
import { bracketed, type Dialect } from './script';

const IMPORTED = ['Add', 'I', 'Matrix', 'Rational', 'sqrt', 'symbols'];

const KEYWORDS = (
  'False None True and as assert async await break class continue def del elif else except finally for from global ' +
  'if import in is lambda nonlocal not or pass raise return try while with yield'
).split(' ');

/** Python's compiler recurses once for each sign, and gives up on a long sum. */
const MOST_SUMMANDS = 200;

/** Python refuses decimal numbers of more than 4,300 digits. */
const HEXADECIMAL_FROM = 10n ** 4000n;

function integer(n: bigint): string {
  return n < HEXADECIMAL_FROM ? `${n}` : `0x${n.toString(16)}`;
}

const NOTATION: Notation = {
  ...PLAIN,
  number: ({ n, d }) => (d === 1n ? integer(n) : `Rational(${integer(n)}, ${integer(d)})`),
  power: (base, exponent) => `${base}**${exponent}`,
};

export const SYMPY: Dialect = {
  spell: asciiName,
  isReserved: (name) => IMPORTED.includes(name) || KEYWORDS.includes(name),
  preamble: `from sympy import ${IMPORTED.join(', ')}`,
  comment: (text) => `# ${text}`,
  declare: ({ variables }) => [`${variables.join(', ')} = symbols('${variables.join(' ')}')`],
  notation: () => NOTATION,
  sum: (summands) => (summands.length > MOST_SUMMANDS ? bracketed('Add(', summands, ')') : summands.join(' ')),
  polynomial: (name, value) => `${name} = ${value}`,
  list: (name, values) => `${name} = ${bracketed('Matrix([', values, '])')}`,
  table: (name, rows) =>
    `${name} = ${bracketed(
      'Matrix([',
      rows.map((row) => `[${row.join(', ')}]`),
      '])',
    )}`,
  rules: (name, rules) =>
    `${name} = ${bracketed(
      '{',
      rules.map(([variable, value]) => `${variable}: ${value}`),
      '}',
    )}`,
};
