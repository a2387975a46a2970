/** Words the message when the grammar finds nothing that fits. */
import { EXAMPLES } from './examples';
import { at, bracketing, excerpt, Mistake, replacement } from './mistake';
import type { Fix, Span } from './model';
import { nearest } from './spelling';
import type { Keyword, Token } from './syntax';
import { KEYWORDS } from './words';

/** What the grammar was looking for. */
export type Wanted =
  | 'keyword'
  | 'name'
  | 'parameters'
  | 'parameter'
  | 'parameters-end'
  | 'equals'
  | 'colon'
  | 'relation'
  | 'operand'
  | 'close'
  | 'one-separator'
  | 'argument'
  | 'argument-end'
  | 'function-power'
  | 'square-root'
  | 'fraction-part'
  | 'net'
  | 'in'
  | 'bounds'
  | 'end';

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}', '⟨': '⟩', '\\{': '\\}' };

const FULL_WIDTH = /^[\uff01-\uff5e、。]$/;

const CHARACTER_HINTS: readonly (readonly [RegExp, string])[] = [
  [/°/, 'Angles are in radians: write pi/6 for 30°.'],
  [/[%]/, 'A comment starts with #.'],
  [/[|]/, 'An absolute value is not a rational function.'],
  [/[±∓]/, 'Write one item for each sign.'],
  [/[<>≤≥]/, 'A point is written in round brackets, and a range as “for t in [0, 1]”.'],
  [/['′’]/, 'A name has only letters, digits and underscores.'],
  [/[∛∜]/, 'Only square roots are available.'],
  [/\p{Lm}|[ªº⁽⁾]/u, 'Only digits can be raised like this: write the exponent after ^.'],
  [/\ufffd/, 'It stands for a character that was lost when the file was read in the wrong encoding.'],
  [/\0/, 'The file may be in UTF-16, or may not be text.'],
];

interface Place {
  readonly text: string;
  /** Without comments. */
  readonly tokens: readonly Token[];
  /** Undefined at the end of the statement. */
  readonly found?: Token;
  readonly previous?: Token;
  readonly span: Span;
}

export function syntaxMistake(
  wanted: Wanted,
  text: string,
  all: readonly Token[],
  offset: number,
  context?: Span,
): Mistake {
  const tokens = all.filter(({ kind }) => kind !== 'comment' && kind !== 'spacing');
  const found = tokens.find((token) => token.end > offset);
  const previous = tokens.findLast((token) => token.end <= offset);
  const place = { text, tokens, found, previous, span: found ?? previous ?? at(0) };
  return (
    fullWidth(place) ??
    decimalComma(place) ??
    strangeToken(wanted, place) ??
    missing(wanted, place, context ?? place.span)
  );
}

function syntax(message: string, span: Span, ...fixes: Fix[]): Mistake {
  return new Mistake('syntax', message, span, fixes);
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

/** A comma that the grammar cannot place, with a digit close on either side. */
function decimalComma({ text, found }: Place): Mistake | undefined {
  if (found?.kind !== 'comma' || !/^\d,\d$/.test(text.slice(found.start - 1, found.end + 1))) return undefined;
  return new Mistake(
    'decimal-comma',
    'This looks like a decimal comma. Decimals are written with a point: 1.5.',
    found,
    [replacement('Write a decimal point', found, '.')],
  );
}

/** A token that is wrong in itself, whatever was wanted. */
function strangeToken(wanted: Wanted, { text, found, previous }: Place): Mistake | undefined {
  if (!found) return undefined;
  if (
    found.kind === 'divide' &&
    (text.startsWith('//', found.start) || (previous?.text === '/' && found.text === '/'))
  ) {
    return syntax('A comment starts with #, not with //.', found);
  }
  if (found.kind === 'keyword' || found.kind === 'function') {
    if (wanted === 'name' || wanted === 'parameter') {
      return syntax(`“${found.text}” has a meaning of its own and cannot be a name.`, found);
    }
    if (Object.hasOwn(EXAMPLES, found.text))
      return syntax(`“${found.text}” starts a statement, so it must start a line.`, found);
  }
  if (found.kind !== 'other' || found.text === '∈') return undefined;
  if (/[;.]/.test(found.text) && found.end === text.length) {
    return syntax(`A statement ends without “${found.text}”.`, found, replacement(`Remove “${found.text}”`, found, ''));
  }
  if (found.text === ';') {
    return syntax(
      'Coordinates are parted by commas, not semicolons, and decimals have a point, not a decimal comma.',
      found,
    );
  }
  const code = `U+${(found.text.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
  const shown = /[!-~]/.test(found.text)
    ? `“${found.text}”`
    : /\p{C}/u.test(found.text)
      ? code
      : `“${found.text}” (${code})`;
  const hint = CHARACTER_HINTS.find(([pattern]) => pattern.test(found.text))?.[1];
  return syntax(`The character ${shown} has no meaning here.${hint ? ` ${hint}` : ''}`, found);
}

function missing(wanted: Wanted, place: Place, context: Span): Mistake {
  const { text, tokens, found, previous, span } = place;
  const example = `as in “${EXAMPLES[tokens[0]?.text as Keyword]}”`;
  const end = at(previous?.end ?? 0);
  const swap = (kind: Token['kind'], sign: string): Fix[] =>
    found?.kind === kind ? [replacement(`Write “${sign}”`, found, sign)] : [];
  switch (wanted) {
    case 'keyword':
      return missingKeyword(place);
    case 'name':
      return syntax(`A name must follow “${tokens[0].text}”, ${example}.`, span);
    case 'parameters':
      return syntax(`The parameters must follow the name, in brackets, ${example}.`, span);
    case 'parameter':
      return syntax('The name of a parameter is missing here.', span);
    case 'parameters-end':
      return syntax(
        `The parameters are names with commas between them and a closing bracket after them, ${example}.`,
        span,
      );
    case 'equals':
      if (!found && tokens[0].text === 'param') {
        return syntax(`A param needs a value too, ${example}.`, span, replacement('Give it the value 1', end, ' = 1'));
      }
      if (found?.kind === 'open' && tokens[0].text === 'let') {
        return syntax('“let” names a number or a point. What has parameters is a “curve” or a “surface”.', span);
      }
      return syntax(`“=” and a formula must follow here, ${example}.`, span, ...swap('colon', '='));
    case 'colon':
      return syntax(`A colon must follow the name, ${example}.`, span, ...swap('equals', ':'));
    case 'relation':
      if (found && found.kind !== 'comma') return leftOver(place);
      return syntax('An equation needs “=” and a right side.', span, replacement('Add “= 0”', end, ' = 0'));
    case 'operand':
      return missingOperand(place);
    case 'close':
      return unclosed(place, context);
    case 'one-separator':
      return syntax(
        'A point has commas or colons between its coordinates, not both; decimals have a point, not a decimal comma.',
        span,
      );
    case 'argument':
      return syntax(`“${excerpt(text, context)}” needs an argument in brackets.`, context);
    case 'argument-end':
      return syntax(
        'It is unclear where the argument of the function ends. Put it in brackets.',
        { start: context.start, end: span.end },
        bracketing(`Take “${excerpt(text, context)}” as the argument`, context),
      );
    case 'function-power':
      return syntax(
        'Only a positive power can stand on a function, as in sin^2(u). Inverse functions are not available.',
        span,
      );
    case 'square-root':
      return syntax('Only square roots are available.', span);
    case 'fraction-part':
      return syntax('\\frac needs a numerator and a denominator, each in braces.', span);
    case 'net':
      return syntax('The control points must follow “bezier”, in square brackets.', span);
    case 'in':
    case 'bounds':
      return syntax('A range is written as in “for t in [0, 1]”.', span);
    case 'end':
      return leftOver(place);
  }
}

function missingKeyword({ text, tokens, span }: Place): Mistake {
  const [first, second] = tokens;
  const meant = first?.kind === 'name' ? nearest(first.text, KEYWORDS) : undefined;
  if (meant) {
    const message = `No statement starts with “${excerpt(text, first)}”. Did you mean “${meant}”?`;
    return syntax(message, span, replacement(`Change to “${meant}”`, first, meant));
  }
  const equals = tokens.findIndex((token) => token.kind === 'equals');
  const guess =
    equals === 1 ? 'let' : second?.kind !== 'open' || equals < 0 ? undefined : equals === 4 ? 'curve' : 'surface';
  const fixes = guess ? [replacement(`Start with “${guess}”`, at(0), `${guess} `)] : [];
  return syntax(
    'A statement starts with a keyword such as “surface”, “curve” or “let”, and a comment with #.',
    span,
    ...fixes,
  );
}

function missingOperand({ found, previous, span }: Place): Mistake {
  const after = previous?.text;
  if (!found) return syntax(`The statement ends after “${after}”, where a formula should follow.`, span);
  if (previous?.kind === 'open' && found.kind === 'close') {
    return syntax('These brackets are empty.', { start: previous.start, end: found.end });
  }
  const what = previous?.kind === 'power' ? 'An exponent' : previous?.kind === 'comma' ? 'An entry' : 'A term';
  return syntax(`${what} is missing between “${after}” and “${found.text}”.`, span);
}

function unclosed(place: Place, open: Span): Mistake {
  const { text, found, previous } = place;
  const opener = text.slice(open.start, open.end);
  const closer = CLOSERS[opener];
  if (found?.kind === 'close') {
    const message = `“${opener}” is closed by “${found.text}” instead of “${closer}”.`;
    return syntax(message, found, replacement(`Write “${closer}”`, found, closer));
  }
  if (found && found.kind !== 'equals' && found.text !== 'for') return leftOver(place);
  const fix = replacement(`Add “${closer}” at the end`, at(previous?.end ?? 0), closer);
  return syntax(`This “${opener}” is never closed.`, open, fix);
}

/** The formula is complete, and more follows. */
function leftOver({ found, span, tokens }: Place): Mistake {
  switch (found?.kind) {
    case 'close':
      return syntax(`This “${found.text}” closes no bracket.`, span, replacement('Remove the bracket', span, ''));
    case 'equals':
      return syntax(
        'There is one “=” too many. Is a comma missing before it, or the keyword of a new statement?',
        span,
      );
    case 'comma':
    case 'colon':
      return syntax(
        tokens[0].text === 'implicit'
          ? 'An implicit surface has one equation.'
          : 'The coordinates of a point go in brackets, as in (s, t, s t).',
        span,
      );
    case 'power':
    case 'superscript':
      return syntax('A power of a power needs brackets here.', span);
  }
  if (found?.text === 'for') return syntax('Only a curve or a surface has a range, after its whole formula.', span);
  if (found?.text === 'weight')
    return syntax('Only a control point in “bezier [ … ]” has a weight, and only one.', span);
  return syntax(`The statement is complete before “${excerpt(found?.text ?? '', { start: 0, end: Infinity })}”.`, span);
}
