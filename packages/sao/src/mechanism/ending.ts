import type { Outcome, Time } from '@counteroffer/core';

export const STATUS_OF = {
  /** Every party accepted the same offer. */
  accepted: 'agreement',
  /** `nSteps` was used up. */
  steps: 'timedOut',
  /** `timeLimit` or `hiddenTimeLimit` was used up. */
  time: 'timedOut',
  /** `stepTimeLimit` was used up. */
  stepTime: 'timedOut',
  /** `turnTimeLimit` was used up. */
  turnTime: 'timedOut',
  /** A party waited more than `maxWait` times in a row. */
  waiting: 'timedOut',
  /** `pEnd` struck. */
  chance: 'timedOut',
  /** A party answered 'end'. */
  walkedAway: 'ended',
  /** A party left, and fewer than two remain. The party that leaves hears this in any case. */
  left: 'ended',
  /** Whoever runs the session stopped it. */
  cancelled: 'ended',
  /** A party gave no response or no offer, under `endOnNoResponse`. */
  noResponse: 'ended',
  /** A negotiator threw or broke the protocol. */
  fault: 'error',
} as const;

/** Why a session is over, in more detail than its status. */
export type EndReason = keyof typeof STATUS_OF;

/** How a session ended. */
export type Status = (typeof STATUS_OF)[EndReason];

/** What every party learns when a session is over. Its time is the one that utilities are discounted to. */
export interface Ending<O extends Outcome = Outcome> extends Time {
  readonly status: Status;
  readonly reason: EndReason;
  readonly agreement: O | null;
  /** The party whose move or fault ended it. `null` if none did, or the rules hide who it was. */
  readonly endedBy?: number | null;
}
