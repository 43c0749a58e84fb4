import { CounterofferError, type Rng } from '@counteroffer/core';
import { checkRng, checkStrayOptions, show } from '@counteroffer/core/internal';
import type { FiniteIssueBase } from './issue-base.ts';

/** An issue over a range of whole numbers. */
export interface IntegerIssue extends FiniteIssueBase<number> {
  readonly kind: 'integer';
  readonly min: number;
  readonly max: number;
}

/** An issue over the whole numbers from `min` to `max`, both included. The range is never stored as a list. */
export function integer(min: number, max: number): IntegerIssue {
  checkStrayOptions('integer', arguments, 2);
  if (!Number.isSafeInteger(min) || !Number.isSafeInteger(max) || min > max || !Number.isSafeInteger(max - min + 1)) {
    throw new CounterofferError(
      'invalid-space',
      `integer(${show(min)}, ${show(max)}): the bounds must be integers with min ≤ max, less than 2^53 apart.`,
    );
  }
  const size = max - min + 1;
  const contains = (value: unknown): value is number =>
    typeof value === 'number' && Number.isInteger(value) && value >= min && value <= max;
  return Object.freeze({
    kind: 'integer',
    min,
    max,
    size,
    contains,
    at: (position: number) =>
      Number.isInteger(position) && position >= 0 && position < size ? min + position : undefined,
    indexOf: (value: unknown) => (contains(value) ? Math.abs(value - min) : -1),
    random: (rng: Rng) => min + checkRng('random: rng', rng).int(size),
    *[Symbol.iterator]() {
      for (let value = min; value <= max; value++) yield value;
    },
  });
}
