import {
  checkChoice,
  checkNumber,
  checkOptions,
  checkStrayOptions,
  invalidOption,
  PROBABILITY,
} from '@counteroffer/core/internal';
import { ConcessionRange } from '../concession-range.ts';
import type { OfferSelector } from '../part.ts';
import { type MetricOptions, metricOf } from './metric.ts';
import { Pivots } from './pivots.ts';

/** Which of the partner's offers `pickNearest` keeps near, and by what distance. */
export interface PickNearestOptions extends MetricOptions {
  /** Which of the partner's offers to stay near; 'best' is by the party's own utility. Default: 'last'. */
  readonly pivot?: 'first' | 'last' | 'best';
}

/** Which of the partner's offers `pickFollowing` follows, and how it weighs nearness against utility. */
export interface PickFollowingOptions extends MetricOptions {
  /** Which of the partner's offers to follow; under 'all', the nearest counts. Default: 'last'. */
  readonly pivot?: 'first' | 'last' | 'all';
  /** Whether the score is a weighted sum of utility and closeness, or their product. Default: 'additive'. */
  readonly score?: 'additive' | 'multiplicative';
  /** The weight of utility in the sum; closeness has the rest. Default: 0.6. */
  readonly utilityWeight?: number;
}

export const NEAREST_OPTIONS = ['pivot', 'distPower', 'issueWeights'] as const;
export const FOLLOWING_OPTIONS = ['pivot', 'distPower', 'issueWeights', 'score', 'utilityWeight'] as const;

/** Picks the outcome nearest to one of the partner's offers; of equally near ones, the best. */
export function pickNearest(options: PickNearestOptions = {}): OfferSelector {
  checkStrayOptions('pickNearest', arguments, 1);
  checkOptions('pickNearest', options, NEAREST_OPTIONS);
  return nearestSelector('pickNearest', options);
}

/**
 * Picks the outcome that scores highest in normalised utility and in closeness to the partner's offers, `1 − d / dmax`,
 * where `dmax` is the greatest distance among the outcomes that meet the target. Of equal scores, it picks the best.
 *
 * It finds `dmax` in a tree of the outcomes, within a million steps a turn. Where the space is too large for that tree,
 * it draws one more candidate each turn and keeps the farthest.
 */
export function pickFollowing(options: PickFollowingOptions = {}): OfferSelector {
  checkStrayOptions('pickFollowing', arguments, 1);
  checkOptions('pickFollowing', options, FOLLOWING_OPTIONS);
  return followingSelector('pickFollowing', options);
}

export function nearestSelector(owner: string, options: PickNearestOptions): OfferSelector {
  const rule = checkChoice(`${owner}: pivot`, options.pivot ?? 'last', ['first', 'last', 'best']);
  const metricOn = metricOf(owner, options);
  return {
    create({ ufun, space, use }) {
      const pivots = use({ create: () => new Pivots(rule, ufun, metricOn(space)) });
      return (threshold) => (pivots.isEmpty ? null : pivots.staircase(threshold).cheapestFrom(threshold));
    },
  };
}

export function followingSelector(owner: string, options: PickFollowingOptions): OfferSelector {
  const rule = checkChoice(`${owner}: pivot`, options.pivot ?? 'last', ['first', 'last', 'all']);
  const isSum =
    checkChoice(`${owner}: score`, options.score ?? 'additive', ['additive', 'multiplicative']) === 'additive';
  const weight = checkNumber(`${owner}: utilityWeight`, options.utilityWeight ?? 0.6, PROBABILITY);
  if (!isSum && options.utilityWeight !== undefined) {
    throw invalidOption(`${owner}: utilityWeight`, 'left out of a multiplicative score', options.utilityWeight);
  }
  const metricOn = metricOf(owner, options);
  return {
    create(context) {
      const room = new ConcessionRange(context);
      const metric = metricOn(context.space);
      const pivots = context.use({ create: () => new Pivots(rule, context.ufun, metric) });
      return (threshold) => {
        if (pivots.isEmpty) return null;
        // The score rises with utility and falls with distance, so the winner is a step of the staircase.
        const staircase = pivots.staircase(threshold);
        const farthest = metric.distance(pivots.greatestCost(threshold));
        let [winner, record] = [-1, -Infinity];
        for (let step = 0, count = staircase.countFrom(threshold); step < count; step++) {
          const utility = room.normalized(staircase.utilities[step]!);
          const closeness = farthest > 0 ? 1 - metric.distance(staircase.costs[step]!) / farthest : 1;
          const score = isSum ? weight * utility + (1 - weight) * closeness : utility * closeness;
          if (score > record + 1e-12) [winner, record] = [step, score];
        }
        return winner < 0 ? null : staircase.outcomeAt(winner);
      };
    },
  };
}
