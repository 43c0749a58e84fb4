import { probeOf } from '@counteroffer/bridges/internal';
import { CounterofferError } from '@counteroffer/core';
import { invalidOption, messageOf, show } from '@counteroffer/core/internal';
import { parseNamedStrategy, strategyUnder } from '@counteroffer/protocols/internal';
import {
  type AsyncStrategy,
  type NegotiationOptions,
  type NegotiationResult,
  negotiate,
  negotiateAsync,
} from '@counteroffer/sao';
import type { GameKind, GameOutcome } from '../games/kind.ts';
import { builtInText, nameInGames } from '../games/plan.ts';
import { NOBODY } from '../games/pulse.ts';
import { prepareArena, settingsSchema } from './arena.ts';
import { forfeited, judged, type Negotiation } from './judge.ts';
import { drawLimits } from './limits.ts';
import { pace } from './pace.ts';
import { LEAGUE_SCORES, PROTOCOL_SCORES, SCORES } from './scores.ts';
import { seated } from './seated.ts';

/** Bilateral negotiation as a kind of game. `runTournament` plays it; name it among a worker's `kinds`. */
export const negotiationGame: GameKind<AsyncStrategy, unknown> = {
  name: 'negotiation',
  version: 1,
  module: import.meta.url,
  scores: SCORES,
  scoresUnder: (settings, hasProtocol) =>
    hasProtocol ? PROTOCOL_SCORES : settingsSchema.safeParse(settings).data?.scoreEstimates ? LEAGUE_SCORES : SCORES,
  builtInPlayer: parseNamedStrategy,
  customPlayer(value) {
    const strategy = (typeof value === 'function' ? value() : value) as Partial<AsyncStrategy> | undefined;
    if (typeof strategy?.create === 'function' && typeof strategy.name === 'string') return strategy as AsyncStrategy;
    throw invalidOption('A strategy', 'made by defineStrategy, or a function that returns one', strategy);
  },
  prepare: prepareArena,
  play,
  forfeit: (game: Negotiation, seat) => forfeited(game, drawLimits(game.scenario.limits, game.scenarioSeed), [seat]),
};

/** Those that have been seen to answer with a promise. Games without them take the faster driver. */
const asynchronous = new WeakSet<AsyncStrategy>();

function play(game: Negotiation): GameOutcome | Promise<GameOutcome> {
  const { scenario, players, seed, plan, fixture, protocol, storage } = game;
  const { showNames, showUfuns, scoreEstimates } = scenario.rules;
  let latest = 0;
  const acting = (seat: number) => {
    if (seat !== NOBODY) latest = seat;
    game.acting(seat);
  };
  const parties = players.map((strategy, seat) => ({
    name: showNames && plan && fixture ? nameInGames(plan, fixture.lineup[seat]!) : strategy.name,
    ufun: scenario.ufuns[seat]!,
    strategy: seated(
      protocol ? underProtocol(game, seat) : strategy,
      seat,
      acting,
      plan?.timeBudget ?? Infinity,
      protocol !== undefined,
    ),
    storage: storage?.[seat],
  }));
  const limits = drawLimits(scenario.limits, game.scenarioSeed);
  const { nSteps, timeLimit, hiddenTimeLimit, turnTimeLimit, pEnd } = limits;
  const onEvent = timeLimit && !nSteps ? pace(timeLimit, () => game.acting(NOBODY)) : undefined;
  const options = {
    nSteps,
    timeLimit,
    hiddenTimeLimit,
    turnTimeLimit,
    pEnd,
    showNames,
    showUfuns,
    scoreEstimates,
    onEvent,
    seed,
    onFault: 'end' as const,
    parties,
  };
  const judge = (result: NegotiationResult) => {
    game.acting(NOBODY);
    // An edit during the run stops it. Otherwise forfeits would be stored as the old code's results.
    for (const strategy of players) probeOf(strategy)?.checkUnchanged();
    return judged(game, limits, result);
  };
  // A game that is begun twice would be remembered twice.
  if (!storage && !players.some((strategy) => asynchronous.has(strategy) || probeOf(strategy))) {
    try {
      return judge(protocol ? protocol.negotiate(sharedOf(options)) : negotiate(options as NegotiationOptions));
    } catch (error) {
      // Under `onFault: 'end'`, the only fault that is thrown is an answer that is a promise.
      if (!(error instanceof CounterofferError && error.code === 'negotiator-fault'))
        throw protocol ? failureOf(game, error) : error;
      asynchronous.add(players[latest]!);
    }
  }
  if (!protocol) return negotiateAsync({ ...options, signal: game.signal }).then(judge);
  return protocol.negotiateAsync({ ...sharedOf(options), signal: game.signal }).then(judge, (error) => {
    throw game.signal?.aborted ? error : failureOf(game, error);
  });
}

function underProtocol({ protocol, players, plan, fixture }: Negotiation, seat: number): AsyncStrategy {
  const planned = plan!.players[fixture!.lineup[seat]!]!;
  const isNamed = planned.source === 'builtIn' || planned.source === 'program';
  return strategyUnder(protocol!, players[seat]!, isNamed ? builtInText(planned) : undefined);
}

/** The options that every protocol takes. */
function sharedOf<Options extends { scoreEstimates?: boolean }>({ scoreEstimates: _, ...shared }: Options) {
  return shared;
}

/** A party's faults are caught, so this is the protocol's own. It stops the tournament, and no player forfeits. */
function failureOf({ protocol, acting }: Negotiation, cause: unknown): CounterofferError {
  acting(NOBODY);
  const code = cause instanceof CounterofferError ? cause.code : 'invalid-option';
  return new CounterofferError(code, `The protocol ${show(protocol!.name)} failed. ${messageOf(cause)}`, { cause });
}
