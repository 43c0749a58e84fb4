// The questions for `allIn`. A range of the exam may hold millions of outcomes, so each is cut down to its lowest few.
import { limits, type Outcome } from '@counteroffer/core';
import { isCountable } from '@counteroffer/outcomes/internal';
import type { Inverter } from '../inverters/inverter.ts';
import type { Ufun } from '../ufun.ts';
import type { Range } from './options.ts';

const MOST_RANGES = 50;
const MOST_OUTCOMES = 32;

export interface Listing {
  readonly range: Range;
  /** The keys of the outcomes that lie in it, clear of its ends. */
  readonly required: readonly unknown[];
}

/** None where the outcomes cannot all be known. */
export function listingsIn(ranges: readonly Range[], ufun: Ufun, reference: Inverter, rounding: number): Listing[] {
  const { allowed, space } = ufun;
  if (!reference.exact || !isCountable(allowed) || allowed.cardinality > limits.listedOutcomes) return [];
  return ranges.slice(0, MOST_RANGES).flatMap(([low, high]) => {
    const lowest: { outcome: Outcome; utility: number }[] = [];
    for (const outcome of reference.ascending([low, high])) {
      if (lowest.push({ outcome, utility: ufun.evaluate(outcome) }) > MOST_OUTCOMES) break;
    }
    const end = lowest.length > MOST_OUTCOMES ? lowest.at(-1)!.utility - 2 * rounding : high;
    if (end < low) return [];
    const clear = lowest.filter(({ utility }) => utility >= low + rounding && utility <= end - rounding);
    return { range: Object.freeze([low, end] as const), required: clear.map(({ outcome }) => space.key(outcome)) };
  });
}

/** What is wrong with an answer to `allIn`, if anything. Its order is free. */
export function markListing<Mistake>(
  answer: unknown,
  { required }: Listing,
  { space }: Ufun,
  mistakeIn: (item: unknown) => Mistake | undefined,
): Mistake | 'invalid' | 'missed' | undefined {
  if (!Array.isArray(answer)) return 'invalid';
  const keys = new Set<unknown>();
  for (const item of answer) {
    const mistake = mistakeIn(item);
    if (mistake) return mistake;
    keys.add(space.key(item));
  }
  if (keys.size < answer.length) return 'invalid';
  return required.every((key) => keys.has(key)) ? undefined : 'missed';
}
