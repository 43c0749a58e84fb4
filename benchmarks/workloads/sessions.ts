import { negotiate, timeBased } from 'counteroffer';
import { checkSameOffers, N_STEPS, playBoulware } from '../boulware.ts';
import { inlinedSession } from '../floor.ts';
import { retainedBytes, SHORT, time, timeGrowth } from '../measure.ts';
import { pairTables, ufunsOf } from '../problems.ts';
import { python } from '../python.ts';
import { figure, report } from '../report.ts';
import { compareInTurns } from '../turns.ts';

const SESSIONS = 500;

const sides = pairTables(3);
const ufuns = ufunsOf(sides);
const offers = playBoulware(ufuns);

const repeated = (play: () => number, sessions: number) => () => {
  for (let session = 0; session < sessions; session++) play();
};
const perOffer = (play: () => number) => () => time(repeated(play, SESSIONS), SHORT) / SESSIONS / offers;

const floor = inlinedSession(ufuns, N_STEPS);
const negmas = await python<{ offers: number }>('sessions', { sides, nSteps: N_STEPS, fresh: false });
checkSameOffers('The floor', floor(), offers);
checkSameOffers('NegMAS', negmas?.facts.offers, offers);
await compareInTurns(
  'Boulware on 10^3, an offer',
  perOffer(() => playBoulware(ufuns)),
  {
    NegMAS: negmas,
    'floor: one inlined loop': perOffer(floor),
  },
);

const ofLength = (nSteps: number) => repeated(() => playBoulware(ufuns, nSteps), 100);
const { growth } = timeGrowth(ofLength(N_STEPS), ofLength(10 * N_STEPS));
const parties = ufuns.map((ufun) => ({ ufun, strategy: timeBased() }));
const bytes = (nSteps: number) =>
  retainedBytes(() => Array.from({ length: 200 }, () => negotiate({ nSteps, parties })));
report('10 × the steps: time', `${figure(growth)} ×`);
report('10 × the steps: memory', `${figure(bytes(10 * N_STEPS) / bytes(N_STEPS))} ×`);
