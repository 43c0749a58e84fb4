import type { Outcome, Rng } from '@counteroffer/core';
import { checkBoolean, checkChoice, checkFunction, invalidOption } from '@counteroffer/core/internal';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import type { Offer } from '@counteroffer/sao';
import { disown, isPromise, type Lifecycle, type Timeline, untilDeadline } from '@counteroffer/sao/internal';
import { CALL, PROPOSE, type Question, RESPOND } from './questions.ts';
import { awaitedReply, pausedReply, ReadyReply } from './replies.ts';
import { MEDIATOR, type OfferingRule, type ProtocolReply, type ProtocolSession } from './session.ts';
import { Trace } from './trace.ts';

/** Puts a protocol's questions to the parties, within the session's limits, and turns what they throw into faults. */
export class RunningSession implements ProtocolSession {
  readonly space: OutcomeSpace;
  readonly nParties: number;
  readonly rng: Rng;
  readonly #lifecycle: Lifecycle<Outcome>;
  readonly #timeline: Timeline<Outcome>;
  readonly #trace: Trace;
  readonly #maxSteps: number;
  readonly #canAwait: boolean;
  /** The driver opens the first step, so that a question may come before `nextStep`. */
  #hasStepped = false;
  #lastStepReason: 'steps' | 'chance' | undefined;

  constructor(lifecycle: Lifecycle<Outcome>, maxSteps: number, canAwait: boolean) {
    this.space = lifecycle.settings.space;
    this.nParties = lifecycle.settings.seats.length;
    this.rng = lifecycle.settings.rng.stream('protocol');
    this.#lifecycle = lifecycle;
    this.#timeline = lifecycle.protocol;
    this.#trace = new Trace(lifecycle);
    this.#maxSteps = maxSteps;
    this.#canAwait = canAwait;
  }

  get step(): number {
    return this.#timeline.step;
  }

  get relativeTime(): number {
    const timeline = this.#timeline;
    return Math.max(...timeline.roster.order.map((party) => timeline.relativeTime(party, timeline.step)));
  }

  get secondsLeft(): number {
    const { roster, elapsed } = this.#timeline;
    return Math.max(0, roster.timeLimit - elapsed);
  }

  nextStep(): boolean {
    const timeline = this.#timeline;
    if (timeline.reason !== undefined || this.#lastStepReason !== undefined) return false;
    if (this.#hasStepped) {
      this.#lastStepReason = timeline.closeStep() ?? (timeline.step >= this.#maxSteps ? 'steps' : undefined);
      this.#lifecycle.tell();
      if (this.#lastStepReason !== undefined) return false;
      this.#lifecycle.openStep();
    }
    this.#hasStepped = true;
    return timeline.reason === undefined;
  }

  propose(party: number, rule?: OfferingRule): ProtocolReply<Offer | null> {
    if (rule !== undefined) checkFunction('session.propose: the rule', rule);
    return this.#ask(this.#checkParty(party), PROPOSE, rule);
  }

  respond(party: number, offer: Offer): ProtocolReply<boolean> {
    // A wrong offer is the protocol's mistake, and must not pass for the party's.
    this.#trace.indexOf(offer);
    return this.#ask(this.#checkParty(party), RESPOND, offer);
  }

  ask<T>(party: number, method: string, fields: object, check: (answer: unknown) => T): ProtocolReply<T | null> {
    checkFunction('session.ask: check', check);
    const negotiator = this.#lifecycle.negotiators[this.#checkParty(party)];
    if (negotiator === undefined || Reflect.get(negotiator, method) === undefined) return this.#reply(null);
    return this.#ask(party, CALL, { method, fields, check }) as ProtocolReply<T | null>;
  }

  offer(party: number, outcome: Outcome): Offer {
    const offer = this.#trace.addOffer(
      party === MEDIATOR ? party : this.#checkParty(party),
      this.space.validate(outcome),
    );
    this.#lifecycle.tell();
    return offer;
  }

  answer(party: number, offer: Offer, accepts: boolean): boolean {
    this.#trace.indexOf(offer);
    checkBoolean('session.answer: accepts', accepts);
    const isAccepted = this.#trace.addResponse(this.#checkParty(party), offer, accepts);
    this.#lifecycle.tell();
    return isAccepted;
  }

  end(reason: 'walkedAway' | 'noResponse', party?: number): null {
    checkChoice('session.end: the reason', reason, ['walkedAway', 'noResponse']);
    this.#timeline.end(reason, party === undefined ? null : this.#checkParty(party));
    return null;
  }

  /** Ends the session with what `play` has returned. No deal breaks a private constraint, whatever the protocol. */
  conclude(returned: unknown): void {
    const timeline = this.#timeline;
    if (returned === null) {
      if (this.#lastStepReason === undefined) timeline.end('noResponse', null);
      else timeline.interrupt(this.#lastStepReason);
      return;
    }
    if (typeof returned !== 'object') throw invalidOption('What play returns', 'an outcome or null', returned);
    const agreement = this.space.validate(returned);
    const objector = timeline.roster.seats.findIndex(({ ufun }) => ufun.forbids(agreement));
    if (objector >= 0) timeline.end('walkedAway', objector);
    else timeline.end('accepted', null, agreement);
  }

  #ask<About, T>(party: number, question: Question<About, T>, about: About): ProtocolReply<T> {
    const timeline = this.#timeline;
    timeline.giveTurn(party);
    if (!timeline.openTurn()) return pausedReply(question.skipped);
    let answer: unknown;
    try {
      answer = question.put(this.#lifecycle.negotiators[party]!, party, about, this.#trace);
    } catch (cause) {
      return this.#reply(this.#fail(party, cause, question.skipped));
    }
    if (typeof answer === 'object' && isPromise(answer)) return this.#await(answer, party, question, about);
    return this.#reply(this.#take(answer, party, question, about));
  }

  #await<About, T>(
    answer: PromiseLike<unknown>,
    party: number,
    question: Question<About, T>,
    about: About,
  ): ProtocolReply<T> {
    if (!this.#canAwait) {
      disown(answer);
      this.#lifecycle.faults.refuseWaiting(party, `${question.method(about)} returned a promise`);
      return pausedReply(question.skipped);
    }
    return awaitedReply(
      untilDeadline(answer, this.#lifecycle).then(
        (settled) => this.#take(settled, party, question, about),
        (cause) => this.#fail(party, cause, question.skipped),
      ),
    );
  }

  #take<About, T>(answer: unknown, party: number, question: Question<About, T>, about: About): T {
    if (!this.#timeline.isInTime()) return question.skipped;
    try {
      return question.take(answer, party, about, this.#trace);
    } catch (cause) {
      return this.#fail(party, cause, question.skipped);
    }
  }

  #fail<T>(party: number, cause: unknown, skipped: T): T {
    if (this.#timeline.isInTime() && this.#lifecycle.faults.inTurn(party, cause)) this.#trace.pass(party);
    return skipped;
  }

  /** A driver that can await gets a look at every turn, so that a signal can reach it. */
  #reply<T>(value: T): ProtocolReply<T> {
    this.#lifecycle.tell();
    return this.#canAwait || this.#timeline.reason !== undefined ? pausedReply(value) : new ReadyReply(value);
  }

  #checkParty(party: number): number {
    if (party >>> 0 === party && party < this.nParties) return party;
    throw invalidOption('The party', `an index from 0 to ${this.nParties - 1}`, party);
  }
}
