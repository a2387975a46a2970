/** Rename. The file is read again with the new name, and every name in it must refer to what it did before. */
import { readDocument } from '../../language/document';
import { edited } from '../../language/edits';
import type { Edit, Span, SurfDocument } from '../../language/model';
import { tokenize } from '../../language/parsing/parse';
import type { Referent, Statement } from '../../language/statement';
import { canonicalName, isReserved, objectionToName } from '../../language/words';
import { occurrenceAt, occurrencesIn, type Occurrence } from './occurrences';
import { referencesAt } from './references';

type Renaming = { readonly edits: readonly Edit[] } | { readonly refusal: string };

export function renamableAt(document: SurfDocument, offset: number): Span | undefined {
  const occurrence = occurrenceAt(document, offset);
  return occurrence?.referent.declaration && occurrence.span;
}

export function rename(document: SurfDocument, offset: number, requested: string): Renaming {
  const name = requested.trim();
  const references = referencesAt(document, offset);
  if (references.length === 0) return { refusal: 'Only a name that this file defines can be renamed.' };
  const objection = objectionTo(name, references[0].referent);
  if (objection) return { refusal: objection };

  // A letter can stay run together with its neighbours; a longer name is easier to read apart.
  const attempts = [...name].length === 1 ? [false, true] : [true];
  let refusal = '';
  for (const apart of attempts) {
    const edits = editsFor(document.text, references, name, apart);
    const change = firstChange(document, readDocument(edited(document.text, edits)));
    if (!change) return { edits };
    refusal = `${references[0].referent.name} cannot be renamed to ${name}. ${change}`;
  }
  return { refusal };
}

function objectionTo(name: string, { role, definition }: Referent): string | undefined {
  const [token] = tokenize(name);
  if (!isReserved(name) && (token?.kind !== 'name' || token.text !== name)) {
    return 'A name starts with a letter, and has only letters, digits and underscores.';
  }
  return objectionToName(
    canonicalName(name),
    role === 'parameter' ? role : definition?.keyword === 'param' ? 'param' : 'other',
  );
}

/** With `apart`, spaces keep the name from joining a neighbour, or from making 2e3 of a number before it. */
function editsFor(text: string, references: readonly Occurrence[], name: string, apart: boolean): Edit[] {
  return references.map(({ span, word }, i) => {
    const followsReference = references[i - 1]?.span.end === span.start;
    const joinsNumber = /^e\d*$/i.test(name) && /[\d.]/.test(text[span.start - 1]);
    const before = apart && !followsReference && (word.start < span.start || joinsNumber);
    const after = apart && span.end < word.end;
    return { span, text: `${before ? ' ' : ''}${name}${after ? ' ' : ''}` };
  });
}

function firstChange(before: SurfDocument, after: SurfDocument): string | undefined {
  const [oldShapes, newShapes] = [shapesOf(before), shapesOf(after)];
  for (const [i, statement] of before.statements.entries()) {
    const renamed = after.statements.at(i);
    const error = renamed && !hasError(statement) && renamed.problems.find(({ severity }) => severity === 'error');
    if (error) return `Line ${statement.line} would get an error: ${error.message}`;
    if (oldShapes[i] !== newShapes[i]) return `That would change the meaning of line ${statement.line}.`;
  }
  return undefined;
}

function hasError({ problems }: Statement): boolean {
  return problems.some(({ severity }) => severity === 'error');
}

/** For each statement, what its names refer to. A declaration is known by its number, which renaming keeps. */
function shapesOf({ statements }: SurfDocument): string[] {
  const numbers = new Map<number, number>();
  const identify = ({ span, referent, isDeclaration }: Occurrence): string | number | undefined => {
    if (isDeclaration) numbers.set(span.start, numbers.size);
    if (referent.meaning?.kind === 'substitution') return `angle ${referent.meaning.angle.parameter}`;
    return referent.declaration ? numbers.get(referent.declaration.start) : referent.name;
  };
  return statements.map((statement) => occurrencesIn(statement).map(identify).join());
}
