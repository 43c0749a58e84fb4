import { checkSameOffers, N_STEPS, playBoulware } from '../boulware.ts';
import { time, timeGrowth } from '../measure.ts';
import { pairTables, SCORE_KINDS, ufunsOf } from '../problems.ts';
import { python } from '../python.ts';
import { duration, figure, report } from '../report.ts';
import { compareInTurns } from '../turns.ts';

const sides = pairTables(5);
const play = () => playBoulware(ufunsOf(sides));

const kept = ufunsOf(sides);
const negmas = await python<{ offers: number }>('sessions', { sides, nSteps: N_STEPS, fresh: true });
checkSameOffers('NegMAS', negmas?.facts.offers, play());
const TIMING = { warmUps: 200, samples: 101 };
await compareInTurns(
  'Boulware on 10^5 with new ufuns',
  () => time(play, TIMING),
  {
    NegMAS: negmas,
    'floor: new ufuns, but no inversion': () => time(() => [ufunsOf(sides), playBoulware(kept)], TIMING),
  },
  9,
);

for (const [name, pairOn] of Object.entries(SCORE_KINDS)) {
  const [small, large] = [pairOn(5), pairOn(6)];
  const seconds = timeGrowth(
    () => playBoulware(ufunsOf(small)),
    () => playBoulware(ufunsOf(large)),
  );
  report(`${name} utilities`, duration(seconds.small), `on 10^6: ${figure(seconds.growth)} × the time`);
}
