/** Syntax errors that come from another keyboard, country or program, whatever the grammar was looking for. */
import { Mistake, replacement } from '../mistake';
import type { Token } from '../syntax';
import { syntaxError, type Place } from './place';

const FULL_WIDTH = /^[\uff01-\uff5e、。]$/;

const CHARACTER_HINTS: readonly (readonly [RegExp, string])[] = [
  [/°/, 'Angles are in radians: write pi/6 for 30°.'],
  [/%/, 'A comment starts with #.'],
  [/\|/, 'An absolute value is not a rational function.'],
  [/[±∓]/, 'Write one item for each sign.'],
  [/[<>≤≥]/, 'A point is written in round brackets, and a range as “for t in [0, 1]”.'],
  [/['′’]/, 'A name has only letters, digits and underscores.'],
  [/[.…]/, 'Numbers are exact: write a decimal that goes on as a fraction.'],
  [/[∛∜]/, 'Only square roots are available.'],
  [/∞/, 'Without a range, the preview draws the whole curve or surface.'],
  [/\p{Lm}|[ªº⁽⁾]/u, 'Only digits can be raised like this: write the exponent after ^.'],
  [/\ufffd/, 'It stands for a character that was lost when the file was read in the wrong encoding.'],
  [/\0/, 'The file may be in UTF-16, or may not be text.'],
];

interface Idiom {
  readonly pattern: RegExp;
  readonly message: string;
  readonly title: string;
  /** From the pattern's first group, if it has one. */
  rewrite(group: string): string;
}

/** Each is found at the error, and its fix rewrites every match in the statement. */
const IDIOMS: readonly Idiom[] = [
  {
    pattern: /\$+/g,
    message: 'A formula needs no “$” around it.',
    title: 'Remove the dollar signs',
    rewrite: () => '',
  },
  { pattern: /—/g, message: '“—” is a dash, not a minus sign.', title: 'Write a minus sign', rewrite: () => '-' },
  {
    pattern: /(?<![a-zA-Z_])(?:np|numpy|math|Math|sp|sym|sympy)\.(?=[a-z])/g,
    message: 'Functions and pi are written without the name of a module.',
    title: 'Remove the names of modules',
    rewrite: () => '',
  },
  {
    pattern: /(?<=[\d.])\*\^(?=-?\d)/g,
    message: 'A power of ten is written as in 1.5e-3.',
    title: 'Write “e”',
    rewrite: () => 'e',
  },
  {
    pattern: / ?\\(?:mathrm|mathit|operatorname|text)\{\s*(\w+)\s*\} ?/g,
    message: 'Names are written without LaTeX’s commands for fonts.',
    title: 'Remove the commands for fonts',
    rewrite: (name) => ` ${name} `,
  },
  {
    pattern: /\\([lr])angle(?![a-zA-Z])/g,
    message: 'A point is written in round brackets.',
    title: 'Write round brackets',
    rewrite: (side) => (side === 'l' ? '(' : ')'),
  },
];

export function foreignText(place: Place): Mistake | undefined {
  return fullWidth(place) ?? decimalComma(place) ?? idiom(place) ?? strangeCharacter(place);
}

function fullWidth({ tokens }: Place): Mistake | undefined {
  const wide = tokens.filter((token) => FULL_WIDTH.test(token.text));
  if (wide.length === 0) return undefined;
  const edits = wide.map(({ start, end, text }) => ({
    span: { start, end },
    text: { '、': ', ', '，': ', ', '。': '.' }[text] ?? text.normalize('NFKC'),
  }));
  const message = `“${wide[0].text}” is a full-width character, as East Asian keyboards type it. Write “${edits[0].text.trim()}”.`;
  return new Mistake('full-width', message, wide[0], [{ title: 'Replace the full-width characters', edits }]);
}

function isTightComma(text: string, { kind, start, end }: Token): boolean {
  return kind === 'comma' && /^\d,\d$/.test(text.slice(start - 1, end + 1));
}

/** A comma between digits, outside all brackets: at the error, or before it in a claim, where it starts a new part. */
function decimalComma({ text, tokens, found, span }: Place): Mistake | undefined {
  let depth = 0;
  const comma = tokens.find((token) => {
    depth += token.kind === 'open' ? 1 : token.kind === 'close' ? -1 : 0;
    return token.start <= span.start && (depth === 0 || token === found) && isTightComma(text, token);
  });
  if (!comma) return undefined;
  const message = 'This looks like a decimal comma. Decimals are written with a point: 1.5.';
  return new Mistake('decimal-comma', message, comma, [replacement('Write a decimal point', comma, '.')]);
}

function idiom({ text, span }: Place): Mistake | undefined {
  const code = text.replace(/#[^\r\n]*/g, (comment) => ' '.repeat(comment.length));
  for (const { pattern, message, title, rewrite } of IDIOMS) {
    const edits = [...code.matchAll(pattern)].map(({ 0: match, 1: group, index }) => ({
      span: { start: index, end: index + match.length },
      text: rewrite(group),
    }));
    const here = edits.find((edit) => edit.span.start <= span.start && span.start < edit.span.end);
    if (here) return syntaxError(message, here.span, { title, edits });
  }
  return undefined;
}

function strangeCharacter({ text, tokens, found, previous }: Place): Mistake | undefined {
  if (!found) return undefined;
  const slashes = [previous, found].find((token) => token && text.startsWith('//', token.start));
  if (slashes) {
    const span = { start: slashes.start, end: slashes.start + 2 };
    return syntaxError('A comment starts with #, not with //.', span, replacement('Write “#”', span, '#'));
  }
  if (found.kind !== 'other' || found.text === '∈') return undefined;
  if (/[;.]/.test(found.text) && found.end === text.length) {
    return syntaxError(
      `A statement ends without “${found.text}”.`,
      found,
      replacement(`Remove “${found.text}”`, found, ''),
    );
  }
  if (found.text === ';') return semicolon(text, tokens, found);
  const code = `U+${(found.text.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
  const visible = /[!-~]/.test(found.text) ? `“${found.text}”` : `“${found.text}” (${code})`;
  const hint = CHARACTER_HINTS.find(([pattern]) => pattern.test(found.text))?.[1];
  return syntaxError(
    `The character ${/\p{C}/u.test(found.text) ? code : visible} has no meaning here.${hint ? ` ${hint}` : ''}`,
    found,
  );
}

/** Where decimals have a comma, coordinates have semicolons between them. */
function semicolon(text: string, tokens: readonly Token[], found: Token): Mistake {
  const edits = tokens.flatMap((token) => {
    const rewritten =
      token.text === ';' ? (/\d/.test(text[token.end] ?? '') ? ', ' : ',') : isTightComma(text, token) && '.';
    return rewritten ? [{ span: { start: token.start, end: token.end }, text: rewritten }] : [];
  });
  const message = 'Coordinates are parted by commas, not semicolons, and decimals have a point, not a decimal comma.';
  return syntaxError(message, found, { title: 'Write commas and decimal points', edits });
}
