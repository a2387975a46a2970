/** The value of a formula. */
import { isConstant } from '../../algebra/poly';
import { checkLimit, LIMITS } from '../limits';
import { bracketing, excerpt, Mistake, problem } from '../mistake';
import type { Problem, Span } from '../model';
import type { BracketsNode, Expression, Factor, NameNode, PowerNode } from '../syntax';
import { functionNamed, type FunctionName } from '../words';
import type { Quotient } from './arithmetic';
import { evaluateBezier } from './bezier';
import { ambiguousDivision, doubtAboutNumber, doubtAboutRoot, spelledOut } from './factors';
import type { Frame } from './frame';
import { applyFunction, rationalValue, rootOf, substitutionAt } from './functions';
import { isPoint, PI, type ConstantMeaning, type MapMeaning, type Meaning, type Piece, type Value } from './meaning';
import { addUp, checkDivisor, inverse, mapValue, multiply, sortOf } from './points';

/** In one formula. More would tell nothing new. */
const MOST_WARNINGS = 100;

/** Gives a mistake that has no place yet this one. */
export function within<T>(span: Span, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof Mistake) error.span ??= span;
    throw error;
  }
}

export class Evaluator {
  readonly warnings: Problem[] = [];
  private readonly constants = new Map<ConstantMeaning, Value>();

  /** `words` has each word of the formulas and each piece of one. `bezierArity` is 0 where no net may stand. */
  constructor(
    readonly frame: Frame,
    private readonly text: string,
    private readonly words: ReadonlyMap<string, readonly Piece[]>,
    readonly bezierArity = 0,
  ) {}

  value(node: Expression): Value {
    return within(node, () => this.evaluate(node));
  }

  /** The subject completes "… must be a number". */
  number(node: Expression, subject: string): Quotient {
    const value = this.value(node);
    if (isPoint(value)) throw new Mistake('point', `${subject} must be a number, but this is ${sortOf(value)}.`, node);
    return value;
  }

  private evaluate(node: Expression): Value {
    const { frame } = this;
    const { ring } = frame;
    switch (node.kind) {
      case 'number':
        return ring.whole(ring.constant(node.value));
      case 'name':
      case 'power':
        return this.product([{ operator: '*', value: node }]);
      case 'product': {
        const value = this.product(node.factors);
        return node.negative ? mapValue(frame, value, (entry) => ring.negated(entry)) : value;
      }
      case 'sum':
        return this.sum(node.terms);
      case 'brackets':
        return node.entries.length === 1 ? this.value(node.entries[0]) : this.point(node);
      case 'fraction':
        return multiply(frame, this.value(node.numerator), inverse(frame, this.value(node.denominator)));
      case 'function':
        if (node.name === 'sqrt') this.checkSingle(node.argument, 'under the root');
        return applyFunction(
          frame,
          functionNamed(node.name) as FunctionName,
          this.number(node.argument, 'The argument'),
        );
      case 'bezier':
        if (this.bezierArity > 0) return evaluateBezier(this, node.net);
        throw new Mistake('bezier', 'Control points make a curve with one parameter, or a surface with two.');
      case 'weighted':
        throw new Mistake('bezier', 'Only a control point in “bezier [ … ]” has a weight.');
    }
  }

  private sum(nodes: readonly Expression[]): Value {
    const terms = nodes.map((node) => this.value(node));
    const sort = sortOf(terms[0]);
    const odd = terms.findIndex((term) => sortOf(term) !== sort);
    if (odd >= 0)
      throw new Mistake('point', `This is ${sortOf(terms[odd])}, which cannot be added to ${sort}.`, nodes[odd]);
    return addUp(this.frame, terms);
  }

  private point(node: BracketsNode): Value {
    const entries = node.entries.map((entry) => this.number(entry, 'A coordinate'));
    if (node.homogeneous) {
      const all = entries.every((entry) => entry.numerator.length === 0);
      if (all) throw new Mistake('division-by-zero', 'Homogeneous coordinates cannot all be zero.');
      checkDivisor(this.frame, entries[entries.length - 1].numerator, 'The weight, which is the last coordinate,');
    }
    return { entries, homogeneous: node.homogeneous };
  }

  private piecesOf(word: NameNode): readonly Piece[] {
    return this.words.get(word.text) as readonly Piece[];
  }

