import { CounterofferError, type Rng, type Value } from '@counteroffer/core';
import {
  checkFunction,
  checkNumber,
  checkOptions,
  checkRng,
  checkStrayOptions,
  show,
} from '@counteroffer/core/internal';
import { type IssueBase, isValue } from './issue-base.ts';

/** An issue whose values can be drawn but not listed. */
export interface GeneratedIssue<V extends Value = Value> extends IssueBase<V> {
  readonly kind: 'generated';
}

/** What is known about the values that a `generated` issue can draw. */
export interface GeneratedOptions {
  /** Tells valid values from others. By default every value within the bounds is valid. */
  readonly contains?: (value: Value) => boolean;
  /** The least value, if values are numbers. */
  readonly min?: number;
  /** The greatest value, if values are numbers. */
  readonly max?: number;
}

/** An issue whose values come from a function. It should draw only from the stream that it is given. */
export function generated<V extends Value>(draw: (rng: Rng) => V, options: GeneratedOptions = {}): GeneratedIssue<V> {
  checkStrayOptions('generated', arguments, 2);
  checkFunction('generated: draw', draw);
  checkOptions('generated', options, ['contains', 'min', 'max']);
  const { contains: allows = () => true, min, max } = options;
  checkFunction('generated: contains', allows);
  if (min !== undefined) checkNumber('generated: min', min);
  if (max !== undefined) checkNumber('generated: max', max, { min });

  const isBounded = min !== undefined || max !== undefined;
  const inBounds = (value: Value) =>
    typeof value === 'number' && value >= (min ?? -Infinity) && value <= (max ?? Infinity);
  const contains = (value: unknown): value is V => isValue(value) && (!isBounded || inBounds(value)) && allows(value);

  return Object.freeze({
    kind: 'generated',
    size: Infinity,
    min,
    max,
    contains,
    random(rng: Rng) {
      const value = draw(checkRng('random: rng', rng));
      if (contains(value)) return value;
      throw new CounterofferError('invalid-space', `generated: the generator gave ${show(value)}, which is not valid.`);
    },
  });
}
