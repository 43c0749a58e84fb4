import type { Outcome, Rng, Time } from '@counteroffer/core';
import type { Ufun } from '@counteroffer/preferences';
import { type Ending, type EndReason, STATUS_OF } from './ending.ts';
import type { PartyEvent } from './events.ts';
import { MessageLog } from './message-log.ts';
import type { MoveWithData } from './negotiator.ts';
import { hasData, type Proposal, type Response, type State } from './negotiator.ts';
import type { Acceptance, Departure, Message, Offer, UfunChange } from './result.ts';
import { Roster } from './roster.ts';
import { type CheckedRules, hasDeadline, type Seat, type Settings } from './settings.ts';
import type { Stopwatch } from './stopwatch.ts';

/** Why a session can be stopped in the middle of a turn. */
export const INTERRUPTIONS = ['time', 'stepTime', 'turnTime', 'cancelled'] as const;
export type Interruption = (typeof INTERRUPTIONS)[number];

/**
 * The rules of stacked alternating offers, as a state machine that knows nothing of negotiators.
 * A driver opens a turn, asks the party whose turn it is, and feeds in its valid answers.
 */
export class Protocol<O extends Outcome> {
  readonly rules: CheckedRules;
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
  endedBy: number | null = null;
  hasStarted = false;
  isStepOpen = false;
  step = 0;
  elapsed = 0;
  /** Whose turn it is. */
  party = 0;
  /** What that party is to do next. */
  phase: 'respond' | 'propose' = 'propose';
  /** How often in a row that party has waited. */
  waits = 0;

  readonly #settings: Settings<O>;
  readonly #stopwatch: Stopwatch;
  #standing: Offer<O> | undefined;
  /** For each party, the number of the last offer that it stands behind. A new offer thus clears them all. */
  readonly #backs: number[];
  #nBackers = 0;
  /** Under `avoidUltimatum`, the opening offers so far, until one is drawn. */
  #openings: Offer<O>[] | undefined;
  #chance: Rng | undefined;
  #isTimed = false;
  /** The tightest of those present, or the hidden one. */
  #timeLimit = Infinity;
  #stepDeadline = Infinity;
  #turnDeadline: number | undefined;