  private meaningOf(node: Expression): Meaning | undefined {
    return node.kind === 'name' ? this.piecesOf(node)[0].meaning : undefined;
  }

  private product(written: readonly Factor[]): Value {
    const { frame } = this;
    const { ring } = frame;
    const factors = spelledOut(written, (word) => this.piecesOf(word), this.text);
    // Powers of variables are most of a long sum, and only add to these exponents.
    const exponents = new Array<number>(ring.arity).fill(0);
    let result: Value | undefined;
    for (let i = 0; i < factors.length; i++) {
      const { operator, value: node } = factors[i];
      if (operator === '' && node.kind === 'number') this.warn(doubtAboutNumber(this.text, factors[i - 1].value, node));
      if (operator === '/') this.checkDivision(factors, i);
      else if (this.collectPower(node, exponents)) continue;
      const meaning = this.meaningOf(node);
      const span = meaning?.kind === 'map' ? { start: node.start, end: factors[i + 1]?.value.end ?? node.end } : node;
      const value = within(span, () =>
        meaning?.kind === 'map' ? this.call(meaning, factors[++i]) : this.factor(node),
      );
      if (factors.length > 1 && isPoint(value) && value.homogeneous) this.warn(scaledProjectivePoint(node));
      const factor = operator === '/' ? within(node, () => inverse(frame, value)) : value;
      result = result ? multiply(frame, result, factor) : factor;
    }
    if (result && exponents.every((e) => e === 0)) return result;
    return multiply(
      frame,
      result ?? ring.whole(ring.one),
      ring.whole(ring.mul(ring.monomial(exponents), ring.fromInteger(1))),
    );
  }

  private collectPower(node: Expression, exponents: number[]): boolean {
    const meaning = this.meaningOf(node.kind === 'power' ? node.base : node);
    if (meaning?.kind !== 'variable') return false;
    if (node.kind !== 'power') exponents[meaning.index]++;
    else if (node.exponent.kind !== 'number') return false;
    else {
      const { n, d } = node.exponent.value;
      if (d !== 1n || n < 0n || n > LIMITS.degree) return false;
      exponents[meaning.index] += Number(n);
    }
    return true;
  }

  /** Warns of `1/2s`, unless the other reading would divide by a point. */
  private checkDivision(factors: readonly Factor[], divisor: number): void {
    if (this.warnings.length >= MOST_WARNINGS) return;
    this.warn(doubtAboutRoot(this.text, factors[divisor - 1].value, factors[divisor].value));
    let end = divisor + 1;
    while (factors[end]?.operator === '' && !this.isPlainlyPoint(factors[end].value)) end++;
    if (end === divisor + 1) return;
    let first = divisor - 1;
    while (first > 0 && (factors[first].operator === '/' || this.meaningOf(factors[first - 1].value)?.kind === 'map'))
      first--;
    const run = factors.slice(divisor, end).map((factor) => factor.value);
    this.warn(ambiguousDivision(this.text, factors[first].value.start, run));
  }

  private isPlainlyPoint(node: Expression): boolean {
    if (node.kind === 'brackets') return node.entries.length > 1 || this.isPlainlyPoint(node.entries[0]);
    if (node.kind === 'sum') return this.isPlainlyPoint(node.terms[0]);
    if (node.kind === 'product') return node.factors.some((factor) => this.isPlainlyPoint(factor.value));
    const meaning = this.meaningOf(node);
    return (
      node.kind === 'bezier' || meaning?.kind === 'map' || (meaning?.kind === 'constant' && isPoint(meaning.value))
    );
  }

  private warn(warning: Problem | undefined): void {
    if (warning && this.warnings.length < MOST_WARNINGS) this.warnings.push(warning);
  }

  private factor(node: Expression): Value {
    if (node.kind === 'power') return this.power(node);
    const meaning = this.meaningOf(node);
    const { ring } = this.frame;
    switch (meaning?.kind) {
      case undefined:
        return this.evaluate(node);
      case 'variable':
        return ring.whole(ring.variable(meaning.index));
      case 'substitution':
        return substitutionAt(this.frame, meaning.angle, ring.whole(ring.variable(meaning.angle.parameter)));
      case 'constant':
        return this.constant(meaning);
      case 'map':
        return this.call(meaning, undefined);
      case 'euler':
        throw new Mistake('not-algebraic', 'e is not algebraic, so it can stand only in a power such as e^t.');
    }
  }

