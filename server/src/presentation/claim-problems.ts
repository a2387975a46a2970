/** Says how a false claim fails. */
import type { FactState, Verdict } from '../analysis/facts';
import type { Claim, Problem } from '../language/model';
import { briefly } from './unicode';
import { coordinateNames, parameterNames, sharing } from './words';

export const FALSE_CLAIM = 'false-claim';

function explanation(claim: Claim, verdict: Exclude<Verdict, { kind: 'holds' }>): string {
  const { item } = claim;
  const element = item.map.coordinates.length === 3 ? 'line' : 'plane';
  switch (verdict.kind) {
    case 'doesNotVanish':
      return `This is not the equation of ${item.name}: it does not vanish on the ${item.kind}.`;
    case 'extraFactor': {
      const factor = briefly(verdict.factor, [...coordinateNames(item), ...(item.symbolic?.names ?? [])]);
      return `This equation vanishes on ${item.name}, but it has the extra factor ${factor}.`;
    }
    case 'incomplete':
      return `These equations vanish on ${item.name}, but they do not generate its ideal.`;
    case 'wrong':
      return `This formula does not give the parameter back on ${item.name}.`;
    case 'denominatorVanishes':
      return `The denominator of this formula vanishes on all of ${item.name}.`;
    case 'notOneToOne':
      return `This does not hold, and ${item.name} has no inversion formula: ${sharing(verdict)}.`;
    case 'wrongCount':
      return `A μ-basis of ${item.name} has ${verdict.needed} moving ${element}s, not ${claim.partSpans.length}.`;
    case 'doesNotFollow':
      return `This moving ${element} does not follow ${item.name}.`;
    case 'dependent':
      return `These moving ${element}s follow ${item.name}, but they are no basis: they are dependent.`;
    case 'noBasis': {
      const factor = briefly(verdict.factor, parameterNames(item));
      return `These moving ${element}s follow ${item.name}, but they are no basis: their outer product has the extra factor ${factor}.`;
    }
  }
}

export function claimProblem(claim: Claim, state: FactState<Verdict> | undefined): Problem | undefined {
  if (state?.status === 'failed') {
    const message = `This claim was not checked, because ${state.reason}.`;
    return { severity: 'warning', code: 'unchecked-claim', message, span: claim.nameSpan };
  }
  if (state?.status !== 'done' || !state.answer || state.answer.kind === 'holds') return undefined;
  const verdict = state.answer;
  const span = ('index' in verdict && claim.partSpans.at(verdict.index)) || claim.bodySpan;
  return { severity: 'error', code: FALSE_CLAIM, message: explanation(claim, verdict), span };
}