  constructor(settings: Settings<O>, stopwatch: Stopwatch) {
    this.#settings = settings;
    this.rules = settings.rules;
    this.#stopwatch = stopwatch;
    this.roster = new Roster(settings.seats);
    this.#backs = settings.seats.map(() => -1);
    if (settings.rules.avoidUltimatum) this.#openings = [];
    this.#reviewLimits();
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
    // If nothing goes by seconds, one reading a step is fine enough; a reading costs a fifth of a turn.
    this.elapsed = this.#stopwatch.read();
    if (!this.hasStarted) this.events?.push({ type: 'start', step: 0 });
    this.hasStarted = true;
    this.isStepOpen = true;
    if (this.#isTimed) this.#stepDeadline = this.elapsed + this.rules.stepTimeLimit;
    if (this.#isTimed && this.elapsed >= this.#timeLimit) this.interrupt('time');
    else this.events?.push({ type: 'stepStart', step: this.step });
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

  state(party = this.party): State<O> {
    const standing = this.#standing;
    const state: State<O> = {
      step: this.step,
      relativeTime: this.#relativeTime(party, this.step),
      elapsed: this.elapsed,
      offer: standing === undefined ? null : standing.outcome,
      data: standing?.data,
      proposer: standing === undefined || this.rules.hideProposer ? null : standing.party,
      nAcceptances: this.rules.hideAcceptances ? null : this.#nBackers,
      alreadyAccepted: this.#isBacking(party),
    };
    const messages = this.messages?.unread(party, this.rules);
    return messages?.length ? Object.assign(state, { messages }) : state;
  }

  /** The time by that party's own limits. */
  timeOf(party: number, step: number): Time {
    return { step, relativeTime: this.#relativeTime(party, step), elapsed: this.elapsed };
  }

  endingOf(party: number, reason: EndReason): Ending<O> {
    const { step, elapsed } = this;
    const agreement = reason === 'accepted' ? this.#standing!.outcome : null;
    return {
      status: STATUS_OF[reason],
      reason,
      agreement,
      endedBy: this.#shownEnder(reason),
      step,
      relativeTime: this.#relativeTime(party, step),
      elapsed,
    };
  }

  respond(response: Response): void {
    if (response === 'reject') this.#reject();
    else if (response === 'accept') this.#accept();
    else if (response === 'noResponse') this.pass();
    else this.#stepBack(response);
  }

  propose(proposal: Proposal<O>): void {
    const { step, party } = this;
    if (proposal === null) this.pass();
    else if (typeof proposal === 'string') this.#stepBack(proposal);
    else this.#offer(hasData(proposal) ? { step, party, ...proposal } : { step, party, outcome: proposal });
  }

  /** Plays a response or a proposal that offers nothing, and sends its data. */
  send({ move: word, data }: MoveWithData): void {
    const { step, party, events } = this;
    const move = word === null || word === 'noResponse' ? 'pass' : word;
    const message: Message = { step, party, move, data, nOffers: this.offers.length };
    this.messages ??= new MessageLog();
    this.messages.list.push(message);
    const next = events?.push({ type: 'message', ...message }) ?? 0;
    // A second acceptance has no event unless it has something to say.
    if (move === 'accept' && this.#isBacking())
      events?.push({ type: move, step, party, outcome: this.#standing!.outcome });
    this.respond(word ?? 'noResponse');
    if (events?.[next]?.type === move) Object.assign(events[next], { data });
  }

  /** The party neither accepts nor offers; what is on the table stays. */
  pass(): void {
    this.events?.push({ type: 'pass', step: this.step, party: this.party });
    if (this.rules.endOnNoResponse) this.end('noResponse', this.party);
    else this.#nextTurn();
  }

  /** The newcomer moves last, and an offer on the table needs its acceptance too. */
  join(seat: Seat<O>): void {
    this.roster.add(seat);
    this.messages?.markRead(this.#backs.length);
    this.#backs.push(-1);
    this.#reviewLimits();
    this.events?.push({ type: 'join', step: this.step, party: this.#backs.length - 1 });
  }

  /** Clears the table, since a deal among fewer parties is not the one that was accepted. */
  leave(party: number): void {
    this.departures.push({ step: this.step, party });
    this.farewells[party] = { ...this.endingOf(party, 'left'), endedBy: party };
    this.events ??= [];
    this.events.push({ type: 'leave', step: this.step, party });
    this.roster.remove(party);
    this.#reviewLimits();
    this.#openings = this.#openings?.filter((opening) => opening.party !== party);
    this.#standing = undefined;
    this.#backs.fill(-1);
    this.#nBackers = 0;
    this.phase = 'propose';
    if (this.roster.order.length < 2) this.end('left', party);
    else if (party === this.party) this.#nextTurn();
  }

  /** The party no longer stands behind an offer that has become irrational, so that no such deal is made unasked. */
  setUfun(party: number, ufun: Ufun<O>): void {
    this.ufunChanges ??= [];
    this.ufunChanges.push({ step: this.step, party, nOffers: this.offers.length });
    this.roster.setUfun(party, ufun);
    this.#reviewLimits();
    const isRational = ({ outcome }: Offer<O>) => ufun.isRational(outcome, this.timeOf(party, this.step));
    this.#openings = this.#openings?.filter((opening) => opening.party !== party || isRational(opening));
    if (this.#isBacking(party) && !isRational(this.#standing!)) this.#withdraw(party);
  }

  interrupt(reason: Interruption): void {
    const shared = Math.min(this.rules.timeLimit, this.rules.hiddenTimeLimit);
    const owner = reason === 'time' ? this.roster.ownerOf('timeLimit', shared) : null;
    this.end(reason, reason === 'turnTime' ? this.party : owner);
  }

  /** The first reason stands. */
  end(reason: EndReason, by: number | null): void {
    if (this.reason !== undefined) return;
    this.reason = reason;
    this.endedBy = by;
  }

  #offer(offer: Offer<O>): void {
    if (this.#openings !== undefined) this.#openings.push(offer);
    else if (this.rules.allowOfferingRejected || !this.#repeatsRejected(offer)) this.#table(offer);
    else {
      this.pass();
      return;
    }
    this.#nextTurn();
  }

  #repeatsRejected({ party, outcome }: Offer<O>): boolean {
    const { space } = this.#settings;
    const standing = this.#standing;
    return standing !== undefined && standing.party !== party && space.key(standing.outcome) === space.key(outcome);
  }

  #table(offer: Offer<O>): void {
    this.#standing = offer;
    this.offers.push(offer);
    this.events?.push({ type: 'offer', ...offer });
    this.#nBackers = 0;
    if (this.rules.offeringIsAccepting) this.#back();
  }

  #accept(): void {
    const { step, party } = this;
    if (!this.#isBacking()) {
      this.#back();
      this.acceptances.push({ step, party, offer: this.offers.length - 1 });
      this.events?.push({ type: 'accept', step, party, outcome: this.#standing!.outcome });
    }
    if (this.#nBackers === this.roster.order.length) this.end('accepted', party);
    else this.#nextTurn();
  }

  #reject(): void {
    if (this.#isBacking()) this.#withdraw(this.party);
    this.events?.push({ type: 'reject', step: this.step, party: this.party, outcome: this.#standing!.outcome });
    this.phase = 'propose';
  }

  #stepBack(move: 'wait' | 'leave' | 'end'): void {
    if (move === 'leave') this.leave(this.party);
    else if (move === 'end') this.end('walkedAway', this.party);
    else {
      this.events?.push({ type: 'wait', step: this.step, party: this.party });
      if (++this.waits > this.rules.maxWait) this.end('waiting', this.party);
    }
  }

  #back(): void {
    this.#backs[this.party] = this.offers.length;
    this.#nBackers++;
  }

  #withdraw(party: number): void {
    this.#backs[party] = -1;
    this.#nBackers--;
  }

  #isBacking(party = this.party): boolean {
    return this.#backs[party] === this.offers.length;
  }

  #nextTurn(): void {
    this.messages?.markRead(this.party);
    this.#advance();
  }

  #advance(): void {
    const isNewRound = this.roster.advance();
    this.party = this.roster.mover;
    this.phase = this.#standing === undefined ? 'propose' : 'respond';
    this.waits = 0;
    this.#turnDeadline = undefined;
    if (this.#openings !== undefined) {
      if (isNewRound) this.#drawOpening(this.#openings);
    } else if ((isNewRound || this.rules.oneOfferPerStep) && this.isStepOpen) this.#nextStep();
  }

  #drawOpening(openings: readonly Offer<O>[]): void {
    if (openings.length === 0) {
      this.#nextStep();
      return;
    }
    const opening = this.#settings.rng.stream('opening').pick(openings);
    this.#openings = undefined;
    this.roster.startWith(opening.party);
    this.party = opening.party;
    this.#table(opening);
    this.#advance();
  }

  #nextStep(): void {
    this.events?.push({ type: 'stepEnd', step: this.step });
    this.isStepOpen = false;
    if (++this.step >= this.roster.nSteps) this.end('steps', this.roster.ownerOf('nSteps', this.rules.nSteps));
    else if (this.rules.pEnd > 0) {
      this.#chance ??= this.#settings.rng.stream('end');
      if (this.#chance.next() < this.rules.pEnd) this.end('chance', null);
    }
  }

  /** An answer right on the deadline counts, but no turn opens then. */
  #checkDeadline(isOpening: boolean): void {
    if (this.reason !== undefined) return;
    this.elapsed = this.#stopwatch.read();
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

  #reviewLimits(): void {
    this.#timeLimit = Math.min(this.roster.timeLimit, this.rules.hiddenTimeLimit);
    this.#isTimed = this.roster.countsSeconds || Math.min(this.#timeLimit, this.rules.stepTimeLimit) < Infinity;
  }

  #relativeTime(party: number, step: number): number {
    const seat = this.roster.seats[party]!;
    if (!hasDeadline(seat)) return Math.min(1, (step + 1) / (this.#settings.expectedSteps + 1));
    const byStep = (step + 1) / (seat.nSteps + 1);
    return this.#isTimed ? Math.min(1, Math.max(byStep, this.elapsed / seat.timeLimit)) : byStep;
  }
}
