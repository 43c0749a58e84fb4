import type { Outcome, Rng } from '@counteroffer/core';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import type { Offer } from '@counteroffer/sao';

/** The `party` of an offer that the protocol itself has made. */
export const MEDIATOR = -1;

/** A party's answer, to be read with `yield*` before the next question is put. If the session ends first, so does `play`. */
export type ProtocolReply<T> = Iterable<unknown, T, undefined>;

/** Whether a party may offer an outcome. If not, it has offered nothing; an exception is that party's fault. */
export type OfferingRule<O extends Outcome = Outcome> = (outcome: O, party: number) => boolean;

/** What a protocol's `play` works with. Nothing in it leads to a party's ufun. Each question is a turn of its own. */
export interface ProtocolSession {
  readonly space: OutcomeSpace;
  readonly nParties: number;
  /** The protocol's own random stream. */
  readonly rng: Rng;
  /** The step under way, from 0. */
  readonly step: number;
  /** From 0 to 1, by the tightest deadline of any party. */
  readonly relativeTime: number;
  /** Until the tightest `timeLimit`, as of the last question; `Infinity` without one. A hidden limit does not count. */
  readonly secondsLeft: number;
  /** Begins a step: the first, or the next. Gives false once they are used up; last questions may still be put then. */
  nextStep(): boolean;
  /** Calls a party's `propose` with an empty table, and records the offer. Gives `null` if it offers nothing. */
  propose(party: number, rule?: OfferingRule): ProtocolReply<Offer | null>;
  /** Calls a party's `respond` with an offer, and records the response. Gives whether it accepts. */
  respond(party: number, offer: Offer): ProtocolReply<boolean>;
  /**
   * Calls any method of a party with the time and these fields; no other party hears of it. `check` reads the answer,
   * and what it throws is the party's fault. Gives `null` if the party has no such method, or its fault is skipped.
   */
  ask<T>(party: number, method: string, fields: object, check: (answer: unknown) => T): ProtocolReply<T | null>;
  /** Records an offer that did not come through `propose`, by a party or by the `MEDIATOR`. */
  offer(party: number, outcome: Outcome): Offer;
  /** Records a response that did not come through `respond`. Gives whether it accepts, which a private constraint overrules. */
  answer(party: number, offer: Offer, accepts: boolean): boolean;
  /** Ends the session with the status 'ended', and gives the `null` for `play` to return. */
  end(reason: 'walkedAway' | 'noResponse', party?: number): null;
}
