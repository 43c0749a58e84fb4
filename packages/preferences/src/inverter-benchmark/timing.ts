import type { Clock } from '@counteroffer/core';

export const MOST_REPEATS = 15;
/** Work is repeated for a steadier median until it has taken this share of the time limit. */
export const REPEAT_SHARE = 0.03;

export function timed<T>(clock: Clock, task: () => T): [value: T, seconds: number] {
  const start = clock.now();
  const value = task();
  return [value, clock.now() - start];
}

/** Noise only ever adds time, so of two middle times the lesser counts. */
export function medianTime(times: readonly number[]): number {
  return times.toSorted((a, b) => a - b)[(times.length - 1) >> 1]!;
}
