/** Edits that keep the file's line ends and lose none of its comments. */
import type { Edit, Span } from '../../language/model';
import { lineEndOf } from '../../language/split';

function withLineEnds(source: string, text: string): string {
  return text.replaceAll('\n', lineEndOf(source));
}

function lineEndAfter(source: string, offset: number): number {
  const lineEnd = /[\r\n]/g;
  lineEnd.lastIndex = offset;
  return lineEnd.exec(source)?.index ?? source.length;
}

/** A new statement below the one in the span, whose trailing comment stays where it is. */
export function insertStatement(source: string, after: Span, statement: string): Edit {
  const at = lineEndAfter(source, after.end);
  return { span: { start: at, end: at }, text: withLineEnds(source, `\n\n${statement}`) };
}

/** Replaces the end of a statement, from `start`, and puts the given comment lines above the statement. */
export function replaceTail(
  source: string,
  statement: Span,
  start: number,
  text: string,
  comments: readonly string[],
): Edit {
  const above = comments.map((comment) => `${comment}\n`).join('');
  const kept = source.slice(statement.start, start);
  return { span: statement, text: withLineEnds(source, above) + kept + withLineEnds(source, text) };
}

export function commentsIn(source: string, { start, end }: Span): string[] {
  return source.slice(start, end).match(/#[^\r\n]*/g) ?? [];
}

export function commentedOut(source: string, { start, end }: Span): string[] {
  return source
    .slice(start, end)
    .split(/\r\n?|\n/)
    .map((line) => `# ${line}`.trimEnd());
}
