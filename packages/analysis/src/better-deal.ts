import type { Outcome } from '@counteroffer/core';
import type { UtilityPoint } from './frontier/pareto-frontier.ts';
import type { Stakes } from './judge.ts';

/** A gain below this share of a party's range is rounding. */
const NO_GAIN = 1e-9;

/**
 * The point of the frontier that gives most to the party that gains least over `utilities`, each by its own range.
 * It is `null` if none is better for one party and as good for the rest.
 */
export function betterDeal<O extends Outcome>(
  frontier: readonly UtilityPoint<O>[],
  stakes: readonly Pick<Stakes, 'min' | 'max'>[],
  utilities: readonly number[],
): UtilityPoint<O> | null {
  let best = { point: null as UtilityPoint<O> | null, least: 0, total: NO_GAIN };
  for (const point of frontier) {
    const gains = stakes.map(({ min, max }, party) => (point.utilities[party]! - utilities[party]!) / (max - min || 1));
    const [least, total] = [Math.min(...gains), gains.reduce((sum, gain) => sum + gain)];
    const isTie = Math.abs(least - best.least) <= NO_GAIN;
    if (isTie ? total > best.total : least > best.least) best = { point, least, total };
  }
  return best.point;
}
