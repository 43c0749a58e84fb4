import { messageOf } from '@counteroffer/core/internal';
import type { AsyncStrategy, EstimateScore, NegotiationResult } from '@counteroffer/sao';
import { keepsOffers } from '../games/kept-offers.ts';
import type { GameOutcome } from '../games/kind.ts';
import type { GameFault } from '../games/record.ts';
import type { ScheduledGame } from '../games/referee.ts';
import type { Arena } from './arena.ts';
import { keptTrace } from './kept-trace.ts';
import { areFixedSteps, type GameLimits } from './limits.ts';
import { forfeitPayoffs, scored, withEstimates, withOfferCount } from './scores.ts';

export type Negotiation = ScheduledGame<AsyncStrategy, Arena>;

/** Scores a negotiation that has come to its end. A fault or a missed turn limit forfeits it. */
export function judged(game: Negotiation, limits: GameLimits, result: NegotiationResult): GameOutcome {
  const { status, step, agreement, utilities, reason, endedBy } = result;
  const faults: GameFault[] = result.faults.map(({ party, step, cause }) => ({
    seat: party,
    cause: 'error',
    message: `In step ${step}: ${messageOf(cause)}`,
  }));
  if (reason === 'turnTime') {
    const message = `In step ${step}: It took more than its ${limits.turnTimeLimit} s for a turn.`;
    faults.push({ seat: endedBy!, cause: 'timeout', message });
  }
  if (faults.length === 0) {
    const details = withExtras({ status, step, agreement }, game, limits, result);
    const outcome = scored(game.scenario, agreement, utilities, details);
    if (game.protocol) return withOfferCount(outcome, result.offers.length);
    return result.estimates ? withScoredEstimates(outcome, result.estimates) : outcome;
  }
  const culprits = faults.map(({ seat }) => seat);
  return { ...forfeited(game, limits, culprits, result), faults };
}

/** An estimate that fails is reported as a fault, but forfeits nothing. */
function withScoredEstimates(outcome: GameOutcome, estimates: readonly EstimateScore[]): GameOutcome {
  const faults = estimates.flatMap(({ error }, seat) =>
    error === undefined ? [] : [{ seat, message: `In its estimate: ${error}` }],
  );
  return {
    ...withEstimates(
      outcome,
      estimates.map(({ accuracy }) => accuracy),
    ),
    faults,
  };
}

/** There is no result if the game took its worker down. */
export function forfeited(
  game: Negotiation,
  limits: GameLimits,
  culprits: readonly number[],
  result?: NegotiationResult,
): GameOutcome {
  const details = withExtras({ status: 'forfeit', agreement: null }, game, limits, result);
  const outcome = scored(game.scenario, null, forfeitPayoffs(game.scenario, limits, culprits), details);
  if (game.protocol) return withOfferCount(outcome, result?.offers.length ?? 0);
  if (!game.scenario.rules.scoreEstimates) return outcome;
  const unlessCulprit = (value: (seat: number) => number) =>
    [0, 1].map((seat) => (culprits.includes(seat) ? 0 : value(seat)));
  const accuracies = unlessCulprit((seat) => result?.estimates?.[seat]?.accuracy ?? 0);
  // The partner's estimate is lost with the worker, and crashing must not be a way to deny it its share.
  return withEstimates(outcome, accuracies, result ? undefined : unlessCulprit(() => 1));
}

/** Adds the deadline where games may differ in how they end, and the offers where they are wanted. */
function withExtras<Details extends { readonly status: string }>(
  details: Details,
  { scenario, plan, fixture, protocol }: Negotiation,
  { nSteps, timeLimit }: GameLimits,
  result: NegotiationResult | undefined,
): object {
  const isTraced = result && plan && fixture && keepsOffers(plan, fixture, details.status);
  const isFixed = areFixedSteps(scenario.limits);
  if (isFixed && !isTraced) return details;
  return {
    ...details,
    ...(result && { step: result.step, reason: result.reason, endedBy: result.endedBy }),
    ...(!isFixed && { nSteps, timeLimit }),
    ...(isTraced && keptTrace(result, protocol && result.acceptances)),
  };
}
