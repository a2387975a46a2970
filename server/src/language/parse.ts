/** The generated parser, with types. */
import { rational, type Rational } from '../algebra/rational';
import { parse } from './generated/parser';
import { checkLimit } from './limits';
import type { Span } from './model';
import type { StatementSyntax, Token } from './syntax';
import { syntaxMistake, type Wanted } from './syntax-errors';
import { functionNamed, isReserved } from './words';

const WORDS = {
  isReserved,
  isFunction: (word: string): boolean => (functionNamed(word) ?? 'sqrt') !== 'sqrt',
  // We word the errors ourselves, so the parser need not collect what it expected.
  peg$silentFails: 1,
};

/** Throws a Mistake. */
export function parseStatement(text: string): StatementSyntax {
  return parse(text, {
    ...WORDS,
    startRule: 'StatementStart',
    numberValue,
    checkDepth: (depth: number, offset: number) =>
      checkLimit('nesting', depth, 'The nesting of brackets and exponents', { start: offset - 1, end: offset }),
    fail: (wanted: Wanted, offset: number, context?: Span) => {
      throw syntaxMistake(wanted, text, tokenize(text), offset, context);
    },
  }) as StatementSyntax;
}

export function tokenize(text: string): Token[] {
  return parse(text, { ...WORDS, startRule: 'TokensStart' }) as Token[];
}

/** Of an integer, a decimal, a superscript or a fraction such as ½. */
function numberValue(literal: string, span: Span): Rational {
  checkLimit('digits', literal.length, 'The number of digits', span);
  if (/^\d+$/.test(literal)) return rational(BigInt(literal));
  const plain = literal.normalize('NFKC').replace('−', '-');
  if (plain.includes('⁄')) return rational(BigInt(plain.split('⁄')[0]), BigInt(plain.split('⁄')[1]));
  const [mantissa, exponent = '0'] = plain.split(/e/i);
  checkLimit('exponent', Math.abs(Number(exponent)), 'The exponent', span);
  const [whole, decimals = ''] = mantissa.split('.');
  const shift = Number(exponent) - decimals.length;
  const [digits, scale] = [BigInt(whole + decimals), 10n ** BigInt(Math.abs(shift))];
  return shift < 0 ? rational(digits, scale) : rational(digits * scale);
}
