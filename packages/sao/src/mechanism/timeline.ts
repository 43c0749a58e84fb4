import type { Outcome, Rng, Time } from '@counteroffer/core';
import type { Data } from './data.ts';
import { type Ending, type EndReason, STATUS_OF } from './ending.ts';
import type { PartyEvent } from './events.ts';
import { MessageLog } from './message-log.ts';
import type { State } from './negotiator.ts';
import type { Acceptance, Departure, Message, Offer, UfunChange } from './result.ts';
import { Roster } from './roster.ts';
import { type CheckedRules, hasDeadline, type Settings } from './settings.ts';
import type { Stopwatch } from './stopwatch.ts';

/** Why a session can be stopped in the middle of a turn. */
export const INTERRUPTIONS = ['time', 'stepTime', 'turnTime', 'cancelled'] as const;
export type Interruption = (typeof INTERRUPTIONS)[number];

/** What a session has under any protocol: steps, turns, their limits, a trace and an end. */
export class Timeline<O extends Outcome> {
  readonly settings: Settings<O>;
  readonly rules: CheckedRules;
  readonly stopwatch: Stopwatch;
  readonly roster: Roster<O>;
  readonly offers: Offer<O>[] = [];
  readonly acceptances: Acceptance[] = [];
  readonly departures: Departure[] = [];
  ufunChanges: UfunChange[] | undefined;
  messages: MessageLog | undefined;
  /** What each party that has left was told. */
  readonly farewells: (Ending<O> | undefined)[] = [];
  /** What has happened and is yet to be told; `undefined` while nobody listens. */
  events: PartyEvent<O>[] | undefined;
  reason: EndReason | undefined;
  agreement: O | null = null;
  endedBy: number | null = null;
  hasStarted = false;
  isStepOpen = false;
  step = 0;
  elapsed = 0;
  /** Whether anyone may look at `elapsed`, besides limits and discounts. */
  showsElapsed = true;
  /** Whose turn it is. */
  party = 0;

  #chance: Rng | undefined;
  #isTimed = false;
  /** The tightest of those present, or the hidden one. */
  #timeLimit = Infinity;
  #stepDeadline = Infinity;
  #turnDeadline: number | undefined;

  constructor(settings: Settings<O>, stopwatch: Stopwatch) {
    this.settings = settings;
    this.rules = settings.rules;
    this.stopwatch = stopwatch;
    this.roster = new Roster(settings.seats);
    this.reviewLimits();
  }

