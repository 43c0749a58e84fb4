import type { Clock } from '@counteroffer/core';

/** The seconds that a world's days may take in all. */
export class TimeBudget {
  readonly #clock: Clock;
  #left: number;

  constructor(clock: Clock, seconds: number) {
    this.#clock = clock;
    this.#left = seconds;
  }

  get isSpent(): boolean {
    return this.#left <= 0;
  }

  spendOn(work: () => void): void {
    const start = this.#clock.now();
    work();
    this.#left -= this.#clock.now() - start;
  }
}
