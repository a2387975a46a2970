/** Find references, and highlight them. */
import type { SurfDocument } from '../../language/model';
import type { Referent } from '../../language/statement';
import { occurrenceAt, occurrencesIn, type Occurrence } from './occurrences';

/** Of a name that the file declares, in the order of the text, with the declaration first. */
export function referencesAt(document: SurfDocument, offset: number): Occurrence[] {
  const declaration = occurrenceAt(document, offset)?.referent.declaration;
  if (!declaration) return [];
  const isSame = (referent: Referent): boolean => referent.declaration?.start === declaration.start;
  return document.statements.flatMap((statement) =>
    statement.span.end < declaration.start ? [] : occurrencesIn(statement, isSame),
  );
}
