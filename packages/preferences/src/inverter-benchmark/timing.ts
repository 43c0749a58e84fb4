import type { Clock } from '@counteroffer/core';
import type { Settings } from './options.ts';

const MOST_REPEATS = 15;
/** Work is repeated for a steadier median until it has taken this share of the time limit. */
const REPEAT_SHARE = 0.1;

export function timed<T>(clock: Clock, task: () => T): [value: T, seconds: number] {
  const start = clock.now();
  const value = task();
  return [value, clock.now() - start];
}

/** Repeats a task that tells how long the part of it that counts has taken. */
export function medianSeconds(task: () => number, { clock, timeLimit }: Settings): number {
  const deadline = clock.now() + REPEAT_SHARE * timeLimit;
  const times = [task()];
  while (times.length < MOST_REPEATS && clock.now() < deadline) times.push(task());
  return times.sort((a, b) => a - b)[(times.length - 1) >> 1]!;
}
