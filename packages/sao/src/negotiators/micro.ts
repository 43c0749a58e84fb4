import type { Outcome, Rng, Time } from '@counteroffer/core';
import { checkOptions, checkStrayOptions } from '@counteroffer/core/internal';
import { inverterOf } from '@counteroffer/preferences/internal';
import { acceptAbove } from '../components/acceptance.ts';
import { composeStrategy } from '../components/compose.ts';
import { KeySet } from '../components/key-set.ts';
import type { OfferingPolicy, OfferObserver, Part, PartContext, Target } from '../components/part.ts';
import { type PreferenceOrder, preferenceOrderOf } from '../components/preference-order.ts';
import { countAtLeast } from '../components/ranks.ts';
import { ignoringElapsed } from '../mechanism/seat-hooks.ts';
import type { Strategy } from '../mechanism/strategy.ts';
import { type NameOption, nameOf } from './name.ts';

/** The different offers that each side has made. Its own are the first outcomes of its order of preference. */
class DistinctOffers implements OfferObserver {
  readonly #ufun: PartContext['ufun'];
  readonly #order: PreferenceOrder;
  readonly #received = new KeySet();
  #nSent = 0;

  constructor({ ufun }: PartContext) {
    this.#ufun = ufun;
    this.#order = preferenceOrderOf(ufun);
  }

  observe(offer: Outcome): void {
    this.#received.add(this.#ufun.space.key(offer));
  }

  observeOwn(offer: Outcome): void {
    const { space } = this.#ufun;
    const next = this.#order.at(this.#nSent);
    // After a change of ufun, an earlier offer may be another record of the same outcome.
    if (offer === next || (next !== undefined && space.key(offer) === space.key(next))) this.#nSent++;
  }

  /** The next outcome down if it concedes, and otherwise any earlier offer that is still rational. */
  offer(time: Time, rng: Rng): Outcome {
    if (this.#concedes(time)) return this.#order.at(this.#nSent)!;
    const count = this.#countRepeatable(time);
    return count > 0 ? this.#order.at(rng.int(count))! : inverterOf(this.#ufun).best();
  }

  /** The utility of the worst offer that it is willing to make. */
  leastWilling(time: Time): number {
    const rank = this.#concedes(time) ? this.#nSent : this.#countRepeatable(time) - 1;
    return rank < 0 ? this.#ufun.evaluate(inverterOf(this.#ufun).best()) : this.#order.utilities[rank]!;
  }

  #concedes(time: Time): boolean {
    const next = this.#nSent <= this.#received.size ? this.#order.at(this.#nSent) : undefined;
    if (next === undefined) return false;
    const ufun = this.#ufun;
    return ufun.discounts.length > 0
      ? ufun.isRational(next, time)
      : this.#order.utilities[this.#nSent]! >= ufun.reservedValue;
  }

  /** Under a fixed reserved value, a discount makes the worst of the earlier offers irrational first. */
  #countRepeatable(time: Time): number {
    return countAtLeast(this.#order.utilities, this.#ufun.rationalFloor(time), this.#nSent);
  }
}

const distinctOffers: Part<DistinctOffers> = { create: (context) => new DistinctOffers(context) };

const concedeOrRepeat: OfferingPolicy = {
  create({ rng, use }) {
    const offers = use(distinctOffers);
    return (state) => offers.offer(state, rng);
  },
};

const leastWilling: Target = {
  create({ use }) {
    const offers = use(distinctOffers);
    return (state) => offers.leastWilling(state);
  },
};

/**
 * MiCRO, minimal concession in reply to new offers (de Jonge, 2022). It goes down its outcomes from the best, one for
 * each different offer that it receives, and otherwise repeats an earlier offer at random. It accepts what is at
 * least as good as the worst offer that it is willing to make.
 */
export function micro(options: NameOption = {}): Strategy {
  checkStrayOptions('micro', arguments, 1);
  checkOptions('micro', options, ['name']);
  return ignoringElapsed(
    composeStrategy(nameOf('micro', options), {
      offering: concedeOrRepeat,
      acceptance: acceptAbove(leastWilling),
    }),
  );
}
