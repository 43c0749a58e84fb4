import type { Outcome } from '@counteroffer/core';
import { contextOf } from './context.ts';
import { Lifecycle } from './lifecycle.ts';
import { checkNegotiator, checkProposal, checkResponse, disown, isPromise } from './moves.ts';
import { type MoveWithData, type OfferState, type Proposal, proposedOutcome } from './negotiator.ts';
import { AlternatingOffers } from './protocol.ts';
import { vacancyOf } from './seat-hooks.ts';
import type { Seat, Settings } from './settings.ts';
import { Stopwatch } from './stopwatch.ts';
import { isMoveWithData, type TalkingProposal, type TalkingResponse, withoutData } from './with-data.ts';

/** A valid answer, or the mark of a fault. */
export type Answer<O extends Outcome = Outcome> = TalkingResponse | TalkingProposal<O> | 'fault' | 'callbackFault';

/**
 * The negotiators of alternating offers. Every driver plays a turn in the same way: `open`; `takeResponse` and
 * `takeProposal`, or `fail`; and `settle`, which makes the callbacks.
 */
export class TurnRunner<O extends Outcome> extends Lifecycle<O, AlternatingOffers<O>> {
  /** Set during a replay: gives the answer to play in place of a valid one, which is the action's `nth`, from 0. */
  amend: (<A extends TalkingResponse | TalkingProposal<O>>(answer: A, nth: number) => A) | undefined;
  #answers: Answer<O>[] | undefined;

  constructor(settings: Settings<O>, stopwatch = new Stopwatch(settings.clock)) {
    super(new AlternatingOffers(settings, stopwatch));
    for (const party of settings.seats.keys()) {
      try {
        this.create(settings.seats, party, settings.seats.length);
      } catch (cause) {
        this.faults.inSetUp(party, cause);
      }
    }
    this.settle();
  }

  /** Says where to note the answers, if anywhere. */
  noteAnswersIn(answers: Answer<O>[] | undefined): void {
    this.#answers = answers;
    this.faults.marks = answers;
  }

  /** Plays a turn of a negotiator that answers at once. Returns whether the session is still running. */
  turn(): boolean {
    if (this.open()) this.#play();
    return this.settle();
  }

  /** Returns whether there is a turn to play. */
  open(): boolean {
    this.openStep();
    return this.protocol.openTurn();
  }

  /** Plays a response, unless it is late; throws if it is invalid. Returns whether the party is now to propose. */
  takeResponse(answer: unknown): boolean {
    if (!this.protocol.isInTime()) return false;
    let response = checkResponse(answer);
    // A private constraint binds whatever the strategy says, so that no deal ever breaks one. Its data goes too.
    if (
      this.protocol.roster.hasConstraints &&
      withoutData(response) === 'accept' &&
      this.breaksConstraint(this.protocol.offers.at(-1)?.outcome)
    )
      response = 'reject';
    if (this.amend !== undefined) response = this.amend(response, this.#answers!.length);
    this.#answers?.push(response);
    if (typeof response === 'string') this.protocol.respond(response);
    else this.protocol.send(response);
    return (typeof response === 'string' ? response : response.move) === 'reject';
  }

  /** As `takeResponse`. */
  takeProposal(answer: unknown): void {
    if (!this.protocol.isInTime()) return;
    let proposal = checkProposal(answer, this.settings.space);
    if (this.protocol.roster.hasConstraints) this.checkAllowed(proposedOutcome(proposal));
    if (this.amend !== undefined) proposal = this.amend(proposal, this.#answers!.length);
    this.#answers?.push(proposal);
    if (isMoveWithData(proposal)) this.protocol.send(proposal as MoveWithData);
    else this.protocol.propose(proposal as Proposal<O>);
  }

  /** The party whose turn it is has thrown, or answered wrongly. */
  fail(cause: unknown): void {
    const { protocol } = this;
    if (!protocol.isInTime()) return;
    this.#answers?.push('fault');
    if (this.faults.inTurn(protocol.party, cause)) protocol.pass();
  }

  /** Makes the negotiator of that party. `seats` is everyone who has ever joined, and `nParties` those present. */
  create(seats: readonly Seat<O>[], party: number, nParties: number): void {
    const seat = seats[party]!;
    this.admit(party, checkNegotiator(seat.strategy.create(contextOf(this.settings, party, seats, nParties))));
    vacancyOf(seat)?.follow(() => this.protocol.state(party));
  }

  #play(): void {
    const { protocol } = this;
    const negotiator = this.negotiators[protocol.party]!;
    const state = protocol.state();
    let answer: unknown;
    try {
      if (protocol.phase === 'respond') {
        answer = negotiator.respond(state as OfferState<O>);
        if (!this.takeResponse(answer)) return;
      }
      answer = negotiator.propose(state);
      this.takeProposal(answer);
    } catch (cause) {
      if (isPromise(answer)) this.#refusePromise(answer);
      else this.fail(cause);
    }
  }

  #refusePromise(answer: PromiseLike<unknown>): void {
    disown(answer);
    this.#answers?.push('fault');
    this.faults.refuseWaiting(this.protocol.party, `${this.protocol.phase} returned a promise`);
  }
}
