import { type Gap, gapsIn, isStray, MOST_STRAYS, strayProblem } from '../stray-scale.ts';
import { type Answer, MOST_ANSWERS } from './answers.ts';

type Key = 'amount' | 'utility';
type Given = Readonly<Record<Key, number>> & { readonly at: number };

/** Answers with a number that seems to be in another unit or scale. One such number can turn a curve's measures round. */
export function strayAnswers(answers: readonly Answer[], place = (at: number) => `Answer ${at + 1}`): string[] {
  // The fit refuses so many.
  if (answers.length > MOST_ANSWERS) return [];
  const given = answers.flatMap(({ amount, utility }, at) => (amount === null ? [] : { amount, utility, at }));
  const [first] = (['utility', 'amount'] as const)
    .flatMap((key) => {
      const values = given.map((answer) => answer[key]);
      return gapsIn(values, 2).flatMap((gap) => (isSuspect(gap, key, given) ? { key, gap } : []));
    })
    // A stray number also puts the other number of its answer out of order, but by less.
    .sort((a, b) => b.gap.high / b.gap.low - a.gap.high / a.gap.low);
  if (!first) return [];
  const { key, gap } = first;
  return given
    .filter((answer) => isStray(answer[key], gap))
    .slice(0, MOST_STRAYS)
    .map((answer) => `${place(answer.at)}: the ${key} ${strayProblem(answer[key], gap)}`);
}

function isSuspect(gap: Gap, key: Key, given: readonly Given[]): boolean {
  const factor = gap.high / gap.low;
  const other = key === 'amount' ? 'utility' : 'amount';
  const lows = given.filter((answer) => answer[key] > 0 && answer[key] <= gap.low).map((answer) => answer[other]);
  const highs = given.filter((answer) => answer[key] >= gap.high).map((answer) => answer[other]);
  const breaksOrder = Math.min(...highs) < Math.max(...lows);
  if (key === 'utility' && gap.high <= 1) return breaksOrder && factor >= 10;
  const leavesShares = key === 'utility' && gap.low <= 1;
  if (leavesShares && (breaksOrder || gap.below >= 3 * gap.above || factor > 25)) return true;
  return breaksOrder ? factor >= 3 : gap.standsOut && factor >= 100;
}
