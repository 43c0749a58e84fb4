import { CounterofferError, type Outcome } from '@counteroffer/core';
import { messageOf, show } from '@counteroffer/core/internal';
import type { Ufun } from '@counteroffer/preferences';
import { AwaitedCalls, type Failure } from './awaited-calls.ts';
import { callBack, listens } from './callbacks.ts';
import { contextOf } from './context.ts';
import { blankEstimates, dismiss } from './dismissal.ts';
import { type Ending, type EndReason, STATUS_OF } from './ending.ts';
import type { PartyEvent, SessionEvent } from './events.ts';
import { Faults } from './faults.ts';
import { concernedBy, knownUfuns } from './known-ufuns.ts';
import { checkNegotiator, checkProposal, checkResponse, disown, isPromise } from './moves.ts';
import type { MoveWithData } from './negotiator.ts';
import { type AsyncNegotiator, type OfferState, type Proposal, proposedOutcome } from './negotiator.ts';
import { type Interruption, Protocol } from './protocol.ts';
import type { EstimateScore, NegotiationResult } from './result.ts';
import { vacancyOf } from './seat-hooks.ts';
import { partyLabel, type Seat, type Settings } from './settings.ts';
import { Stopwatch } from './stopwatch.ts';
import { isMoveWithData, type TalkingProposal, type TalkingResponse, withoutData } from './with-data.ts';

/** A valid answer, or the mark of a fault. */
export type Answer<O extends Outcome = Outcome> = TalkingResponse | TalkingProposal<O> | 'fault' | 'callbackFault';

/**
 * The negotiators around a protocol. Every driver plays a turn in the same way: `open`; `takeResponse` and
 * `takeProposal`, or `fail`; and `settle`, which makes the callbacks.
 */
export class Table<O extends Outcome> {
  readonly settings: Settings<O>;
  readonly stopwatch: Stopwatch;
  readonly protocol: Protocol<O>;
  /** By party; `undefined` for one that could not be set up, or has heard of its end. */
  readonly negotiators: (AsyncNegotiator<O> | undefined)[] = [];
  result: NegotiationResult<O> | null = null;
  readonly faults: Faults;
  readonly estimates: EstimateScore[] | undefined;
  /** Set during a replay: gives the answer to play in place of a valid one, which is the action's `nth`, from 0. */
  amend: (<A extends TalkingResponse | TalkingProposal<O>>(answer: A, nth: number) => A) | undefined;
  /** Why the session was stopped from outside the turn, if it was. */
  interruption: Interruption | undefined;
  /** Set by a driver that is awaiting an answer. */
  onInterrupt: (() => void) | undefined;
  /** Set once a negotiator has `onSetUp` or `onTearDown`, or a driver can await estimates. */
  awaited: AwaitedCalls<O> | undefined;
  #observer: Settings<O>['onEvent'];
  /** The parties that have callbacks for what comes between start and end. */
  readonly #listeners: number[] = [];
  #answers: Answer<O>[] | undefined;
  #isClosed = false;

  constructor(settings: Settings<O>, stopwatch = new Stopwatch(settings.clock)) {
    this.settings = settings;
    this.stopwatch = stopwatch;
    this.protocol = new Protocol(settings, stopwatch);
    this.faults = new Faults(settings, this.protocol);
    this.estimates = blankEstimates(settings.rules);
    this.observe(settings.onEvent);
    for (const party of settings.seats.keys()) {
      try {
        this.negotiators[party] = this.#create(settings.seats, party, settings.seats.length);
      } catch (cause) {
        this.faults.inSetUp(party, cause);
      }
    }
    this.settle();
  }

  observe(observer: Settings<O>['onEvent']): void {
    this.#observer = observer;
    if (observer !== undefined) this.protocol.events ??= [];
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
    const { protocol } = this;
    if (this.awaited?.unprepared !== undefined && protocol.reason === undefined) {
      this.faults.refuseWaiting(this.awaited.unprepared, 'Its set-up or ending must be awaited');
    }
    if (!protocol.isStepOpen && protocol.reason === undefined) {
      protocol.openStep();
      if (protocol.events !== undefined) this.#tell(protocol.events);
    }
    return protocol.openTurn();
  }

