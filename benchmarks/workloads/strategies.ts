// Each strategy against itself, beside NegMAS's of that name. The two differ in detail, and so in their numbers of offers.

import { negotiate, type Outcome, parseStrategy, type Ufun } from 'counteroffer';
import { checkSameOffers, N_STEPS } from '../boulware.ts';
import { SHORT, type TimingOptions, time } from '../measure.ts';
import { pairTables, ufunsOf } from '../problems.ts';
import { python } from '../python.ts';
import { compare } from '../report.ts';
import { hybridFloor, microFloor, niceTitForTatFloor } from '../strategy-floors.ts';
import { compareInTurns } from '../turns.ts';

const STRATEGIES = [
  { name: 'micro', negotiator: 'MiCRONegotiator', floorOf: microFloor, sessions: 500 },
  { name: 'hybrid', negotiator: 'HybridNegotiator', floorOf: hybridFloor, sessions: 500 },
  {
    name: 'niceTitForTat',
    negotiator: 'NiceTitForTatNegotiator',
    floorOf: niceTitForTatFloor,
    sessions: 100,
  },
];

function sessionOf(ufuns: readonly Ufun<Outcome>[], own: string, partner = own): () => number {
  const parties = [own, partner].map((name, at) => ({ ufun: ufuns[at]!, strategy: parseStrategy(name) }));
  return () => negotiate({ nSteps: N_STEPS, parties }).offers.length;
}

function perOffer(play: () => number, sessions: number, timing?: TimingOptions): number {
  const seconds = time(() => {
    for (let session = 0; session < sessions; session++) play();
  }, timing);
  return seconds / sessions / play();
}

const sides = pairTables(3);
const ufuns = ufunsOf(sides);
for (const { name, negotiator, floorOf, sessions } of STRATEGIES) {
  const [play, floor] = [sessionOf(ufuns, name), floorOf(ufuns, N_STEPS)];
  checkSameOffers('The floor', floor(), play());
  await compareInTurns(`${name} on 10^3, an offer`, () => perOffer(play, sessions, SHORT), {
    NegMAS: await python('sessions', { sides, nSteps: N_STEPS, fresh: false, negotiator }),
    'floor: one inlined loop': () => perOffer(floor, sessions, SHORT),
  });
}

// It searches anew only after an offer that it has not seen, and Boulware makes more of those.
const large = ufunsOf(pairTables(5));
compare('niceTitForTat on 10^3, against Boulware', perOffer(sessionOf(ufuns, 'niceTitForTat', 'boulware'), 20));
compare('niceTitForTat on 10^5, an offer', perOffer(sessionOf(large, 'niceTitForTat'), 5));
compare('niceTitForTat on 10^5, against Boulware', perOffer(sessionOf(large, 'niceTitForTat', 'boulware'), 2));
