/** The quick fixes that write results into the file. */
import { answerOf, type FactName, type ItemFacts } from '../../analysis/facts';
import type { Claim, Edit, ImplicitItem, MapItem, Problem, SurfDocument, UnreadClaim } from '../../language/model';
import { approximationNotice } from '../../presentation/sections/parametrization';
import { claimBody, definitionText, FACT_OF_CLAIM } from '../../presentation/statements';
import { FACT_NOUNS, parameterNames } from '../../presentation/words';
import { commentedOut, commentsIn, insertStatement, replaceTail } from './text-edits';

export interface QuickFix {
  readonly title: string;
  readonly fixes?: Problem;
  /** The result that it writes, if it writes one. */
  readonly fact?: FactName;
  /** On demand, because a result can run to megabytes. */
  edits(): readonly Edit[];
}

const CLAIM_KINDS = Object.keys(FACT_OF_CLAIM) as Claim['kind'][];

export function insertClaimFixes(
  { text, claims, unreadClaims, items }: SurfDocument,
  item: MapItem,
  facts: ItemFacts,
): QuickFix[] {
  const own = [...claims, ...unreadClaims]
    .filter((claim) => claim.item.name === item.name)
    .sort((a, b) => a.span.start - b.span.start);
  const nextItem = items.find(({ span }) => span.start > item.span.start);
  const last = own.findLast(({ span }) => span.start < (nextItem?.span.start ?? Infinity)) ?? item;
  return CLAIM_KINDS.filter((kind) => !own.some((claim) => claim.kind === kind))
    .filter((kind) => answerOf<unknown>(facts[FACT_OF_CLAIM[kind]]))
    .map((kind) => ({
      title: `Insert ${FACT_NOUNS[FACT_OF_CLAIM[kind]]}`,
      fact: FACT_OF_CLAIM[kind],
      edits: () => [insertStatement(text, last.span, `${kind} ${item.name}:${claimBody(kind, item, facts)}`)],
    }));
}

export function updateClaimFixes(
  { text }: SurfDocument,
  claim: Claim | UnreadClaim,
  facts: ItemFacts,
  problem?: Problem,
): QuickFix[] {
  const fact = FACT_OF_CLAIM[claim.kind];
  if (!answerOf<unknown>(facts[fact])) return [];
  const { end: start } = claim.nameSpan;
  const edits = (): Edit[] => [
    replaceTail(
      text,
      claim.span,
      start,
      `:${claimBody(claim.kind, claim.item, facts)}`,
      commentsIn(text, { ...claim.span, start }),
    ),
  ];
  return [{ title: `Update ${FACT_NOUNS[fact]}`, fixes: problem, fact, edits }];
}

/** The old statement stays as a comment: its ranges and symbols have no place in the new one. */
export function properFixes({ text }: SurfDocument, item: MapItem, facts: ItemFacts, problem?: Problem): QuickFix[] {
  const proper = answerOf(facts.proper);
  if (!proper) return [];
  const edits = (): Edit[] => [
    replaceTail(
      text,
      item.span,
      item.definitionSpan.start,
      definitionText(proper.map, parameterNames(item)),
      commentedOut(text, item.span),
    ),
  ];
  return [{ title: 'Replace with a proper parametrization', fixes: problem, fact: 'proper', edits }];
}

function freshName(stem: string, taken: ReadonlySet<string>): string {
  let name = stem;
  for (let n = 2; taken.has(name); n++) name = `${stem}${n}`;
  return name;
}

export function parametrizationFixes({ text, names }: SurfDocument, item: ImplicitItem, facts: ItemFacts): QuickFix[] {
  const answer = answerOf(facts.parametrize);
  if (!answer?.found) return [];
  const edits = (): Edit[] => {
    const notice = answer.exact ? '' : `# ${approximationNotice(answer.residual)}\n`;
    const parameters = parameterNames(item).map((name) => freshName(name, names));
    const definition = definitionText(answer.map, parameters, answer.exact);
    return [insertStatement(text, item.span, `${notice}surface ${freshName(`${item.name}Map`, names)}${definition}`)];
  };
  return [{ title: 'Insert parametrization', fact: 'parametrize', edits }];
}