  /** Plays a response, unless it is late; throws if it is invalid. Returns whether the party is now to propose. */
  takeResponse(answer: unknown): boolean {
    if (!this.protocol.isInTime()) return false;
    let response = checkResponse(answer);
    // A private constraint binds whatever the strategy says, so that no deal ever breaks one. Its data goes too.
    if (
      this.protocol.roster.hasConstraints &&
      withoutData(response) === 'accept' &&
      this.#breaksConstraint(this.protocol.offers.at(-1)?.outcome)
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
    if (this.protocol.roster.hasConstraints) this.#checkAllowed(proposedOutcome(proposal));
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

  /** Tells everyone what has happened. Returns whether the session is still running. */
  settle(): boolean {
    const { protocol } = this;
    if (protocol.events !== undefined) this.#tell(protocol.events);
    if (protocol.reason === undefined) return true;
    if (!this.#isClosed) this.#close(protocol.reason);
    return false;
  }

  /** Awaits the set-up of those who have not had theirs, unless the session is stopped first. */
  async setUp(): Promise<void> {
    if (this.protocol.reason !== undefined) return;
    const failures = await new Promise<readonly Failure[]>((resolve) => {
      this.onInterrupt = () => resolve([]);
      this.awaited!.setUp().then(resolve);
    });
    this.onInterrupt = undefined;
    for (const { party, cause } of failures) this.faults.inSetUp(party, cause);
  }

  /** Awaits those who have heard of their end. */
  async tearDown(): Promise<void> {
    for (const { party, cause } of (await this.awaited?.tornDown()) ?? []) this.faults.inTearDown(party, cause);
  }

  /** Ends the session at any moment, and returns whether it was running. Whoever is driving it then settles. */
  interrupt(reason: Interruption, elapsed = this.stopwatch.peek()): boolean {
    if (this.protocol.reason !== undefined) return false;
    this.interruption = reason;
    this.protocol.elapsed = elapsed;
    this.protocol.interrupt(reason);
    this.onInterrupt?.();
    return true;
  }

  /** Seats another party. If its negotiator cannot be set up, this throws and nothing changes. */
  join(seat: Seat<O>): void {
    const { protocol } = this;
    const party = protocol.roster.seats.length;
    try {
      this.negotiators[party] = this.#create([...protocol.roster.seats, seat], party, protocol.roster.order.length + 1);
    } catch (cause) {
      const message = `Party ${partyLabel(seat, party)} failed while being set up: ${messageOf(cause)}`;
      throw new CounterofferError('negotiator-fault', message, { cause });
    }
    protocol.join(seat);
    if (protocol.hasStarted) this.#callBack(party, { type: 'start', step: protocol.step });
  }

  /** Gives a party another ufun. A negotiator that fails to take it in ends the session, as it cannot play by it. */
  setUfun(party: number, ufun: Ufun<O>): void {
    const { protocol, settings } = this;
    const concerned = concernedBy(party, ufun, protocol);
    protocol.setUfun(party, ufun);
    for (const told of concerned) {
      const ufuns = knownUfuns(protocol.roster.seats, told, settings);
      try {
        this.negotiators[told]!.onUfunChange!(ufuns, protocol.timeOf(told, protocol.step));
      } catch (cause) {
        this.faults.inCallback(told, `on hearing of a new ufun in step ${protocol.step}`, cause);
        protocol.end('fault', told);
      }
    }
  }

  /** For the party whose turn it is. */
  #breaksConstraint(offer: O | null | undefined): boolean {
    return this.protocol.roster.seats[this.protocol.party]!.ufun.forbids(offer);
  }

  #checkAllowed(offer: O | null): void {
    if (!this.#breaksConstraint(offer)) return;
    const problem = `${show(offer)} breaks the party's private constraint`;
    throw new CounterofferError('invalid-outcome', `${problem}. Offer from invert(ufun) or ufun.allowed.`);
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

  #create(seats: readonly Seat<O>[], party: number, nParties: number): AsyncNegotiator<O> {
    const seat = seats[party]!;
    const negotiator = checkNegotiator(seat.strategy.create(contextOf(this.settings, party, seats, nParties)));
    if ((negotiator.onSetUp ?? negotiator.onTearDown) !== undefined) {
      this.awaited ??= new AwaitedCalls();
      this.awaited.add(party, negotiator);
    }
    vacancyOf(seat)?.follow(() => this.protocol.state(party));
    if (listens(negotiator)) this.#listeners.push(party);
    if (this.#listeners.length > 0 || negotiator.onStart !== undefined) this.protocol.events ??= [];
    return negotiator;
  }

  /** A callback's fault adds an event, which this loop then comes to. */
  #tell(events: PartyEvent<O>[]): void {
    if (events.length === 0) return;
    for (const event of events) {
      if (this.#observer !== undefined && event.type !== 'message') this.#report(this.#observer, event);
      if (event.type === 'leave') this.#dismiss(event.party, 'left');
      const parties = event.type === 'start' ? this.protocol.roster.order : this.#listeners;
      for (const party of parties) this.#callBack(party, event);
    }
    const isHeard = this.#observer !== undefined || this.#listeners.length > 0 || !this.protocol.hasStarted;
    this.protocol.events = isHeard ? [] : undefined;
  }

  #report(observer: (event: SessionEvent<O>) => void, event: SessionEvent<O>): void {
    try {
      // A copy, since the parties are yet to hear of it.
      observer({ ...event });
    } catch (error) {
      this.#observer = undefined;
      this.faults.throwLater(error);
      this.interrupt('cancelled');
    }
  }

  #callBack(party: number, event: PartyEvent<O>): void {
    const negotiator = this.negotiators[party];
    if (negotiator === undefined) return;
    try {
      callBack(negotiator, party, event, this.protocol);
    } catch (cause) {
      this.faults.inCallback(party, `on hearing of ${show(event.type)} in step ${event.step}`, cause);
    }
  }

  #dismiss(party: number, reason: EndReason): void {
    dismiss(this, party, () => this.#endingOf(party, reason));
  }

  #endingOf(party: number, reason: EndReason): Ending<O> {
    return this.protocol.farewells[party] ?? this.protocol.endingOf(party, reason);
  }

