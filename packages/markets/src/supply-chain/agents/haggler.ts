import type { Contract } from '../../core/records/contracts.ts';
import { clamp } from '../../core/terms.ts';
import type { Negotiation, OfferedNegotiation } from '../negotiation.ts';
import type { FactoryView } from '../view.ts';

/** How the greedy agents set prices: they concede with time, but not far past the best that they have seen. */
export class Haggler {
  readonly exponent: number;
  readonly #view: FactoryView;
  /** How far it goes past the best price seen, as a share of that. */
  readonly #slack: number;
  /** How far it goes from its own best price in any case. */
  readonly #room: number;
  #bestToday: { buy?: number; sell?: number } = {};
  readonly #bestAgreed = new Map<string, number>();

  constructor(view: FactoryView) {
    this.#view = view;
    this.exponent = view.rng.uniform(0.2, 1);
    this.#slack = view.rng.uniform(0.05, 0.15);
    this.#room = view.rng.uniform(0.05, 0.25);
  }

  readonly onDayStart = (): void => {
    this.#bestToday = {};
  };

  readonly onAgreement = ({ unitPrice, seller }: Contract, partner: string): void => {
    const better = seller === partner ? Math.min : Math.max;
    this.#bestAgreed.set(partner, better(unitPrice, this.#bestAgreed.get(partner) ?? unitPrice));
  };

  /** Remembers an offer whose quantity would do. */
  note({ side, offer: { unitPrice } }: OfferedNegotiation): void {
    this.#bestToday[side] = (side === 'buy' ? Math.min : Math.max)(unitPrice, this.#bestToday[side] ?? unitPrice);
  }

  ask(negotiation: Negotiation, isLater = false): number {
    return clamp(Math.floor(this.#threshold(negotiation, isLater)), negotiation.ranges.unitPrice);
  }

  accepts(negotiation: OfferedNegotiation, isLater = false): boolean {
    const gain = negotiation.offer.unitPrice - this.#threshold(negotiation, isLater);
    return negotiation.side === 'sell' ? gain >= 0 : gain <= 0;
  }

  #threshold({ side, partner, step, ranges }: Negotiation, isLater: boolean): number {
    const [min, max] = ranges.unitPrice;
    const lastStep = this.#view.rules.nSteps - 1;
    const firmness = isLater ? 0.9 : lastStep === 0 ? 0 : (1 - step / lastStep) ** this.exponent;
    const [today, agreed] = [this.#bestToday[side], this.#bestAgreed.get(partner)];
    let [low, high] = [min, max];
    if (side === 'sell') {
      const seen = Math.max(min, (1 - this.#slack) * Math.max(today ?? 0, agreed ?? 0));
      low = Math.max(min, Math.floor(Math.min(seen, (1 - this.#room) * max)));
    } else {
      const seen = Math.min(max, (1 + this.#slack) * Math.min(today ?? Infinity, agreed ?? Infinity));
      high = Math.min(max, Math.floor(Math.max(seen, (1 + this.#room) * min)));
    }
    if (isLater) low = Math.max(min, Math.floor(0.9 * high));
    return side === 'sell' ? low + firmness * (high - low) : high - firmness * (high - low);
  }
}
