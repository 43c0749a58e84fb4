import { blankUfun } from '../../core/negotiation/negotiations.ts';
import { endsOf, type FullTerms } from '../../core/negotiation/term-choices.ts';
import type { Order } from '../production/jobs.ts';
import type { Call } from '../trade/calls.ts';
import type { Participation, Preferences } from '../trade/negotiation.ts';
import type { ManagerView } from '../trade/view.ts';
import { conceder } from '../traders/conceder.ts';
import type { GreedySettings } from './greedy-options.ts';
import type { Planner } from './planner.ts';

/** The greedy manager's selling: it answers calls that it could meet, and values terms by their gain in its plan. */
export class Sales {
  readonly #view: ManagerView;
  readonly #planner: Planner;
  readonly #settings: GreedySettings;
  /** The days that it leaves itself to buy inputs. */
  readonly #margin: number;
  /** Its negotiations so far, by call. */
  readonly #tries = new Map<number, number>();
  /** Its last offer in each open negotiation, by call. Only an optimist keeps them. */
  readonly #offers = new Map<number, Order>();
  /** How often its plan has changed in a way that makes it value terms anew. */
  #nChanges = 0;

  constructor(view: ManagerView, planner: Planner, settings: GreedySettings) {
    this.#view = view;
    this.#planner = planner;
    this.#settings = settings;
    const nLevels = new Set(view.products.map(({ level }) => level)).size;
    this.#margin = Math.round((1 - settings.riskiness) * Math.max(settings.nRetries, nLevels));
  }

  /** Asks to negotiate, if the call is worth it and tries are left. */
  answer(call: Call): void {
    const nTried = this.#tries.get(call.id) ?? 0;
    if (nTried > this.#settings.nRetries || !this.#couldMeet(call)) return;
    this.#tries.set(call.id, nTried + 1);
    this.#view.negotiate(call, this.#participationIn(call));
  }

  answerUntried(): void {
    const calls = this.#view.calls({ side: 'buy', product: this.#view.plant.outputs });
    for (const call of calls) if (!this.#tries.has(call.id)) this.answer(call);
  }

  onNegotiationEnd(call: number): void {
    this.#offers.delete(call);
  }

  onCallRemoved(call: number): void {
    this.#tries.delete(call);
  }

  /** Forgets its tries and offers, for a world that has been rolled back. */
  rebuild(): void {
    this.#tries.clear();
    this.#offers.clear();
    this.#nChanges++;
  }

  onSigned(): void {
    this.#nChanges++;
  }

  #couldMeet(call: Call): boolean {
    const { id, day, nDays, plant, rules } = this.#view;
    if (call.side !== 'buy' || call.publisher === id || !plant.outputs.includes(call.product)) return false;
    const [firstDay, lastDay] = endsOf(call.deliveryDay);
    const deliveryDay = Math.min(lastDay, nDays - 1);
    if (deliveryDay < Math.max(firstDay, day + 1 + this.#margin)) return false;
    const easiest = saleOf(call, {
      quantity: endsOf(call.quantity)[0],
      unitPrice: endsOf(call.unitPrice)[1],
      deliveryDay,
    });
    const [signingDelay] = endsOf(call.signingDelay ?? rules.signingDelay);
    return this.#planner.gain(easiest, day + 1 + signingDelay) !== null;
  }

  #participationIn(call: Call): Participation {
    const preferences = this.#preferencesFor(call);
    if (this.#settings.optimism === 0) return preferences;
    const { name, create } = conceder(preferences);
    const noting: typeof create = (context) => {
      const negotiator = create(context);
      const propose: typeof negotiator.propose = (state) => {
        const offer = negotiator.propose(state);
        if (typeof offer === 'object' && offer !== null) this.#offers.set(call.id, saleOf(call, offer as FullTerms));
        return offer;
      };
      return { ...negotiator, propose };
    };
    return { ufun: blankUfun(this.#view.spaceOf(call)), strategy: { name, create: noting } };
  }

  /** The price changes no run, so one trial at the highest serves all prices. Nor is more tried than a quantity that failed. */
  #preferencesFor(call: Call): Preferences {
    const [, highest] = endsOf(call.unitPrice);
    const { nDays, rules } = this.#view;
    const trials = new Map<number, { gain: number; balance: number }>();
    const leastFailed = new Map<number, number>();
    let nChanges = this.#nChanges;
    const utility = ({ quantity, deliveryDay, unitPrice, signingDelay = rules.signingDelay }: FullTerms) => {
      if (nChanges !== this.#nChanges) for (const known of [trials, leastFailed]) known.clear();
      nChanges = this.#nChanges;
      const days = deliveryDay * nDays + signingDelay;
      if (Math.max(deliveryDay, signingDelay) >= nDays || quantity >= (leastFailed.get(days) ?? Infinity))
        return -Infinity;
      const key = quantity * nDays * nDays + days;
      let trial = trials.get(key);
      if (trial === undefined) {
        const sale = saleOf(call, { quantity, deliveryDay, unitPrice: highest });
        trial = { gain: this.#gainOf(sale, call, this.#view.day + signingDelay), balance: this.#planner.finalBalance };
        trials.set(key, trial);
        if (trial.gain === -Infinity) leastFailed.set(days, quantity);
      }
      const gain = trial.gain - quantity * (highest - unitPrice);
      return unitPrice === 0 || trial.balance + gain < 0 ? -Infinity : gain;
    };
    return {
      utility,
      reservedValue: this.#settings.reservedValue,
      prefers: 'higherPrice',
      dependsOn: () => this.#nChanges,
    };
  }

  #gainOf(sale: Order, call: Call, startAt: number): number {
    const { optimism } = this.#settings;
    const alone = this.#planner.gain(sale, startAt) ?? -Infinity;
    if (optimism === 0 || alone === -Infinity) return alone;
    const others = [...this.#offers].flatMap(([id, offer]) => (id === call.id ? [] : [offer]));
    return (1 - optimism) * alone + optimism * (this.#planner.gain(sale, startAt, others) ?? -Infinity);
  }
}

function saleOf({ product }: Call, { quantity, unitPrice, deliveryDay }: FullTerms): Order {
  return { side: 'sell', product, quantity, unitPrice, deliveryDay };
}
