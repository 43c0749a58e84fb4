import { rankedPlayers } from '../games/field.ts';
import type { Limits } from '../negotiation/limits.ts';
import type { ProtocolScore } from '../negotiation/scores.ts';
import { type Estimate, estimate, holm, pairedTest } from './inference.ts';
import { standings, type TournamentResult } from './standings.ts';
import type { Tally } from './tally.ts';

const TESTED = ['agreementRate', 'paretoOptimality', 'offers'] as const;

/** How the games went under one protocol. */
export interface ProtocolResult {
  /** The protocol's name and its strategies, as in 'tau with cab'. */
  readonly name: string;
  /** The most steps of its games, or the range of that; `null` if they had no such limit. */
  readonly nSteps: number | readonly [min: number, max: number] | null;
  readonly faults: number;
  /** Each averaged over all seats within a scenario, and then over scenarios. */
  readonly scores: Readonly<Record<ProtocolScore, Estimate>>;
  /** Each score's mean in each scenario. */
  readonly byScenario: Readonly<Record<ProtocolScore, readonly number[]>>;
  /** How its strategies did against each other. */
  readonly tournament: TournamentResult<ProtocolScore>;
}

/** A paired t-test over scenarios, of one protocol against the first. */
export interface ProtocolDifference {
  readonly name: string;
  readonly score: (typeof TESTED)[number];
  /** Its score less the first protocol's. */
  readonly difference: Estimate;
  /** Two-sided; `null` if there is only one scenario. */
  readonly p: number | null;
  /** `p` after Holm's correction for all these tests. */
  readonly adjustedP: number | null;
}

/** What `compareProtocols` gives. */
export interface ProtocolComparison {
  /** Under all protocols together. */
  readonly games: number;
  readonly scenarios: readonly string[];
  /** In the order in which they were given. */
  readonly protocols: readonly ProtocolResult[];
  readonly differences: readonly ProtocolDifference[];
}

export function protocolComparison(tallies: readonly Tally[]): ProtocolComparison {
  const protocols = tallies.map(resultOf);
  const [first, ...others] = protocols;
  const tests = others.flatMap(({ name, byScenario }) =>
    TESTED.map((score) => {
      const differences = byScenario[score].map((mean, group) => mean - first!.byScenario[score][group]!);
      return { name, score, difference: estimate(differences), p: pairedTest(differences) };
    }),
  );
  const adjusted = holm(tests.map(({ p }) => p));
  return {
    games: protocols.reduce((sum, { tournament }) => sum + tournament.games, 0),
    scenarios: tallies[0]!.groups,
    protocols,
    differences: tests.map((test, at) => ({ ...test, adjustedP: adjusted[at] ?? null })),
  };
}

function resultOf(tally: Tally): ProtocolResult {
  const { protocol, players, scores, field, settings } = tally.plan;
  const tournament = standings(tally);
  // Each of these has as many games as the next.
  const ranked = field ? rankedPlayers(field) : [...players.keys()];
  const meansOf = (score: number) =>
    tally.groups.map(
      (_, group) => ranked.reduce((sum, player) => sum + tally.means[player]![group]!.of(score), 0) / ranked.length,
    );
  const byScore = <T>(value: (score: number) => T) =>
    Object.fromEntries(scores.map((name, at) => [name, value(at)])) as Record<ProtocolScore, T>;
  return {
    name: `${protocol!.name} with ${ranked.map((player) => players[player]!.name).join(', ')}`,
    nSteps: (settings as Limits).nSteps ?? null,
    faults: tournament.faults.reduce((sum, { count }) => sum + count, 0),
    scores: byScore((score) => estimate(meansOf(score))),
    byScenario: byScore(meansOf),
    tournament: tournament as TournamentResult<ProtocolScore>,
  };
}
