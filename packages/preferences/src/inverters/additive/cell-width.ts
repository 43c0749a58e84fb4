import { CounterofferError } from '@counteroffer/core';
import { splitEvenly } from './split.ts';
import { heightOf } from './sum-solver.ts';

/** Shifts of one word that set-up makes by default: some tens of milliseconds. */
const WORK = 2 ** 23;
const LEAST_CELLS_A_LIST = 256;
const MOST_DEFAULT_CELLS = 2 ** 22;
/** Bits of all cell sets together: 128 MB, and twice that if the first list spans nearly the whole range. */
const MOST_BITS = 2 ** 30;

/** Shifts of one word that take as long as sorting one sum. */
const SHIFTS_A_SORTED_SUM = 32;
/** An inverter's bound holds the solver's, and this many times the noise, which one cell must have room for. */
const NOISES_A_BOUND = 16;

/** Whether the dynamic solver can keep this bound, and is built sooner than two sorted halves. */
export function isRoundingQuicker(lists: readonly Float64Array[], errorBound: number, noise: number): boolean {
  const width = errorBound / (lists.length + 1);
  const cells = rangeOf(lists) / width;
  const scores = lists.reduce((count, { length }) => count + length, 0);
  const { larger } = splitEvenly(lists.map(({ length }) => length));
  const fits = width > NOISES_A_BOUND * noise && cells <= mostCellsFor(lists);
  return fits && (scores * cells) / 64 < SHIFTS_A_SORTED_SUM * larger;
}

function mostCellsFor(lists: readonly Float64Array[]): number {
  return Math.min((2 * MOST_BITS) / lists.length, MOST_BITS / 4);
}

function rangeOf(lists: readonly Float64Array[]): number {
  return lists.reduce((sum, list) => sum + heightOf(list), 0);
}

function narrowestWidth(lists: readonly Float64Array[]): number {
  return Math.max(rangeOf(lists) / mostCellsFor(lists), Number.MIN_VALUE);
}

/** The width of the dynamic solver's cells by default: as fine as is quick. */
export function quickWidth(lists: readonly Float64Array[]): number {
  const scores = lists.reduce((count, { length }) => count + length, 0);
  const cells = Math.max(Math.min((64 * WORK) / scores, MOST_DEFAULT_CELLS), LEAST_CELLS_A_LIST * lists.length);
  return Math.max(rangeOf(lists) / cells, narrowestWidth(lists));
}

/** A width that is fine enough for `errorBound`. */
export function widthWithin(lists: readonly Float64Array[], errorBound: number): number {
  const narrowest = narrowestWidth(lists);
  // Each list loses less than one cell, and one more is left for rounding.
  const width = errorBound / (lists.length + 1);
  if (width >= narrowest) return width;
  throw new CounterofferError(
    'too-large',
    `An errorBound of ${errorBound} would take too much memory; the least for this ufun is about ` +
      `${(narrowest * (lists.length + 1) * 1.01).toPrecision(3)}. halvesInverter is exact, on up to 10^14 outcomes.`,
  );
}
