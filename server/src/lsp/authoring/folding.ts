/** Folding: statements of several lines, brackets inside them, and runs of comment lines. */
import { FoldingRangeKind, type FoldingRange } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Span, SurfDocument } from '../../language/model';

const COMMENT_LINE = /(?<![^\r\n])[ \t]*#[^\r\n]*/g;
const COMMENT_OR_BRACKET = /#[^\r\n]*|([([{])|([)\]}])/g;

export function foldingRanges(document: SurfDocument, text: TextDocument): FoldingRange[] {
  // An editor can fold only once at a line, so the first and widest range there is kept.
  const ranges = new Map<number, FoldingRange>();
  const add = ({ start, end }: Span, kind?: FoldingRangeKind): boolean => {
    const [startLine, endLine] = [start, end].map((offset) => text.positionAt(offset).line);
    if (startLine < endLine && !ranges.has(startLine))
      ranges.set(startLine, { startLine, endLine, ...(kind && { kind }) });
    return startLine < endLine;
  };
  for (const { span, parsed } of document.statements) {
    if (add(span) && parsed.syntax) for (const pair of bracketPairs(parsed.text, span.start)) add(pair);
  }
  for (const run of commentRuns(document.text)) add(run, FoldingRangeKind.Comment);
  return [...ranges.values()].sort((a, b) => a.startLine - b.startLine);
}

function commentRuns(text: string): Span[] {
  const runs: { start: number; end: number }[] = [];
  for (const { 0: line, index } of text.matchAll(COMMENT_LINE)) {
    const last = runs.at(-1);
    if (last && /^(\r\n?|\n)$/.test(text.slice(last.end, index))) last.end = index + line.length;
    else runs.push({ start: index, end: index + line.length });
  }
  return runs;
}

/** In the order in which they open. The brackets must balance. */
function bracketPairs(source: string, offset: number): Span[] {
  const pairs: { start: number; end: number }[] = [];
  const open: number[] = [];
  for (const { 1: opener, 2: closer, index } of source.matchAll(COMMENT_OR_BRACKET)) {
    if (opener) open.push(pairs.push({ start: offset + index, end: 0 }) - 1);
    if (closer) pairs[open.pop() as number].end = offset + index;
  }
  return pairs;
}