  #refusePromise(answer: PromiseLike<unknown>): void {
    disown(answer);
    this.#answers?.push('fault');
    this.faults.refuseWaiting(this.protocol.party, `${this.protocol.phase} returned a promise`);
  }

  #close(reason: EndReason): void {
    const { protocol } = this;
    this.#isClosed = true;
    try {
      this.result = this.#resultOf(reason);
    } finally {
      // Also if a ufun has just thrown.
      for (let party = 0; party < this.negotiators.length; party++) this.#dismiss(party, reason);
    }
    if (protocol.events !== undefined) {
      const event = { type: 'end', step: protocol.step, result: this.result } as const;
      const last = protocol.messages?.list.at(-1);
      protocol.events.push(last?.move === 'end' ? { ...event, data: last.data } : event);
      this.#tell(protocol.events);
    }
    this.faults.throwPending();
  }

  #resultOf(reason: EndReason): NegotiationResult<O> {
    const { protocol } = this;
    const { step, endedBy, offers, acceptances, departures, ufunChanges } = protocol;
    const utilities = protocol.roster.seats.map(({ ufun }, party) => {
      const ending = this.#endingOf(party, reason);
      return ufun.evaluate(ending.agreement, ending);
    });
    const agreement = reason === 'accepted' ? offers.at(-1)!.outcome : null;
    const [status, faults] = [STATUS_OF[reason], this.faults.list];
    const result = { status, reason, agreement, utilities, step, endedBy, offers, acceptances, departures, faults };
    const told = protocol.messages === undefined ? result : { ...result, messages: protocol.messages.list };
    const changed = ufunChanges === undefined ? told : { ...told, ufunChanges };
    return this.estimates === undefined ? changed : { ...changed, estimates: this.estimates };
  }
}
