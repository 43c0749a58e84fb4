import type { Outcome } from '@counteroffer/core';
import { checkStrayOptions } from '@counteroffer/core/internal';
import type { Ufun } from '@counteroffer/preferences';
import { pointAt, rowCount } from '../columns.ts';
import { type FoundFrontier, type FrontierOptions, findFrontier } from './find-frontier.ts';

/** An outcome and what it is worth. */
export interface UtilityPoint<O extends Outcome = Outcome> {
  readonly outcome: O;
  /** In party order, undiscounted. */
  readonly utilities: readonly number[];
}

/** How far a frontier can be trusted. */
export interface Accuracy {
  /** False if points may be missing, or may be dominated by an outcome that was not found. */
  readonly exact: boolean;
  /** Each true point is matched to within this much for every party: 0 if exact, `Infinity` if no bound is known. */
  readonly epsilon: number;
}

/** An array of points, from the best for the first party down, that also says how accurate it is. */
export type Frontier<O extends Outcome = Outcome> = UtilityPoint<O>[] & Accuracy;

/**
 * One entry for each distinct undominated point that is rational for all. Discounts are left aside, and utilities
 * within 1e-9 count as equal.
 *
 * It is exact for additive ufuns on finite issues, however many outcomes there are, and for any ufuns on a space that
 * can be listed. Otherwise `exact` is false on the result, and `epsilon` bounds the error.
 */
export function paretoFrontier<O extends Outcome>(
  ufuns: readonly Ufun<O>[],
  options: FrontierOptions = {},
): Frontier<O> {
  checkStrayOptions('paretoFrontier', arguments, 2);
  return asFrontier(findFrontier('paretoFrontier', ufuns, options));
}

export function asFrontier<O extends Outcome>(found: FoundFrontier<O>): Frontier<O> {
  const points: UtilityPoint<O>[] = [];
  for (let row = 0; row < rowCount(found.columns); row++) points.push(utilityPoint(found, row));
  // Not enumerable, so that a frontier equals a plain array of its points.
  const accuracy = { exact: { value: found.epsilon === 0 }, epsilon: { value: found.epsilon } };
  return Object.defineProperties(points, accuracy) as Frontier<O>;
}

export function utilityPoint<O extends Outcome>(found: FoundFrontier<O>, row: number): UtilityPoint<O> {
  return { outcome: found.outcomeAt(row), utilities: pointAt(found.columns, row) };
}
