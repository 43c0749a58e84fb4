import type { Outcome, Time } from '@counteroffer/core';
import { checkOptions, checkStrayOptions } from '@counteroffer/core/internal';
import { invert } from '@counteroffer/preferences';
import { acceptAbove } from '../components/acceptance.ts';
import { composeStrategy } from '../components/compose.ts';
import type { OfferingPolicy, OfferObserver, Part, PartContext, Target } from '../components/part.ts';
import { countAtLeast } from '../components/ranks.ts';
import type { Strategy } from '../mechanism/strategy.ts';
import { type NameOption, nameOf } from './name.ts';

/** The different offers that each side has made. */
class DistinctOffers implements OfferObserver {
  readonly sent: Outcome[] = [];
  readonly #sentUtilities: number[] = [];
  readonly #received = new Set<number | string>();
  readonly #ufun: PartContext['ufun'];
  readonly #ranking: Iterator<Outcome, undefined>;
  #next: Outcome | undefined;

  constructor({ ufun }: PartContext) {
    this.#ufun = ufun;
    this.#ranking = invert(ufun).descending();
    this.#next = this.#ranking.next().value;
  }

  observe(offer: Outcome): void {
    this.#received.add(this.#ufun.space.key(offer));
  }

  observeOwn(offer: Outcome): void {
    // After a change of ufun, an earlier offer may be another record of the same outcome.
    const { space } = this.#ufun;
    if (offer !== this.#next && (this.#next === undefined || space.key(offer) !== space.key(this.#next))) return;
    this.sent.push(offer);
    this.#sentUtilities.push(this.#ufun.evaluate(offer));
    this.#next = this.#ranking.next().value;
  }

  /** The next outcome down, if it is the party's turn to concede and that is rational. */
  concession(time: Time): Outcome | undefined {
    const next = this.#next;
    return next && this.sent.length <= this.#received.size && this.#ufun.isRational(next, time) ? next : undefined;
  }

  /** Under a fixed reserved value, a discount makes the worst of the earlier offers irrational first. */
  countRepeatable(time: Time): number {
    return countAtLeast(this.#sentUtilities, this.#ufun.rationalFloor(time));
  }
}

const distinctOffersPart: Part<DistinctOffers> = { create: (context) => new DistinctOffers(context) };

const concedeOrRepeat: OfferingPolicy = {
  create({ ufun, rng, use }) {
    const offers = use(distinctOffersPart);
    return (state) => {
      const offer = offers.concession(state);
      if (offer) return offer;
      const count = offers.countRepeatable(state);
      return count > 0 ? offers.sent[rng.int(count)]! : invert(ufun).best();
    };
  },
};

const worstWilling: Target = {
  create({ ufun, use }) {
    const offers = use(distinctOffersPart);
    return (state) =>
      ufun.evaluate(offers.concession(state) ?? offers.sent[offers.countRepeatable(state) - 1] ?? invert(ufun).best());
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
  return composeStrategy(nameOf('micro', options), {
    offering: concedeOrRepeat,
    acceptance: acceptAbove(worstWilling),
  });
}
