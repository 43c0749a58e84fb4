import type { Time } from '@counteroffer/core';
import type { Ufun } from '@counteroffer/preferences';
import { inverterOf } from '@counteroffer/preferences/internal';

/** What utilities are worth at one time. Every discount is a straight line in the utility, so two outcomes fix it. */
export class PayoffScale {
  readonly #slope: number = 1;
  readonly #offset: number = 0;

  constructor(ufun: Ufun, time: Time) {
    if (ufun.discounts.length === 0) return;
    const inverter = inverterOf(ufun);
    const top = ufun.evaluate(inverter.best(), time);
    const range = inverter.max() - inverter.min();
    if (range > 0) this.#slope = (top - ufun.evaluate(inverter.worst(), time)) / range;
    this.#offset = top - this.#slope * inverter.max();
  }

  /** The payoff of a deal of that undiscounted utility. */
  payoffOf(utility: number): number {
    return this.#offset + this.#slope * utility;
  }

  /** The undiscounted utility that gives that payoff; any will do once a discount has left nothing to choose between. */
  utilityFor(payoff: number): number {
    return this.#slope > 0 ? (payoff - this.#offset) / this.#slope : -Infinity;
  }
}
