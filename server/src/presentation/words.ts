/** Phrases that hovers, lenses, diagnostics and the terminal share. */
import type { Question } from '../analysis/analyzer';
import type { FactName } from '../analysis/facts';
import type { ImageShape } from '../geometry/answers';
import type { Item } from '../language/model';

export const FACT_NOUNS: Readonly<Record<FactName, string>> = {
  shape: 'degree',
  implicit: 'implicit equation',
  basePoints: 'base points',
  muBasis: 'μ-basis',
  complexMuBasis: 'complex μ-basis',
  inversion: 'inversion formula',
  proper: 'proper parametrization',
  parametrize: 'parametrization',
};

/** Leaves a Greek μ alone, whose capital reads as an M. */
export function capitalize(text: string): string {
  return text.replace(/^[a-z]/, (letter) => letter.toUpperCase());
}

/** "1 base point", "1,330 terms". */
export function counted(count: number, noun: string): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ',')} ${noun}${count === 1 ? '' : 's'}`;
}

export function describeQuestion(question: Question): string {
  if ('claim' in question) return `checking the ${question.claim.kind} claim on ${question.claim.item.name}`;
  return `${FACT_NOUNS[question.fact]} of ${question.item.name}`;
}

export function coordinateNames(item: Item): string[] {
  return item.kind !== 'implicit' && item.map.coordinates.length === 3 ? ['x', 'y'] : ['x', 'y', 'z'];
}

/** Those of the rational map; an `implicit` item's parametrization is in s and t. */
export function parameterNames(item: Item): string[] {
  return item.kind === 'implicit' ? ['s', 't'] : item.parameters.map(({ name }) => name);
}

/** What an inversion formula gives for each parameter: `s`, or `tan(u/2)` after a substitution. */
export function invertedNames(item: Item): string[] {
  if (item.kind === 'implicit') return parameterNames(item);
  return item.parameters.map(({ name, substitution }) => substitution?.text ?? name);
}

/** "2 parameter values share each point". */
export function sharing({ mapDegree }: Pick<ImageShape, 'mapDegree'>): string {
  return `${mapDegree ?? 'infinitely many'} parameter values share a general point`;
}

export function imageNoun({ dimension }: ImageShape): string {
  return ['point', 'curve', 'surface'][dimension];
}
