import { invert, presortingInverter } from 'counteroffer';
import { answersOf, bids, boundsOn, secondsToAnswer } from '../first-answers.ts';
import { sweptHalves } from '../inverter-floors.ts';
import { retainedBytes, SHORT, time } from '../measure.ts';
import { pairTables, SCORE_KINDS, type Tables, ufunsOf } from '../problems.ts';
import { duration, figure, report } from '../report.ts';
import { compareInTurns } from '../turns.ts';

const WARM = { warmUps: 50, samples: 51 };
const ufunOf = (tables: Tables) => ufunsOf([tables])[0]!;

function bytes(tables: Tables): number {
  const ufuns = Array.from({ length: 32 }, () => ufunOf(tables));
  return retainedBytes(() => ufuns.map((ufun) => invert(ufun))) / ufuns.length;
}

const [tables] = pairTables(6);
const [one, hundred] = [boundsOn(tables, 1), boundsOn(tables, 100)];
const first = time(() => answersOf(ufunOf(tables), one), { warmUps: 0, samples: 1 });
const [ours, swept] = [answersOf(ufunOf(tables), one)[0]!, sweptHalves(tables, one[0]!)];
if (Math.abs(ours - swept) > 1e-9) throw new Error(`The floor found ${swept}, and we found ${ours}.`);

report('The first answer in a process', duration(first));
await compareInTurns('invert and one exact worstIn on 10^6', () => secondsToAnswer(tables, one), {
  "NegMAS's BIDS": await bids(tables, one),
  'floor: two sorted halves and a sweep': () => time(() => sweptHalves(tables, one[0]!), WARM),
  presortingInverter: () => time(() => presortingInverter(ufunOf(tables)).worstIn([one[0]!, 1]), SHORT),
});
await compareInTurns(
  'invert and 100 of them',
  () => secondsToAnswer(tables, hundred),
  {
    "NegMAS's BIDS": await bids(tables, hundred),
  },
  9,
);

for (const [name, pairOn] of Object.entries(SCORE_KINDS)) {
  const [small, large] = [5, 6].map((k) => {
    const [tables] = pairOn(k);
    return { seconds: secondsToAnswer(tables, boundsOn(tables, 1)), bytes: bytes(tables) };
  });
  const growth = `${figure(large!.seconds / small!.seconds)} × the time, ${figure(large!.bytes / small!.bytes)} × the memory`;
  const remark = `${figure(large!.bytes / 1e6)} bytes an outcome; from 10^5: ${growth}`;
  report(`${name} utilities, one answer`, duration(large!.seconds), remark);
}
