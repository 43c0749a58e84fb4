import type { Outcome, Rng, Seed } from '@counteroffer/core';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import type { Ufun } from '@counteroffer/preferences';
import type { Ending } from '../mechanism/ending.ts';
import type { Negotiator, NegotiatorContext, State } from '../mechanism/negotiator.ts';
import type { Strategy } from '../mechanism/strategy.ts';

/** Where one of a controller's negotiations stands. */
export type ThreadStatus = 'notStarted' | 'running' | 'finished';

/**
 * One of the negotiations that a controller sits in. A controller's own threads have every member; the optional ones can
 * be left out of a thread that is written by hand, as in a test of one's rules.
 */
export interface Thread<O extends Outcome = Outcome, C = unknown> {
  readonly id: string;
  /** Whatever was attached to its seat. */
  readonly context: C | undefined;
  /** Its seat's, or the last that `session.setUfun` gave it. */
  readonly ufun: Ufun<O>;
  readonly space: OutcomeSpace<O>;
  /** Its seat's own strategy. The default rejects every offer and makes none. */
  readonly strategy: Strategy<O>;
  readonly status: ThreadStatus;
  /** `null` until its session is over, and for a seat that was withdrawn. */
  readonly ending: Ending<O> | null;
  /** What its party sees at this moment, whoever is to move. `null` before it joins a session and once it is over. */
  readonly state?: State<O> | null;
  /** Its party's index in the session, as in `state.proposer`. `null` before it joins one. */
  readonly party?: number | null;
  /** Under `showNames`, the parties' names by index, as it joined. */
  readonly partyNames?: readonly string[];
  /** Whether `end` was called before its session was over. */
  readonly isEnded?: boolean;
  /**
   * Makes it answer 'end' on its next turn; until then, an offer that stands there can still be accepted. A seat that
   * no session has taken is withdrawn as well.
   */
  end?(): void;
}

/** A thread as `controller.thread` and `controller.threads` give it, with no member left out. */
export interface LiveThread<O extends Outcome = Outcome, C = unknown> extends Thread<O, C> {
  readonly state: State<O> | null;
  readonly party: number | null;
  readonly isEnded: boolean;
  end(): void;
}

/** A deal that a controller has made. */
export interface ThreadAgreement<O extends Outcome = Outcome, C = unknown> {
  readonly thread: Thread<O, C>;
  readonly outcome: O;
}

/** What sets one of a controller's threads apart from its others. */
export interface SeatOptions<O extends Outcome = Outcome, C = unknown> {
  /** Default: a running number. */
  readonly id?: string;
  readonly context?: C;
  /** Default: the controller's. Refused by controllers that need one ufun for all threads, or make their own. */
  readonly ufun?: Ufun<O>;
  /** For `createController` only: the thread's own strategy. */
  readonly strategy?: Strategy<O> | Strategy;
  /** For the trading controllers only, which make their own ufuns. */
  readonly space?: OutcomeSpace<O>;
}

/** What every controller takes. */
export interface ControllerOptions<O extends Outcome = Outcome, C = unknown> {
  /** The ufun of seats that bring none. */
  readonly ufun?: Ufun<O>;
  /** The name of its party in every session. */
  readonly name?: string;
  /** Fixes the controller's own random draws. Default: 0. */
  readonly seed?: Seed;
  /** Goes on listing threads that have finished. Default: false. */
  readonly keepFinished?: boolean;
  /** Asked as a seat is taken. If it gives false, the party leaves that session on its first turn. */
  readonly mayJoin?: (thread: Thread<NoInfer<O>, C>, context: NegotiatorContext<NoInfer<O>>) => boolean;
}

/** What a controller's rules are handed as they are set up, which is once, and again on each reset. */
export interface ControllerContext<O extends Outcome = Outcome, C = unknown> {
  /** The controller's own random stream. */
  readonly rng: Rng;
  /** The threads that have joined a session and not finished. It is kept up to date. */
  readonly active: ReadonlySet<Thread<O, C>>;
  /** From now on, every thread answers 'end'. */
  endAll(): void;
}

/** How a controller decides. What these functions share is the controller's memory. */
export interface ControllerRules<O extends Outcome = Outcome, C = unknown> {
  /** Makes the negotiator of a thread, as it joins its session. */
  join(thread: Thread<O, C>, context: NegotiatorContext<O>): Negotiator<O>;
  /** Called when a thread finishes and no other seat is in play or waiting to be taken. */
  onIdle?(): void;
}
