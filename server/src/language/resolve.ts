/** Ties the words of a statement to what they refer to. This is cheap, and is done again for each version of a file. */
import { PI, type Environment, type Piece, type SymbolicConstant } from './meaning';
import { problem } from './mistake';
import type { Problem } from './model';
import {
  ambiguousExponent,
  ambiguousWord,
  unknownSubject,
  unknownWord,
  unusableName,
  type Surroundings,
} from './name-errors';
import { localsOf, Scope } from './scope';
import type { Binding, Definition, Parsed, Statement } from './statement';
import { REGIONS } from './syntax';
import { canonicalName, isClaimKeyword, objectionToName } from './words';

/** More would bury the first, and each costs a search for what was meant. */
const MOST_NAME_ERRORS = 10;

/** Its problems count from the start of the statement. */
export type Resolution = Pick<Statement, 'subject' | 'locals' | 'bindings' | 'problems'>;

export function resolve(
  parsed: Parsed,
  offset: number,
  definitions: ReadonlyMap<string, Definition>,
  file: Surroundings,
): Resolution {
  const problems: Problem[] = [];
  const named = parsed.name && definitions.get(canonicalName(parsed.name.text));
  const isClaim = isClaimKeyword(parsed.keyword);
  const subject = isClaim && named?.keyword !== 'let' && named?.keyword !== 'param' ? named : undefined;
  if (parsed.syntax) {
    const { name, keyword } = parsed.syntax;
    if (!isClaim) {
      const objection = objectionToName(canonicalName(name.text), keyword === 'param' ? 'param' : 'other');
      if (named)
        problems.push(
          problem('error', 'duplicate-name', `${named.name} is already defined on line ${named.line}.`, name),
        );
      else if (objection) problems.push(problem('error', 'reserved-name', objection, name));
    } else if (!subject) problems.push(unknownSubject(name, parsed, definitions, file));
    else if (subject.meaning?.kind !== 'map') problems.push(unusableName(subject, name));
  }

  // A syntax error is told alone. Without a sound subject, nobody knows which names a claim may use.
  const isQuiet = !parsed.syntax || (isClaim && problems.length > 0);
  const locals = localsOf(parsed, offset, subject);
  const bindings = { parameters: new Map<string, Binding[]>(), coordinates: new Map<string, Binding[]>() };
  const scopes = REGIONS.map((region) => {
    const scope = new Scope(locals[region], definitions);
    for (const [word, places] of parsed.words[region]) {
      const readings = scope.readings(word);
      if (readings.length === 1) bindings[region].set(word, readings[0]);
      if (isQuiet || problems.length >= MOST_NAME_ERRORS) continue;
      const unusable = readings[0]?.find((piece) => !piece.meaning)?.definition;
      if (readings.length === 0) problems.push(unknownWord(places, region, scope, { parsed, locals }, file));
      else if (readings.length > 1) problems.push(ambiguousWord(places, readings));
      else if (unusable) problems.push(unusableName(unusable, places[0]));
    }
    return scope;
  });
  for (const number of parsed.exponentNumbers) {
    const warning = ambiguousExponent(parsed.text, number, scopes);
    if (warning) problems.push(warning);
  }
  return { subject, locals, bindings, problems };
}

/** The params that the words bring in, in order of definition, then π. */
export function symbolsOf({ bindings }: Resolution, definitions: ReadonlyMap<string, Definition>): SymbolicConstant[] {
  const symbols = new Set<SymbolicConstant>();
  for (const region of REGIONS) {
    for (const pieces of bindings[region].values()) {
      for (const { meaning } of pieces)
        if (meaning && 'symbols' in meaning) for (const symbol of meaning.symbols) symbols.add(symbol);
    }
  }
  const position = (symbol: SymbolicConstant): number =>
    symbol === PI ? Number.MAX_SAFE_INTEGER : (definitions.get(symbol.name)?.start ?? 0);
  return [...symbols].sort((a, b) => position(a) - position(b));
}

/** While these stay the same, and the text does, so does what the statement means. */
export function dependenciesOf({ bindings, subject }: Resolution): unknown[] {
  const dependencies: unknown[] = [subject?.meaning];
  for (const region of REGIONS) {
    for (const pieces of bindings[region].values())
      for (const { name, definition } of pieces) dependencies.push(name, definition?.meaning);
  }
  return dependencies;
}

/** Every binding must have a meaning. A piece of a word is entered as a word too, since it is evaluated as one. */
export function wordsOf({ bindings }: Resolution): Environment['words'] {
  const [parameters, coordinates] = REGIONS.map((region) => {
    const words = new Map(bindings[region] as ReadonlyMap<string, readonly Piece[]>);
    for (const [word, pieces] of [...words]) {
      for (const piece of pieces)
        words.set(word.slice(piece.from, piece.to), [{ ...piece, from: 0, to: piece.to - piece.from }]);
    }
    return words;
  });
  return { parameters, coordinates };
}
