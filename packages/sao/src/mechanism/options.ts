import type { Clock, Outcome, Seed } from '@counteroffer/core';
import type { Ufun } from '@counteroffer/preferences';
import type { Data } from './data.ts';
import type { SessionEvent } from './events.ts';
import type { AsyncStrategy, Strategy } from './strategy.ts';
import type { Talks } from './talking.ts';

/**
 * One side of a negotiation. Its limits and its annotation are private: no other party learns of them. `D` is the type
 * of the data that the session's parties send each other.
 */
export interface Party<O extends Outcome = Outcome, D = Data> {
  /** Used in messages, and shown to the other parties under `showNames`. */
  readonly name?: string;
  readonly ufun: Ufun<O>;
  readonly strategy: (Strategy<NoInfer<O>> | Strategy) & Talks<D, D>;
  /** A deadline of its own, which its relative time follows. The session times out when that is reached. */
  readonly nSteps?: number;
  /** As `nSteps`, in seconds. */
  readonly timeLimit?: number;
  /** The most seconds for one of its turns. */
  readonly turnTimeLimit?: number;
  /** Handed to its negotiator as `privateAnnotation`. */
  readonly annotation?: Data;
  /** A folder's path, handed to its negotiator as `storage`. */
  readonly storage?: string;
}

/** A party whose negotiator may answer with promises. */
export interface AsyncParty<O extends Outcome = Outcome, D = Data> extends Omit<Party<O>, 'ufun' | 'strategy'> {
  readonly ufun: Ufun<O>;
  readonly strategy: (AsyncStrategy<NoInfer<O>> | AsyncStrategy) & Talks<D, D>;
}

/** The rules of a negotiation. It needs `nSteps`, `timeLimit` or `pEnd`, so that it ends. */
export interface Rules {
  /** The most steps. In a step, each party has one turn. */
  readonly nSteps?: number;
  /** The most seconds. An answer that comes later is discarded. */
  readonly timeLimit?: number;
  /** As `timeLimit`, but no party is told of it, and relative time does not follow it. It does not stand in for a deadline. */
  readonly hiddenTimeLimit?: number;
  /** The most seconds for one step. */
  readonly stepTimeLimit?: number;
  /** The most seconds for one turn: a response and the offer that follows it, waits included. */
  readonly turnTimeLimit?: number;
  /**
   * The probability of ending after each step. For a party with neither `nSteps` nor `timeLimit`, relative time runs
   * against the expected length, `1 / pEnd` steps, and stops at 1. Default: 0.
   */
  readonly pEnd?: number;
  /** Fixes every random draw. Default: 0. */
  readonly seed?: Seed;
  /** Whether making an offer counts as accepting it. If not, its proposer is asked last. Default: true. */
  readonly offeringIsAccepting?: boolean;
  /** Makes a step one party's turn. Default: false. */
  readonly oneOfferPerStep?: boolean;
  /** Ends the session when a party gives no response or no offer. Default: false, which passes the turn. */
  readonly endOnNoResponse?: boolean;
  /** Whether a party may offer the outcome that it has just rejected. If not, that is no offer. Default: true. */
  readonly allowOfferingRejected?: boolean;
  /** Takes an opening offer from everyone and draws one; its maker then moves first in every step. Default: false. */
  readonly avoidUltimatum?: boolean;
  /** Keeps from the parties who made an offer. Default: false. */
  readonly hideProposer?: boolean;
  /** Keeps from the parties how many have accepted an offer, and who. Default: false. */
  readonly hideAcceptances?: boolean;
  /** Tells the parties each other's names. Default: false. */
  readonly showNames?: boolean;
  /** Shows the parties each other's ufuns, without reserved values or discounts, as `partnerUfun`. Default: false. */
  readonly showUfuns?: boolean;
  /** Asks each of two parties for its `estimate` at the end, and scores them in the result's `estimates`. Default: false. */
  readonly scoreEstimates?: boolean;
  /** Lets parties join after the first turn. Default: false. */
  readonly dynamicEntry?: boolean;
  /** The most parties at one time. Default: no limit. */
  readonly maxParties?: number;
  /** How often in a row a party may answer 'wait' before the session times out. Default: 10,000. */
  readonly maxWait?: number;
  /** What a negotiator's exception or invalid move does: throws, ends as 'error', or counts as no response. Default: 'throw'. */
  readonly onFault?: 'throw' | 'end' | 'skip';
  /** Handed to every negotiator; the mechanism makes no use of it. */
  readonly annotation?: Data;
}

/** What `createSession` takes. */
export interface SessionOptions<O extends Outcome = Outcome, D = Data> extends Rules {
  /** Two or more, in turn order, with ufuns over the same space. */
  readonly parties: readonly AsyncParty<O, D>[];
  /** Used in messages. */
  readonly name?: string;
  /** Default: `systemClock`. */
  readonly clock?: Clock;
  /** Told of all that happens, with nothing hidden. If it throws, the session is cancelled. */
  readonly onEvent?: (event: SessionEvent<NoInfer<O>, NoInfer<D>>) => void;
}

/** What `negotiate` takes. */
export interface NegotiationOptions<O extends Outcome = Outcome, D = Data> extends SessionOptions<O, D> {
  readonly parties: readonly Party<O, D>[];
}

/** Options for work that is awaited. */
export interface AbortOptions {
  /** Cancels the session; the promise then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
}

/** What `negotiateAsync` takes. */
export interface AsyncNegotiationOptions<O extends Outcome = Outcome, D = Data>
  extends SessionOptions<O, D>,
    AbortOptions {}
