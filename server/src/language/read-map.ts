/** `curve` and `surface`. */
import { range, total } from '../algebra/arrays';
import { isConstant, maxDegreeIn } from '../algebra/poly';
import { PolyRing } from '../algebra/poly-ring';
import { SCALARS, type Scalar } from '../algebra/scalar';
import { clearContent } from '../algebra/scalar-poly';
import type { Polynomial } from './arithmetic';
import { commonDivisor } from './common-divisor';
import { commonFactorWarning } from './common-factor';
import { Evaluator, within } from './evaluate';
import { Frame } from './frame';
import { checkLimit } from './limits';
import { isPoint, PI, type Value } from './meaning';
import { at, Mistake, replacement, shifted } from './mistake';
import type { MapItem, Problem } from './model';
import { checkDivisor } from './points';
import { readRanges } from './read-ranges';
import { checkReal, keyOf, type Reading, type Source } from './reading';
import { nameParameters, substitute, substitutionText } from './substitution';
import { unbracketed, type MapSyntax } from './syntax';
import { canonicalName, objectionToName } from './words';

export function readMap(syntax: MapSyntax, source: Source): Reading {
  const arity = syntax.keyword === 'surface' ? 2 : 1;
  const written = writtenParameters(syntax, arity);
  return new Frame(written, [], source.symbols, source.budget).withAllAngles((frame) => {
    const evaluator = new Evaluator(frame, source.text, source.words.parameters, written.length === arity ? arity : 0);
    const value = evaluator.value(syntax.value);
    return within(syntax.value, () => readInFrame(syntax, source, evaluator, value));
  });
}

function writtenParameters({ keyword, parameters }: MapSyntax, arity: number): string[] {
  if (parameters.length !== arity && parameters.length !== arity + 1) {
    const span = { start: parameters[0].start, end: parameters[parameters.length - 1].end };
    const message =
      arity === 2
        ? 'A surface has two parameters, or three for forms of one degree.'
        : 'A curve has one parameter, or two for forms of one degree.';
    const other = arity === 2 ? 'curve' : 'surface';
    const fixes =
      parameters.length <= 3 ? [replacement(`Make it a ${other}`, { ...at(0), end: keyword.length }, other)] : [];
    throw new Mistake('parameters', message, span, fixes);
  }
  const names = parameters.map((parameter) => canonicalName(parameter.text));
  names.forEach((name, i) => {
    const objection =
      names.indexOf(name) < i ? `Two parameters are called ${name}.` : objectionToName(name, 'parameter');
    if (objection) throw new Mistake('parameters', objection, parameters[i]);
  });
  return names;
}

function readInFrame(syntax: MapSyntax, source: Source, evaluator: Evaluator, value: Value): Reading {
  const { frame } = evaluator;
  const arity = syntax.keyword === 'surface' ? 2 : 1;
  const written = frame.variables;
  const { coprime, factor } = cancelled(frame, value, arity);
  frame.refusePi(coprime);
  checkReal(coprime);
  if (written.length > arity) checkForms(frame, coprime, syntax.keyword);
  const movable = range(written.length + frame.angles.length);
  checkLimit(`${syntax.keyword}Degree`, maxDegreeIn(coprime, ...movable), `The degree of this ${syntax.keyword}`);

  const { coordinates, variables, angles } = substitute(frame, coprime);
  const symbols = frame.symbolsIn(coordinates);
  const symbolVariables = symbols.map((symbol) => frame.indexOfSymbol(symbol));
  const names = symbols.map((symbol) => symbol.name);
  const affine = variables.slice(0, arity);
  const project = (polys: readonly Polynomial[], kept: readonly number[]): Polynomial[] =>
    clearContent(frame.project(frame.ring.integral(polys), kept));

  checkDivisor(frame, coordinates[coordinates.length - 1], 'The weight, which is the last coordinate,');
  const map = project(symbols.length > 0 ? frame.ring.coprime(frame.specialized(coordinates)) : coordinates, affine);
  const family = symbols.length > 0 ? project(coordinates, [...affine, ...symbolVariables]) : [];
  const values = symbols.map((symbol) => symbol.value as Scalar);
  const ranges = readRanges(syntax, source, written.slice(0, arity));
  const parameters = nameParameters(written.slice(0, arity), angles, names).map((parameter, i) =>
    ranges.of[i] ? { ...parameter, range: ranges.of[i] } : parameter,
  );
  const [commonFactor] = factor ? frame.project(frame.specialized([factor]), range(arity)) : [];
  const isBezier = unbracketed(syntax.value).kind === 'bezier';
  const name = canonicalName(syntax.name.text);
  const head = parameters.map((parameter) => `${parameter.name}=${parameter.substitution?.text ?? ''}`);
  const constants = values.map((constant) => new PolyRing(SCALARS, 0).constant(constant));

  const item: MapItem = {
    kind: syntax.keyword,
    name,
    nameSpan: shifted(syntax.name, 0),
    span: { start: 0, end: source.text.length },
    definitionSpan: { start: syntax.parametersStart, end: syntax.value.end },
    key: [isBezier ? 'bezier' : 'formula', head, keyOf(map), names, keyOf(family), keyOf(constants)].join('|'),
    parameters,
    isBezier,
    map: { arity, coordinates: map },
    ...(symbols.length > 0 && { symbolic: { names, family: { arity, coordinates: family, values } } }),
    ...(commonFactor && !isConstant(commonFactor) && { commonFactor }),
  };
  return {
    item,
    warnings: [
      ...evaluator.warnings,
      ...ranges.warnings,
      ...(factor ? [factorWarning(syntax, source, frame, factor, coprime)] : []),
    ],
    meaning: {
      kind: 'map',
      name,
      written,
      parameters,
      angles,
      coordinates: project(coordinates, [...variables, ...symbolVariables]),
      symbols: angles.some((angle) => angle.timesPi) ? [...symbols, PI] : symbols,
    },
  };
}

