import { DaySeries } from '../../core/state/day-series.ts';

/** An amount for each day, with sums over days in O(log days). Days outside the world hold nothing. */
export class DayTotals {
  readonly #running: DaySeries;

  constructor(nDays: number) {
    this.#running = new DaySeries(nDays);
  }

  add(day: number, amount: number): void {
    if (day >= 0 && day < this.#running.nDays) this.#running.addFrom(day, amount);
  }

  /** Both ends are included. */
  between(from: number, to = from): number {
    return from > to ? 0 : this.#through(to) - this.#through(from - 1);
  }

  #through(day: number): number {
    return day < 0 ? 0 : this.#running.at(Math.min(day, this.#running.nDays - 1));
  }
}
