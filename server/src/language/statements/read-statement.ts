/** Evaluates a statement whose names are all known. */
import { Budget, checkLimit } from '../limits';
import { Mistake } from '../mistake';
import type { MapItem } from '../model';
import type { Definition } from '../statement';
import type { StatementSyntax } from '../syntax';
import { PI, type Environment, type MapMeaning } from '../values/meaning';
import { readClaim } from './read-claim';
import { readLet, readParam } from './read-constant';
import { readImplicit } from './read-equations';
import { readMap } from './read-map';
import type { Reading } from './reading';

export function readStatement(
  text: string,
  syntax: StatementSyntax,
  environment: Environment,
  subject: Definition | undefined,
): Reading | Mistake {
  const source = { ...environment, text, budget: new Budget(text.length) };
  try {
    checkLimit(
      'params',
      environment.symbols.filter((symbol) => symbol !== PI).length,
      'The number of params in one statement',
    );
    switch (syntax.keyword) {
      case 'let':
        return readLet(syntax, source);
      case 'param':
        return readParam(syntax, source);
      case 'curve':
      case 'surface':
        return readMap(syntax, source);
      case 'implicit':
        return readImplicit(syntax, source);
      default:
        return readClaim(syntax, source, subject?.item as MapItem, subject?.meaning as MapMeaning);
    }
  } catch (error) {
    if (error instanceof Mistake) return error;
    throw error;
  }
}
