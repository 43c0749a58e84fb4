import type { Outcome } from '@counteroffer/core';
import type { Data } from './data.ts';
import type { EndReason, Status } from './ending.ts';

/** An entry in a session's trace: who offered what, in which step. */
export interface Offer<O extends Outcome = Outcome, D = Data> {
  readonly step: number;
  /** The index of the party that made it. */
  readonly party: number;
  readonly outcome: O;
  /** What came with it, if anything. */
  readonly data?: D;
}

/** The data of a move that is no offer. */
export interface Message<D = Data> {
  readonly step: number;
  readonly party: number;
  /** A 'pass' is no response or no offer. */
  readonly move: 'accept' | 'reject' | 'pass' | 'wait' | 'end' | 'leave';
  readonly data: D;
  /** How many offers, from all parties, came before it. */
  readonly nOffers: number;
}

/** A party's answering 'accept'. */
export interface Acceptance {
  readonly step: number;
  readonly party: number;
  /** The index, in `offers`, of what it accepted. */
  readonly offer: number;
}

/** A party's leaving. */
export interface Departure {
  readonly step: number;
  readonly party: number;
}

/** A party's getting another ufun. */
export interface UfunChange {
  readonly step: number;
  readonly party: number;
  /** How many offers, from all parties, came before it. */
  readonly nOffers: number;
}

/** An exception in a negotiator, or a move that the protocol does not allow. */
export interface Fault {
  readonly step: number;
  readonly party: number;
  /** Names the party, the step and the cause. */
  readonly message: string;
  readonly cause: unknown;
}

/** How well a party has estimated its partner's ufun. */
export interface EstimateScore {
  /**
   * `(1 + τ) / 2`, with Kendall's tau-b over all outcomes, or over 10,000 random ones of more than 100,000. It is 0 if
   * the estimate is missing or has failed, or if it or the partner's ufun rates all outcomes the same.
   */
  readonly accuracy: number;
  /** Why the estimate failed, if it did. */
  readonly error?: string;
}

/** How a session went. It holds no clock readings, so equal seeds give equal results. */
export interface NegotiationResult<O extends Outcome = Outcome, D = Data> {
  readonly status: Status;
  readonly reason: EndReason;
  readonly agreement: O | null;
  /** In party order, discounted to the end; reserved values if there is no agreement. */
  readonly utilities: readonly number[];
  /** The step in which it ended; `nSteps` if they were all used. */
  readonly step: number;
  /** The party whose move, fault or own limit ended it, if any. */
  readonly endedBy: number | null;
  readonly offers: readonly Offer<O, D>[];
  readonly acceptances: readonly Acceptance[];
  /** Those who left. They have no part in the agreement, and get their reserved value as of leaving. */
  readonly departures: readonly Departure[];
  readonly faults: readonly Fault[];
  /** Only if there were any. The data of an offer is in `offers`. */
  readonly messages?: readonly Message<D>[];
  /** Only if there were any. `utilities` and `estimates` then go by each party's last ufun. */
  readonly ufunChanges?: readonly UfunChange[];
  /** Under `scoreEstimates`, in party order. One that is a promise is filled in after the 'end' event. */
  readonly estimates?: readonly EstimateScore[];
}
