import type { Offer } from 'counteroffer';
import { defineProtocol } from 'counteroffer/protocols';

/** All offer, and then all say which offers they could live with. The deal is drawn from those that all could. */
export const shortlist = defineProtocol({
  name: 'shortlist',
  offeringIsAccepting: false,
  *play(session) {
    while (session.nextStep()) {
      let offers: Offer[] = [];
      for (let party = 0; party < session.nParties; party++) {
        const offer = yield* session.propose(party);
        if (offer !== null) offers.push(offer);
      }
      if (offers.length === 0) return session.end('noResponse');

      for (let party = 0; party < session.nParties; party++) {
        const kept: Offer[] = [];
        for (const offer of offers) if (yield* session.respond(party, offer)) kept.push(offer);
        offers = kept;
      }
      if (offers.length > 0) return session.rng.pick(offers).outcome;
    }
    return null;
  },
});