  private constant(meaning: ConstantMeaning): Value {
    const known = this.constants.get(meaning);
    if (known) return known;
    const adopt = ({ numerator, denominator }: Quotient): Quotient => {
      const [top, bottom] = this.frame.adopt([numerator, denominator], [], meaning.symbols);
      return this.frame.ring.over(top, bottom);
    };
    const { value } = meaning;
    const adopted = isPoint(value) ? { ...value, entries: value.entries.map(adopt) } : adopt(value);
    this.constants.set(meaning, adopted);
    return adopted;
  }

  private power({ base, exponent }: PowerNode): Quotient {
    const { frame } = this;
    const { ring } = frame;
    if (this.meaningOf(base)?.kind === 'euler') return this.exponential(exponent);
    this.checkSingle(exponent.kind === 'product' ? exponent.factors[0].value : exponent, 'the exponent');
    const times = rationalValue(frame, this.number(exponent, 'An exponent'), 'in an exponent');
    if (!times) {
      throw new Mistake(
        'not-algebraic',
        `An exponent must be a whole number, and “${excerpt(this.text, exponent)}” is not. Of exponentials, only exp is available.`,
      );
    }
    if (base.kind === 'function' && exponent.start < base.end && times.n < 0n) {
      throw new Mistake(
        'not-algebraic',
        'Inverse functions are not available. For the reciprocal, divide by the function.',
      );
    }
    checkLimit('exponent', Math.abs(Number(times.n)), 'The exponent');
    const value = this.number(base, 'The base of a power');
    if (times.n < 0n) checkDivisor(frame, value.numerator, 'The base of this negative power');
    if (times.d === 1n) return ring.raised(value, Number(times.n));
    const constant =
      frame.specialized([value.numerator, value.denominator]).every(isConstant) &&
      !frame.symbolsIn([value.numerator]).includes(PI);
    if (times.d !== 2n || !constant) {
      throw new Mistake(
        'not-rational',
        'A fractional power is not a rational function. Only a number can have one, and only its square root.',
      );
    }
    return ring.raised(ring.whole(ring.constant(rootOf(frame, value))), Number(times.n));
  }

  private exponential(exponent: Expression): Quotient {
    if (exponent.kind === 'number' && exponent.value.n !== 0n) {
      const message = 'A power of e by a number is not algebraic. A longer exponent needs brackets, as in e^(2u).';
      throw new Mistake('not-algebraic', message);
    }
    return applyFunction(this.frame, 'exp', this.number(exponent, 'An exponent'));
  }

  /** A sign that covers one name stands before a word of several. The place completes "how much of it is …". */
  private checkSingle(word: Expression, place: string): void {
    if (word.kind !== 'name' || this.piecesOf(word).length === 1) return;
    const fix = bracketing(`Put all of “${word.text}” in brackets`, word);
    throw new Mistake('syntax', `It is unclear how much of “${word.text}” is ${place}.`, word, [fix]);
  }

  private call(callee: MapMeaning, next: Factor | undefined): Value {
    const { frame } = this;
    const brackets = next?.operator === '' ? next.value : undefined;
    if (brackets?.kind !== 'brackets' || brackets.homogeneous || brackets.entries.length !== callee.written.length) {
      const head = `${callee.name}(${callee.written.join(', ')})`;
      throw new Mistake('call', `${callee.name} is a point only at values of its parameters, as in ${head}.`);
    }
    const args = brackets.entries.map((entry, i) => {
      const argument = frame.ring.lowestTerms(this.number(entry, 'An argument'));
      const angle = callee.angles.find(({ parameter }) => parameter === i);
      return angle ? substitutionAt(frame, angle, argument) : argument;
    });
    const params = callee.symbols.filter((symbol) => symbol !== PI);
    const coordinates = frame.adopt(callee.coordinates, args, params);
    const weight = coordinates[coordinates.length - 1];
    checkDivisor(frame, weight, `At these values, the denominator of ${callee.name}`);
    return { entries: coordinates.slice(0, -1).map((f) => frame.ring.over(f, weight)), homogeneous: false };
  }
}

function scaledProjectivePoint(span: Span): Problem {
  const message =
    'This is the point that its homogeneous coordinates denote, and a factor moves it. To scale the weight too, write commas.';
  return problem('warning', 'scaled-homogeneous-point', message, span);
}
