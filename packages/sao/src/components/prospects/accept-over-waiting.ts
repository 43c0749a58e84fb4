import { checkNumber, checkOptions, checkStrayOptions, PROBABILITY } from '@counteroffer/core/internal';
import type { Condition } from '../part.ts';
import { delayPart } from './delay.ts';
import { type Prospects, prospectsPart } from './prospects.ts';

/** Patience fades by this power of the share of offers that is left. */
const FADING = 0.7;
/** Offers to come are judged by the last ones, over this share of the time that is left. */
const LOOK_BACK = 0.06;
/** By the deadline a partner is expected to put up with this much more loss, and to go on this many times as fast. */
const LAST_CONCESSION = 0.5;
const ACCELERATION = 2.5;
/** With this many offers left to find the deal, faith in it is halved. */
const HALF_FAITH_OFFERS = 2;

/** How much `acceptOverWaiting` expects of waiting. */
export interface AcceptOverWaitingOptions {
  /** How far its bar starts toward the best outcome, whatever the partner shows. It fades with time. Default: 0.95. */
  readonly patience?: number;
  /** The share that it counts on of the deal that the partner's concession promises. Default: 0.75. */
  readonly faith?: number;
}

/**
 * Holds for an offer that is worth at least what waiting is expected to bring. It does not count on a partner's
 * standing by an earlier offer, so it takes one that stands out from the recent ones when little more is in reach.
 * Once no offer of its own can be answered, it holds for anything that beats no deal.
 */
export function acceptOverWaiting(options: AcceptOverWaitingOptions = {}): Condition {
  checkStrayOptions('acceptOverWaiting', arguments, 1);
  checkOptions('acceptOverWaiting', options, ['patience', 'faith']);
  const { patience = 0.95, faith = 0.75 } = options;
  checkNumber('acceptOverWaiting: patience', patience, PROBABILITY);
  checkNumber('acceptOverWaiting: faith', faith, PROBABILITY);
  return {
    create({ ufun, use }) {
      const [prospects, delayAt] = [use(prospectsPart), use(delayPart)];
      return (state) => {
        const { countdown, floor, room } = prospects.at(state);
        const utility = ufun.evaluate(state.offer);
        if (utility < floor) return false;
        if (countdown.offersLeft === 0) return true;
        const expected = expectedOfWaiting(prospects, faith);
        const boldness = patience * (countdown.offersLeft / countdown.offersInAll) ** FADING;
        const bar = expected + boldness * (room.high - expected);
        const delay = delayAt(state);
        const hurried = delay ? Math.max(delay.waiting, bar - delay.hurry * (bar - floor)) : bar;
        return utility >= Math.min(bar, hurried) - room.inverter.rounding;
      };
    },
  };
}

/** Between what the partner's offers to come should bring by chance, and the deal that its concession promises. */
function expectedOfWaiting(prospects: Prospects, faith: number): number {
  const { countdown, received, floor } = prospects;
  const { offersLeft, progress } = countdown;
  const timeLeft = 1 - progress;
  const byChance = Math.max(floor, received.greatestUtility(LOOK_BACK * timeLeft, received.count - 1));
  const hope = prospects.hope(LAST_CONCESSION + ACCELERATION * prospects.pace() * timeLeft);
  return byChance + ((faith * offersLeft) / (offersLeft + HALF_FAITH_OFFERS)) * (hope - byChance);
}
