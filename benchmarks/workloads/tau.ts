import type { Ufun } from 'counteroffer';
import { cab, tau } from 'counteroffer/protocols';
import { checkSameOffers } from '../boulware.ts';
import { SHORT, time, timeFresh } from '../measure.ts';
import { pairTables, ufunsOf } from '../problems.ts';
import { python } from '../python.ts';
import { compare } from '../report.ts';
import { compareInTurns } from '../turns.ts';

const SESSIONS = 300;
const LARGE_STEPS = 10_000;

const [protocol, strategy] = [tau(), cab()];
const play = (ufuns: readonly Ufun[], nSteps?: number) =>
  protocol.negotiate({ nSteps, parties: ufuns.map((ufun) => ({ ufun, strategy })) }).offers.length;

// Whole sessions, set-up included, on ufuns that have played before; NegMAS keeps its ufuns too.
const sides = pairTables(3);
const ufuns = ufunsOf(sides);
const offers = play(ufuns);
const playAll = () => {
  for (let session = 0; session < SESSIONS; session++) play(ufuns);
};
const negmas = await python<{ offers: number }>('tau', { sides });
checkSameOffers('NegMAS', negmas?.facts.offers, offers);
await compareInTurns('cab on 10^3, an offer', () => time(playAll, SHORT) / SESSIONS / offers, { NegMAS: negmas });

for (const k of [3, 12, 50]) {
  const tables = pairTables(k);
  const count = play(ufunsOf(tables), LARGE_STEPS);
  const prepare = () => {
    const fresh = ufunsOf(tables);
    return () => play(fresh, LARGE_STEPS);
  };
  const seconds = timeFresh(prepare, k === 3 ? { samples: 101, warmUps: 50 } : { samples: 3, warmUps: 0 });
  compare(`new ufuns on 10^${k}, an offer`, seconds / count);
}
