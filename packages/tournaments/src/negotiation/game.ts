import { CounterofferError, type Outcome } from '@counteroffer/core';
import { invalidOption, messageOf } from '@counteroffer/core/internal';
import {
  type AsyncStrategy,
  type NegotiationOptions,
  type NegotiationResult,
  negotiate,
  negotiateAsync,
  parseStrategy,
} from '@counteroffer/sao';
import type { Game, GameKind, GameOutcome } from '../games/kind.ts';
import { NOBODY } from '../games/pulse.ts';
import { type Arena, prepareArena } from './arena.ts';
import { seated } from './seated.ts';

const SCORES = ['advantage', 'utility', 'agreementRate', 'welfare', 'paretoOptimality', 'nashOptimality'] as const;

/** What a negotiation is scored by. */
export type NegotiationScore = (typeof SCORES)[number];

type Negotiation = Game<AsyncStrategy, Arena>;

/** Bilateral negotiation as a kind of game. `runTournament` plays it; name it among a worker's `kinds`. */
export const negotiationGame: GameKind<AsyncStrategy, unknown> = {
  name: 'negotiation',
  version: 1,
  module: import.meta.url,
  scores: SCORES,
  builtInPlayer: parseStrategy,
  customPlayer(value) {
    const strategy = (typeof value === 'function' ? value() : value) as Partial<AsyncStrategy> | undefined;
    if (typeof strategy?.create === 'function' && typeof strategy.name === 'string') return strategy as AsyncStrategy;
    throw invalidOption('A strategy', 'made by defineStrategy, or a function that returns one', strategy);
  },
  prepare: prepareArena,
  play,
  forfeit: (game: Negotiation, seat) => forfeited(game.scenario, [seat]),
};

/** Those that have been seen to answer with a promise. Games without them take the faster driver. */
const asynchronous = new WeakSet<AsyncStrategy>();

function play(game: Negotiation): GameOutcome | Promise<GameOutcome> {
  const { scenario, players, seed } = game;
  let latest = 0;
  const acting = (seat: number) => {
    latest = seat;
    game.acting(seat);
  };
  const parties = players.map((strategy, seat) => ({
    name: strategy.name,
    ufun: scenario.ufuns[seat]!,
    strategy: seated(strategy, seat, acting),
  }));
  const options = { nSteps: scenario.nSteps, seed, onFault: 'end' as const, parties };
  if (!players.some((strategy) => asynchronous.has(strategy))) {
    try {
      return judged(game, negotiate(options as NegotiationOptions));
    } catch (error) {
      // Under `onFault: 'end'`, the only fault that is thrown is an answer that is a promise.
      if (!(error instanceof CounterofferError && error.code === 'negotiator-fault')) throw error;
      asynchronous.add(players[latest]!);
    }
  }
  return negotiateAsync(options).then((result) => judged(game, result));
}

function judged({ scenario, acting }: Negotiation, result: NegotiationResult): GameOutcome {
  acting(NOBODY);
  const { status, step, agreement, utilities } = result;
  if (result.faults.length === 0) return scored(scenario, agreement, utilities, { status, step, agreement });
  const faults = result.faults.map(({ party, step, cause }) => ({
    seat: party,
    message: `In step ${step}: ${messageOf(cause)}`,
  }));
  const culprits = faults.map(({ seat }) => seat);
  return { ...forfeited(scenario, culprits), faults };
}

/** No deal: for a culprit as of the start or the deadline, whichever is worse, and for its partner the better. */
function forfeited(arena: Arena, culprits: readonly number[]): GameOutcome {
  const deadline = { step: arena.nSteps, relativeTime: 1, elapsed: 0 };
  const payoffs = arena.ufuns.map((ufun, seat) =>
    (culprits.includes(seat) ? Math.min : Math.max)(ufun.reservedValue, ufun.evaluate(null, deadline)),
  );
  return scored(arena, null, payoffs, { status: 'forfeit', agreement: null });
}

export function scored(
  { analysis }: Arena,
  agreement: Outcome | null,
  payoffs: readonly number[],
  details: Record<string, string | number | Outcome | null>,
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
  return { scores, details, isApproximate: !analysis.exact };
}