/** Coprime homogeneous coordinates, and the factor that the writer left in them, if any. */
function cancelled(frame: Frame, value: Value, arity: number): { coprime: Polynomial[]; factor?: Polynomial } {
  const { ring } = frame;
  const homogeneous = isPoint(value) && (value.homogeneous || value.entries.length === 4);
  const dimension = isPoint(value) ? value.entries.length - (homogeneous ? 1 : 0) : 0;
  if (!isPoint(value) || dimension > 3 || dimension <= arity) throw wrongCount(value, arity);
  if (!homogeneous) return { coprime: ring.coprime(ring.homogeneous(value.entries)) };

  checkDivisor(frame, value.entries[dimension].numerator, 'The weight, which is the last coordinate,');
  const coordinates = ring.homogeneous(value.entries.map((entry) => ring.lowestTerms(entry))).slice(0, -1);
  const divisor = commonDivisor(ring, coordinates);
  // A factor in tan(u/2) comes from the substitution as often as from the writer.
  const isWritten =
    maxDegreeIn([divisor], ...range(frame.variables.length)) > 0 &&
    maxDegreeIn([divisor], ...frame.angles.map((angle) => frame.indexOfAngle(angle))) === 0;
  return { coprime: coordinates.map((f) => ring.quotient(f, divisor)), ...(isWritten && { factor: divisor }) };
}

function wrongCount(value: Value, arity: number): Mistake {
  const given = isPoint(value)
    ? `this has ${value.entries.length}${value.homogeneous ? ' homogeneous ones' : ''}`
    : 'this is a single number';
  const needed =
    arity === 2
      ? 'A surface has three coordinates, or four homogeneous ones'
      : 'A curve has two or three coordinates, or one more if they are homogeneous';
  return new Mistake('point', `${needed}; ${given}.`);
}

function checkForms(frame: Frame, coordinates: readonly Polynomial[], kind: string): void {
  const count = frame.variables.length;
  const degrees = new Set(coordinates.flatMap((f) => f.map((term) => total(term.exponents.slice(0, count)))));
  if (degrees.size === 1 && frame.angles.length === 0) return;
  const [low, high] = [Math.min(...degrees), Math.max(...degrees)];
  const fault = frame.angles.length > 0 ? 'these are not polynomials' : `these have terms of degree ${low} and ${high}`;
  throw new Mistake(
    'not-homogeneous',
    `A ${kind} with ${count === 3 ? 'three' : 'two'} parameters needs homogeneous coordinates that are forms of one degree, but ${fault}.`,
  );
}

function factorWarning(
  syntax: MapSyntax,
  { text }: Source,
  frame: Frame,
  factor: Polynomial,
  coprime: readonly Polynomial[],
): Problem {
  const names = [
    ...frame.variables,
    ...frame.angles.map((angle) => substitutionText(angle, frame.variables[angle.parameter])),
    ...frame.symbols.map((symbol) => symbol.name),
  ];
  return commonFactorWarning(text, syntax.value, factor, coprime, names);
}
