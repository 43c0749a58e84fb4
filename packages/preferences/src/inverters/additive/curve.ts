import { roundNearest, valuesAround } from '@counteroffer/outcomes/internal';
import type { Term } from '../../ufuns/additive-valuation.ts';
import { turningPoints } from '../../values/shapes.ts';

const INTERVALS = 256;
const REFINEMENTS = 80;

/**
 * Rising values of a range of numbers: an even grid, and the turning points of its score. Those are exact
 * for a known shape; for any other function they are sought around each peak and dip of the grid.
 */
export function traceCurve(term: Term): number[] {
  const [min, max] = [term.issue.min!, term.issue.max!];
  const allowed = (values: number[]) => {
    const inside = valuesAround(term.issue, values).filter((value) => value >= min && value <= max);
    return [...new Set(inside)].sort((a, b) => a - b);
  };
  const grid = allowed([...Array.from({ length: INTERVALS }, (_, at) => min + (max - min) * (at / INTERVALS)), max]);
  return allowed([...grid, ...(term.shape ? turningPoints(term.shape, min, max) : soughtTurns(term, grid))]);
}

function soughtTurns({ issue, score }: Term, grid: readonly number[]): number[] {
  const scoreAt = (value: number) => score(roundNearest(issue, value));
  const scores = grid.map(scoreAt);
  return [1, -1].flatMap((sign) =>
    grid.flatMap((value, at) => {
      const rises = [at - 1, at + 1].flatMap((other) =>
        other in scores ? [sign * (scores[at]! - scores[other]!)] : [],
      );
      if (rises.some((rise) => rise < 0) || rises.every((rise) => rise === 0)) return [];
      const peak = peakBetween(grid[at - 1] ?? value, grid[at + 1] ?? value, (between) => sign * scoreAt(between));
      return sign * scoreAt(peak) > sign * scores[at]! ? [peak] : [];
    }),
  );
}

/** Ternary search. */
function peakBetween(from: number, to: number, height: (value: number) => number): number {
  let [low, high] = [from, to];
  for (let round = 0; round < REFINEMENTS; round++) {
    const third = (high - low) / 3;
    if (height(low + third) < height(high - third)) low += third;
    else high -= third;
  }
  return low + (high - low) / 2;
}

/** Bisects between a value that is `enough` and one that is not, and returns the last of the issue's values that is. */
export function lastEnough({ issue }: Term, from: number, to: number, isEnough: (value: number) => boolean): number {
  let [good, bad] = [from, to];
  for (let round = 0; round < REFINEMENTS; round++) {
    const middle = roundNearest(issue, good + (bad - good) / 2);
    if (middle === good || middle === bad) break;
    if (isEnough(middle)) good = middle;
    else bad = middle;
  }
  return good;
}
