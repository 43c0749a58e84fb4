import { answersOf, bids, boundsOn, secondsToAnswer } from '../first-answers.ts';
import { scoresAndRecords } from '../inverter-floors.ts';
import { time } from '../measure.ts';
import { pairTables, SCORE_KINDS, ufunsOf } from '../problems.ts';
import { duration, figure, report } from '../report.ts';
import { compareInTurns } from '../turns.ts';

/** The spacing of the grid in NegMAS's BIDS. */
const ROUGH = { errorBound: 0.001 };

const tasks = [6, 12, 50].flatMap((k) => {
  const [tables] = pairTables(k);
  return [1, 100].map((count) => ({ tables, bounds: boundsOn(tables, count) }));
});

for (const { tables, bounds } of tasks) {
  const ufun = ufunsOf([tables])[0]!;
  const label = `10^${tables.length}: the first ${bounds.length === 1 ? 'answer' : bounds.length}`;
  const theirs = await bids(tables, bounds);
  await compareInTurns(
    label,
    () => secondsToAnswer(tables, bounds, ROUGH),
    {
      "NegMAS's BIDS": theirs,
      'floor: sorted scores and the records': () =>
        time(() => scoresAndRecords(tables, ufun, bounds.length), { warmUps: 200 }),
    },
    9,
  );
  if (bounds.length === 1) continue;
  const farthest = (utilities: number[]) =>
    figure(Math.max(...utilities.map((u, query) => Math.abs(u - bounds[query]!))));
  const remark = theirs ? `BIDS: ${farthest(theirs.facts.utilities)}` : '';
  report('  farthest answer from its bound', farthest(answersOf(ufun, bounds, ROUGH)), remark);
}

for (const [name, pairOn] of Object.entries(SCORE_KINDS)) {
  const [small, large] = [12, 13].map((k) => {
    const [tables] = pairOn(k);
    return secondsToAnswer(tables, boundsOn(tables, 100), ROUGH);
  });
  report(
    `${name} utilities, 100 answers on 10^13`,
    duration(large!),
    `from 10^12: ${figure(large! / small!)} × the time`,
  );
}
