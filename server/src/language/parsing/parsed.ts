/** From the text of a statement to all that does not depend on the rest of the file. */
import { checkLimit, LIMITS } from '../limits';
import { Mistake } from '../mistake';
import type { Problem, Span } from '../model';
import { nearest } from '../spelling';
import { splitStatements, type Chunk } from '../split';
import type { Parsed } from '../statement';
import { formulasOf, walk, type NameNode, type Region, type StatementSyntax, type Token } from '../syntax';
import { isClaimKeyword, KEYWORDS } from '../words';
import { decimalCommaProblems, tightCommasOf } from './decimal-comma';
import { looseWords } from './loose-words';
import { parseStatement, tokenize } from './parse';

export function parsedStatement(text: string): Parsed {
  try {
    return fromSyntax(text, parseStatement(text));
  } catch (error) {
    if (!(error instanceof Mistake)) throw error;
    return fromTokens(text, error.toProblem({ start: 0, end: text.length }));
  }
}

type Words = Record<Region, Map<string, NameNode[]>>;

function enter(words: Words, region: Region, word: NameNode): void {
  const places = words[region].get(word.text);
  if (places) places.push(word);
  else words[region].set(word.text, [word]);
}

/** A longer statement is a pasted result, and is not worth reading again for its names. */
const MOST_LOOSE_CHARACTERS = 50_000;

function fromTokens(text: string, error: Problem): Parsed {
  const tokens = tokenize(text.slice(0, MOST_LOOSE_CHARACTERS)).filter((token) => token.kind !== 'comment');
  const { keyword, name, parameters } = headOf(tokens);
  const headEnd = (parameters.at(-1) ?? name)?.end ?? 0;
  const words: Words = { parameters: new Map(), coordinates: new Map() };
  const body = tokens.filter((token) => token.start >= headEnd);
  for (const { region, word } of looseWords(keyword, body)) enter(words, region, word);
  return { text, keyword, name, parameters, words, exponentNumbers: [], tightCommas: [], problems: [error] };
}

/** Each may get a warning, and more would tell nothing new. */
const MOST_EXPONENT_NUMBERS = 100;

function fromSyntax(text: string, syntax: StatementSyntax): Parsed {
  const parameters = 'parameters' in syntax ? syntax.parameters : [];
  const words: Words = { parameters: new Map(), coordinates: new Map() };
  const exponentNumbers: Span[] = [];
  const checkLength = (word: NameNode): void =>
    checkLimit('nameLength', word.text.length, 'The length of this name', word);
  [syntax.name, ...parameters].forEach(checkLength);
  const hasExponents = /[\d.]e[-+−]?\d/i.test(text);
  for (const { region, formula } of formulasOf(syntax)) {
    walk(formula, (node) => {
      const isWanted = hasExponents && exponentNumbers.length < MOST_EXPONENT_NUMBERS;
      if (isWanted && node.kind === 'number' && /e/i.test(text.slice(node.start, node.end))) exponentNumbers.push(node);
      if (node.kind !== 'name') return;
      checkLength(node);
      enter(words, region, node);
    });
  }
  const { keyword, name } = syntax;
  const commas = tightCommasOf(text, syntax);
  const tightCommas = commas.filter((comma) => comma.isSuspect).map((comma) => comma.span);
  return {
    text,
    syntax,
    keyword,
    name,
    parameters,
    words,
    exponentNumbers,
    tightCommas,
    problems: decimalCommaProblems(text, commas),
  };
}

/** A misspelt keyword counts, so that the name is known to be broken rather than undefined. */
function headOf([first, name, open, ...rest]: readonly Token[]): Pick<Parsed, 'keyword' | 'name' | 'parameters'> {
  const meant = nearest(first?.text ?? '', KEYWORDS);
  const keyword = KEYWORDS.find((word) => word === meant);
  if (!keyword || name?.kind !== 'name') return { keyword, parameters: [] };
  const end = rest.findIndex((token) => token.kind !== 'name' && token.kind !== 'comma');
  const listed = open?.kind === 'open' && !isClaimKeyword(keyword) ? rest.slice(0, end < 0 ? undefined : end) : [];
  return { keyword, name: name as NameNode, parameters: listed.filter((token) => token.kind === 'name') as NameNode[] };
}

/** Enough for a keyword, a name and three parameters. */
const HEAD_LENGTH = 5 * LIMITS.nameLength;

/** Any character past ASCII counts as a letter: Unicode classes would cost every start of the program milliseconds. */
const WORD = String.raw`[a-zA-Z_\xc0-\uffff][\w\xc0-\uffff]*`;
const PARAMETERS = String.raw`\(\s*${WORD}(?:\s*,\s*${WORD}){0,2}\s*\)`;
const HEAD = new RegExp(String.raw`^(?:(${WORD})\s+)?${WORD}\s*(?:${PARAMETERS}\s*)?([=:])`);

/**
 * The parts of a statement that does not parse, cut before each line that looks like a head whose keyword is misspelt
 * or missing. That line then gets the error, and what stands before it is read alone.
 */
export function cutAtStrayHeads({ text, keyword }: Parsed): Chunk[] {
  const hasEquations = keyword === 'implicit' || isClaimKeyword(keyword);
  return splitStatements(text, (code) => {
    const line = code.slice(0, HEAD_LENGTH);
    const [head, word, sign] = HEAD.exec(line.normalize('NFKC')) ?? [];
    if (!head) return /^(\/\/|%|-- )/.test(line);
    if (word && nearest(word, KEYWORDS)) return true;
    return sign === '=' && word !== 'for' && !hasEquations;
  });
}
