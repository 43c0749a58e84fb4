import { CounterofferError, limits, type Outcome } from '@counteroffer/core';
import { checkNumber, checkSize, POSITIVE_INTEGER } from '@counteroffer/core/internal';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import { atLevels, spreadOver } from '@counteroffer/outcomes/internal';
import type { Ufun } from '../ufun.ts';
import { betterInverter } from './choice.ts';
import { defaultLevels, gridSize } from './grid-size.ts';

/** The grid that an inverter which lists outcomes lays over continuous issues. */
export interface GridOptions {
  /**
   * The number of values that stand for each continuous or generated issue. Default: as many as keep the grid within
   * 100,000 outcomes, but at least 2 and at most 1,001.
   */
  readonly levels?: number;
}

/** The outcomes for an inverter that lists them all: those that the ufun allows, if they are finite. */
export function gridOf<O extends Outcome>(owner: string, ufun: Ufun<O>, options: GridOptions): OutcomeSpace<O> {
  const space = ufun.allowed;
  const levels = checkNumber(`${owner}: levels`, options.levels ?? defaultLevels(space), POSITIVE_INTEGER);
  checkSize(owner, gridSize(space, levels), limits.listedOutcomes, betterInverter(ufun));
  if (hasInfiniteIssue(space)) checkNumber(`${owner}: levels`, levels, { max: limits.returnedOutcomes });
  return gridAt(space, levels);
}

/** For a number of levels that is known to be affordable. */
export function gridAt<O extends Outcome>(space: OutcomeSpace<O>, levels: number): OutcomeSpace<O> {
  const grid = hasInfiniteIssue(space) ? spreadOver(space, atLevels(levels)) : space;
  if (grid.cardinality > 0) return grid;
  throw nothingToInvert();
}

function hasInfiniteIssue(space: OutcomeSpace): boolean {
  return space.issues.some(({ size }) => size === Infinity);
}

export function nothingToInvert(): CounterofferError {
  return new CounterofferError('too-few-outcomes', 'No outcome meets the constraints, so there is nothing to invert.');
}
