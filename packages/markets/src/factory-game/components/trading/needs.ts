import { opposite, type Side } from '../../../core/terms.ts';
import type { Bankruptcy, Contract } from '../../events.ts';
import type { FactoryView } from '../../view.ts';
import { DayTotals } from '../day-totals.ts';
import { converted, eachSide, lostUnits, sideOf } from '../sides.ts';

type Total = (side: Side, from: number, to: number) => number;

/**
 * What a trading part keeps: the units that are needed and secured on each day. Stock corrects them, as it was at the
 * last day's end. Nothing here passes over days, so a day costs the same in a world of any length.
 */
export class Needs {
  readonly #view: FactoryView;
  readonly #planned: Total;
  readonly #expectedQuantity: (contract: Contract) => number;
  readonly #added: Record<Side, DayTotals>;
  readonly #secured: Record<Side, DayTotals>;
  /** `day` is the one after the count. `covered` is the input that the stocked output stands for. */
  #stock = { day: 0, input: 0, covered: 0, unsold: 0 };

  /** `planned` gives the needs that come before any contract or stock. */
  constructor(view: FactoryView, planned: Total, expectedQuantity: (contract: Contract) => number) {
    this.#view = view;
    this.#planned = planned;
    this.#expectedQuantity = expectedQuantity;
    this.#added = eachSide(() => new DayTotals(view.nDays));
    this.#secured = eachSide(() => new DayTotals(view.nDays));
  }

  /** Needed less secured. */
  unmet(side: Side, from: number, to: number): number {
    const { day, input, unsold } = this.#stock;
    const open = this.#needed(side, from, to) - this.#secured[side].between(from, to);
    const hasStock = from <= day && day <= to;
    if (side === 'sell') return hasStock ? open + unsold : open;
    return (hasStock ? open - input : open) - this.#cancelled(from, to);
  }

  /** Adds what units on one side call for on the other. */
  match(side: Side, units: number, day: number): void {
    this.#added[opposite(side)].add(day, converted(this.#view, side, units));
  }

  secure(contract: Contract): void {
    this.#secured[sideOf(this.#view, contract)].add(contract.deliveryDay, this.#expectedQuantity(contract));
  }

  /** What a bankrupt will not trade is no longer secured, nor is its match needed, on the day that `dayOf` gives. */
  lose({ claims }: Bankruptcy, dayOf: (contract: Contract) => number | undefined): void {
    for (const claim of claims) {
      const { contract } = claim;
      const [side, units, day] = [sideOf(this.#view, contract), lostUnits(this.#view, claim), dayOf(contract)];
      this.#secured[side].add(contract.deliveryDay, (-units * this.#expectedQuantity(contract)) / contract.quantity);
      if (day !== undefined) this.match(side, -units, day);
    }
  }

  /** Call it at the end of each day. */
  countStock(): void {
    const { day, nDays, inputStock, outputStock } = this.#view;
    const unsold = Math.max(0, outputStock - this.#secured.sell.between(day + 1, nDays));
    this.#stock = { day: day + 1, input: inputStock, covered: converted(this.#view, 'sell', outputStock), unsold };
  }

  #needed(side: Side, from: number, to: number): number {
    return from > to ? 0 : this.#planned(side, from, to) + this.#added[side].between(from, to);
  }

  /** Stocked output cancels the earliest needs for input. This is the part of those that lies in these days. */
  #cancelled(from: number, to: number): number {
    const { day, covered } = this.#stock;
    if (covered === 0) return 0;
    const through = (last: number) => Math.min(covered, Math.max(0, this.#needed('buy', day, last)));
    return through(to) - through(from - 1);
  }
}
