import { checkSameOffers, N_STEPS, playBoulware } from '../boulware.ts';
import { time, timeGrowth } from '../measure.ts';
import { pairTables, SCORE_KINDS, ufunsOf } from '../problems.ts';
import { python } from '../python.ts';
import { compare, duration, figure, report } from '../report.ts';

const sides = pairTables(5);
const play = () => playBoulware(ufunsOf(sides));

const ours = time(play, { warmUps: 200, samples: 101 });
const kept = ufunsOf(sides);
const floor = time(() => [ufunsOf(sides), playBoulware(kept)], { warmUps: 200, samples: 51 });
const negmas = python<{ seconds: number; offers: number }>('sessions', { sides, nSteps: N_STEPS, fresh: true });
checkSameOffers('NegMAS', negmas?.offers, play());
compare('Boulware on 10^5 with new ufuns', ours, {
  NegMAS: negmas?.seconds,
  'floor: new ufuns, but no inversion': floor,
});

for (const [name, pairOn] of Object.entries(SCORE_KINDS)) {
  const [small, large] = [pairOn(5), pairOn(6)];
  const seconds = timeGrowth(
    () => playBoulware(ufunsOf(small)),
    () => playBoulware(ufunsOf(large)),
  );
  report(`${name} utilities`, duration(seconds.small), `on 10^6: ${figure(seconds.growth)} × the time`);
}
