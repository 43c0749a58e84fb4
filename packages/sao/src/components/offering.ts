import type { Outcome } from '@counteroffer/core';
import { checkStrayOptions } from '@counteroffer/core/internal';
import { ConcessionRange } from './concession-range.ts';
import { checkPart, type OfferingPolicy, type OfferSelector, type Target, trust, trusted } from './part.ts';
import { pickWorst } from './selectors/by-utility.ts';
import { checkAsked, resolveTarget } from './targets/target.ts';

/**
 * Offers a rational outcome that meets a target or a fixed utility; the selector picks which, by default the worst.
 * A target above every outcome gives the best one.
 */
export function offerAbove<O extends Outcome = Outcome>(
  target: Target<O> | number,
  selector: OfferSelector<NoInfer<O>> | OfferSelector = pickWorst(),
): OfferingPolicy<O> {
  checkStrayOptions('offerAbove', arguments, 2);
  const targetPart = resolveTarget('offerAbove: the target', target);
  const selectorPart = checkPart('offerAbove: the selector', selector as OfferSelector<O>, 'pickRandom()');
  const policy: OfferingPolicy<O> = {
    create(context) {
      const room = new ConcessionRange(context);
      const asked = context.use(targetPart);
      const pick = context.use(selectorPart);
      return (state) => {
        const threshold = room.threshold(checkAsked(asked(state)), state);
        return threshold > room.high ? 'end' : (pick(threshold, state) ?? room.inverter.best());
      };
    },
  };
  return trusted.has(selector) ? trust(policy) : policy;
}

/** Offers any outcome that its private constraints allow, whatever it is worth. */
export function offerRandom(): OfferingPolicy {
  checkStrayOptions('offerRandom', arguments, 0);
  return {
    create({ ufun: { allowed }, rng }) {
      return () => allowed.random(rng);
    },
  };
}
