import type { Outcome } from '@counteroffer/core';
import type { Offer } from '@counteroffer/sao';
import type { OfferingRule, ProtocolSession } from '../engine/session.ts';

/** Decides what the threads of a step come to. */
export interface Judge {
  /** Hears of each acceptance as it is given. */
  accept?(offer: Offer, party: number): void;
  /** Hears of each offer once all have responded. */
  book(offer: Offer, isAcceptedByAll: boolean): void;
  /** Called once after each step. */
  decide(): Outcome | 'end' | 'continue';
}

/** In each step every party makes an offer, to which all the others respond. Only then is the step judged. */
export function* playThreads(
  session: ProtocolSession,
  rule: OfferingRule | undefined,
  judge: Judge,
): Generator<unknown, Outcome | null, undefined> {
  const { nParties } = session;
  while (session.nextStep()) {
    let firstSilent: number | undefined;
    for (let proposer = 0; proposer < nParties; proposer++) {
      const offer = yield* session.propose(proposer, rule);
      if (offer === null) {
        firstSilent ??= proposer;
        continue;
      }
      let isAcceptedByAll = true;
      for (let party = 0; party < nParties; party++) {
        if (party === proposer) continue;
        if (yield* session.respond(party, offer)) judge.accept?.(offer, party);
        else isAcceptedByAll = false;
      }
      judge.book(offer, isAcceptedByAll);
    }
    const decision = judge.decide();
    if (typeof decision === 'object') return decision;
    if (decision === 'end' || firstSilent !== undefined) return session.end('noResponse', firstSilent);
  }
  return null;
}
