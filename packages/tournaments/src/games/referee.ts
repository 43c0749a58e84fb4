import { CounterofferError } from '@counteroffer/core';
import { invalidOption, messageOf, show } from '@counteroffer/core/internal';
import type { Protocol } from '@counteroffer/protocols';
import type { Game, GameKind, GameOutcome } from './kind.ts';
import { OverlappingGame } from './overlapping-game.ts';
import { type Fixture, fixtureOf, type Plan, seedsOf } from './plan.ts';
import { NOBODY, overBudget, Pulse } from './pulse.ts';
import { areScores, type GameFault } from './record.ts';

/** Results are handed over this often, which bounds the work that a stopped worker takes with it. */
const SLICE_MILLISECONDS = 200;
const LONGEST_MESSAGE = 500;

/** Games to play, with the faults already found in some, which are then scored without being played. */
export interface Assignment {
  readonly games: readonly number[];
  readonly forfeits?: ReadonlyMap<number, GameFault>;
}

/** A game with its place in the tournament, which is missing where a script calls a kind's `play` itself. */
export interface ScheduledGame<Player = unknown, Scenario = unknown> extends Game<Player, Scenario> {
  readonly plan?: Plan;
  readonly fixture?: Fixture;
  /** The one that the plan names. */
  readonly protocol?: Protocol;
  /** By seat, the folders of players that keep what they learn. */
  readonly storage?: readonly string[];
  /** Set where the game may be given up while it waits. It should then stop. */
  readonly signal?: AbortSignal;
}

/** Plays a plan's games on the current thread. */
export class Referee {
  /** Readies the players' folders for a game, and gives them by seat. */
  storageFor: ((game: number) => string[]) | undefined;
  protocol: Protocol | undefined;
  readonly #kind: GameKind;
  readonly #plan: Plan;
  readonly #players: readonly unknown[];
  readonly #scenarios: readonly unknown[];
  /** Only the latest is kept, since a prepared scenario can be large. */
  #prepared: { readonly index: number; readonly scenario: unknown } | undefined;

  constructor(kind: GameKind, plan: Plan, players: readonly unknown[], scenarios: readonly unknown[]) {
    this.#kind = kind;
    this.#plan = plan;
    this.#players = players;
    this.#scenarios = scenarios;
  }

  /** Plays the first of the games, and as many more as fit a slice of time. Gives a line of results for each. */
  async playSome({ games, forfeits }: Assignment, pulse = new Pulse()): Promise<string[]> {
    const deadline = performance.now() + SLICE_MILLISECONDS;
    const budget = this.#plan.timeBudget ?? Infinity;
    const lines: string[] = [];
    for (const index of games) {
      pulse.begin(index);
      const overlapping = pulse.overlapping && new OverlappingGame(index, pulse);
      const watched = overlapping ?? pulse;
      const game = this.#setUp(index, watched.acting, overlapping?.signal);
      let fault = forfeits?.get(index);
      let outcome: GameOutcome | undefined;
      try {
        const playing = fault ? undefined : this.#kind.play(game);
        outcome = playing instanceof Promise ? await (overlapping?.within(budget, playing) ?? playing) : playing;
        if (overlapping?.isOverdue) fault = { seat: watched.seat, cause: 'timeout', message: overBudget(budget) };
      } catch (error) {
        if (watched.seat === NOBODY) throw error;
        fault = { seat: watched.seat, cause: 'error', message: messageOf(error) };
      }
      overlapping?.close();
      pulse.acting(NOBODY);
      lines.push(this.#line(index, game, fault ? this.#kind.forfeit(game, fault.seat) : outcome!, fault));
      if (performance.now() > deadline) break;
    }
    return lines;
  }

  #setUp(index: number, acting: Game['acting'], signal: AbortSignal | undefined): ScheduledGame {
    const fixture = fixtureOf(this.#plan, index);
    const { seed, scenarioSeed } = seedsOf(this.#plan, fixture);
    const players = fixture.lineup.map((player) => this.#players[player]);
    const scenario = this.#prepare(fixture.scenario);
    return {
      scenario,
      players,
      seed,
      scenarioSeed,
      acting,
      signal,
      plan: this.#plan,
      fixture,
      protocol: this.protocol,
      storage: this.storageFor?.(index),
    };
  }

  #prepare(index: number): unknown {
    if (this.#prepared?.index === index) return this.#prepared.scenario;
    this.#prepared = undefined;
    try {
      this.#prepared = { index, scenario: this.#kind.prepare(this.#scenarios[index], this.#plan.settings) };
      return this.#prepared.scenario;
    } catch (cause) {
      if (!(cause instanceof CounterofferError)) throw cause;
      const message = `Cannot play ${show(this.#plan.scenarios[index]!.name)}. ${cause.message}`;
      throw new CounterofferError(cause.code, message, { cause });
    }
  }

  #line(index: number, { players }: Game, outcome: GameOutcome, forfeit: GameFault | undefined): string {
    const [name, names] = [this.#kind.name, this.#plan.scores];
    if (!areScores(outcome?.scores, players.length, names.length)) {
      const expected = `${names.length} finite numbers for each of ${players.length} seats`;
      throw invalidOption(`The scores of a game of ${show(name)}`, expected, outcome?.scores);
    }
    const causeOf = (fault: object) => ('cause' in fault && fault.cause === 'timeout' ? 'timeout' : 'error');
    const caught = (outcome.faults ?? []).map((it) => ({ ...it, cause: causeOf(it) }));
    const found = [...(forfeit ? [forfeit] : []), ...caught];
    const faults = found.map(({ seat, cause, message }) => ({
      seat,
      cause,
      message: String(message).slice(0, LONGEST_MESSAGE),
    }));
    return JSON.stringify({
      game: index,
      scores: outcome.scores,
      faults: faults.length > 0 ? faults : undefined,
      isApproximate: outcome.isApproximate || undefined,
      details: outcome.details,
    });
  }
}
