import {
  checkFunction,
  checkNumber,
  checkOptions,
  checkStrayOptions,
  POSITIVE_INTEGER,
} from '@counteroffer/core/internal';
import { identityValue, linearAdditive } from '@counteroffer/preferences';
import { passOnCallbacks } from '../mechanism/callbacks.ts';
import { checkNegotiator, checkProposal } from '../mechanism/moves.ts';
import type { Proposal } from '../mechanism/negotiator.ts';
import { hasData, type Negotiator, type OfferWithData, proposedOutcome } from '../mechanism/negotiator.ts';
import type { Strategy } from '../mechanism/strategy.ts';
import { withoutData } from '../mechanism/with-data.ts';
import { aspiration } from '../negotiators/index.ts';
import { Allowance } from './allowance.ts';
import { COMMON_OPTIONS, Controller, checkStrategyOption } from './controller.ts';
import { partnersToAsk, planRetries, type RetryOptions } from './retries.ts';
import type { Thread } from './thread.ts';
import { isSeller, rangeOf, type Terms, type TradeOptions, ufunsBySpace } from './trade.ts';

/** The quantity that a `targetQuantityController` must secure, and how it negotiates for it. */
export interface TargetQuantityOptions extends TradeOptions {
  /** The units to buy or sell. */
  readonly quantity: number;
  /** How it negotiates in each thread. Default: `aspiration()`. */
  readonly strategy?: Strategy<Terms> | Strategy;
  /** How to ask for more negotiations, one at a time, if all are over and it is short. Default: it does not. */
  readonly retry?: RetryOptions;
}

/**
 * Buys or sells a number of units, and never more: it cuts its offers down to what is not secured or on offer
 * elsewhere, rejects what is above that, and ends all threads once it has them. A seller's utility is
 * `quantity + deliveryDay + 10 · unitPrice`, a buyer's `quantity − deliveryDay − 10 · unitPrice`.
 */
export function targetQuantityController(options: TargetQuantityOptions): Controller<Terms> {
  checkStrayOptions('targetQuantityController', arguments, 1);
  const name = 'targetQuantityController';
  checkOptions(name, options, ['side', 'quantity', 'strategy', 'retry', 'onDone', ...COMMON_OPTIONS]);
  const sign = isSeller(name, options) ? 1 : -1;
  const quantity = checkNumber(`${name}: quantity`, options.quantity, POSITIVE_INTEGER);
  const strategy = checkStrategyOption<Terms>(`${name}: strategy`, options.strategy ?? aspiration());
  const onDone = checkFunction(`${name}: onDone`, options.onDone ?? (() => {}));
  const retry = options.retry === undefined ? undefined : planRetries(`${name}: retry`, options.retry, sign > 0);
  const ufunOf = ufunsBySpace(name, (space) =>
    linearAdditive(space, {
      values: { quantity: identityValue(), deliveryDay: identityValue(), unitPrice: identityValue() },
      weights: { quantity: 1, deliveryDay: sign, unitPrice: 10 * sign },
    }),
  );

  return new Controller(options, {
    name,
    seatOptions: ['space'],
    ufunOf,
    setUp(threads) {
      const allowance = new Allowance(quantity);
      const partners = retry && partnersToAsk(retry, threads.rng);
      let isDone = false;

      /** Returns whether a partner took up a request. */
      function askForMore(): boolean {
        while (retry !== undefined && allowance.missing > 0) {
          const partner = partners?.next().value;
          if (partner === undefined) break;
          const space = retry.spaceFor(allowance.missing);
          const { thread, party: seat } = threads.add(ufunOf({ space }), { context: partner });
          let isDeclined: boolean;
          try {
            retry.request({ partner, space, seat });
          } finally {
            isDeclined = threads.recall(thread);
          }
          if (!isDeclined) return true;
        }
        return false;
      }

      function finish(): void {
        if (isDone) return;
        isDone = true;
        onDone(allowance.secured);
      }

      return {
        join: (thread, context) =>
          rationed(checkNegotiator(strategy.create(context)), thread, allowance, threads.endAll),
        onIdle() {
          let isAsking = false;
          try {
            isAsking = !isDone && askForMore();
          } finally {
            if (!isAsking) finish();
          }
        },
      };
    },
  });
}

/** The negotiator, held to the allowance. */
function rationed(
  inner: Negotiator<Terms>,
  thread: Thread<Terms>,
  allowance: Allowance,
  endAll: () => void,
): Negotiator<Terms> {
  const least = rangeOf(thread.space, 'quantity').min;
  return passOnCallbacks(inner, {
    onStart: (time) => inner.onStart?.(time),
    respond(state) {
      allowance.reconsider(thread);
      const wish = inner.respond(state);
      const response =
        withoutData(wish) === 'accept' && !allowance.accept(thread, state.offer.quantity) ? 'reject' : wish;
      if (withoutData(response) === 'reject') allowance.release(thread);
      else allowance.dequeue(thread);
      return response;
    },
    propose(state) {
      allowance.release(thread);
      if (least > allowance.missing) return 'end';
      const proposal = checkProposal(inner.propose(state), thread.space) as Proposal<Terms>;
      const outcome = proposedOutcome(proposal);
      if (outcome === null) {
        allowance.dequeue(thread);
        return proposal;
      }
      // An offer of no units stands only if the negotiator meant it.
      const quantity = allowance.offer(thread, outcome.quantity, Math.min(outcome.quantity, Math.max(least, 1)));
      if (quantity === null) return null;
      if (quantity === outcome.quantity) return proposal;
      const offer = proposal as Terms | OfferWithData<Terms>;
      return hasData(offer) ? { ...offer, outcome: { ...outcome, quantity } } : { ...outcome, quantity };
    },
    onPartnerOffer(offer, time) {
      allowance.release(thread);
      inner.onPartnerOffer?.(offer, time);
    },
    onEnd(ending) {
      allowance.settle(thread, ending.agreement?.quantity ?? 0);
      if (allowance.missing === 0) endAll();
      inner.onEnd?.(ending);
    },
  });
}
