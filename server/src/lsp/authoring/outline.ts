/** The outline: one entry a statement. */
import { SymbolKind } from 'vscode-languageserver';
import { shifted } from '../../language/mistake';
import type { Span, SurfDocument } from '../../language/model';
import type { Keyword } from '../../language/syntax';
import { isClaimKeyword } from '../../language/words';

interface OutlineEntry {
  readonly name: string;
  readonly detail: string;
  readonly kind: SymbolKind;
  readonly span: Span;
  readonly nameSpan: Span;
}

const KINDS: Readonly<Record<Keyword, SymbolKind>> = {
  let: SymbolKind.Constant,
  param: SymbolKind.Variable,
  surface: SymbolKind.Function,
  curve: SymbolKind.Function,
  implicit: SymbolKind.Object,
  equation: SymbolKind.Boolean,
  inverse: SymbolKind.Boolean,
  mubasis: SymbolKind.Boolean,
};

export function outline({ statements }: SurfDocument): OutlineEntry[] {
  return statements.flatMap(({ span, parsed: { keyword, name, parameters } }) => {
    if (!keyword || !name) return [];
    const head = parameters.length > 0 ? `${keyword} in ${parameters.map(({ text }) => text).join(', ')}` : keyword;
    const [title, detail] = isClaimKeyword(keyword) ? [`${keyword} ${name.text}`, 'claim'] : [name.text, head];
    return [{ name: title, detail, kind: KINDS[keyword], span, nameSpan: shifted(name, span.start) }];
  });
}
