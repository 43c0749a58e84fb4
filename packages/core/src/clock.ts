import { checkNumber } from './checks.ts';
import { checkStrayOptions } from './stray-options.ts';

/** A source of time. Sessions take one, so that tests need not wait. */
export interface Clock {
  /** Seconds since any fixed moment; never decreases. */
  now(): number;
}

/** A clock that moves only when told to. */
export interface ManualClock extends Clock {
  advance(seconds: number): void;
}

/** Real, monotonic time. */
export const systemClock: Clock = Object.freeze({ now: () => performance.now() / 1000 });

/** Creates a clock that stands at 0 until it is advanced. */
export function manualClock(): ManualClock {
  checkStrayOptions('manualClock', arguments, 0);
  let time = 0;
  return {
    now: () => time,
    advance(seconds) {
      time += checkNumber('clock.advance: seconds', seconds, { min: 0 });
    },
  };
}
