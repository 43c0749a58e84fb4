import { checkStrayOptions } from '@counteroffer/core/internal';
import type { Contract } from './contracts.ts';
import type { PlaySettings } from './play-options.ts';
import { Simulation } from './simulation.ts';
import { TimeBudget } from './time-budget.ts';

/** A world that is played for a result, until its days or its seconds have run out. */
export abstract class TimedSimulation<Game, Result, C extends Contract = Contract> extends Simulation<Game, C> {
  readonly #budget: TimeBudget;

  /** @internal */
  constructor(
    accounts: readonly string[],
    nDays: number,
    { seed, clock, limits }: Pick<PlaySettings<unknown>, 'seed' | 'clock' | 'limits'>,
    game: Game,
    isShuffled = false,
  ) {
    super(accounts, nDays, seed, game, isShuffled);
    this.#budget = new TimeBudget(clock, limits.world);
  }

  /** The scores and records so far. */
  abstract get result(): Result;

  override get isOver(): boolean {
    return super.isOver || this.#budget.isSpent;
  }

  override step(): boolean {
    checkStrayOptions('step', arguments, 0);
    this.#budget.spendOn(() => super.step());
    return !this.isOver;
  }

  /** Plays all days that are left. */
  run(): Result {
    checkStrayOptions('run', arguments, 0);
    while (this.step());
    return this.result;
  }
}
