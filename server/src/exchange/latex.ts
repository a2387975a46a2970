/** Polynomials and names in LaTeX that needs no package, and that KaTeX reads too. */
import type { Notation } from '../language/print';
import { GREEK_NAMES } from './greek';

export const LATEX: Notation = {
  minus: '-',
  imaginaryUnit: '\\mathrm{i}',
  number: ({ n, d }) => (d === 1n ? `${n}` : `\\frac{${n}}{${d}}`),
  root: (radicand) => `\\sqrt{${radicand}}`,
  power: (base, exponent) => `${base}^{${exponent}}`,
  product: (factors) => factors.join(' '),
  bracket: (text) => `\\left(${text}\\right)`,
};

/** LaTeX has no commands for the Greek letters that look like Latin ones. */
const LATIN_LOOK = new Map([...'ΑΒΕΖΗΙΚΜΝΟΡΤΧο'].map((letter, i) => [letter, 'ABEZHIKMNOPTXo'[i]]));

const GREEK_COMMANDS = new Map(
  [...GREEK_NAMES].flatMap(([letter, name]): [string, string][] => {
    const latin = LATIN_LOOK.get(letter);
    return latin ? [[letter, `\\mathrm{${latin}}`]] : [letter, name].map((spelling) => [spelling, `\\${name}`]);
  }),
);

/** `θ` and `theta` give `\theta`, `r1` and `r_1` give `r_{1}`, and a word is set as one. No name becomes a command. */
export function latexName(name: string): string {
  const plain = name.normalize('NFKC');
  const [, stem, index] = /^([^_]+)_(.+)$/u.exec(plain) ?? /^(\D+)(\d+)$/u.exec(plain) ?? [];
  return index === undefined ? latexWord(plain) : `${latexWord(stem)}_{${latexWord(index)}}`;
}

function latexWord(word: string): string {
  if (/^([a-z]|\d+)$/i.test(word)) return word;
  return GREEK_COMMANDS.get(word) ?? `\\mathit{${[...word].map(latexCharacter).join('')}}`;
}

function latexCharacter(character: string): string {
  if (/[a-z\d']/i.test(character)) return character;
  if (character === '_') return '\\_';
  const greek = GREEK_COMMANDS.get(character);
  if (greek) return `{${greek}}`;
  return /[\p{L}\p{N}]/u.test(character) ? `\\text{${character}}` : '';
}
