import { Bookmarks } from '../../core/state/bookmarks.ts';
import { sum } from '../../core/terms.ts';
import type { Plan } from './plan.ts';

/** What a simulator says. Every value is that at the close of a day. */
export class Forecast extends Bookmarks {
  readonly #plan: Plan;

  /** @internal */
  constructor(plan: Plan) {
    super(plan.log);
    this.#plan = plan;
  }

  get nDays(): number {
    return this.#plan.settings.nDays;
  }

  /** Whether any day's balance is past the credit limit. */
  get isBankrupt(): boolean {
    return !this.#plan.canPay(0, 0);
  }

  /** The last balance, plus half the last stock at catalog prices. */
  get score(): number {
    const last = this.nDays - 1;
    const values = this.#plan.settings.catalogPrices.map((price, product) => price * this.stockOn(product, last));
    return this.balanceOn(last) + sum(values) / 2;
  }

  balanceOn(day: number): number {
    return this.#plan.balance.at(this.#plan.checkDay(day));
  }

  /** Negative where more is sold or used than there will be. */
  stockOn(product: number, day: number): number {
    const plan = this.#plan;
    return plan.stocks[plan.checkProduct(product)]!.at(plan.checkDay(day));
  }

  /** The stock that is not reserved. */
  availableOn(product: number, day: number): number {
    return this.stockOn(product, day) - this.#plan.reserved[product]!.at(day);
  }

  /** The lines that are commanded to run. */
  linesOn(day: number): number[] {
    const { slots, settings } = this.#plan;
    const first = this.#plan.checkDay(day) * settings.lineCosts.length;
    return [...settings.lineCosts.keys()].filter((line) => slots[first + line] === 1);
  }
}
