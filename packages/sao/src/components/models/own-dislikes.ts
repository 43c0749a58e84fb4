import type { Ufun } from '@counteroffer/preferences';
import { inverterOf } from '@counteroffer/preferences/internal';
import { utilityWith } from '../search/by-issue.ts';
import type { Levels } from './levels.ts';

/**
 * For each issue and level, how little the learner itself likes it, from 0 to 1: the utility that its best outcome
 * loses by that one change, as a share of the most that the issue can lose. It is 0.5 where that cannot be told.
 */
export function ownDislikes(ufun: Ufun, levels: readonly Levels[]): number[][] {
  const best = inverterOf(ufun).best();
  return ufun.space.issues.map((issue, at) => {
    const { count, valueAt } = levels[at]!;
    const utilities = Array.from({ length: count }, (_, level) => utilityWith(ufun, best, issue.name, valueAt(level)));
    const known = utilities.filter((utility) => utility !== undefined);
    const high = known.reduce((a, b) => Math.max(a, b), -Infinity);
    const low = known.reduce((a, b) => Math.min(a, b), Infinity);
    return utilities.map((utility) => (utility === undefined || high === low ? 0.5 : (high - utility) / (high - low)));
  });
}
