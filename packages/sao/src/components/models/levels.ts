import type { Value } from '@counteroffer/core';
import type { Issue } from '@counteroffer/outcomes';
import { isFiniteRange, isList } from '@counteroffer/outcomes/internal';
import { numberAt, placeOn } from '../search/place.ts';

/** A longer range of numbers is scored at this many points, with straight lines between them. */
const MOST_POINTS = 11;
/** How many generated labels are told apart. Level 0 stands for all others. */
const MOST_LABELS = 64;

/** The few levels of an issue at which a model keeps a score. */
export interface Levels {
  readonly count: number;
  /** Whether neighbouring levels are likely to be worth about the same. */
  readonly isOrdered: boolean;
  /** From 0 to `count − 1`; a fraction lies between two levels. */
  position(value: Value): number;
  /** The value at or nearest to a level, if it is known beforehand. */
  valueAt(level: number): Value | undefined;
  /** Gives a value that the partner has offered a level of its own, where levels are not fixed. */
  admit?(value: Value): void;
}

export function levelsOf(issue: Issue): Levels {
  if (isList(issue) || (isFiniteRange(issue) && issue.size <= MOST_POINTS)) {
    return { count: issue.size, isOrdered: issue.kind !== 'categorical', position: issue.indexOf, valueAt: issue.at };
  }
  const place = placeOn(issue);
  if (place) {
    return {
      count: MOST_POINTS,
      isOrdered: true,
      position: (value) => place(value) * (MOST_POINTS - 1),
      valueAt: (level) => numberAt(issue, level / (MOST_POINTS - 1)),
    };
  }
  const labels = new Map<Value, number>();
  return {
    count: MOST_LABELS + 1,
    isOrdered: false,
    position: (value) => labels.get(value) ?? 0,
    valueAt: () => undefined,
    admit(value) {
      if (!labels.has(value) && labels.size < MOST_LABELS) labels.set(value, labels.size + 1);
    },
  };
}

/** The score at a position, on the line between the levels on either side. */
export function scoreAt(scores: ArrayLike<number>, position: number): number {
  const below = Math.floor(position);
  const share = position - below;
  return share === 0 ? scores[below]! : scores[below]! * (1 - share) + scores[below + 1]! * share;
}
