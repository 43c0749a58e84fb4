import { checkNumber, checkOptions, checkStrayOptions, PROBABILITY } from '@counteroffer/core/internal';
import { acceptNext } from '../../components/acceptance.ts';
import { composeStrategy } from '../../components/compose.ts';
import { anyOf } from '../../components/conditions.ts';
import { offerAbove } from '../../components/offering.ts';
import { type AcceptOverWaitingOptions, acceptOverWaiting } from '../../components/prospects/accept-over-waiting.ts';
import { type ClosingTargetOptions, closingTarget } from '../../components/prospects/closing-target.ts';
import { pickLikeliest } from '../../components/prospects/pick-likeliest.ts';
import { prospectsPart } from '../../components/prospects/prospects.ts';
import type { Strategy } from '../../mechanism/strategy.ts';
import { type NameOption, nameOf } from '../name.ts';
import { isHopeless } from './hopeless.ts';
import { acceptOverLast, lastOfferPart, offerLast } from './last-offer.ts';
import { keepingNew } from './new-offer.ts';

/** The options of `dealmaker`'s parts, and its belief about the last offer. */
export interface DealmakerOptions extends ClosingTargetOptions, AcceptOverWaitingOptions, NameOption {
  /**
   * The chance that the partner takes the last offer of a session whenever it beats no deal. Default: 0.1, or 0.3 where
   * ufuns are shown.
   */
  readonly ultimatum?: number;
}

export const DEALMAKER_OPTIONS = ['closing', 'depth', 'patience', 'faith', 'ultimatum'] as const;

/**
 * The strongest of the built-in strategies. It holds to its best outcome until few offers are left, and then comes down
 * through those that its partner is likeliest to accept. It takes an offer as soon as waiting promises no more, and
 * does not count on being able to go back to one. It uses its partner's ufun if that is shown.
 */
export function dealmaker(options: DealmakerOptions = {}): Strategy {
  checkStrayOptions('dealmaker', arguments, 1);
  checkOptions('dealmaker', options, [...DEALMAKER_OPTIONS, 'name']);
  const { closing, depth, patience, faith, ultimatum } = options;
  if (ultimatum !== undefined) checkNumber('dealmaker: ultimatum', ultimatum, PROBABILITY);
  const lastOffer = lastOfferPart(ultimatum);
  const offering = keepingNew(offerAbove(closingTarget({ closing, depth }), pickLikeliest()));
  const acceptance = anyOf(acceptOverWaiting({ patience, faith }), acceptNext());
  return composeStrategy(nameOf('dealmaker', options), {
    offering: offerLast(lastOffer, offering),
    acceptance: acceptOverLast(lastOffer, acceptance),
    walkAway: isHopeless,
    estimate: { create: ({ use }) => use(prospectsPart).losses.estimate },
  });
}
