import { limits, type Outcome } from '@counteroffer/core';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import type { Valuation } from '../../valuation.ts';
import { FullRanking } from '../sorted/full-ranking.ts';
import type { Ranking } from '../sorted/ranking.ts';
import { sumsOf, sumTable, tableOf } from '../sorted/utility-table.ts';
import { layoutOf } from './layout.ts';
import { PartialRanking } from './partial-ranking.ts';

/** So few outcomes are sorted in a tenth of a millisecond. */
const MOST_SORTED_AT_ONCE = 2 ** 12;
/** Searching a line costs about as much as sorting an outcome, so questions earn the sort at a quarter of its cost. */
const SEARCHES_AN_OUTCOME = 1 / 4;
/** The first few questions get a layout of their own if that sorts this many times fewer rows. */
const WORTH_A_STAGE = 4;

/** The ranking of a finite part of a valuation's space that is ready soonest. */
export function lazyRanking<O extends Outcome>(valuation: Valuation<O>, part: OutcomeSpace<O>): Ranking {
  const sums = sumsOf(valuation, part);
  if (sums === undefined) return new FullRanking(tableOf(valuation, part));
  const { lists, bias, cap } = sums;
  const size = Number(part.cardinality);
  const sizes = lists.map(({ length }) => length);
  const layout = size > MOST_SORTED_AT_ONCE ? layoutOf(sizes) : undefined;
  if (size > limits.listedOutcomes) return new PartialRanking(sums, layout!, Infinity);
  // Only these can give both 0 and -0, of which the extremes would show whichever a full sort puts at its ends.
  const hasTwoZeros = Object.is(bias, -0) || Object.is(cap, -0);
  if (layout === undefined || layout.lines === 1 || hasTwoZeros) return new FullRanking(sumTable(lists, bias, cap));
  const forSession = () => new PartialRanking(sums, layout, SEARCHES_AN_OUTCOME * size);
  const opening = layoutOf(sizes, 1)!;
  if (WORTH_A_STAGE * (opening.rows + opening.lines) > layout.rows) return forSession();
  return new PartialRanking(sums, opening, SEARCHES_AN_OUTCOME * layout.rows, forSession);
}
