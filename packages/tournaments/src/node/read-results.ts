import { CounterofferError } from '@counteroffer/core';
import { checkStrayOptions, isRecord, printable, showCount } from '@counteroffer/core/internal';
import type { Acceptance, Data, Message, Offer } from '@counteroffer/sao';
import { GameSet } from '../games/game-set.ts';
import { countGames, fixtureOf, type Plan, seedsOf } from '../games/plan.ts';
import type { GameFault, GameRecord } from '../games/record.ts';
import { standings, type TournamentResult } from '../statistics/standings.ts';
import { Tally } from '../statistics/tally.ts';
import { readStretches, resultsFileOf, type Stretch } from './results-format.ts';

/** A game from a results file. */
export interface PlayedGame {
  /** Its number in the schedule. */
  readonly game: number;
  readonly scenario: string;
  /** By seat. */
  readonly players: readonly string[];
  /** From 0. */
  readonly repetition: number;
  /** With which it can be played again. */
  readonly seed: string;
  /** By seat. */
  readonly scores: readonly Readonly<Record<string, number>>[];
  readonly faults: readonly GameFault[];
  /**
   * What its kind kept of it. For a negotiation: the `status`, the last `step` and the `agreement`. Under any limit but
   * a fixed number of steps, also its `nSteps` and `timeLimit`, the `reason` for its end and whom it was `endedBy`.
   */
  readonly details?: Data;
  /** Of a negotiation that was chosen by `keepOffers`. */
  readonly offers?: readonly Offer[];
  /** Kept with the offers under a `protocol`. They hold the votes on a mediator's proposals. */
  readonly acceptances?: readonly Acceptance[];
  /** Kept with the offers, if there were any. */
  readonly messages?: readonly Message[];
}

/**
 * Streams the games of a results file, or of the `out` folder that holds one: each once, in the order in which they
 * finished. The tournament need not be over.
 */
export async function* readGames(source: string | URL): AsyncGenerator<PlayedGame> {
  checkStrayOptions('readGames', arguments, 1);
  for await (const { plan, records } of distinctGames(resultsFileOf('readGames: the source', source))) {
    for (const record of records) yield playedGame(plan, record);
  }
}

export function playedGame(plan: Plan, { game, scores, faults = [], details }: GameRecord): PlayedGame {
  const fixture = fixtureOf(plan, game);
  const played = {
    game,
    scenario: plan.scenarios[fixture.scenario]!.name,
    players: fixture.lineup.map((player) => plan.players[player]!.name),
    repetition: fixture.repetition,
    seed: seedsOf(plan, fixture).seed,
    scores: scores.map((row) => Object.fromEntries(plan.scores.map((name, at) => [name, row[at]!]))),
    faults: faults.map(({ seat, cause, message }) => ({ seat, cause, message })),
    details,
  };
  if (plan.kind.name !== 'negotiation' || !isRecord(details) || !Array.isArray(details.offers)) return played;
  const { offers, acceptances, messages, ...rest } = details;
  const kept = {
    ...played,
    details: rest as Data,
    offers: offers as unknown as Offer[],
    ...(acceptances !== undefined && { acceptances: acceptances as unknown as Acceptance[] }),
  };
  return messages === undefined ? kept : { ...kept, messages: messages as unknown as Message[] };
}

/**
 * The result of a finished tournament, as its run returned it, from its results file or the `out` folder that holds
 * one. It needs neither the scenarios nor the players.
 */
export async function loadTournament(source: string | URL): Promise<TournamentResult> {
  checkStrayOptions('loadTournament', arguments, 1);
  const file = resultsFileOf('loadTournament: the source', source);
  let [done, total] = [0, 0];
  let tally: Tally | undefined;
  for await (const { plan, records } of distinctGames(file)) {
    tally ??= new Tally(plan);
    for (const record of records) tally.add(record);
    [done, total] = [done + records.length, countGames(plan)];
  }
  if (tally && done === total) return standings(tally);
  const held = tally ? `${showCount(done)} of ${showCount(total)} games` : 'no games';
  throw new CounterofferError('invalid-file', printable(`"${file}" holds ${held}. Resume the tournament first.`));
}

async function* distinctGames(file: string): AsyncGenerator<Pick<Stretch, 'plan' | 'records'>> {
  let seen: GameSet | undefined;
  for await (const { plan, records } of readStretches(file)) {
    seen ??= new GameSet(countGames(plan));
    yield { plan, records: records.filter(({ game }) => seen!.add(game)) };
  }
}
