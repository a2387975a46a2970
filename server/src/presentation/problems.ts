import type { Findings } from '../analysis/facts';
import type { Problem, SurfDocument } from '../language/model';
import { claimProblem } from './claim-problems';
import { itemProblems } from './item-problems';

/** All that reading and computing have found, in the order of the text. */
export function allProblems({ problems, items, claims }: SurfDocument, findings: Findings): Problem[] {
  return [
    ...problems,
    ...items.flatMap((item) => itemProblems(item, findings.factsOf(item))),
    ...claims.flatMap((claim) => claimProblem(claim, findings.verdictOf(claim)) ?? []),
  ].sort((a, b) => a.span.start - b.span.start);
}
