import type { Chance } from '../range-hash.ts';

/** For each list of scores, the position of one. */
export type Picks = Int32Array;

/**
 * Picks one score from each of several lists so that their sum lies in a range: an additive ufun's inverse, with
 * issues, bias and cap stripped away.
 */
export interface SumSolver {
  /** As an inverter's. */
  readonly errorBound: number;
  lowest(low: number, high: number): Picks | null;
  highest(low: number, high: number): Picks | null;
  any(low: number, high: number, chance: Chance): Picks | null;
  walk(low: number, high: number, direction: 'down' | 'up'): IterableIterator<Picks>;
}

export type SolverFactory = (lists: readonly Float64Array[], noise: number) => SumSolver;

export function sumOf(lists: readonly Float64Array[], picks: Picks): number {
  let sum = 0;
  for (let at = 0; at < lists.length; at++) sum += lists[at]![picks[at]!]!;
  return sum;
}

/** The first position of the greatest score for sign 1, or of the least for -1. */
export function extremePosition(scores: Float64Array, sign: number): number {
  let found = 0;
  for (let at = 1; at < scores.length; at++) if (sign * scores[at]! > sign * scores[found]!) found = at;
  return found;
}

export function heightOf(scores: Float64Array): number {
  return scores[extremePosition(scores, 1)]! - scores[extremePosition(scores, -1)]!;
}
