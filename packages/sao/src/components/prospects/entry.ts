import type { Candidate } from '../planning/candidates.ts';

/** An outcome that may be offered, and what has happened to it. Times are progress, and -1 for never. */
export interface Entry {
  readonly candidate: Candidate;
  /** What the partner is thought to lose on it. */
  loss: number;
  timesSent: number;
  sentAt: number;
  /** The loss that the partner put up with when it last refused this; `-Infinity` if it never has. */
  refusedAtLoss: number;
  receivedAt: number;
}
