import { CounterofferError, type Outcome } from '@counteroffer/core';
import { show } from '@counteroffer/core/internal';
import type { AwaitedCalls } from './awaited-calls.ts';
import { callBack, listens } from './callbacks.ts';
import { blankEstimates, dismiss } from './dismissal.ts';
import { type Ending, type EndReason, STATUS_OF } from './ending.ts';
import type { PartyEvent, SessionEvent } from './events.ts';
import { Faults } from './faults.ts';
import type { AsyncNegotiator } from './negotiator.ts';
import type { EstimateScore, NegotiationResult } from './result.ts';
import type { Settings } from './settings.ts';
import type { Stopwatch } from './stopwatch.ts';
import type { Interruption, Timeline } from './timeline.ts';

/** Marks an observer that ignores all events but 'end', so that the others need not be made for it. */
export const NEEDS_ONLY_END = Symbol('needsOnlyEnd');

/** Looks after the negotiators of a session under any protocol: their set-up, callbacks, faults and end, and the result. */
export class Lifecycle<O extends Outcome, P extends Timeline<O> = Timeline<O>> {
  readonly settings: Settings<O>;
  readonly stopwatch: Stopwatch;
  readonly protocol: P;
  /** By party; `undefined` for one that could not be set up, or has heard of its end. */
  readonly negotiators: (AsyncNegotiator<O> | undefined)[] = [];
  result: NegotiationResult<O> | null = null;
  readonly faults: Faults;
  readonly estimates: EstimateScore[] | undefined;
  /** Why the session was stopped from outside the turn, if it was. */
  interruption: Interruption | undefined;
  /** Set by a driver that is awaiting an answer. */
  onInterrupt: (() => void) | undefined;
  /** The parties that have `onSetUp` or `onTearDown`, and whose set-up has not begun. */
  readonly unprepared: number[] = [];
  /** Set by a driver that awaits set-ups or estimates. */
  awaited: AwaitedCalls<O> | undefined;
  #observer: Settings<O>['onEvent'];
  /** The parties that have callbacks for what comes between start and end. */
  readonly #listeners: number[] = [];
  #isClosed = false;

  constructor(protocol: P) {
    const { settings } = protocol;
    this.settings = settings;
    this.stopwatch = protocol.stopwatch;
    this.protocol = protocol;
    this.faults = new Faults(settings, protocol);
    this.estimates = blankEstimates(settings.rules);
    this.observe(settings.onEvent);
  }

  observe(observer: Settings<O>['onEvent']): void {
    this.#observer = observer;
    if (this.#isWatched) this.protocol.events ??= [];
  }

  /** Takes in a party's new negotiator. */
  admit(party: number, negotiator: AsyncNegotiator<O>): void {
    this.negotiators[party] = negotiator;
    if ((negotiator.onSetUp ?? negotiator.onTearDown) !== undefined) this.unprepared.push(party);
    if (listens(negotiator)) this.#listeners.push(party);
    if (this.#listeners.length > 0 || negotiator.onStart !== undefined) this.protocol.events ??= [];
  }

  /** Opens a step, unless one is open or the session is over. */
  openStep(): void {
    const { protocol } = this;
    if (this.unprepared.length > 0 && protocol.reason === undefined) {
      this.faults.refuseWaiting(this.unprepared[0]!, 'Its set-up or ending must be awaited');
    }
    if (protocol.isStepOpen || protocol.reason !== undefined) return;
    protocol.openStep();
    this.tell();
  }

  /** Tells everyone what has happened. */
  tell(): void {
    const { events } = this.protocol;
    if (events !== undefined && events.length > 0) this.#tell(events);
  }

  /** As `tell`, and closes a session that is over. Returns whether it is still running. */
  settle(): boolean {
    const { protocol } = this;
    this.tell();
    if (protocol.reason === undefined) return true;
    if (!this.#isClosed) this.#close(protocol.reason);
    return false;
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

  /** Cancels the session for an error that is no party's, and throws that once everyone has heard of the end. */
  abandon(error: unknown): void {
    this.faults.throwLater(error);
    this.interrupt('cancelled');
  }

  /** Whether an outcome breaks a private constraint of the party whose turn it is. */
  breaksConstraint(offer: O | null | undefined): boolean {
    return this.protocol.roster.seats[this.protocol.party]!.ufun.forbids(offer);
  }

  checkAllowed(offer: O | null): void {
    if (!this.breaksConstraint(offer)) return;
    const problem = `${show(offer)} breaks the party's private constraint`;
    throw new CounterofferError('invalid-outcome', `${problem}. Offer from invert(ufun) or ufun.allowed.`);
  }

  callBack(party: number, event: PartyEvent<O>): void {
    const negotiator = this.negotiators[party];
    if (negotiator === undefined) return;
    try {
      callBack(negotiator, party, event, this.protocol);
    } catch (cause) {
      this.faults.inCallback(party, `on hearing of ${show(event.type)} in step ${event.step}`, cause);
    }
  }

  /** Whether an observer needs the events before the end. */
  get #isWatched(): boolean {
    return this.#observer !== undefined && !(NEEDS_ONLY_END in this.#observer);
  }

  /** A callback's fault adds an event, which this loop then comes to. */
  #tell(events: PartyEvent<O>[]): void {
    const isWatched = this.#isWatched;
    for (const event of events) {
      const isReported = event.type === 'end' || (isWatched && event.type !== 'message');
      if (isReported && this.#observer !== undefined) this.#report(this.#observer, event);
      if (event.type === 'leave') this.#dismiss(event.party, 'left');
      const parties = event.type === 'start' ? this.protocol.roster.order : this.#listeners;
      for (const party of parties) this.callBack(party, event);
    }
    const isHeard = this.#isWatched || this.#listeners.length > 0 || !this.protocol.hasStarted;
    this.protocol.events = isHeard ? [] : undefined;
  }

  #report(observer: (event: SessionEvent<O>) => void, event: SessionEvent<O>): void {
    try {
      // A copy, since the parties are yet to hear of it.
      observer({ ...event });
    } catch (error) {
      this.#observer = undefined;
      this.abandon(error);
    }
  }

  #dismiss(party: number, reason: EndReason): void {
    dismiss(this, party, () => this.#endingOf(party, reason));
  }

  #endingOf(party: number, reason: EndReason): Ending<O> {
    return this.protocol.farewells[party] ?? this.protocol.endingOf(party, reason);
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
    if (this.#observer !== undefined) protocol.events ??= [];
    if (protocol.events !== undefined) {
      const event = { type: 'end', step: protocol.step, result: this.result } as const;
      const last = protocol.messages?.list.at(-1);
      protocol.events.push(last?.move === 'end' ? { ...event, data: last.data } : event);
      this.tell();
    }
    this.faults.throwPending();
  }

  #resultOf(reason: EndReason): NegotiationResult<O> {
    const { protocol } = this;
    const { agreement, step, endedBy, offers, acceptances, departures, ufunChanges } = protocol;
    const utilities = protocol.roster.seats.map(({ ufun }, party) => {
      const ending = this.#endingOf(party, reason);
      return ufun.evaluate(ending.agreement, ending);
    });
    const [status, faults] = [STATUS_OF[reason], this.faults.list];
    const result = { status, reason, agreement, utilities, step, endedBy, offers, acceptances, departures, faults };
    const told = protocol.messages === undefined ? result : { ...result, messages: protocol.messages.list };
    const changed = ufunChanges === undefined ? told : { ...told, ufunChanges };
    return this.estimates === undefined ? changed : { ...changed, estimates: this.estimates };
  }
}
