import type { Outcome, Seed } from '@counteroffer/core';
import { show } from '@counteroffer/core/internal';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import { mapping, type Ufun } from '@counteroffer/preferences';
import {
  createSession,
  type Party,
  runSessions,
  type Session,
  type SessionEvent,
  type SessionOptions,
  type Strategy,
} from '@counteroffer/sao';
import { NEEDS_ONLY_END, SHARED } from '@counteroffer/sao/internal';
import type { Bargainer, Guard } from '../agents/guard.ts';
import type { Statistics } from '../records/statistics.ts';
import type { Terms } from '../terms.ts';

export type SessionRules = Pick<
  SessionOptions,
  'nSteps' | 'maxWait' | 'timeLimit' | 'turnTimeLimit' | 'clock' | 'endOnNoResponse'
>;

/** What a session is told of preferences: nothing. They stay with the agents, behind their guards. */
export function blankUfun<O extends Outcome>(space: OutcomeSpace<O>): Ufun<O> {
  return mapping(space, { utilities: () => 0 });
}

/** An agent's seat in a session, behind its guard. */
export function partyOf<O extends Outcome>(guard: Guard, bargainer: Bargainer<O>, blank: Ufun<O>): Party<O> {
  return guardedParty(guard, (context) => guard.negotiator(context, bargainer), blank);
}

/** A seat whose negotiators `create` makes through the guard. */
export function guardedParty<O extends Outcome>(guard: Guard, create: Strategy<O>['create'], blank: Ufun<O>): Party<O> {
  // Its moves hang on the world, so the session cannot be replayed alone, and need keep no log.
  const strategy = { name: guard.agent, create, [SHARED]: true };
  return { ufun: blank, strategy };
}

/** Two agents about to negotiate. The first makes the first offer. */
export interface Meeting<O extends Outcome = Terms> {
  readonly guards: readonly [Guard, Guard];
  readonly parties: readonly [Party<O>, Party<O>];
  /** Called as soon as the session is over. */
  onEnd(agreement: O | null): void;
}

/** A meeting as an ordinary session, which a fault ends, as by default does making no offer. */
export function sessionOf<O extends Outcome>(
  { guards, parties, onEnd }: Meeting<O>,
  rules: SessionRules,
  seed: Seed,
  statistics: Statistics,
): Session<O> {
  function onEvent(event: SessionEvent<O>): void {
    if (event.type !== 'end') return;
    const { faults, offers, agreement } = event.result;
    for (const { party, cause } of faults) {
      guards[party]!.blame(`negotiating with ${show(guards[1 - party]!.agent)}`, cause);
    }
    statistics.add('offers', offers.length);
    onEnd(agreement);
  }
  return createSession<O>({
    parties,
    nSteps: rules.nSteps,
    maxWait: rules.maxWait,
    timeLimit: rules.timeLimit,
    turnTimeLimit: rules.turnTimeLimit,
    clock: rules.clock,
    seed,
    endOnNoResponse: rules.endOnNoResponse ?? true,
    onFault: 'end',
    onEvent: Object.assign(onEvent, { [NEEDS_ONLY_END]: true }),
  });
}

/** The negotiations that open with a day and end within it. */
export class OpenNegotiations {
  readonly #statistics: Statistics;
  readonly #seed: Seed;
  #sessions: Session<Terms>[] = [];

  constructor(statistics: Statistics, seed: Seed) {
    this.#statistics = statistics;
    this.#seed = seed;
  }

  open(day: number, rules: SessionRules, meeting: Meeting): Session<Terms> {
    const session = sessionOf(meeting, rules, `${this.#seed}/${day}/${this.#sessions.length}`, this.#statistics);
    this.#sessions.push(session);
    this.#statistics.add('negotiations');
    return session;
  }

  /** Runs all to their end, a step of each in turn. */
  finish(day: number, isShuffled: boolean): void {
    runSessions(this.#sessions, { order: isShuffled ? 'shuffled' : 'roundRobin', seed: `${this.#seed}/${day}` });
    this.clear();
  }

  clear(): void {
    this.#sessions = [];
  }

  /** Plays one turn of each. Those that wait are asked again, until they move or time out. */
  turn(): void {
    let pending = this.#sessions;
    while (pending.length > 0) pending = pending.filter((session) => session.turn() && session.waits > 0);
  }
}
