import type { Outcome } from '@counteroffer/core';
import type { Entry } from '../../components/prospects/entry.ts';
import type { Prospects } from '../../components/prospects/prospects.ts';

/** The chance that a partner takes a last offer which suits it as well as its own do. */
const ON_MERIT = 0.3;
/** That chance falls off over about this much more loss. */
const DOUBT = 0.05;
/** It is cut to this share for an outcome that was refused within the last `JUST_NOW` of the session. */
const SECOND_TRY = 0.3;
const JUST_NOW = 0.05;

/** An offer whose refusal means no deal. */
export interface LastOffer {
  readonly outcome: Outcome;
  /** The utility that is as good for certain. */
  readonly worth: number;
}

/**
 * The last offer with the greatest expected gain over `noDeal`.
 *
 * @param ultimatum The chance that the partner takes whatever beats its reserved value.
 */
export function bestLastOffer(prospects: Prospects, noDeal: number, ultimatum: number): LastOffer {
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
