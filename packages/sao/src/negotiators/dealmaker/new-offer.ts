import type { Outcome } from '@counteroffer/core';
import type { Prospects } from '../../components/prospects/prospects.ts';

/** With so few offers left, a partner has no time to return a new one. */
const LAST_OFFERS = 3;
/** A new offer lies at least this share of the way from the best one received to the best outcome. */
const LEAST_SHARE = 0.3;
/** The chance that it is accepted falls off over about this much more loss than the partner has put up with. */
const DOUBT = 0.1;

/**
 * For a partner that moves only when it is shown something new, what to offer in place of a repeat: the outcome not
 * yet sent by which least is expected to be lost. It may lie below the target.
 */
export function newInPlaceOf(planned: Outcome, prospects: Prospects): Outcome {
  const { list, stance, bestReceived, concession, countdown, reciprocity } = prospects;
  if (!reciprocity.isShown || countdown.offersLeft <= LAST_OFFERS) return planned;
  if (prospects.entryOf(planned).timesSent === 0) return planned;
  const chosen = list.cheapestFrom(
    bestReceived + LEAST_SHARE * (stance.high - bestReceived),
    ({ timesSent, candidate, loss }) =>
      timesSent > 0 ? Infinity : (stance.high - candidate.utility) / (1 + Math.exp((loss - concession) / DOUBT)),
  );
  return chosen?.candidate.outcome ?? planned;
}
