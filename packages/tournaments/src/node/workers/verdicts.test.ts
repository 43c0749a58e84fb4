import { expect, test } from 'vitest';
import { roundRobin } from '../../games/plan.ts';
import { bystander, NOBODY } from '../../games/pulse.ts';
import { Verdicts } from './verdicts.ts';

/** Games 0 to 3 seat players 0 and 0, 0 and 1, 1 and 0, 1 and 1. */
function judge() {
  const verdicts = new Verdicts({ lineups: roundRobin(2, true), repetitions: 1 });
  return (how, game, runner, isFirst = false) => verdicts.faultFor({ how, game, runner, message: '' }, isFirst)?.cause;
}

test('a seat answers at once for its time and for ending its thread, and nobody for what no seat did', () => {
  const verdict = judge();
  expect([verdict('seconds', 1, 0), verdict('exit', 1, 1)]).toEqual(['timeout', 'crash']);
  for (const runner of [NOBODY, bystander(1)]) expect(verdict('exit', 0, runner)).toBeUndefined();
});

test('memory counts only in a process that has played nothing else', () => {
  expect([false, true].map((isFirst) => judge()('megabytes', 1, 0, isFirst))).toEqual([undefined, 'crash']);
});

test('a death counts once it has recurred in one seat, and from then on for that player only', () => {
  const verdict = judge();
  expect([verdict('death', 1, 1), verdict('death', 1, 0), verdict('death', 3, 0)]).toEqual(Array(3).fill(undefined));
  expect([verdict('death', 1, 1), verdict('death', 2, 0), verdict('death', 2, 1)]).toEqual([
    'crash',
    'crash',
    undefined,
  ]);
});
