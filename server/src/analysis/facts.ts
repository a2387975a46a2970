import type {
  BasePointsAnswer,
  ComplexMuBasisAnswer,
  ImplicitAnswer,
  InversionAnswer,
  MuBasisAnswer,
  ParametrizeAnswer,
  ProperAnswer,
} from '../geometry/answers';

export interface Answers {
  implicit: ImplicitAnswer;
  muBasis: MuBasisAnswer;
  complexMuBasis: ComplexMuBasisAnswer;
  basePoints: BasePointsAnswer;
  inversion: InversionAnswer;
  proper: ProperAnswer;
  parametrize: ParametrizeAnswer;
}

export type FactName = keyof Answers;

export type FactState<Answer> =
  /** Queued or running. */
  | { readonly status: 'pending' }
  /** Too dear to start unasked. */
  | { readonly status: 'offered' }
  /** The answer is null where the fact does not apply. */
  | { readonly status: 'done'; readonly answer: Answer | null; readonly milliseconds: number }
  /** The reason completes "not computed, because …". */
  | { readonly status: 'failed'; readonly reason: string };

/** A fact is missing until it is asked for, as after an edit that is not yet saved. */
export type ItemFacts = { readonly [Fact in FactName]?: FactState<Answers[Fact]> };

export function answerOf<Answer>(state: FactState<Answer> | undefined): Answer | undefined {
  return state?.status === 'done' ? (state.answer ?? undefined) : undefined;
}
