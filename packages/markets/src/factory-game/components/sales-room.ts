import { DaySeries } from '../../core/state/day-series.ts';
import { UndoLog } from '../../core/state/undo-log.ts';
import type { FactoryView } from '../view.ts';

/** How many more units a factory can promise for a day, from its output in stock and so many made each day. */
export class SalesRoom {
  readonly #view: FactoryView;
  readonly #perDay: number;
  readonly #log = new UndoLog();
  /** What is made before each day, less what is sold up to and including it, both counted from day 0. */
  readonly #spare: DaySeries;

  constructor(view: FactoryView, perDay: number) {
    this.#view = view;
    this.#perDay = perDay;
    this.#spare = new DaySeries(view.nDays, 0, this.#log);
    for (let day = 1; day < view.nDays; day++) this.#spare.addFrom(day, perDay);
  }

  /** Leaves every later sale covered too. Ask before today's contracts are executed. */
  on(day: number): number {
    const { day: today, outputStock } = this.#view;
    const bygone = today === 0 ? 0 : this.#spare.at(today - 1) + this.#perDay;
    return outputStock + this.#spare.minFrom(day) - bygone;
  }

  /** Negative units take a sale back. */
  sell(day: number, units: number): void {
    this.#spare.addFrom(day, -units);
  }

  /** Takes back the sales that `code` makes. */
  trial<T>(code: () => T): T {
    return this.#log.trial(code);
  }
}
