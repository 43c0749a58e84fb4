import { CounterofferError, createRng, limits, type Outcome, type Rng } from '@counteroffer/core';
import {
  checkBoolean,
  checkNumber,
  checkOptions,
  checkRng,
  checkSize,
  checkStrayOptions,
  showCount,
} from '@counteroffer/core/internal';
import { checkSpace, isCountable, type OutcomeSpace } from './outcome-space.ts';

/** Repeats in a row after which a space that cannot be counted is taken to hold nothing new. */
const MOST_REPEATS = 1000;
const ISSUES_OF_A_SMALL_RECORD = 10;

/** How `sample` draws: from which stream, and whether an outcome may come twice. */
export interface SampleOptions {
  /** Where draws come from. Default: a new stream with seed 0, so that the sample is the same each time. */
  readonly rng?: Rng;
  /** Whether an outcome may be drawn twice. Default: true. */
  readonly replacement?: boolean;
  /** Without replacement, returns all that there are when that is fewer than `count`. Default: false, which throws. */
  readonly allowFewer?: boolean;
}

/** Draws `count` outcomes. The cost grows with `count`, not with the space. */
export function sample<O extends Outcome>(space: OutcomeSpace<O>, count: number, options: SampleOptions = {}): O[] {
  checkStrayOptions('sample', arguments, 3);
  checkSpace('sample', space);
  checkNumber('sample: count', count, { integer: true, min: 0 });
  checkOptions('sample', options, ['rng', 'replacement', 'allowFewer']);
  const { rng = createRng(0), replacement = true, allowFewer = false } = options;
  checkRng('sample: rng', rng);
  checkBoolean('sample: replacement', replacement);
  checkBoolean('sample: allowFewer', allowFewer);

  if (replacement) return randomOutcomes(space, count, rng);
  if (!allowFewer && isCountable(space) && space.cardinality < count) throw tooFew(count, space.cardinality);
  const outcomes = differentOutcomes(space, count, rng);
  if (outcomes.length < count && !allowFewer) throw tooFew(count, outcomes.length);
  return outcomes;
}

export function randomOutcomes<O extends Outcome>(space: OutcomeSpace<O>, count: number, rng: Rng): O[] {
  return Array.from({ length: checkCount(space, count) }, () => space.random(rng));
}

/** Fewer than `count` if the space has no more. */
export function differentOutcomes<O extends Outcome>(space: OutcomeSpace<O>, count: number, rng: Rng): O[] {
  const available = isCountable(space) ? space.cardinality : Infinity;
  const wanted = checkCount(space, Math.min(Number(available), count));
  if (available <= Number.MAX_SAFE_INTEGER) {
    const indices = distinctIntegers(Number(available), wanted, (size) => rng.int(size));
    return indices.map((index) => space.outcomeAt(index));
  }
  return distinctDraws(
    wanted,
    () => space.random(rng),
    (outcome) => space.key(outcome),
  );
}

function checkCount(space: OutcomeSpace, count: number): number {
  return checkSize('The sample', count, mostRecords(space), 'Draw fewer.');
}

/** How many of the space's outcomes one array may hold. Records of many issues fill the memory sooner. */
export function mostRecords(space: OutcomeSpace): number {
  return Math.floor(limits.returnedOutcomes * Math.min(1, ISSUES_OF_A_SMALL_RECORD / space.issues.length));
}

/** The first `count` of a shuffle of 0 to `size - 1`, which stores only the places that it has disturbed. */
export function distinctIntegers(size: number, count: number, drawBelow: (size: number) => number): number[] {
  const moved = new Map<number, number>();
  return Array.from({ length: count }, (_, place) => {
    const other = place + drawBelow(size - place);
    const drawn = moved.get(other) ?? other;
    moved.set(other, moved.get(place) ?? place);
    return drawn;
  });
}

/** Up to `count` different draws; fewer if `draw` keeps repeating itself. */
export function distinctDraws<T>(count: number, draw: () => T, keyOf: (item: T) => unknown): T[] {
  const found = new Map<unknown, T>();
  // The last of n equally likely items takes about n draws to find, so patience grows with the count found.
  for (let repeats = 0; found.size < count && repeats < MOST_REPEATS + 20 * found.size; ) {
    const item = draw();
    const key = keyOf(item);
    repeats = found.has(key) ? repeats + 1 : 0;
    found.set(key, item);
  }
  return [...found.values()];
}

function tooFew(wanted: number, found: number | bigint): CounterofferError {
  return new CounterofferError(
    'too-few-outcomes',
    `Cannot sample ${showCount(wanted)} different outcomes from a space that gives ${showCount(found)}. ` +
      'Ask for fewer, or set allowFewer.',
  );
}
