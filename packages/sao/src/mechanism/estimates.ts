import { createRng, type Outcome } from '@counteroffer/core';
import { checkNumber, invalidOption, messageOf } from '@counteroffer/core/internal';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import { isCountable, randomOutcomes } from '@counteroffer/outcomes/internal';
import type { Ufun } from '@counteroffer/preferences';
import type { AwaitedCalls } from './awaited-calls.ts';
import { kendall } from './correlation.ts';
import { disown, isPromise } from './moves.ts';
import type { AsyncEstimatingNegotiator, UtilityEstimate } from './negotiator.ts';
import type { EstimateScore } from './result.ts';

/** A larger space is judged by `SAMPLES` outcomes, which gives an accuracy a standard error below 0.005. */
const MOST_JUDGED_IN_FULL = 100_000;
const SAMPLES = 10_000;

export const NO_ESTIMATE: EstimateScore = /* @__PURE__ */ Object.freeze({ accuracy: 0 });

/** Only the latest space's, since they take much more memory than a space does. */
let judged: { readonly space: OutcomeSpace; readonly outcomes: readonly Outcome[] } | undefined;

function judgedOutcomes<O extends Outcome>(space: OutcomeSpace<O>): readonly O[] {
  if (judged?.space !== space) {
    const isSmall = isCountable(space) && space.cardinality <= MOST_JUDGED_IN_FULL;
    judged = { space, outcomes: Object.freeze(isSmall ? [...space] : randomOutcomes(space, SAMPLES, createRng(0))) };
  }
  return judged.outcomes as readonly O[];
}

/**
 * Asks for a negotiator's estimate and scores it. Whatever goes wrong gives a score too, so this never throws or rejects.
 * It gives 'promise' for one that the caller cannot await.
 */
export function scoreEstimate<O extends Outcome>(
  negotiator: AsyncEstimatingNegotiator<O>,
  truth: Ufun<O>,
  awaited: AwaitedCalls<O> | undefined,
): EstimateScore | Promise<EstimateScore> | 'promise' {
  try {
    if (typeof negotiator.estimate !== 'function') return NO_ESTIMATE;
    const outcomes = judgedOutcomes(truth.space);
    const answer = negotiator.estimate(outcomes);
    const score = (estimate: unknown) => scoreOf(estimate as UtilityEstimate<O> | null, truth, outcomes);
    if (!isPromise(answer)) return score(answer);
    if (awaited) return awaited.estimateInTime(answer).then(score).catch(failed);
    disown(answer);
    return 'promise';
  } catch (cause) {
    return failed(cause);
  }
}

function scoreOf<O extends Outcome>(
  estimate: UtilityEstimate<O> | null | undefined,
  truth: Ufun<O>,
  outcomes: readonly O[],
): EstimateScore {
  if (estimate === null || estimate === undefined) return NO_ESTIMATE;
  if (typeof estimate.evaluate !== 'function') {
    throw invalidOption('The estimate', 'null, or an object with evaluate, such as a ufun', estimate);
  }
  const guessed = outcomes.map((outcome) => checkNumber('An estimated utility', estimate.evaluate(outcome)));
  const actual = outcomes.map((outcome) => truth.evaluate(outcome));
  const tau = kendall(guessed, actual);
  return tau === undefined ? NO_ESTIMATE : { accuracy: (1 + tau) / 2 };
}

function failed(cause: unknown): EstimateScore {
  return { accuracy: 0, error: messageOf(cause) };
}
