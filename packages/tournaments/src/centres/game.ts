// The Automated Negotiation League of 2025 as a kind of game. Every entrant has a seat in every game, and plays the centre,
// an edge or nothing. Its scores there are weighted so that their mean over a repetition is the league's.
import { probeOf } from '@counteroffer/bridges/internal';
import { createRng } from '@counteroffer/core';
import { invalidOption } from '@counteroffer/core/internal';
import { invert } from '@counteroffer/preferences';
import {
  type CentreOptions,
  type CentreResult,
  type CentreRules,
  type CentreScenario,
  negotiateWithEdges,
  negotiateWithEdgesAsync,
} from '@counteroffer/protocols';
import type { AsyncStrategy, Data } from '@counteroffer/sao';
import { z } from 'zod';
import type { GameKind, GameOutcome } from '../games/kind.ts';
import { NOBODY } from '../games/pulse.ts';
import type { ScheduledGame } from '../games/referee.ts';
import { negotiationGame } from '../negotiation/game.ts';
import { drawLimits, type Limits, limitsSchema } from '../negotiation/limits.ts';
import { pace } from '../negotiation/pace.ts';
import { seated } from '../negotiation/seated.ts';
import { unpackCentre } from './scenario-data.ts';
import { edgeSeats } from './seating.ts';
import { parseCentreStrategy } from './strategies.ts';

const SCORES = ['score', 'centre', 'edge'] as const;

/** An entrant's mean utility as the centre and as an edge, and its `score`, which is half of each. */
export type CentreScore = (typeof SCORES)[number];

const settingsSchema = limitsSchema.extend({ fillers: z.array(z.string()).min(1) });

interface Prepared extends Omit<CentreScenario, 'name'> {
  readonly limits: Limits;
  readonly fillers: readonly AsyncStrategy[];
}

type CentreGame = ScheduledGame<AsyncStrategy, Prepared>;

/** For the centre and then each edge, the seat that plays it, or `null` for a filler. */
type Seats = readonly (number | null)[];

/** These answer at once, and can be trusted to end. */
const builtIns = new WeakSet<AsyncStrategy>();

/** One centre and several edges as a kind of game. `runCentreTournament` plays it; name it among a worker's `kinds`. */
export const centreGame: GameKind<AsyncStrategy, unknown> = {
  name: 'centre',
  version: 1,
  module: import.meta.url,
  scores: SCORES,
  builtInPlayer(text) {
    const strategy = parseCentreStrategy(text);
    builtIns.add(strategy);
    return strategy;
  },
  customPlayer: negotiationGame.customPlayer,
  prepare(scenario, settings): Prepared {
    const { data } = settingsSchema.safeParse(settings);
    if (!data) throw invalidOption('The settings of a centre game', '{ nSteps, fillers }', settings);
    return { ...unpackCentre(scenario), limits: data, fillers: data.fillers.map(parseCentreStrategy) };
  },
  play,
  forfeit,
};

function play(game: CentreGame): GameOutcome | Promise<GameOutcome> {
  const { players, acting, plan, signal } = game;
  const seats = seatsOf(game);
  const limits = drawLimits(game.scenario.limits, game.scenarioSeed);
  const onEvent = limits.timeLimit && !limits.nSteps ? pace(limits.timeLimit, () => acting(NOBODY)) : undefined;
  const options = optionsOf(game, seats, { ...limits, onEvent }, (seat, filler) =>
    seated(seat === null ? filler : players[seat]!, seat ?? NOBODY, acting, plan?.timeBudget ?? Infinity),
  );
  const judge = (result: CentreResult) => {
    acting(NOBODY);
    for (const strategy of players) probeOf(strategy)?.checkUnchanged();
    return outcomeOf(game, seats, result);
  };
  if (seats.every((seat) => seat === null || builtIns.has(players[seat]!))) return judge(negotiateWithEdges(options));
  return negotiateWithEdgesAsync({ ...options, signal }).then(judge);
}

/**
 * The game is played again for the others' sake. No user's code may run now, so a filler stands in for each entrant that
 * is not built in, as it does for the culprit, who gets what no deal is worth. It goes by steps alone, since all else
 * waits for it.
 */
function forfeit(game: CentreGame, culprit: number): GameOutcome {
  const { players, scenario } = game;
  const seats = seatsOf(game);
  const isTrusted = (seat: number) => seat !== culprit && builtIns.has(players[seat]!);
  const { nSteps, pEnd } = drawLimits(scenario.limits, game.scenarioSeed);
  const result = negotiateWithEdges(
    optionsOf(game, seats, { nSteps, pEnd }, (seat, filler) =>
      seat !== null && isTrusted(seat) ? players[seat]! : filler,
    ),
  );
  const parties = [scenario.centre, ...scenario.edges];
  const utilities = result.utilities.map((utility, at) =>
    seats[at] === culprit ? parties[at]!.ufun.reservedValue : utility,
  );
  return { ...outcomeOf(game, seats, { ...result, utilities }), isApproximate: true };
}

function seatsOf({ players, fixture, scenario, scenarioSeed }: CentreGame): Seats {
  return [0, ...edgeSeats(fixture?.lineup ?? [...players.keys()], scenario.edges.length, scenarioSeed)];
}

function optionsOf(
  { scenario, seed, scenarioSeed }: CentreGame,
  seats: Seats,
  rules: CentreRules,
  strategyOf: (seat: number | null, filler: AsyncStrategy) => AsyncStrategy,
): CentreOptions {
  const rng = createRng(scenarioSeed).stream('fillers');
  const [first, ...others] = seats.map((seat) => strategyOf(seat, rng.pick(scenario.fillers)));
  return {
    centre: { ...scenario.centre, strategy: first },
    edges: scenario.edges.map((edge, at) => ({ ...edge, strategy: others[at] })),
    ...rules,
    seed,
    onFault: 'end',
  } as CentreOptions;
}

function outcomeOf({ players, scenario }: CentreGame, seats: Seats, result: CentreResult): GameOutcome {
  // To an edge without a reserved value, no deal counts as its worst outcome.
  const utilities = result.utilities.map((utility, at) =>
    utility === -Infinity ? invert(scenario.edges[at - 1]!.ufun).min() : utility,
  );
  const timesAsEdge = seats.filter((seat) => seat !== null).length - 1;
  const scores = players.map((_, seat) => {
    const party = seats.indexOf(seat);
    const weighted = party < 0 ? 0 : (utilities[party]! * players.length) / (party === 0 ? 1 : timesAsEdge);
    return [weighted / 2, party === 0 ? weighted : 0, party === 0 ? 0 : weighted];
  });
  const faults = faultsOf(result, scenario.limits).flatMap(({ party, ...fault }) =>
    seats[party] === null ? [] : [{ seat: seats[party]!, ...fault }],
  );
  return { scores, faults, details: { seats, deals: result.deals, utilities } as Data };
}

/** By party, the centre first. A missed turn limit counts as one. */
function faultsOf({ faults, sessions }: CentreResult, { turnTimeLimit }: Limits) {
  const late = sessions.flatMap(({ reason, endedBy, step }, edge) => {
    const message = `In step ${step} of session ${edge + 1}: It took more than its ${turnTimeLimit} s for a turn.`;
    return reason === 'turnTime' ? [{ party: endedBy === 0 ? 0 : edge + 1, cause: 'timeout' as const, message }] : [];
  });
  return [...faults.map(({ party, message }) => ({ party, message })), ...late];
}
