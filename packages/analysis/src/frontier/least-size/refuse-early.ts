// A merge finds out that it is too large only by getting that far. The proofs in this folder show it sooner, where they
// can. Each gives a size that the merge is sure to reach, so nothing is refused that could have been answered.
import { limits } from '@counteroffer/core';
import { rowCount } from '../../columns.ts';
import { checkFrontierSize, checkStoredSize } from '../candidates.ts';
import { checkSumCount } from '../sums.ts';
import { constantSumSizes } from './constant-sum.ts';
import type { Merge } from './merge.ts';
import { hasMoreShallowPoints } from './shallow-points.ts';

/** Throws what the merge would, if that can be shown quickly. */
export function refuseEarly(merge: Merge): void {
  const parties = merge.biases.length;
  const widths = merge.tables.map(rowCount);
  // The partial frontiers of a smaller space pass no limit.
  if (widths.reduce((product, width) => product * width, 1) <= limits.returnedOutcomes) return;

  let [stored, latest, at] = [0, 0, 0];
  for (const size of constantSumSizes(merge, limits.returnedOutcomes)) {
    stored += size;
    checkFrontierSize(size, limits.returnedOutcomes, 'points');
    checkStoredSize(stored);
    checkSumCount(parties, size * (widths[++at] ?? 0));
    // Sums that fill a grid, as round numbers do, grow no faster than their range, and may plainly stay in bounds.
    if (size < 1.2 * latest && widths[at - 1]! > 2 && (size / at) * widths.length ** 2 < limits.listedOutcomes) break;
    latest = size;
  }

  if (parties === 2) return;
  // Partial frontiers grow by about this power of the number of issues, so here the sums should be the most.
  const promise = widths.map((width, before) => width * before ** (2 * parties - 2));
  const issue = promise.indexOf(promise.reduce((a, b) => Math.max(a, b)));
  const mostPoints = Math.floor(limits.returnedOutcomes / widths[issue]!);
  if (issue > 0 && hasMoreShallowPoints(merge, issue, mostPoints))
    checkSumCount(parties, (mostPoints + 1) * widths[issue]!);
}
