import { endsOf, MOST_MONEY } from '../../core/negotiation/term-choices.ts';
import { CONSUMER_TASTE, type ConsumerTaste } from '../config/tastes.ts';
import { type Call, MOST_COMBINATIONS } from '../trade/calls.ts';
import type { Negotiation, Preferences } from '../trade/negotiation.ts';
import type { Contract } from '../trade/records.ts';
import type { TraderView } from '../trade/view.ts';
import { consumerUtility } from './utilities.ts';

/** The highest price that is called for: as a multiple of the catalog price, and without one. */
const CEILING = { factor: 1.5, unknown: 100 };

export interface Purchasing {
  readonly products: readonly string[];
  /** How many days ahead to call. */
  readonly horizon: number;
  /** The units that are still wanted. */
  demandOf(product: string, day: number): number;
  tasteOf?(product: string): ConsumerTaste;
}

/** Buys to meet a demand, with a call for each product and day. It remembers nothing: its calls are on the board. */
export class Purchaser {
  readonly #view: TraderView;
  readonly #purchasing: Purchasing;

  constructor(view: TraderView, purchasing: Purchasing) {
    this.#view = view;
    this.#purchasing = purchasing;
  }

  /** Brings all its calls into line with the demand. */
  updateCalls(): void {
    const { id, day: today } = this.#view;
    for (const product of this.#purchasing.products) {
      const calls = this.#view.calls({ publisher: id, side: 'buy', product });
      const byDay = new Map(calls.map((call) => [call.deliveryDay, call]));
      for (let day = today; day <= this.#lastDay; day++) this.#replace(byDay.get(day), product, day);
    }
  }

  /** Brings one into line. */
  updateCall(product: string, day: number): void {
    if (day < this.#view.day || day > this.#lastDay) return;
    const calls = this.#view.calls({ publisher: this.#view.id, side: 'buy', product });
    this.#replace(
      calls.find((call) => call.deliveryDay === day),
      product,
      day,
    );
  }

  /** Its preferences in a negotiation on one of its calls. */
  answer({ call }: Negotiation): Preferences {
    const { product } = call;
    const utility = consumerUtility(this.#purchasing.tasteOf?.(product) ?? CONSUMER_TASTE, this.#view.rng);
    const [day] = endsOf(call.deliveryDay);
    const demand = () => this.#purchasing.demandOf(product, day);
    return { utility: (terms) => utility(terms, demand()), prefers: 'lowerPrice', dependsOn: demand };
  }

  /** Whether it still wants all that the contract would bring. */
  wants({ good, deliveryDay, quantity }: Contract): boolean {
    return quantity <= this.#purchasing.demandOf(good, deliveryDay);
  }

  get #lastDay(): number {
    return Math.min(this.#view.day + this.#purchasing.horizon, this.#view.nDays - 1);
  }

  #replace(call: Call | undefined, product: string, day: number): void {
    const view = this.#view;
    const most = Math.min(this.#purchasing.demandOf(product, day), MOST_COMBINATIONS);
    if (call !== undefined && endsOf(call.quantity)[1] === most) return;
    if (call !== undefined) view.withdraw(call);
    if (most < 1) return;
    const { catalogPrice } = view.products.find(({ name }) => name === product)!;
    const ceiling = catalogPrice === null ? CEILING.unknown : Math.min(CEILING.factor * catalogPrice, MOST_MONEY);
    view.publish({ side: 'buy', product, deliveryDay: day, quantity: [1, most], unitPrice: [0, ceiling] });
  }
}
