// The core of every world. A `Simulation` counts the days and owns one `StateStore`, which holds all that a bookmark
// can bring back. The ledger, the contracts, the board, the statistics and the log each read and write their part of
// it, and a game keeps its own under `game`. Agents stay outside the store, and are called only through their guards.
// The folders here hold those parts: `state`, the `records` in it, `agents`, `negotiation`, and what generators share.
import { CounterofferError, createRng, type Rng, type Seed } from '@counteroffer/core';
import type { AgentFault, GuardState } from './agents/guard.ts';
import { OpenNegotiations } from './negotiation/negotiations.ts';
import { Board, type BoardState } from './records/board.ts';
import { type Breach, type Contract, Contracts, type ContractsState } from './records/contracts.ts';
import { Ledger, type LedgerState } from './records/ledger.ts';
import type { LogState } from './records/log.ts';
import { Statistics, type StatisticsState } from './records/statistics.ts';
import { type Bookmark, StateStore, undrafted } from './state/state-store.ts';

/** The state that every world keeps, and under `game` that of its own rules. */
export interface WorldState<Game>
  extends LedgerState,
    ContractsState,
    BoardState,
    StatisticsState,
    GuardState,
    LogState {
  day: number;
  readonly game: Game;
}

/** What all worlds share: days, accounts, contracts and negotiations. A game says how a day opens and how it closes. */
export abstract class Simulation<Game = unknown, C extends Contract = Contract> {
  readonly nDays: number;
  /** Who holds what, and where it came from. */
  readonly ledger: Ledger;
  readonly contracts: Contracts<C>;
  readonly board: Board;
  readonly statistics: Statistics;
  /** @internal */
  readonly store: StateStore<WorldState<Game>>;
  /** @internal */
  readonly openNegotiations: OpenNegotiations;
  /** @internal */
  readonly rng: Rng;
  readonly #isShuffled: boolean;
  #time: 'night' | 'day' | 'brokenOff' = 'night';

  /** @internal */
  constructor(agents: readonly string[], nDays: number, seed: Seed, game: Game, isShuffled = false) {
    this.nDays = nDays;
    this.rng = createRng(seed).stream('world');
    this.store = new StateStore({
      day: 0,
      holdings: new Map(agents.map((agent) => [agent, new Map<string, number>()])),
      flows: new Map(),
      contracts: [],
      statuses: [],
      due: new Map(),
      lastDueDay: 0,
      reduced: new Map(),
      sections: new Map(),
      nNotices: 0,
      series: new Map(),
      faults: [],
      log: [],
      game,
    } as WorldState<Game>);
    this.ledger = new Ledger(this.store);
    this.contracts = new Contracts(this.store);
    this.board = new Board(this.store, null);
    this.statistics = new Statistics(this.store);
    this.openNegotiations = new OpenNegotiations(this.statistics, seed);
    this.#isShuffled = isShuffled;
  }

  /** The day that is being played, or is next; counted from 0. */
  get day(): number {
    return this.store.state.day;
  }

  /** Whether there is no day left to play. */
  get isOver(): boolean {
    return this.day >= this.nDays;
  }

  /** The agents' exceptions and illegal moves so far. */
  get faults(): AgentFault[] {
    return this.store.state.faults.map(undrafted);
  }

  /** The breaches so far, which are public. */
  get breaches(): Breach[] {
    const notices = this.board.read<Breach>('breaches');
    return notices.filter(({ author }) => author === null).map(({ value }) => value);
  }

  /** Plays a day, unless the world is over. Returns whether there are more to play. */
  step(): boolean {
    if (this.isOver) return false;
    this.#expectNight('step');
    try {
      this.startDay();
      this.finishDay();
    } catch (error) {
      this.#time = 'brokenOff';
      throw error;
    }
    return !this.isOver;
  }

  /** Marks the world as it stands between two days. What agents remember is their own, and is not marked. */
  bookmark(): Bookmark {
    this.#expectNight('bookmark');
    return this.store.mark(Object.freeze({ day: this.day }));
  }

  /** Undoes all since the bookmark, even half a day in which a rule threw. It is used up along with any later ones. */
  rollback(bookmark: Bookmark): void {
    if (this.#time === 'day') this.#expectNight('rollback');
    this.store.rollback(bookmark);
    this.openNegotiations.clear();
    this.#time = 'night';
  }

  /** Keeps all since the bookmark, which is used up along with any later ones. */
  commit(bookmark: Bookmark): void {
    this.#expectNight('commit');
    this.store.commit(bookmark);
  }

  /** @internal Keeps a view that has outlived its world from changing the result, or from running others' code. */
  expectUnfinished(action: string): void {
    if (this.isOver) throw new CounterofferError('invalid-option', `The world is over, so ${action} no longer works.`);
  }

  /** @internal */
  startDay(open: () => void = () => this.openDay()): void {
    this.#expectNight('step');
    this.#time = 'day';
    open();
  }

  /** @internal */
  finishDay(): void {
    this.openNegotiations.finish(this.day, this.#isShuffled);
    this.closeDay();
    this.store.state.day++;
    this.#time = 'night';
  }

  /** @internal */
  publish(breach: Breach): void {
    this.board.pin('breaches', Object.freeze(breach));
    this.statistics.add('breaches');
  }

  /** @internal What comes before the negotiations. */
  protected abstract openDay(): void;

  /** @internal What comes after them. */
  protected abstract closeDay(): void;

  #expectNight(method: string): void {
    if (this.#time === 'night') return;
    const state = this.#time === 'day' ? 'is open' : 'was broken off by an exception. Roll back to a bookmark';
    throw new CounterofferError('invalid-option', `world.${method} works between days, but day ${this.day} ${state}.`);
  }
}
