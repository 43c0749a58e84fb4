import type { Clock } from '@counteroffer/core';
import { checkStrayOptions } from '@counteroffer/core/internal';
import type { PlaySettings } from './play-options.ts';
import type { Contract } from './records/contracts.ts';
import { Simulation } from './simulation.ts';

/** A world that is played for a result, until its days or its seconds have run out. */
export abstract class TimedSimulation<Game, Result, C extends Contract = Contract> extends Simulation<Game, C> {
  readonly #clock: Clock;
  #secondsLeft: number;

  /** @internal */
  constructor(
    accounts: readonly string[],
    nDays: number,
    { seed, clock, limits }: Pick<PlaySettings<unknown>, 'seed' | 'clock' | 'limits'>,
    game: Game,
    isShuffled = false,
  ) {
    super(accounts, nDays, seed, game, isShuffled);
    this.#clock = clock;
    this.#secondsLeft = limits.world;
  }

  /** The scores and records so far. */
  abstract get result(): Result;

  override get isOver(): boolean {
    return super.isOver || this.#secondsLeft <= 0;
  }

  override step(): boolean {
    checkStrayOptions('step', arguments, 0);
    const start = this.#clock.now();
    super.step();
    this.#secondsLeft -= this.#clock.now() - start;
    return !this.isOver;
  }

  /** Plays all days that are left. */
  run(): Result {
    checkStrayOptions('run', arguments, 0);
    while (this.step());
    return this.result;
  }
}
