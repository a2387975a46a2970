/** From the text of a file to its items, claims and problems. Reading never fails. */
import { blamingDecimalComma } from './decimal-comma';
import { checkLimit } from './limits';
import { at, Mistake, replacement, shifted, shiftedProblem, SymbolMistake } from './mistake';
import type { Claim, Item, MapItem, Problem, SurfDocument, UnreadClaim } from './model';
import type { Surroundings } from './name-errors';
import { cutAtStrayHeads, parsedStatement } from './parsed';
import { bodySpanOf } from './read-claim';
import { readStatement } from './read-statement';
import type { Reading } from './reading';
import { dependenciesOf, resolve, symbolsOf, wordsOf, type Resolution } from './resolve';
import { lineEndOf, splitStatements, startOfCommentsAbove, type Chunk } from './split';
import type { Definition, Parsed, Statement } from './statement';
import type { ClaimSyntax, StatementSyntax } from './syntax';
import { canonicalName, isClaimKeyword, isPi } from './words';

/** What is kept of a statement from one version of the file to the next. */
interface Entry {
  readonly parsed: Parsed;
  last?: { readonly dependencies: readonly unknown[]; readonly outcome: Reading | Mistake };
}

type Placed = Chunk & { readonly entry: Entry };

export function readDocument(text: string): SurfDocument {
  return new DocumentReader().read(text);
}

/** Parses a statement again only if its text changed, and evaluates it again only if that or what it uses did. */
export class DocumentReader {
  private entries = new Map<string, Entry>();

  read(text: string): SurfDocument {
    try {
      checkLimit('fileSize', text.length, 'The number of characters in this file');
    } catch (error) {
      return { ...new Assembly('', []).document(), text, problems: [(error as Mistake).toProblem(at(0))] };
    }
    const known = this.entries;
    this.entries = new Map();
    const place = (chunk: Chunk): Placed => {
      const source = text.slice(chunk.start, chunk.end);
      const entry = known.get(source) ?? this.entries.get(source) ?? { parsed: parsedStatement(source) };
      this.entries.set(entry.parsed.text, entry);
      return { ...chunk, entry };
    };
    const statements = splitStatements(text).flatMap((chunk) => {
      const whole = place(chunk);
      if (whole.entry.parsed.syntax) return [whole];
      return cutAtStrayHeads(whole.entry.parsed).map((part) =>
        place({ ...shifted(part, chunk.start), line: chunk.line + part.line - 1 }),
      );
    });
    return new Assembly(text, statements).document();
  }
}

/** One pass through the statements of one version, which puts each result at its place in the file. */
class Assembly {
  private readonly definitions = new Map<string, Definition>();
  private readonly definingLines = new Map<string, number>();
  private readonly items: Item[] = [];
  private readonly claims: Claim[] = [];
  private readonly unreadClaims: UnreadClaim[] = [];
  private readonly lineEnd: string;

  constructor(
    private readonly text: string,
    private readonly placed: readonly Placed[],
  ) {
    this.lineEnd = lineEndOf(text);
    for (const { entry, line } of placed.toReversed()) {
      const name = definedName(entry.parsed);
      if (name) this.definingLines.set(name, line);
    }
  }

  document(): SurfDocument {
    const statements = this.placed.map((statement) => this.add(statement));
    const { text, items, claims, unreadClaims } = this;
    const problems = statements.flatMap((statement) => statement.problems);
    return { text, items, claims, unreadClaims, problems, statements, names: new Set(this.definitions.keys()) };
  }

  private add({ start, end, line, entry }: Placed): Statement {
    const { parsed } = entry;
    const file: Surroundings = {
      lineEnd: this.lineEnd,
      lineDefining: (name) => this.definingLines.get(name),
      insertionPoint: () => startOfCommentsAbove(this.text, start) - start,
    };
    const resolution = resolve(parsed, start, this.definitions, file);
    const found = [...parsed.problems, ...resolution.problems];
    const isSound = found.every((problem) => problem.severity !== 'error');
    const outcome = parsed.syntax && isSound ? this.evaluate(entry, parsed.syntax, resolution) : undefined;
    const reading = outcome instanceof Mistake ? undefined : outcome;
    const later = outcome instanceof Mistake ? [this.explain(outcome, parsed, start)] : (reading?.warnings ?? []);
    const problems = [...found, ...later].map((problem) => shiftedProblem(problem, start));

    const item = reading?.item && placedItem(reading.item, start);
    if (item) this.items.push(item);
    const subject = resolution.subject?.meaning && (resolution.subject.item as MapItem);
    if (subject && parsed.syntax) this.addClaim(parsed.syntax as ClaimSyntax, reading, subject, { start, end });

    const name = definedName(parsed);
    let definition: Definition | undefined;
    if (name && parsed.name && parsed.keyword && !this.definitions.has(name)) {
      const { keyword, parameters } = parsed;
      definition = {
        name,
        keyword,
        span: shifted(parsed.name, start),
        start,
        line,
        parameters,
        meaning: reading?.meaning,
        item,
      };
      this.definitions.set(name, definition);
    }
    return { ...resolution, span: { start, end }, line, parsed, definition, problems };
  }

  private evaluate(entry: Entry, syntax: StatementSyntax, resolution: Resolution): Reading | Mistake {
    const symbols = symbolsOf(resolution, this.definitions);
    const dependencies = [...dependenciesOf(resolution), ...symbols];
    const before = entry.last?.dependencies;
    if (!entry.last || before?.length !== dependencies.length || before.some((old, i) => old !== dependencies[i])) {
      const outcome = readStatement(
        entry.parsed.text,
        syntax,
        { words: wordsOf(resolution), symbols },
        resolution.subject,
      );
      entry.last = { dependencies, outcome };
    }
    return entry.last.outcome;
  }

  private explain(mistake: Mistake, parsed: Parsed, start: number): Problem {
    const error = blamingDecimalComma(mistake.toProblem(parsed.name ?? at(0)), parsed.tightCommas);
    const param = mistake instanceof SymbolMistake ? this.definitions.get(mistake.param) : undefined;
    if (!param) return error;
    const keyword = shifted({ start: 0, end: param.keyword.length }, param.start - start);
    return { ...error, fixes: [replacement(`Define ${param.name} with “let” instead`, keyword, 'let')] };
  }

  private addClaim(syntax: ClaimSyntax, reading: Reading | undefined, item: MapItem, span: Claim['span']): void {
    const bodySpan = shifted(bodySpanOf(syntax), span.start);
    const claim = reading?.claim;
    if (!claim)
      this.unreadClaims.push({ kind: syntax.keyword, item, span, nameSpan: shifted(syntax.name, span.start) });
    else {
      const partSpans = claim.partSpans.map((part) => shifted(part, span.start));
      this.claims.push({ ...claim, item, span, bodySpan, partSpans, nameSpan: shifted(claim.nameSpan, span.start) });
    }
  }
}

function definedName({ keyword, name }: Parsed): string | undefined {
  const defined = name && !isClaimKeyword(keyword) ? canonicalName(name.text) : undefined;
  return defined && !isPi(defined) ? defined : undefined;
}

function placedItem(item: Item, start: number): Item {
  const spans = { span: shifted(item.span, start), nameSpan: shifted(item.nameSpan, start) };
  return item.kind === 'implicit'
    ? { ...item, ...spans }
    : { ...item, ...spans, definitionSpan: shifted(item.definitionSpan, start) };
}
