import { checkNumber, checkStrayOptions, invalidOption } from '@counteroffer/core/internal';
import type { Distribution } from '@counteroffer/preferences';

const MOST_ITERATIONS = 1000;

/**
 * Weitzman's (1979) index of a box whose content follows a distribution: the value in hand at which opening it just
 * pays for its cost. It solves E[max(content − index, 0)] = cost.
 */
export function pandoraIndex(content: Distribution, cost: number): number {
  checkStrayOptions('pandoraIndex', arguments, 2);
  if (typeof content?.truncated !== 'function')
    throw invalidOption('pandoraIndex: the content', 'a distribution', content);
  const { min, max, mean } = content;
  if (checkNumber('pandoraIndex: the cost', cost, { min: 0, infinite: true }) === 0) return max;
  if (mean - cost <= min) return mean - cost;
  if (content.kind === 'uniform') return max - Math.sqrt(2 * cost * (max - min));

  // The left side is convex and falling, so Newton's method climbs to the root from below without passing it.
  const mirrored = content.rescaled(-1);
  let index = mean - cost;
  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    const next = content.truncated(index, max).mean - cost / mirrored.cdf(-index);
    if (!(next > index)) break;
    index = next;
  }
  return index;
}

/** The index of offering an outcome, which brings its utility if it is accepted and the fallback if not, less the fallback's part. */
export function weightedIndex(belief: Distribution, chance: number, cost: number): number {
  return cost / chance < Infinity ? chance * pandoraIndex(belief, cost / chance) : chance * belief.mean - cost;
}
