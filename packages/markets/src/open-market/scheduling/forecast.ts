import { checkNumber } from '@counteroffer/core/internal';
import { Bookmarks } from '../../core/state/bookmarks.ts';
import type { Plant } from '../production/plant.ts';
import { FREE, type Plan } from './plan.ts';

/** Free days of a line, from `start` to before `end`. */
export interface Gap {
  readonly start: number;
  readonly end: number;
}

/** What a simulator's plan says of each day. A day's figures include all that is planned for that day. */
export class Forecast extends Bookmarks {
  readonly plant: Plant;
  readonly nDays: number;
  /** The most units of all products together. */
  readonly maxStorage: number;
  readonly #plan: Plan;

  /** @internal */
  constructor(plan: Plan) {
    super(plan.log);
    ({ plant: this.plant, nDays: this.nDays, maxStorage: this.maxStorage } = plan);
    this.#plan = plan;
  }

  /** The first day that can still change. */
  get fixedBefore(): number {
    return this.#plan.fixedBefore;
  }

  /** The balance on the last day. */
  get finalBalance(): number {
    return this.balanceOn(this.nDays - 1);
  }

  walletOn(day: number): number {
    return this.#plan.wallet.at(this.#checked(day));
  }

  loansOn(day: number): number {
    return this.#plan.loans.at(this.#checked(day));
  }

  /** The wallet less the loans. */
  balanceOn(day: number): number {
    return this.walletOn(day) - this.loansOn(day);
  }

  /** The most that could be paid on that day: the lowest wallet from then on. */
  lowestWalletFrom(day: number): number {
    return this.#plan.wallet.minFrom(this.#checked(day));
  }

  /** It is negative where runs use more than is planned to be there. */
  stockOn(product: string, day: number): number {
    return this.#plan.stock(product).at(this.#checked(day));
  }

  totalStockOn(day: number): number {
    return this.#plan.totalStock.at(this.#checked(day));
  }

  /** The stock less what is reserved for that day. */
  availableOn(product: string, day: number): number {
    return this.stockOn(product, day) - (this.#plan.reserved(product)?.[day] ?? 0);
  }

  /** The lowest available stock from that day on. */
  lowestAvailableFrom(product: string, day: number): number {
    let lowest = this.#plan.stock(product).minFrom(this.#checked(day));
    this.#plan.reserved(product)?.forEach((reserved, on) => {
      if (on >= day && reserved > 0) lowest = Math.min(lowest, this.availableOn(product, on));
    });
    return lowest;
  }

  /** The index of the profile that the line runs on that day, or null. */
  profileOn(line: number, day: number): number | null {
    const profile = this.#daysOf(line)[this.#checked(day)]!;
    return profile === FREE ? null : profile;
  }

  /** The longest stretches of a line's free days, in order, from `from` to before `to`. */
  gaps(line: number, from = this.fixedBefore, to = this.nDays): Gap[] {
    const days = this.#daysOf(line);
    const last = Math.min(this.nDays, Number.isInteger(to) ? to : checkNumber('to', to, { integer: true }));
    const gaps: Gap[] = [];
    let day = Math.max(0, Number.isInteger(from) ? from : checkNumber('from', from, { integer: true }));
    for (; day < last; day++) {
      const start = day;
      while (day < last && days[day] === FREE) day++;
      if (day > start) gaps.push({ start, end: day });
    }
    return gaps;
  }

  #checked(day: number): number {
    if (Number.isInteger(day) && day >= 0 && day < this.nDays) return day;
    return checkNumber('The day', day, { integer: true, min: 0, max: this.nDays - 1 });
  }

  #daysOf(line: number): Int32Array {
    const { lines } = this.#plan;
    const isLine = Number.isInteger(line) && line >= 0 && line < lines.length;
    return lines[isLine ? line : checkNumber('The line', line, { integer: true, min: 0, max: lines.length - 1 })]!;
  }
}
