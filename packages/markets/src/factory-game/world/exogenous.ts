import { checkNumber } from '@counteroffer/core/internal';
import { OUTSIDE } from '../../core/records/contracts.ts';
import type { Volume } from '../../core/records/trading-prices.ts';
import { WHOLE } from '../../core/terms.ts';
import type { ExogenousContract } from '../config.ts';
import type { Market } from './market.ts';

/** The offers from outside, of which agents know only those that have been revealed. */
export class ExogenousOffers {
  readonly #market: Market;
  readonly #byRevealDay: ExogenousContract[][];
  readonly #byDeliveryDay: ExogenousContract[][];

  constructor(market: Market, offers: readonly ExogenousContract[]) {
    const byDay = () => Array.from({ length: market.world.nDays }, (): ExogenousContract[] => []);
    this.#market = market;
    this.#byRevealDay = byDay();
    this.#byDeliveryDay = byDay();
    for (const given of offers) {
      const offer = { ...given };
      this.#byRevealDay[offer.revealedOn]!.push(offer);
      this.#byDeliveryDay[offer.deliveryDay]!.push(offer);
    }
  }

  /** Enters today's as agreements, to be signed today. */
  reveal(): void {
    const { world, state, day, goods } = this.#market;
    state.revealedUpTo = day;
    for (const offer of this.#byRevealDay[day]!) {
      const product = this.#productOf(offer);
      const [seller, buyer] = offer.side === 'buy' ? [OUTSIDE, offer.factory] : [offer.factory, OUTSIDE];
      const details = { product, requester: null, signingDay: day };
      state.unsigned.push(world.contracts.add(seller, buyer, goods[product]!, offer, 'agreed', details).id);
    }
  }

  total(product: number, deliveryDay: number): Volume | null {
    const { state, goods, rules } = this.#market;
    checkNumber('exogenousTotal: the product', product, { ...WHOLE, max: goods.length - 1 });
    checkNumber('exogenousTotal: the day', deliveryDay, { integer: true });
    if (!rules.publishExogenousTotals) return null;
    const total = { quantity: 0, value: 0 };
    for (const offer of this.#byDeliveryDay[deliveryDay] ?? []) {
      if (offer.revealedOn > state.revealedUpTo || this.#productOf(offer) !== product) continue;
      total.quantity += offer.quantity;
      total.value += offer.quantity * offer.unitPrice;
    }
    return total;
  }

  #productOf({ side }: ExogenousContract): number {
    return side === 'buy' ? 0 : this.#market.levels.length;
  }
}
