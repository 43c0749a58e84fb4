import { CounterofferError, limits, type Outcome } from '@counteroffer/core';
import { showCount } from '@counteroffer/core/internal';
import type { Columns } from '../columns.ts';

/** What each way of finding a frontier returns: points among which the frontier lies. */
export interface Candidates<O extends Outcome> {
  readonly columns: Columns;
  /** Each party's tolerance for rounding. */
  readonly tolerances: readonly number[];
  /** Set if there are two parties, and the rows already fall for the first as they rise for the second. */
  readonly isStaircase?: boolean;
  /** How much each party may yet lose when the frontier is thinned; absent if it is to be kept whole. */
  readonly slack?: readonly number[];
  /** The bound on the error, that thinning included. */
  readonly epsilon: number;
  outcomeAt(row: number): O;
}

export function checkStoredSize(count: number): void {
  checkFrontierSize(count, limits.listedOutcomes, 'points, counted over all issues');
}

export function checkFrontierSize(count: number, limit: number, what: string): void {
  if (count <= limit) return;
  throw new CounterofferError(
    'too-large',
    `The Pareto frontier takes more than ${showCount(limit)} ${what}. ` +
      'Set epsilon, or raise it, for a frontier that is right to within that much; or set search.',
  );
}
