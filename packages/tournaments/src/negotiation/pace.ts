import type { SessionEvent } from '@counteroffer/sao';

/** Fast strategies would make hundreds of millions of offers in a minute, which no memory budget holds. */
export const MOST_TIMED_STEPS = 100_000;

/** An observer that waits between steps, wherever more than `MOST_TIMED_STEPS` would fit into the time limit. */
export function pace(timeLimit: number, beforeWaiting: () => void): (event: SessionEvent) => void {
  const cell = new Int32Array(new SharedArrayBuffer(4));
  let startedAt = 0;
  return (event) => {
    if (event.type === 'start') startedAt = performance.now();
    if (event.type !== 'stepEnd') return;
    const ahead = startedAt + (1000 * timeLimit * event.step) / MOST_TIMED_STEPS - performance.now();
    if (ahead < 1) return;
    beforeWaiting();
    Atomics.wait(cell, 0, 0, ahead);
  };
}
