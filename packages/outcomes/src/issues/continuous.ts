import { CounterofferError, type Rng } from '@counteroffer/core';
import { checkRng, checkStrayOptions, show } from '@counteroffer/core/internal';
import type { IssueBase } from './issue-base.ts';

/** An issue over an interval of real numbers. */
export interface ContinuousIssue extends IssueBase<number> {
  readonly kind: 'continuous';
  readonly min: number;
  readonly max: number;
}

/** An issue over the real numbers from `min` to `max`, both included. */
export function continuous(min: number, max: number): ContinuousIssue {
  checkStrayOptions('continuous', arguments, 2);
  if (!Number.isFinite(min) || !Number.isFinite(max) || !(min < max) || max - min === Infinity) {
    throw new CounterofferError(
      'invalid-space',
      `continuous(${show(min)}, ${show(max)}): the bounds must be finite numbers with min < max. ` +
        'For a single value, use ordered([value]).',
    );
  }
  return Object.freeze({
    kind: 'continuous',
    min,
    max,
    size: Infinity,
    contains: (value: unknown): value is number => typeof value === 'number' && value >= min && value <= max,
    random: (rng: Rng) => checkRng('random: rng', rng).uniform(min, max),
  });
}
