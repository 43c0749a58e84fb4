import type { Outcome } from '@counteroffer/core';
import type { Data } from '@counteroffer/sao';
import type { GameOutcome } from '../games/kind.ts';
import type { Arena } from './arena.ts';
import type { GameLimits } from './limits.ts';
import { MOST_TIMED_STEPS } from './pace.ts';

const OTHER_SCORES = ['utility', 'agreementRate', 'welfare', 'paretoOptimality', 'nashOptimality'] as const;

export const SCORES = ['advantage', ...OTHER_SCORES] as const;

/** What a negotiation is scored by. */
export type NegotiationScore = (typeof SCORES)[number];

export const PROTOCOL_SCORES = [...SCORES, 'offers'] as const;

/** What a negotiation is scored by in a tournament with a `protocol`. `offers` counts everyone's, and a mediator's. */
export type ProtocolScore = (typeof PROTOCOL_SCORES)[number];

/** Turns rows of `SCORES` into rows of `PROTOCOL_SCORES`. */
export function withOfferCount(outcome: GameOutcome, offers: number): GameOutcome {
  return { ...outcome, scores: outcome.scores.map((row) => [...row, offers]) };
}

/** Under `scoreEstimates`. */
export const LEAGUE_SCORES = ['leagueScore', 'advantage', 'accuracy', 'partnerAccuracy', ...OTHER_SCORES] as const;

/**
 * What a negotiation is scored by under `scoreEstimates`. `leagueScore` ranks: it is the advantage, plus a party's share
 * of the two estimates' accuracies.
 */
export type LeagueScore = (typeof LEAGUE_SCORES)[number];

/** By seat, `a / (a + the partner's a)`, or 0 if both are 0. */
function sharesOf(accuracies: readonly number[]): number[] {
  return accuracies.map((accuracy, seat) => accuracy && accuracy / (accuracy + accuracies[1 - seat]!));
}

/** Turns rows of `SCORES` into rows of `LEAGUE_SCORES`. */
export function withEstimates(
  outcome: GameOutcome,
  accuracies: readonly number[],
  shares = sharesOf(accuracies),
): GameOutcome {
  const scores = outcome.scores.map(([advantage, ...others], seat) => [
    advantage! + shares[seat]!,
    advantage!,
    accuracies[seat]!,
    accuracies[1 - seat]!,
    ...others,
  ]);
  return { ...outcome, scores };
}

/** No deal: for a culprit as of the start or the deadline, whichever is worse, and for its partner the better. */
export function forfeitPayoffs({ ufuns }: Arena, limits: GameLimits, culprits: readonly number[]): number[] {
  const { nSteps, timeLimit, pEnd } = limits;
  const step = nSteps ?? (pEnd === undefined ? MOST_TIMED_STEPS : Math.ceil(1 / pEnd));
  const deadline = { step, relativeTime: 1, elapsed: timeLimit ?? 0 };
  return ufuns.map((ufun, seat) =>
    (culprits.includes(seat) ? Math.min : Math.max)(ufun.reservedValue, ufun.evaluate(null, deadline)),
  );
}

export function scored(
  { analysis }: Arena,
  agreement: Outcome | null,
  payoffs: readonly number[],
  details: object,
): GameOutcome {
  const { advantages, welfare, optimality, utilities } = analysis.judge(agreement, payoffs);
  const scores = payoffs.map((payoff, seat) => [
    advantages[seat]!,
    // Without a reserved value, no deal counts as the worst outcome.
    Number.isFinite(payoff) ? payoff : utilities[seat]!,
    agreement === null ? 0 : 1,
    welfare,
    optimality.pareto,
    optimality.nash,
  ]);
  return { scores, details: details as Data, isApproximate: !analysis.exact };
}
