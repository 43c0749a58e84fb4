import type { Summary, UtilityPoint } from 'counteroffer/analysis';

/** A gain below this share of a party's range is rounding. */
const NO_GAIN = 1e-9;

/**
 * The point of the frontier that gives most to the party that gains least over `utilities`, each by its own range.
 * It is `null` if none is better for one and as good for the other.
 */
export function betterDeal(
  { frontier, parties }: Pick<Summary, 'frontier' | 'parties'>,
  utilities: readonly number[],
): UtilityPoint | null {
  let best = { point: null as UtilityPoint | null, least: 0, total: NO_GAIN };
  for (const point of frontier) {
    const gains = parties.map(({ min, max }, at) => (point.utilities[at]! - utilities[at]!) / (max - min || 1));
    const [least, total] = [Math.min(...gains), gains.reduce((a, b) => a + b)];
    const isTie = Math.abs(least - best.least) <= NO_GAIN;
    if (isTie ? total > best.total : least > best.least) best = { point, least, total };
  }
  return best.point;
}
