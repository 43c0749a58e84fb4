import type { Outcome } from '@counteroffer/core';
import { checkStrayOptions } from '@counteroffer/core/internal';
import type { State } from '../mechanism/negotiator.ts';
import type { Condition } from './part.ts';
import { Countdown } from './planning/countdown.ts';

/**
 * Holds for any offer when it is too late for a counter-offer to be accepted, so that the choice is between this deal
 * and none. Under a limit in seconds, it holds once the time left is less than one and a half of the latest turns, or
 * than 0.5% of the limit.
 */
export function acceptLast(): Condition {
  checkStrayOptions('acceptLast', arguments, 0);
  return {
    create(context) {
      const countdown = new Countdown(context);
      let latest: State | undefined;
      const onTurn = (state: State) => {
        if (state.step !== latest?.step || state.offer !== latest.offer) countdown.tick(state);
        latest = state;
      };
      // The countdown must see every turn, and a condition is asked about some only.
      const onOffer = (_: Outcome, state: State) => onTurn(state);
      context.use({ create: () => ({ observe: onOffer, observeOwn: onOffer }) });
      return (state) => {
        onTurn(state);
        return countdown.offersLeft === 0;
      };
    },
  };
}
