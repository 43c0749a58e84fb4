import { CounterofferError, createRng, type Outcome, type Seed } from '@counteroffer/core';
import { runSessions, type Session, stepSessions } from '@counteroffer/sao';
import type { Statistics } from '../records/statistics.ts';
import { undrafted } from '../state/state-store.ts';
import { type Meeting, type SessionRules, sessionOf } from './negotiations.ts';

/** Keeps negotiations that are run from the callbacks of others within the stack. */
const MOST_NESTED = 16;

/** A session, and how to make it again. As an instance of a class, it is neither copied nor rolled back with the state. */
class Running {
  readonly agents: readonly string[];
  readonly #open: () => Session;
  session: Session;

  constructor(agents: readonly string[], open: () => Session) {
    this.agents = agents;
    this.#open = open;
    this.session = open();
  }

  /** If it has moved on since it had these offers, seats new negotiators and makes those offers for them. */
  rewind(offers: readonly Outcome[]): void {
    const made = this.session.offers;
    const isSame = made.length === offers.length && made.every(({ outcome }, at) => outcome === offers[at]);
    if (isSame && isRunning(this)) return;
    this.session = this.#open();
    for (const offer of offers) this.session.play(offer);
  }
}

/** The part of a game's state that holds its negotiations. */
export interface RequestedState {
  /** Each with its offers as of the last time that it could move. */
  open: { readonly running: Running; readonly offers: readonly Outcome[] }[];
  nOpened: number;
  nPasses: number;
}

export function noNegotiations(): RequestedState {
  return { open: [], nOpened: 0, nPasses: 0 };
}

/**
 * Negotiations that agents ask for at any time, and that may last over days. Which are open, and their offers, are in
 * the state. So a rollback drops those opened since its bookmark, and takes the others up where they stood.
 */
export class RequestedNegotiations {
  readonly #state: () => RequestedState;
  readonly #statistics: Statistics;
  readonly #seed: Seed;
  #depth = 0;

  constructor(state: () => RequestedState, statistics: Statistics, seed: Seed) {
    this.#state = state;
    this.#statistics = statistics;
    this.#seed = seed;
  }

  /** Opens one, which first moves in the next pass or, with `playsFirstStep`, at once. */
  open<O extends Outcome>(rules: SessionRules, meeting: Meeting<O>, playsFirstStep = false): void {
    const running = this.#start(rules, meeting);
    if (playsFirstStep && this.#depth < MOST_NESTED) this.#nested(() => running.session.step());
    if (isRunning(running)) this.#state().open.push({ running, offers: offersOf(running) });
  }

  /** Gives each open one a step, in a new order each pass. Those that open meanwhile join at the next pass. */
  advance(nPasses: number): void {
    for (let pass = 0; pass < nPasses; pass++) {
      const sessions = this.#prune().map(({ session }) => session);
      if (sessions.length === 0) break;
      stepSessions(createRng(`${this.#seed}/pass/${this.#state().nPasses++}`).shuffle(sessions));
    }
    this.#record();
  }

  /** Runs those that are open to their end, a step of each in turn. Those that open meanwhile wait. */
  finishOpen(): void {
    runSessions(this.#prune().map(({ session }) => session));
    this.#record();
  }

  /** Throws if `runNow` would, so that a request can be refused before anyone hears of it. */
  expectRoomToRun(): void {
    if (this.#depth < MOST_NESTED) return;
    throw new CounterofferError('too-large', `At most ${MOST_NESTED} negotiations can be run one inside another.`);
  }

  /** Runs these together to their end, whatever else is under way. */
  runNow<O extends Outcome>(rules: SessionRules, meetings: readonly Meeting<O>[]): void {
    this.expectRoomToRun();
    this.#nested(() => runSessions(meetings.map((meeting) => this.#start(rules, meeting).session)));
  }

  /** Ends all open ones of an agent, without agreement. */
  cancelFor(agent: string): void {
    for (const { agents, session } of this.#prune()) if (agents.includes(agent)) session.cancel();
    this.#prune();
  }

  /** To be called after a rollback: takes the open ones back to where the state has them. */
  rewind(): void {
    for (const { running, offers } of [...this.#state().open]) running.rewind(offers.map(undrafted));
    this.#prune();
  }

  #start<O extends Outcome>(rules: SessionRules, meeting: Meeting<O>): Running {
    const seed = `${this.#seed}/requested/${this.#state().nOpened++}`;
    this.#statistics.add('negotiations');
    const agents = meeting.guards.map(({ agent }) => agent);
    return new Running(agents, () => sessionOf(meeting, rules, seed, this.#statistics) as unknown as Session);
  }

  #nested(run: () => unknown): void {
    this.#depth++;
    try {
      run();
    } finally {
      this.#depth--;
    }
  }

  /** Forgets those that are over, and returns the others. */
  #prune(): Running[] {
    const state = this.#state();
    state.open = state.open.filter(({ running }) => isRunning(running));
    return state.open.map(({ running }) => running);
  }

  /** Writes into the state how far each has come. */
  #record(): void {
    this.#state().open = this.#prune().map((running) => ({ running, offers: offersOf(running) }));
  }
}

function isRunning({ session }: Running): boolean {
  return session.status === 'running';
}

function offersOf({ session }: Running): Outcome[] {
  return session.offers.map(({ outcome }) => outcome);
}
