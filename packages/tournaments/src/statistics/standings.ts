import { type Field, rankedPlayers } from '../games/field.ts';
import { countGames, fixtureOf, seedsOf } from '../games/plan.ts';
import type { GameFault } from '../games/record.ts';
import { pureEquilibria } from './equilibria.ts';
import { type Estimate, estimate, holm, pairedTest } from './inference.ts';
import type { Tally } from './tally.ts';

/** A player's place in the ranking. */
export interface Standing<Score extends string = string> {
  /** From 1. Equal means share a rank. */
  readonly rank: number;
  readonly name: string;
  /** Only in a tournament against a field. One that is both counts as an entrant. */
  readonly role?: 'entrant' | 'opponent';
  /** How many it took part in. */
  readonly games: number;
  /** How many it committed; `TournamentResult.faults` has their causes. */
  readonly faults: number;
  /** Each averaged within a scenario, and then over scenarios. */
  readonly scores: Readonly<Record<Score, Estimate>>;
}

/** A paired t-test over scenarios, of the score that ranks. */
export interface Comparison {
  /** The one that ranks higher. */
  readonly first: string;
  readonly second: string;
  readonly difference: Estimate;
  /** Two-sided; `null` if there is only one scenario. */
  readonly p: number | null;
  /** `p` after Holm's correction for testing every pair. */
  readonly adjustedP: number | null;
}

/** A player's faults of one cause. */
export interface FaultSummary {
  readonly name: string;
  readonly cause: GameFault['cause'];
  readonly count: number;
  /** The first of them, with what it takes to play that game again. */
  readonly example: {
    readonly scenario: string;
    readonly players: readonly string[];
    readonly seed: string;
    readonly message: string;
  };
}

/** How the players did in one scenario. */
export interface ScenarioResult {
  readonly name: string;
  /** Of the score that ranks, in ranking order. */
  readonly means: readonly number[];
  /** Whether a score rests on an approximation, as optimality does where the frontier was searched for. */
  readonly isApproximate: boolean;
}

/** The fixed opponents of a tournament. Every score in its ranking is a mean over games against all of them, and no others. */
export interface FieldResult {
  /** In the order in which they were given. */
  readonly opponents: readonly string[];
  /** Whether they met each other, and so are ranked with the entrants. */
  readonly isRanked: boolean;
  /** The score that ranks, for each of the ranking against each opponent, over both seats. */
  readonly payoffs: readonly (readonly number[])[];
  /** As `payoffs`, but what the opponent got in those games. */
  readonly opponentPayoffs: readonly (readonly number[])[];
}

/** A tournament's results. They hold no timings, and are the same wherever and in whatever order games were played. */
export interface TournamentResult<Score extends string = string> {
  /** The name of the protocol, in a tournament that was given one. */
  readonly protocol?: string;
  /** How many were played. */
  readonly games: number;
  /** The score that ranks. */
  readonly rankedBy: Score;
  /** From the best down. */
  readonly ranking: readonly Standing<Score>[];
  /** One for each pair of players. */
  readonly comparisons: readonly Comparison[];
  readonly scenarios: readonly ScenarioResult[];
  /** The score that ranks, for the row against the column, over both seats and in ranking order; `null` if they never met one to one. */
  readonly payoffs: readonly (readonly (number | null)[])[];
  /** The pairs in which neither gains by switching; `null` if a payoff is missing, as it is without self-play. */
  readonly equilibria: readonly (readonly [string, string])[] | null;
  readonly faults: readonly FaultSummary[];
  /** Only in a tournament with `opponents`. */
  readonly field?: FieldResult;
}

interface Entrant {
  readonly index: number;
  readonly name: string;
  /** Of the score that ranks, by group. */
  readonly samples: readonly number[];
  readonly estimates: readonly Estimate[];
}

export function standings(tally: Tally): TournamentResult {
  const { plan } = tally;
  const { field } = plan;
  const everyone = [...plan.players.keys()];
  const ranked = field ? rankedPlayers(field) : everyone;
  const merit = ({ estimates }: Entrant) => estimates[0]!.mean;
  const entrants = ranked
    .map((index): Entrant => {
      const { name } = plan.players[index]!;
      const byScore = plan.scores.map((_, score) => tally.means[index]!.map((means) => means.of(score)));
      return { index, name, samples: byScore[0]!, estimates: byScore.map(estimate) };
    })
    .sort((a, b) => merit(b) - merit(a));
  const order = entrants.map(({ index }) => index);
  const payoffs = entrants.map((row) => entrants.map((column) => tally.payoff(row.index, column.index)));
  return {
    ...(plan.protocol && { protocol: plan.protocol.name }),
    games: countGames(plan),
    rankedBy: plan.scores[0]!,
    ranking: entrants.map((entrant) => ({
      rank: 1 + entrants.findIndex((other) => merit(other) === merit(entrant)),
      name: entrant.name,
      ...(field && { role: field.entrants.includes(entrant.index) ? 'entrant' : 'opponent' }),
      games: tally.games[entrant.index]!,
      faults: [...tally.faults[entrant.index]!.values()].reduce((sum, { count }) => sum + count, 0),
      scores: Object.fromEntries(plan.scores.map((score, at) => [score, entrant.estimates[at]!])),
    })),
    comparisons: compare(entrants),
    scenarios: tally.groups.map((name, at) => ({
      name,
      means: entrants.map(({ samples }) => samples[at]!),
      isApproximate: tally.approximate.has(at),
    })),
    payoffs,
    equilibria: pureEquilibria(payoffs)?.map(([a, b]) => [entrants[a]!.name, entrants[b]!.name] as const) ?? null,
    faults: [...new Set([...order, ...everyone])].flatMap((player) => summarizeFaults(tally, player)),
    ...(field && { field: summarizeField(tally, field, order) }),
  };
}

function summarizeField(tally: Tally, { opponents, hasOwnGames }: Field, order: readonly number[]): FieldResult {
  return {
    opponents: opponents.map((opponent) => tally.plan.players[opponent]!.name),
    isRanked: hasOwnGames,
    payoffs: order.map((player) => opponents.map((opponent) => tally.payoff(player, opponent)!)),
    opponentPayoffs: order.map((player) => opponents.map((opponent) => tally.payoff(opponent, player)!)),
  };
}

function compare(entrants: readonly Entrant[]): Comparison[] {
  const tests = entrants.flatMap((first, at) =>
    entrants.slice(at + 1).map((second) => {
      const differences = first.samples.map((sample, group) => sample - second.samples[group]!);
      return { first: first.name, second: second.name, difference: estimate(differences), p: pairedTest(differences) };
    }),
  );
  const adjusted = holm(tests.map(({ p }) => p));
  return tests.map((test, at) => ({ ...test, adjustedP: adjusted[at] ?? null }));
}

function summarizeFaults(tally: Tally, index: number): FaultSummary[] {
  const { plan } = tally;
  const { name } = plan.players[index]!;
  return [...tally.faults[index]!]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([cause, { count, game, message }]) => {
      const fixture = fixtureOf(plan, game);
      const players = fixture.lineup.map((player) => plan.players[player]!.name);
      const scenario = plan.scenarios[fixture.scenario]!.name;
      return { name, cause, count, example: { scenario, players, seed: seedsOf(plan, fixture).seed, message } };
    });
}
