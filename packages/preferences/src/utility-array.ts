import { limits, type Outcome } from '@counteroffer/core';
import { checkSize, invalidOption } from '@counteroffer/core/internal';
import { mostRecords, OutcomeSpace } from '@counteroffer/outcomes/internal';
import type { Valuation } from './valuation.ts';

/** The utility of every outcome by index, unless there are too many. */
export function utilityArray<O extends Outcome>(task: string, valuation: Valuation<O>, mend: string): Float64Array {
  checkListable(task, valuation.space, mend);
  return valuation.tabulate(valuation.space);
}

export function checkListable(task: string, space: OutcomeSpace, mend: string): void {
  checkSize(task, space.base.cardinality, limits.listedOutcomes, mend);
}

/** The outcomes in an array. A space that is too large for one is refused before it is walked. */
export function listOutcomes<T>(task: string, outcomes: Iterable<T>): readonly T[] {
  if (typeof outcomes?.[Symbol.iterator] !== 'function') throw invalidOption(`${task}: outcomes`, 'a list', outcomes);
  if (outcomes instanceof OutcomeSpace) {
    checkSize(task, outcomes.cardinality, mostRecords(outcomes), 'Pass a sample of the space instead.');
  }
  return [...outcomes];
}

/** How many of the ascending numbers are below `value`. */
export function countBelow(ascending: Float64Array, value: number): number {
  let [low, high] = [0, ascending.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (ascending[middle]! < value) low = middle + 1;
    else high = middle;
  }
  return low;
}
