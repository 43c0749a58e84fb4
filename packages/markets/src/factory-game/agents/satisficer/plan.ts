import { type Side, sum, type Terms } from '../../../core/terms.ts';
import { DayTotals } from '../../components/day-totals.ts';
import { SalesRoom } from '../../components/sales-room.ts';
import { converted, eachSide, tradingPrice, unitsPerDay, unitsPerRun } from '../../components/sides.ts';
import type { FactoryView } from '../../view.ts';

/** How many more units a satisficer would trade for a day, given all that it has counted. */
export class TradePlan {
  /** The mean cost of a run. */
  readonly #runCost: number;
  readonly #view: FactoryView;
  readonly #salesPerDay: number;
  readonly #sales: SalesRoom;
  readonly #units: Record<Side, DayTotals>;
  readonly #spending: DayTotals;

  /** It plans on this share of its lines. */
  constructor(view: FactoryView, share: number) {
    this.#view = view;
    this.#runCost = sum(view.profile.lineCosts) / view.lines;
    this.#salesPerDay = Math.floor(share * unitsPerDay(view, 'sell'));
    this.#sales = new SalesRoom(view, this.#salesPerDay);
    this.#units = eachSide(() => new DayTotals(view.nDays));
    this.#spending = new DayTotals(view.nDays);
  }

  roomOn(side: Side, day: number): number {
    const view = this.#view;
    if (day < view.day || day >= view.nDays) return 0;
    if (side === 'buy') return Math.floor(this.#purchasesFrom(day));
    return Math.min(unitsPerDay(view, side) - this.#units.sell.between(day), this.#sales.on(day));
  }

  /** With a sign of −1, takes the trade back. */
  count(side: Side, { quantity, deliveryDay, unitPrice }: Terms, sign = 1): void {
    this.#units[side].add(deliveryDay, sign * quantity);
    if (side === 'sell') this.#sales.sell(deliveryDay, sign * quantity);
    else this.#spending.add(deliveryDay, sign * quantity * unitPrice);
  }

  /** The unit price that is better by this share than breaking even against the other side's trading price. */
  priceWithMarkup(side: Side, markup: number): number {
    const view = this.#view;
    const [inputs, outputs] = [unitsPerRun(view, 'buy'), unitsPerRun(view, 'sell')];
    return side === 'sell'
      ? ((1 + markup) * (inputs * tradingPrice(view, 'buy') + this.#runCost)) / outputs
      : ((1 - markup) * (outputs * tradingPrice(view, 'sell') - this.#runCost)) / inputs;
  }

  /** What can still be made into sales, if it comes on that day, and is within the cash. */
  #purchasesFrom(day: number): number {
    const view = this.#view;
    const lastDay = view.nDays - 1;
    const usable = (from: number) =>
      converted(view, 'sell', this.#salesPerDay * (lastDay - from)) - this.#units.buy.between(from, lastDay);
    const cash = view.balance - this.#spending.between(view.day, lastDay);
    const unitCost = tradingPrice(view, 'buy') + this.#runCost / unitsPerRun(view, 'buy');
    return Math.min(usable(day), usable(view.day) - view.inputStock, cash / unitCost);
  }
}
