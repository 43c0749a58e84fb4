import type { Outcome } from '@counteroffer/core';
import type { OfferingPolicy } from '../../components/part.ts';
import { type Prospects, prospectsPart } from '../../components/prospects/prospects.ts';
import { proposedOutcome } from '../../mechanism/negotiator.ts';

/** With so few offers left, a partner has no time to return a new one. */
const LAST_OFFERS = 3;
/** A new offer lies at least this share of the way from the best one received to the best outcome. */
const LEAST_SHARE = 0.3;
/** The chance that it is accepted falls off over about this much more loss than the partner has put up with. */
const DOUBT = 0.1;

/**
 * To a partner that moves only when it is shown something new, offers in place of a repeat the outcome not yet sent by
 * which least is expected to be lost. That may lie below the policy's target.
 */
export function keepingNew(policy: OfferingPolicy): OfferingPolicy {
  return {
    create({ use }) {
      const [prospects, offer] = [use(prospectsPart), use(policy)];
      return (state) => {
        const proposal = offer(state);
        const planned = proposedOutcome(proposal);
        return planned === null ? proposal : newInPlaceOf(planned, prospects.at(state));
      };
    },
  };
}

function newInPlaceOf(planned: Outcome, prospects: Prospects): Outcome {
  const { list, room, bestReceived, concession, countdown, reciprocity } = prospects;
  if (!reciprocity.isShown || countdown.offersLeft <= LAST_OFFERS) return planned;
  if (prospects.entryOf(planned).timesSent === 0) return planned;
  const chosen = list.cheapestFrom(
    bestReceived + LEAST_SHARE * (room.high - bestReceived),
    ({ timesSent, candidate, loss }) =>
      timesSent > 0 ? Infinity : (room.high - candidate.utility) / (1 + Math.exp((loss - concession) / DOUBT)),
  );
  return chosen?.candidate.outcome ?? planned;
}