  /** The elapsed time by which the open turn must be over. */
  get deadline(): number {
    return Math.min(this.#timeLimit, this.#stepDeadline, this.#turnDeadline ?? Infinity);
  }

  /** The limit that sets that deadline. */
  get nearestLimit(): Interruption {
    const { deadline } = this;
    return deadline === this.#timeLimit ? 'time' : deadline === this.#turnDeadline ? 'turnTime' : 'stepTime';
  }

  openStep(): void {
    // If nothing goes by seconds, one reading a step is fine enough, or none if nobody looks. It costs a fifth of a turn.
    if (this.showsElapsed || this.#isTimed) this.elapsed = this.stopwatch.read();
    if (!this.hasStarted) this.events?.push({ type: 'start', step: 0 });
    this.hasStarted = true;
    this.isStepOpen = true;
    if (this.#isTimed) this.#stepDeadline = this.elapsed + this.rules.stepTimeLimit;
    if (this.#isTimed && this.elapsed >= this.#timeLimit) this.interrupt('time');
    else this.events?.push({ type: 'stepStart', step: this.step });
  }

  /** Returns why there is to be no further step, if there is not. */
  closeStep(): 'steps' | 'chance' | undefined {
    this.events?.push({ type: 'stepEnd', step: this.step });
    this.isStepOpen = false;
    if (++this.step >= this.roster.nSteps) return 'steps';
    if (this.rules.pEnd === 0) return undefined;
    this.#chance ??= this.settings.rng.stream('end');
    return this.#chance.next() < this.rules.pEnd ? 'chance' : undefined;
  }

  /** The next turn is that party's, with a limit of its own. */
  giveTurn(party: number): void {
    this.party = party;
    this.#turnDeadline = undefined;
  }

  /** Starts or resumes a turn. Returns false if the session is over. */
  openTurn(): boolean {
    if (this.#isTimed) this.#checkDeadline(true);
    return this.reason === undefined;
  }

  /** To be called when a party has answered. Returns false if the session is over, or ends because it took too long. */
  isInTime(): boolean {
    if (this.#isTimed) this.#checkDeadline(false);
    return this.reason === undefined;
  }

  /** The time by that party's own limits. */
  timeOf(party: number, step: number): Time {
    return { step, relativeTime: this.relativeTime(party, step), elapsed: this.elapsed };
  }

  relativeTime(party: number, step: number): number {
    const seat = this.roster.seats[party]!;
    if (!hasDeadline(seat)) return Math.min(1, (step + 1) / (this.settings.expectedSteps + 1));
    const byStep = (step + 1) / (seat.nSteps + 1);
    return this.#isTimed ? Math.min(1, Math.max(byStep, this.elapsed / seat.timeLimit)) : byStep;
  }

  endingOf(party: number, reason: EndReason): Ending<O> {
    const { step, elapsed } = this;
    return {
      status: STATUS_OF[reason],
      reason,
      agreement: this.agreement,
      endedBy: this.#shownEnder(reason),
      step,
      relativeTime: this.relativeTime(party, step),
      elapsed,
    };
  }

  /** Sends the data of the move that `play` makes for the party whose turn it is. */
  sendWith(move: Message['move'], data: Data, play: () => void): void {
    const { step, party, events } = this;
    const message: Message = { step, party, move, data, nOffers: this.offers.length };
    this.messages ??= new MessageLog();
    this.messages.list.push(message);
    const next = events?.push({ type: 'message', ...message }) ?? 0;
    play();
    if (events?.[next]?.type === move) Object.assign(events[next], { data });
  }

  /** Adds to a party's state the messages that it has not had a turn to read. */
  withMessages(state: State<O>, party: number): State<O> {
    const messages = this.messages?.unread(party, this.rules);
    return messages?.length ? Object.assign(state, { messages }) : state;
  }

  /** Ends the session for a limit, or from outside. */
  interrupt(reason: Interruption | 'steps' | 'chance'): void {
    const { roster, rules } = this;
    if (reason === 'steps') this.end(reason, roster.ownerOf('nSteps', rules.nSteps));
    else if (reason !== 'time') this.end(reason, reason === 'turnTime' ? this.party : null);
    else this.end(reason, roster.ownerOf('timeLimit', Math.min(rules.timeLimit, rules.hiddenTimeLimit)));
  }

  /** The first reason stands. */
  end(reason: EndReason, by: number | null, agreement: O | null = null): void {
    if (this.reason !== undefined) return;
    this.reason = reason;
    this.endedBy = by;
    this.agreement = agreement;
  }

  /** To be called when the roster has changed. */
  reviewLimits(): void {
    this.#timeLimit = Math.min(this.roster.timeLimit, this.rules.hiddenTimeLimit);
    this.#isTimed = this.roster.countsSeconds || Math.min(this.#timeLimit, this.rules.stepTimeLimit) < Infinity;
  }

  /** An answer right on the deadline counts, but no turn opens then. */
  #checkDeadline(isOpening: boolean): void {
    if (this.reason !== undefined) return;
    this.elapsed = this.stopwatch.read();
    this.#turnDeadline ??= this.elapsed + this.roster.seats[this.party]!.turnTimeLimit;
    if (isOpening ? this.elapsed >= this.deadline : this.elapsed > this.deadline) this.interrupt(this.nearestLimit);
  }

  /** Whose deadline it was is private. */
  #shownEnder(reason: EndReason): number | null {
    const { hideProposer, hideAcceptances } = this.rules;
    const isHidden =
      hideProposer || reason === 'steps' || reason === 'time' || (reason === 'accepted' && hideAcceptances);
    return isHidden ? null : this.endedBy;
  }
}
