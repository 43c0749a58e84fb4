import { extremes, type Ufun } from 'counteroffer';
import { type FrontierOptions, paretoFrontier } from 'counteroffer/analysis';

const ALWAYS_EXACT_OUTCOMES = 50_000;
const LEVELS = 5000;

/**
 * Near a zero-sum game, most outcomes of a large space are on the frontier, which is more than a page can hold.
 * A coarse frontier is quick to find for additive ufuns, and is the one used if it has a point on most of its levels.
 */
export function frontierOptions(ufuns: readonly Ufun[]): FrontierOptions {
  const { cardinality } = ufuns[0]!.space;
  const isLarge = cardinality > ALWAYS_EXACT_OUTCOMES && cardinality !== Infinity;
  if (!isLarge || ufuns.some(({ kind }) => kind !== 'linearAdditive')) return {};
  const span = Math.min(...ufuns.map((ufun) => extremes(ufun).max - extremes(ufun).min));
  const epsilon = Number((span / LEVELS).toPrecision(1));
  return epsilon > 0 && paretoFrontier(ufuns, { epsilon }).length > LEVELS / 2 ? { epsilon } : {};
}
