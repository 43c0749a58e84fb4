import { CounterofferError, limits, type Rng } from '@counteroffer/core';
import { checkRng, checkSize, checkStrayOptions, show } from '@counteroffer/core/internal';
import { decimalUnits } from './decimal-units.ts';
import type { ListIssue } from './list.ts';

/** An ordered issue of evenly spaced decimals. */
export interface SteppedIssue extends ListIssue<number> {
  readonly kind: 'ordered';
  readonly min: number;
  readonly max: number;
  readonly step: number;
  /** For code that wants a list: it is made when first read, and refused past `limits.returnedOutcomes`. */
  readonly values: readonly number[];
  /** @internal The position of the greatest value that is not above the number, or 0. */
  positionBelow(number: number): number;
}

const lists = new WeakMap<object, readonly number[]>();

/** `values` is inherited and not enumerable, so that copying, printing or comparing an issue makes no list. */
const LISTABLE = /* @__PURE__ */ Object.defineProperty({}, 'values', {
  get(this: SteppedIssue) {
    checkSize('Listing a stepped issue', this.size, limits.returnedOutcomes, 'Iterate it, or use at(position).');
    if (!lists.has(this)) lists.set(this, Object.freeze([...this]));
    return lists.get(this);
  },
});

/**
 * An issue over `min`, `min + step` and so on to `max`. Each value is the number that its decimal is written as, so
 * `0.3` and never `0.30000000000000004`. The range is not stored as a list.
 *
 * @example outcomeSpace({ price: stepped(9.5, 14, 0.01), quantity: stepped(100, 1000, 50) })
 */
export function stepped(min: number, max: number, step: number): SteppedIssue {
  checkStrayOptions('stepped', arguments, 3);
  const refuse = (problem: string) =>
    new CounterofferError('invalid-space', `stepped(${show(min)}, ${show(max)}, ${show(step)}): ${problem}.`);
  if (![min, max, step].every(Number.isFinite) || min > max || step <= 0 || max - min === Infinity) {
    throw refuse('the bounds must be finite numbers with min ≤ max, and the step a finite number above 0');
  }
  const units = decimalUnits([min, max, step]);
  if (units === undefined)
    throw refuse('a number holds 15 digits, and the values take more. Round the bounds and step');
  const { toNumber, toCount } = units;
  const [first, last, stride] = units.counts as [number, number, number];
  const excess = (last - first) % stride;
  if (excess !== 0) {
    const [below, above] = [toNumber(last - excess), toNumber(last - excess + stride)];
    throw refuse(`max is not a whole number of steps from min. The nearest that are, are ${below} and ${above}`);
  }

  const size = (last - first) / stride + 1;
  const valueAt = (position: number) => toNumber(first + position * stride);
  const at = (position: number) =>
    Number.isInteger(position) && position >= 0 && position < size ? valueAt(position) : undefined;
  const indexOf = (value: unknown) => {
    if (typeof value !== 'number') return -1;
    const position = (toCount(value) - first) / stride;
    return at(position) === value ? Math.abs(position) : -1;
  };
  const issue: Omit<SteppedIssue, 'values'> = {
    kind: 'ordered',
    min: valueAt(0),
    max: valueAt(size - 1),
    step,
    size,
    contains: (value: unknown): value is number => indexOf(value) >= 0,
    at,
    indexOf,
    positionBelow(number) {
      let position = Math.min(Math.max(Math.floor((number - issue.min) / step), 0), size - 1);
      // The division may be rounded across a whole number.
      while (position > 0 && valueAt(position) > number) position--;
      while (position < size - 1 && valueAt(position + 1) <= number) position++;
      return position;
    },
    random: (rng: Rng) => valueAt(checkRng('random: rng', rng).int(size)),
    *[Symbol.iterator]() {
      for (let position = 0; position < size; position++) yield valueAt(position);
    },
  };
  return Object.freeze(Object.assign(Object.create(LISTABLE), issue));
}
