/** What to say of a word that cannot be read. Spans count from the start of the statement. */
import { at, problem, replacement, shifted } from './mistake';
import type { Fix, Problem, Span } from './model';
import type { Scope } from './scope';
import { nearest } from './spelling';
import type { Binding, Definition, Parsed, Statement } from './statement';
import type { NameNode, Region } from './syntax';
import { canonicalName, COORDINATES, FUNCTIONS, greekLetter, isClaimKeyword, KEYWORDS, objectionToName } from './words';

/** What the messages need to know of the file. */
export interface Surroundings {
  readonly lineEnd: string;
  /** The line of the first statement that defines the name, wherever it stands. */
  lineDefining(name: string): number | undefined;
  /** Where a definition can go before the statement and the comments above it, counted from the statement's start. */
  readonly insertionPoint: () => number;
}

const UNAVAILABLE =
  /^\\?(log|ln|lg|log10|log2|(a|arc|ar)(sin|cos|tan|cot|sec|csc)h?2?|abs|sign|sgn|floor|ceil|min|max|mod|cbrt|pow|erf)$/i;

const OTHER_SPELLINGS: Readonly<Record<string, string>> = {
  tg: 'tan',
  ctg: 'cot',
  cosec: 'csc',
  sen: 'sin',
  sh: 'sinh',
  ch: 'cosh',
  th: 'tanh',
};

/** Seeking a near name in a large file is too slow to do for every statement of it. */
const MOST_CANDIDATES = 200;

function everywhere(title: string, places: readonly Span[], text: string): Fix {
  return { title, edits: places.map((place) => ({ span: shifted(place, 0), text })) };
}

export function ambiguousWord(places: readonly NameNode[], readings: readonly (readonly Binding[])[]): Problem {
  const [{ text }] = places;
  const spelled = readings.map((pieces) => pieces.map(({ from, to }) => text.slice(from, to)).join(' '));
  const fixes = spelled.map((product) => everywhere(`Write “${product}”`, places, product));
  return problem(
    'error',
    'ambiguous-name',
    `“${text}” could be ${spelled.join(' or ')}. Put spaces between the factors.`,
    places[0],
    fixes,
  );
}

/** The definition is broken, or is an `implicit` item. */
export function unusableName({ name, line, item }: Definition, span: Span): Problem {
  if (item)
    return problem(
      'error',
      'implicit-item',
      `${name} is given by an equation, and a curve or a surface with parameters is needed here.`,
      span,
    );
  return problem(
    'error',
    'broken-name',
    `${name} cannot be used until the error in its definition on line ${line} is mended.`,
    span,
  );
}

function notYetDefined(name: string, span: Span, parsed: Parsed, file: Surroundings): Problem | undefined {
  if (parsed.name && !isClaimKeyword(parsed.keyword) && canonicalName(parsed.name.text) === name) {
    return problem('error', 'unknown-name', `${name} cannot be used in its own definition.`, span);
  }
  const line = file.lineDefining(name);
  return line
    ? problem(
        'error',
        'unknown-name',
        `${name} is defined only on line ${line}. A name must be defined before it is used.`,
        span,
      )
    : undefined;
}

export function unknownSubject(
  node: NameNode,
  parsed: Parsed,
  definitions: Scope['definitions'],
  file: Surroundings,
): Problem {
  const name = canonicalName(node.text);
  const other = definitions.get(name);
  if (other)
    return problem(
      'error',
      'claim',
      `A claim is about a curve or a surface, and ${name} is a “${other.keyword}”.`,
      node,
    );
  const items = [...definitions.values()].filter(({ keyword }) => keyword === 'curve' || keyword === 'surface');
  const meant = nearest(
    name,
    items.slice(-MOST_CANDIDATES).map((item) => item.name),
  );
  const message = `There is no curve or surface called ${name}.${meant ? ` Did you mean ${meant}?` : ''}`;
  const fixes = meant ? [replacement(`Change to “${meant}”`, node, meant)] : [];
  return notYetDefined(name, node, parsed, file) ?? problem('error', 'unknown-name', message, node, fixes);
}

