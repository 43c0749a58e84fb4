import { CounterofferError, createRng } from '@counteroffer/core';
import { printable, show, type TextOptions } from '@counteroffer/core/internal';
import type { Entry } from '../node/entries.ts';
import { folderOfContest } from '../node/tuning-folder.ts';
import { enterCandidate, type Family, textOf } from './candidates.ts';
import { Contest, type GameScore, type Matchup, type Terms, type Venue } from './contest.ts';
import type { Dimension } from './dimensions.ts';
import { GAMES_PER_MATCHUP, type PlayMatchups, type Showing } from './halving.ts';
import { matchupOrder } from './matchups.ts';
import type { TuningResult, TuningRound } from './result.ts';
import type { Subject } from './search.ts';

export interface TuningSetup extends Omit<Venue, 'onGames'> {
  readonly family: Family;
  readonly dimensions: readonly Dimension[];
  readonly heldOut: readonly string[];
  readonly out?: string;
  onProgress(done: number, stage: string): void;
  onRound?(round: TuningRound): void;
}

/** Plays the games that a search asks for, and then the final in the held-out scenarios. */
export class TuningGames implements Subject {
  readonly dimensions: readonly Dimension[];
  readonly start: TextOptions;
  readonly onRound: Subject['onRound'];
  /** By name, of all players. */
  readonly faults = new Map<string, TuningResult['faults'][number]>();
  done = 0;
  readonly #setup: TuningSetup;
  /** By name. */
  readonly #entries = new Map<string, Entry>();
  readonly opponents: readonly string[];

  constructor(setup: TuningSetup) {
    const { plan, entries } = setup.base;
    this.#setup = setup;
    this.dimensions = setup.dimensions;
    this.start = setup.family.start;
    this.onRound = setup.onRound;
    this.opponents = plan.field!.opponents.map((player) => plan.players[player]!.name);
    this.#entries.set(this.nameOf({}), entries[0]!);
  }

  nameOf(candidate: TextOptions): string {
    return textOf(this.#setup.family, candidate);
  }

  async refusalOf(candidate: TextOptions): Promise<string | undefined> {
    const { kind, family, base, pool, signal } = this.#setup;
    const entry = await enterCandidate(kind, family, candidate, base.entries[0]!, pool);
    signal?.throwIfAborted();
    if (typeof entry === 'string') return entry;
    if (!this.#entries.has(this.nameOf(candidate))) this.#entries.set(this.nameOf(candidate), entry);
    return undefined;
  }

  /** Each round has seeds of its own, so that no candidate's luck carries over. */
  inRound<T>(
    name: string,
    candidates: readonly TextOptions[],
    games: number,
    use: (play: PlayMatchups) => Promise<T>,
  ): Promise<T> {
    const [scenarios, nOpponents] = [this.#scenarios(false), this.opponents.length];
    const seed = `${this.#setup.base.plan.seed} ${name}`;
    const order = matchupOrder(scenarios.length, nOpponents, createRng(seed));
    // At the least, the defaults and one challenger play each matchup.
    const repetitions = Math.ceil(games / (2 * GAMES_PER_MATCHUP * scenarios.length * nOpponents));
    return this.#inContest(name, candidates, { scenarios, repetitions, seed }, (play) =>
      use(async (playing, start, end) => {
        const isFirst = this.done === 0;
        const scores = await play(
          playing,
          Array.from({ length: end - start }, (_, at) => order(start + at)),
        );
        if (isFirst && scores.flat().every(({ fault }) => fault !== undefined)) {
          const message = `${show(this.nameOf({}))} forfeits every game, whatever its options. ${scores[0]![0]!.fault}`;
          throw new CounterofferError('negotiator-fault', printable(message));
        }
        return scores.map((own) => showingOf(own, scores[0]!));
      }),
    );
  }

  /** For each candidate, its mean score in each held-out scenario. The seeds are those of a tournament of the defaults. */
  final(candidates: readonly TextOptions[]): Promise<number[][]> {
    const { base, heldOut } = this.#setup;
    const [scenarios, { repetitions, seed }] = [this.#scenarios(true), base.plan];
    const order = matchupOrder(scenarios.length, this.opponents.length, createRng(seed));
    const matchups = Array.from({ length: scenarios.length * this.opponents.length * repetitions }, (_, at) =>
      order(at),
    );
    const groupOf = (game: number) =>
      base.plan.scenarios[scenarios[matchups[Math.floor(game / GAMES_PER_MATCHUP)]!.scenario]!]!.group;
    return this.#inContest('final', candidates, { scenarios, repetitions, seed }, async (play) =>
      (await play([...candidates.keys()], matchups)).map((scores) => {
        const groups = new Map(heldOut.map((name) => [name, [] as GameScore[]]));
        for (const [game, score] of scores.entries()) groups.get(groupOf(game))!.push(score);
        return [...groups.values()].map((own) => sumOf(own) / own.length);
      }),
    );
  }

  async #inContest<T>(
    name: string,
    given: readonly TextOptions[],
    terms: Omit<Terms, 'candidates'>,
    use: (play: Contest['play']) => Promise<T>,
  ): Promise<T> {
    const { out, onProgress } = this.#setup;
    const names = given.map((candidate) => this.nameOf(candidate));
    const onGames = (count: number) => {
      this.done += count;
      onProgress(this.done, name);
    };
    const candidates = names.map((it) => this.#entries.get(it)!);
    const contest = new Contest({ ...this.#setup, onGames }, { ...terms, candidates });
    if (out !== undefined) await contest.keepIn(folderOfContest(out, name));
    try {
      if (this.done === 0 && (await contest.differsFromStored())) {
        const cause = "a player's code has changed, or goes by the clock or by chance beyond its seed";
        const message = `Games in "${out}" end otherwise when played again: ${cause}. Old and new games will be mixed.`;
        process.emitWarning(printable(message), 'CounterofferWarning');
      }
      return await use(async (playing, matchups) => {
        const scores = await contest.play(playing, matchups);
        for (const [at, own] of scores.entries()) this.#countFaults(names[playing[at]!]!, own, matchups);
        return scores;
      });
    } finally {
      contest.close();
    }
  }

  #countFaults(candidate: string, scores: readonly GameScore[], matchups: readonly Matchup[]): void {
    const count = (name: string, message: string | undefined) => {
      if (message === undefined) return;
      const known = this.faults.get(name) ?? { name, count: 0, message };
      this.faults.set(name, { ...known, count: known.count + 1 });
    };
    for (const [game, { fault, opponentFault }] of scores.entries()) {
      count(candidate, fault);
      count(this.opponents[matchups[Math.floor(game / GAMES_PER_MATCHUP)]!.opponent]!, opponentFault);
    }
  }

  #scenarios(isHeldOut: boolean): number[] {
    const { base, heldOut } = this.#setup;
    const names = new Set(heldOut);
    return base.plan.scenarios.flatMap(({ group }, at) => (names.has(group) === isHeldOut ? [at] : []));
  }
}

/** A game that the defaults forfeit too is not held against the options. */
function showingOf(scores: readonly GameScore[], ofDefaults: readonly GameScore[]): Showing {
  const fault = scores.find((it, at) => it.fault !== undefined && ofDefaults[at]!.fault === undefined)?.fault;
  return { total: sumOf(scores) / GAMES_PER_MATCHUP, fault };
}

function sumOf(scores: readonly GameScore[]): number {
  return scores.reduce((sum, { score }) => sum + score, 0);
}
