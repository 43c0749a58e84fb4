export const PROTOCOL_HELP = `
--protocol is alternatingOffers, bargaining, tau, veto, hillClimbing or a module's export, and options follow a colon:
bargaining:combine=any. "counteroffer strategies" lists those options, and the strategies that go with each. The default
strategy is then cab where offers must be new, as under tau, and greedyVoter under a mediator. A protocol that needs no
deadline gets none, unless a strategy is adapted to it.`;
