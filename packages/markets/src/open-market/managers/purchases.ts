import { endsOf, MOST_MONEY } from '../../core/negotiation/term-choices.ts';
import type { Order } from '../production/jobs.ts';
import type { ProductionNeed } from '../scheduling/scheduler.ts';
import { MOST_COMBINATIONS } from '../trade/calls.ts';
import type { Negotiation, Preferences } from '../trade/negotiation.ts';
import type { ManagerView } from '../trade/view.ts';
import { Purchaser } from '../traders/purchaser.ts';

/** The greedy manager's buying: what its runs lack is a demand, which it meets as a consumer does. */
export class Purchases {
  readonly #view: ManagerView;
  readonly #poolsNeeds: boolean;
  readonly #purchaser: Purchaser;
  /** By product and delivery day. */
  readonly #demand: ReadonlyMap<string, Float64Array>;

  constructor(view: ManagerView, poolsNeeds: boolean) {
    const { plant, nDays } = view;
    this.#view = view;
    this.#poolsNeeds = poolsNeeds;
    this.#demand = new Map(plant.inputs.map((product) => [product, new Float64Array(nDays)]));
    const demandOf = (product: string, day: number) => this.#demand.get(product)?.[day] ?? 0;
    this.#purchaser = new Purchaser(view, { products: plant.inputs, horizon: nDays, demandOf });
  }

  answer(negotiation: Negotiation): Preferences {
    return this.#purchaser.answer(negotiation);
  }

  add(needs: readonly ProductionNeed[]): void {
    for (const { product, day, toBuy } of needs) {
      if (toBuy === 0) continue;
      const deliveryDay = Math.max(this.#view.day, day - this.#view.rules.transportDelay);
      this.#change(product, deliveryDay, toBuy);
      if (!this.#poolsNeeds) this.#callFor(product, deliveryDay, toBuy);
    }
  }

  onSigned({ product, deliveryDay, quantity }: Order): void {
    this.#change(product, deliveryDay, -quantity);
  }

  /** Reads the demand from its calls, for a world that has been rolled back. */
  rebuild(): void {
    for (const byDay of this.#demand.values()) byDay.fill(0);
    for (const { product, deliveryDay, quantity } of this.#view.calls({
      publisher: this.#view.id,
      side: 'buy',
      product: this.#view.plant.inputs,
    })) {
      this.#demand.get(product)![endsOf(deliveryDay)[0]]! += endsOf(quantity)[1];
    }
  }

  #change(product: string, day: number, quantity: number): void {
    const byDay = this.#demand.get(product);
    if (byDay === undefined) return;
    byDay[day] = Math.max(0, byDay[day]! + quantity);
    if (this.#poolsNeeds) this.#purchaser.updateCall(product, day);
  }

  #callFor(product: string, deliveryDay: number, need: number): void {
    const { products, rules } = this.#view;
    const price = Math.min(
      products.find(({ name }) => name === product)!.catalogPrice ?? rules.defaultPrice,
      MOST_MONEY / 1.5,
    );
    const most = Math.min(Math.floor(1.1 * need), MOST_COMBINATIONS);
    this.#view.publish({
      side: 'buy',
      product,
      deliveryDay,
      quantity: [1, most],
      unitPrice: [0.5 * price, 1.5 * price],
    });
  }
}
