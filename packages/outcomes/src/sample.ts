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
import { distinctDraws, distinctIntegers } from './draws.ts';
import { checkSpace, isCountable, type OutcomeSpace } from './outcome-space.ts';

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

function tooFew(wanted: number, found: number | bigint): CounterofferError {
  return new CounterofferError(
    'too-few-outcomes',
    `Cannot sample ${showCount(wanted)} different outcomes from a space that gives ${showCount(found)}. ` +
      'Ask for fewer, or set allowFewer.',
  );
}
