import { isNearNumber } from '@counteroffer/core/internal';
import { fieldLineups } from '../games/field.ts';
import { GameSet } from '../games/game-set.ts';
import type { GameKind } from '../games/kind.ts';
import { countGames, fixtureOf, type Plan } from '../games/plan.ts';
import { type GameRecord, parseRecord } from '../games/record.ts';
import type { Arrangement } from '../node/arrange.ts';
import type { Entry } from '../node/entries.ts';
import { openResults, type ResultsFile } from '../node/results-file.ts';
import type { Run } from '../node/run.ts';
import { playLocally } from '../node/run-games.ts';
import type { WorkerPool } from '../node/workers/pool.ts';

/** How many stored games are played again, to see whether the code has changed. */
const SPOT_CHECKS = 32;

/** What all the contests of one tuning share. */
export interface Venue extends Pick<Run, 'concurrency' | 'signal'> {
  readonly kind: GameKind;
  /** The defaults against the field, in every scenario. */
  readonly base: Arrangement;
  readonly pool?: WorkerPool;
  /** The index of the score to maximise. */
  readonly score: number;
  /** Told of games that have been played, or found. */
  onGames(count: number): void;
}

export interface Terms {
  /** The defaults first. */
  readonly candidates: readonly Entry[];
  /** Indices of the base's scenarios. */
  readonly scenarios: readonly number[];
  readonly repetitions: number;
  readonly seed: string;
}

/** By index in a contest. */
export interface Matchup {
  readonly scenario: number;
  readonly opponent: number;
  readonly repetition: number;
}

/** A game as its candidate saw it. */
export interface GameScore {
  readonly score: number;
  readonly fault?: string;
  readonly opponentFault?: string;
}

/** A tournament of candidates against the field, on common seeds, of which only the games asked for are played. */
export class Contest {
  readonly #venue: Venue;
  readonly #arrangement: Arrangement;
  /** By the players in the two seats. */
  readonly #lineups: ReadonlyMap<string, number>;
  readonly #scores = new Map<number, GameScore>();
  #file: ResultsFile | undefined;

  constructor(venue: Venue, terms: Terms) {
    this.#venue = venue;
    this.#arrangement = arrangementOf(venue.base, terms);
    this.#lineups = new Map(this.#arrangement.plan.lineups.map((lineup, at) => [lineup.join(), at]));
  }

  /** Reads the games that the folder holds, and keeps the new ones there until `close`. */
  async keepIn(folder: string): Promise<void> {
    const onRecord = (record: GameRecord) => this.#scores.set(record.game, this.#scoreOf(record));
    const { field, ...terms } = this.#arrangement.plan;
    // A field's games with objects are never resumed, as those may have changed. Here `differsFromStored` sees to that.
    const hasObject = terms.players.some(({ source }) => source === 'object');
    this.#file = await openResults(folder, hasObject ? terms : { ...terms, field }, onRecord);
  }

  close(): void {
    this.#file?.close();
  }

  /** For each candidate, its games in the order of the matchups, with the first seat before the second. */
  async play(candidates: readonly number[], matchups: readonly Matchup[]): Promise<GameScore[][]> {
    const games = candidates.map((candidate) => matchups.flatMap((matchup) => this.#gamesOf(candidate, matchup)));
    const missing = games.flat().filter((game) => !this.#scores.has(game));
    this.#venue.onGames(games.flat().length - missing.length);
    await this.#playGames(missing, (records, lines) => {
      this.#file?.append(lines);
      for (const record of records) this.#scores.set(record.game, this.#scoreOf(record));
      this.#venue.onGames(records.length);
    });
    return games.map((own) => own.map((game) => this.#scores.get(game)!));
  }

  /** Whether some stored games now end otherwise. No digest covers a function, or the catalogue. */
  async differsFromStored(): Promise<boolean> {
    const { plan } = this.#arrangement;
    // Programs have digests, take long, and may ignore their seeds. A forfeit may have taken a whole time budget.
    const isLocal = (player: number) => plan.players[player]!.source !== 'program';
    const stored = [...this.#scores]
      .filter(
        ([game, it]) => (it.fault ?? it.opponentFault) === undefined && fixtureOf(plan, game).lineup.every(isLocal),
      )
      .map(([game]) => game);
    const stride = Math.ceil(stored.length / SPOT_CHECKS) | 1;
    let differs = false;
    await this.#playGames(
      stored.filter((_, at) => at % stride === 0),
      (records) => {
        differs ||= records.some((it) => !isNearNumber(this.#scoreOf(it).score, this.#scores.get(it.game)!.score));
      },
    );
    return differs;
  }

  async #playGames(
    games: number[],
    onPlayed: (records: GameRecord[], lines: readonly string[]) => void,
  ): Promise<void> {
    const { kind, pool, signal, concurrency = 1 } = this.#venue;
    const { plan } = this.#arrangement;
    signal?.throwIfAborted();
    if (games.length === 0) return;
    const [wanted, played] = [new Set(games), new GameSet(countGames(plan), concurrency > 1 ? 1 : undefined)];
    for (let game = 0; game < played.total; game++) if (!wanted.has(game)) played.add(game);
    const deliver = (lines: readonly string[]) => {
      signal?.throwIfAborted();
      const records = lines.map((line) => parseRecord(plan, line)!);
      onPlayed(records, lines);
    };
    await playLocally(kind, this.#arrangement, { played, deliver, signal, concurrency }, pool);
    signal?.throwIfAborted();
  }

  #gamesOf(candidate: number, { scenario, opponent, repetition }: Matchup): number[] {
    const { field, lineups, repetitions } = this.#arrangement.plan;
    const [own, other] = [field!.entrants[candidate], field!.opponents[opponent]];
    return [`${own},${other}`, `${other},${own}`].map(
      (lineup) => (scenario * lineups.length + this.#lineups.get(lineup)!) * repetitions + repetition,
    );
  }

  #scoreOf({ game, scores, faults }: GameRecord): GameScore {
    const { plan } = this.#arrangement;
    const own = plan.field!.opponents.includes(fixtureOf(plan, game).lineup[0]!) ? 1 : 0;
    const faultOf = (seat: number) => faults?.find((fault) => fault.seat === seat)?.message;
    return { score: scores[own]![this.#venue.score]!, fault: faultOf(own), opponentFault: faultOf(1 - own) };
  }
}

/** The defaults and the opponents keep their places in every contest, since a worker knows their modules by those. */
function arrangementOf(base: Arrangement, { candidates, scenarios, repetitions, seed }: Terms): Arrangement {
  const opponents = base.plan.field!.opponents.map((player) => base.entries[player]!);
  const entries = [candidates[0]!, ...opponents, ...candidates.slice(1)];
  const isOpponent = (player: number) => player > 0 && player <= opponents.length;
  const players = [...entries.keys()];
  const field = {
    entrants: players.filter((player) => !isOpponent(player)),
    opponents: players.filter(isOpponent),
    hasOwnGames: false,
  };
  const plan: Plan = {
    ...base.plan,
    players: entries.map(({ planned }) => planned),
    aliases: players.map((player) => entries[isOpponent(player) ? player : 0]!.planned.name),
    scenarios: scenarios.map((at) => base.plan.scenarios[at]!),
    field,
    lineups: fieldLineups(field),
    repetitions,
    seed,
  };
  return { plan, entries, scenarios: scenarios.map((at) => base.scenarios[at]) };
}