export function unknownWord(
  places: readonly NameNode[],
  region: Region,
  scope: Scope,
  { parsed, locals }: Pick<Statement, 'parsed' | 'locals'>,
  file: Surroundings,
): Problem {
  const [node] = places;
  const name = canonicalName(node.text);
  const error = (message: string, fixes: readonly Fix[] = []): Problem =>
    problem('error', 'unknown-name', message, node, fixes);
  const listed = scope.locals.map((local) => local.name).join(', ');
  if (isClaimKeyword(parsed.keyword)) {
    const elsewhere = locals[region === 'parameters' ? 'coordinates' : 'parameters'].some(
      (local) => local.name === name,
    );
    if (elsewhere || COORDINATES.includes(name))
      return error(`${name} cannot stand here: this part of the claim is in the ${region} ${listed}.`);
  }
  const early = notYetDefined(name, node, parsed, file);
  if (early) return early;
  if (UNAVAILABLE.test(name)) {
    return problem(
      'error',
      'unknown-function',
      `${name} is not available. The functions are ${FUNCTIONS.join(', ')}.`,
      node,
    );
  }
  if (name.startsWith('\\')) return error(`The LaTeX command ${name} has no meaning here.`);

  const meant = suggestion(name, scope, /[\r\n]/.test(parsed.text[node.start - 1] ?? ''));
  const missing = missingFactor(name, scope);
  const declarable = [...new Set([missing ?? name, name])].filter(
    (candidate) => !objectionToName(candidate, 'param') && !file.lineDefining(candidate),
  );
  const fixes = [
    ...(meant ? [everywhere(`Change to “${meant}”`, places, meant)] : []),
    ...declarable.map((param) =>
      replacement(`Declare ${param} as a param`, at(file.insertionPoint()), `param ${param} = 1${file.lineEnd}`),
    ),
  ];
  const hint = meant
    ? ` Did you mean ${meant}?`
    : /\p{Script=Cyrillic}/u.test(name)
      ? ' It has a Cyrillic letter.'
      : listed
        ? ` The ${region} here are ${listed}.`
        : '';
  return error(`${name} is not defined.${hint}`, fixes);
}

function suggestion(name: string, scope: Scope, startsLine: boolean): string | undefined {
  const isKnown = (word: string): boolean => word === '' || scope.readings(word).length === 1;
  // A power whose exponent lost its height in pasting: s2t.
  if (/\d/.test(name) && name.split(/\d+/).every(isKnown)) return name.replace(/\d+/g, '^$& ').trim();
  // A function run together with its neighbours: rcosθ.
  const [, before, func, after] =
    new RegExp(`^(.*?)(${[...FUNCTIONS].sort((a, b) => b.length - a.length).join('|')})(.*)$`).exec(name) ?? [];
  if (func && isKnown(before) && isKnown(after.replace(/^\d+/, '')))
    return `${before} ${func}${after && `(${after})`}`.trim();
  const names = [
    ...scope.locals.map((local) => local.name),
    ...[...scope.definitions.keys()].slice(-MOST_CANDIDATES).reverse(),
  ];
  const otherAlphabet = names.find((known) => greekLetter(known) === name || greekLetter(name) === known);
  const spelling = Object.hasOwn(OTHER_SPELLINGS, name) ? OTHER_SPELLINGS[name] : undefined;
  return (
    otherAlphabet ??
    spelling ??
    nearest(name, [...names, ...FUNCTIONS, 'pi', 'bezier', 'weight', 'for', ...(startsLine ? KEYWORDS : [])])
  );
}

/** In `as`, where s is known, it is more likely a that is missing. */
function missingFactor(name: string, scope: Scope): string | undefined {
  const [first, ...rest] = name;
  return rest.length > 0 && !scope.lookUp(first) && scope.readings(rest.join('')).length === 1 ? first : undefined;
}

/** 2e-3 is a number even where e is a name. */
export function ambiguousExponent(text: string, number: Span, scopes: readonly Scope[]): Problem | undefined {
  const literal = text.slice(number.start, number.end);
  const [, digits, letter, sign, exponent] = /^(.*)(e)([-+−]?)(.*)$/i.exec(literal) ?? [];
  if (!sign || !scopes.some((scope) => scope.lookUp(letter)?.definition?.item === undefined && scope.lookUp(letter)))
    return undefined;
  const [asRead, other] = [
    `(${digits} * 10^${sign === '+' ? '' : '-'}${exponent})`,
    `${digits} ${letter} ${sign} ${exponent}`,
  ];
  const fixes = [asRead, other].map((reading) => replacement(`Write ${reading}`, number, reading));
  return problem(
    'warning',
    'ambiguous-number',
    `${literal} is read as the number ${asRead}, not as ${other}.`,
    number,
    fixes,
  );
}
