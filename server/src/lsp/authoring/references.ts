/** Find references, and highlight them. */
import type { SurfDocument } from '../../language/model';
import type { Referent, Statement } from '../../language/statement';
import { isPastedResult, occurrenceAt, occurrencesIn, type Occurrence } from './occurrences';

/** Highlights come with every move of the cursor, so they reach only this many characters either way. */
const HIGHLIGHT_REACH = 50_000;

/** Of a name that the file declares, in the order of the text. */
export function referencesAt(document: SurfDocument, offset: number): Occurrence[] {
  return referencesAmong(document.statements, occurrenceAt(document, offset));
}

export function highlightsAt(document: SurfDocument, offset: number): Occurrence[] {
  const isNear = (statement: Statement): boolean =>
    Math.abs(statement.span.start - offset) < HIGHLIGHT_REACH && !isPastedResult(statement);
  return referencesAmong(document.statements.filter(isNear), occurrenceAt(document, offset));
}

function referencesAmong(statements: readonly Statement[], occurrence: Occurrence | undefined): Occurrence[] {
  const declaration = occurrence?.referent.declaration;
  if (!declaration) return [];
  const isSame = (referent: Referent): boolean => referent.declaration?.start === declaration.start;
  return statements.flatMap((statement) =>
    statement.span.end < declaration.start ? [] : occurrencesIn(statement, isSame),
  );
}
