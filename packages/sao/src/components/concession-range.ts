import type { Outcome, Time } from '@counteroffer/core';
import type { Inverter, Ufun } from '@counteroffer/preferences';
import { inverterOf } from '@counteroffer/preferences/internal';
import type { PartContext } from './part.ts';

/** The room that a party has to concede in. Utilities here are undiscounted. */
export class ConcessionRange<O extends Outcome> {
  readonly inverter: Inverter<O>;
  /** The greatest utility. */
  readonly high: number;
  /** The least utility worth conceding to: the reserved value or the worst outcome's. */
  readonly low: number;
  readonly #ufun: Ufun<O>;

  constructor({ ufun }: Pick<PartContext<O>, 'ufun'>) {
    this.#ufun = ufun;
    this.inverter = inverterOf(ufun);
    this.high = this.inverter.max();
    this.low = Math.min(this.high, Math.max(this.inverter.min(), ufun.reservedValue));
  }

  /** The utility that lies a share of the way from `low` to `high`, kept between them. */
  utilityAt(share: number): number {
    return share >= 1 ? this.high : share <= 0 ? this.low : this.low + (this.high - this.low) * share;
  }

  /** The reverse of `utilityAt`, not clamped; 0 if there is nothing to concede. */
  shareOf(utility: number): number {
    return this.high > this.low ? (utility - this.low) / (this.high - this.low) : 0;
  }

  /** The utility on a scale where the worst outcome is 0 and the best 1; 1 if all tie. */
  normalized(utility: number): number {
    const min = this.inverter.min();
    return this.high > min ? (utility - min) / (this.high - min) : 1;
  }

  /** The least utility worth having. A deal that only equals no deal is a gift to the partner, so it lies just above. */
  floorAt(time: Time): number {
    const { high, inverter } = this;
    return Math.min(high, Math.max(inverter.min(), this.#ufun.rationalFloor(time) + inverter.rounding));
  }

  /** The least utility that may be offered for a target: it allows for rounding, but is never irrational. */
  threshold(target: number, time: Time): number {
    return Math.max(Math.min(target, this.high) - this.inverter.rounding, this.#ufun.rationalFloor(time));
  }
}
