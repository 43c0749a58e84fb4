import { checkNumber, show } from '@counteroffer/core/internal';
import type { StateHolder } from '../state/state-store.ts';

export interface StatisticsState {
  /** By name, then day. A series ends on the last day that added to it. */
  readonly series: Map<string, number[]>;
}

/** Named daily totals. Every world counts 'negotiations', 'offers', 'agreements' and 'breaches'. */
export class Statistics {
  readonly #store: StateHolder<StatisticsState>;

  /** @internal */
  constructor(store: StateHolder<StatisticsState>) {
    this.#store = store;
  }

  /** Those that have been added to. */
  get names(): string[] {
    return [...this.#store.state.series.keys()];
  }

  /** Adds to today's total. */
  add(name: string, amount = 1): void {
    if (!Number.isFinite(amount)) checkNumber(`The statistic ${show(name)}`, amount);
    const { series, day } = this.#store.state;
    if (!series.has(name)) series.set(name, []);
    const totals = series.get(name)!;
    while (totals.length <= day) totals.push(0);
    totals[day]! += amount;
  }

  /** The total of one day; 0 if nothing was added. */
  on(day: number, name: string): number {
    return this.#store.state.series.get(name)?.[day] ?? 0;
  }

  /** A total for each day that has been played. */
  series(name: string): number[] {
    return Array.from({ length: this.#store.state.day }, (_, day) => this.on(day, name));
  }
}
