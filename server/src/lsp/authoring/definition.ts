/** Go to definition. */
import { shifted } from '../../language/mistake';
import type { Span, SurfDocument } from '../../language/model';
import { statementAt } from './cursor';
import { occurrenceAt } from './occurrences';

/** The variable of a substitution leads to the parameter that it stands for. */
export function definitionAt(document: SurfDocument, offset: number): Span | undefined {
  const referent = occurrenceAt(document, offset)?.referent;
  const subject = statementAt(document, offset)?.subject;
  if (referent?.meaning?.kind !== 'substitution' || !subject) return referent?.declaration;
  return shifted(subject.parameters[referent.meaning.angle.parameter], subject.start);
}
