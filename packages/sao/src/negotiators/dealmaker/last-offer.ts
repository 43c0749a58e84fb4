import type { Outcome } from '@counteroffer/core';
import type { Condition, OfferingPolicy, Part } from '../../components/part.ts';
import type { Entry } from '../../components/prospects/entry.ts';
import { type Prospects, prospectsPart } from '../../components/prospects/prospects.ts';
import type { State } from '../../mechanism/negotiator.ts';

/** The default beliefs in an ultimatum. Partners that see both ufuns give way to one more often. */
const ULTIMATUM = 0.1;
const SHOWN_ULTIMATUM = 0.3;
/** The chance that a partner takes a last offer which suits it as well as its own do. */
const ON_MERIT = 0.3;
/** That chance falls off over about this much more loss. */
const DOUBT = 0.05;
/** It is cut to this share for an outcome that was refused within the last `JUST_NOW` of the session. */
const SECOND_TRY = 0.3;
const JUST_NOW = 0.05;

/** An offer whose refusal means no deal. */
interface LastOffer {
  readonly outcome: Outcome;
  /** The utility that is as good for certain. */
  readonly worth: number;
}

/** Gives `undefined` unless the party's offer on this turn is the last of the session that can be answered. */
type LastOfferPart = Part<(state: State) => LastOffer | undefined>;

/** @param given The chance that the partner takes whatever beats its reserved value. */
export function lastOfferPart(given: number | undefined): LastOfferPart {
  return {
    create({ use, ufun, partnerUfun }) {
      const prospects = use(prospectsPart);
      const ultimatum = given ?? (partnerUfun ? SHOWN_ULTIMATUM : ULTIMATUM);
      return (state) => {
        const { countdown, room } = prospects.at(state);
        if (!countdown.isLastTurn || countdown.offersLeft === 0) return undefined;
        const noDeal = Number.isFinite(ufun.reservedValue) ? ufun.rationalFloor(state) : room.low;
        return bestLastOffer(prospects, noDeal, ultimatum);
      };
    },
  };
}

/** Makes the last offer when it is due, and goes by `earlier` until then. */
export function offerLast(lastOffer: LastOfferPart, earlier: OfferingPolicy): OfferingPolicy {
  return {
    create({ use }) {
      const [lastAt, offer] = [use(lastOffer), use(earlier)];
      return (state) => lastAt(state)?.outcome ?? offer(state);
    },
  };
}

/** Holds for an offer that is worth as much as the last offer when that is due, and goes by `earlier` until then. */
export function acceptOverLast(lastOffer: LastOfferPart, earlier: Condition): Condition {
  return {
    create({ use, ufun }) {
      const [prospects, lastAt, accepts] = [use(prospectsPart), use(lastOffer), use(earlier)];
      return (state) => {
        const last = lastAt(state);
        if (last === undefined) return accepts(state);
        return ufun.evaluate(state.offer) >= Math.max(prospects.floor, last.worth - prospects.room.inverter.rounding);
      };
    },
  };
}

/** The one with the greatest expected gain over `noDeal`. */
function bestLastOffer(prospects: Prospects, noDeal: number, ultimatum: number): LastOffer {
  const { list, floor, received } = prospects;
  // Its reserved value lies somewhere below the least that it has asked for.
  const leastAsked = Math.max(Number.EPSILON, 1 - received.greatestLoss(1));
  const gainOf = (entry: Entry) => {
    const yields = ultimatum * Math.sqrt(Math.min(1, Math.max(0, 1 - entry.loss) / leastAsked));
    return (yields + (1 - yields) * chanceOnMerit(prospects, entry)) * (entry.candidate.utility - noDeal);
  };
  const chosen = list.cheapestFrom(floor, (entry) => -gainOf(entry)) ?? list.entries[0]!;
  return { outcome: chosen.candidate.outcome, worth: noDeal + gainOf(chosen) };
}

function chanceOnMerit({ concession, countdown }: Prospects, { loss, receivedAt, sentAt }: Entry): number {
  const suits = receivedAt >= 0 ? 1 : 1 / (1 + Math.exp((loss - concession) / DOUBT));
  const wasJustRefused = sentAt >= Math.max(0, receivedAt, countdown.progress - JUST_NOW);
  return ON_MERIT * suits * (wasJustRefused ? SECOND_TRY : 1);
}
