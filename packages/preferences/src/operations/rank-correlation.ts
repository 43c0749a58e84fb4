import { CounterofferError, createRng, limits, type Outcome, type Seed } from '@counteroffer/core';
import { checkNumber, checkOptions, checkStrayOptions } from '@counteroffer/core/internal';
import { isCountable } from '@counteroffer/outcomes/internal';
import { checkUfun, type Ufun } from '../ufun.ts';
import { countBelow } from '../utility-array.ts';

/** The sample that `rankCorrelation` takes of a large space. */
export interface RankCorrelationOptions {
  /** A space with more outcomes than this is judged by this many random ones. Default: 100,000. */
  readonly samples?: number;
  /** Fixes those random outcomes. Default: 0. */
  readonly seed?: Seed;
}

/**
 * Spearman's rank correlation of two ufuns of one space, undiscounted: 1 for the same order and -1 for the opposite.
 * Ties share their mean rank. It is `undefined` if either ufun is indifferent between all the outcomes compared.
 */
export function rankCorrelation<O extends Outcome>(
  first: Ufun<O>,
  second: Ufun<O>,
  options: RankCorrelationOptions = {},
): number | undefined {
  checkStrayOptions('rankCorrelation', arguments, 3);
  checkUfun('rankCorrelation', first);
  checkUfun('rankCorrelation', second);
  checkOptions('rankCorrelation', options, ['samples', 'seed']);
  const rule = { integer: true, min: 2, max: limits.listedOutcomes };
  const samples = checkNumber('rankCorrelation: samples', options.samples ?? 100_000, rule);
  const rng = createRng(options.seed ?? 0);
  const { space } = first;
  if (!space.equals(second.space)) {
    throw new CounterofferError('invalid-ufun', 'rankCorrelation: the ufuns have different outcome spaces.');
  }
  if (isCountable(space) && space.cardinality <= samples) return spearman(first.evaluateAll(), second.evaluateAll());
  const [a, b] = [new Float64Array(samples), new Float64Array(samples)];
  for (let draw = 0; draw < samples; draw++) {
    const outcome = space.random(rng);
    a[draw] = first.evaluate(outcome);
    b[draw] = second.evaluate(outcome);
  }
  return spearman(a, b);
}

function spearman(first: Float64Array, second: Float64Array): number | undefined {
  const [a, b] = [centredRanks(first), centredRanks(second)];
  const dot = (x: Float64Array, y: Float64Array) => x.reduce((sum, rank, at) => sum + rank * y[at]!, 0);
  const spread = Math.sqrt(dot(a, a) * dot(b, b));
  return spread === 0 ? undefined : Math.min(1, Math.max(-1, dot(a, b) / spread));
}

/** For each utility, how many are lower less how many are higher: twice its mean rank's distance from the middle. */
function centredRanks(utilities: Float64Array): Float64Array {
  const ascending = utilities.toSorted();
  const negated = ascending.map((utility) => -utility).reverse();
  return utilities.map((utility) => countBelow(ascending, utility) - countBelow(negated, -utility));
}
