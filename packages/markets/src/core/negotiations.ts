import type { Seed } from '@counteroffer/core';
import { show } from '@counteroffer/core/internal';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import { mapping, type Ufun } from '@counteroffer/preferences';
import { createSession, type Party, runSessions, type Session, type SessionOptions } from '@counteroffer/sao';
import type { Guard } from './guard.ts';
import type { Statistics } from './statistics.ts';
import type { Terms } from './terms.ts';

export type SessionRules = Pick<SessionOptions, 'nSteps' | 'maxWait' | 'timeLimit' | 'turnTimeLimit' | 'clock'>;

/** What a session is told of preferences: nothing. They stay with the agents, behind their guards. */
export function blankUfun(space: OutcomeSpace<Terms>): Ufun<Terms> {
  return mapping(space, { utilities: () => 0 });
}

/** Two agents about to negotiate. The first makes the first offer. */
export interface Meeting {
  readonly guards: readonly [Guard, Guard];
  readonly parties: readonly [Party<Terms>, Party<Terms>];
  /** Called as soon as the session is over. */
  onEnd(agreement: Terms | null): void;
}

/** A day's negotiations, as ordinary sessions. A fault, or making no offer, ends the one in which it happens. */
export class OpenNegotiations {
  readonly #statistics: Statistics;
  readonly #seed: Seed;
  #sessions: Session<Terms>[] = [];

  constructor(statistics: Statistics, seed: Seed) {
    this.#statistics = statistics;
    this.#seed = seed;
  }

  open(day: number, rules: SessionRules, { guards, parties, onEnd }: Meeting): Session<Terms> {
    const session = createSession<Terms>({
      parties,
      nSteps: rules.nSteps,
      maxWait: rules.maxWait,
      timeLimit: rules.timeLimit,
      turnTimeLimit: rules.turnTimeLimit,
      clock: rules.clock,
      seed: `${this.#seed}/${day}/${this.#sessions.length}`,
      endOnNoResponse: true,
      onFault: 'end',
      onEvent: (event) => {
        if (event.type !== 'end') return;
        const { faults, offers, agreement } = event.result;
        for (const { party, cause } of faults) {
          guards[party]!.blame(`negotiating with ${show(guards[1 - party]!.agent)}`, cause);
        }
        this.#statistics.add('offers', offers.length);
        onEnd(agreement);
      },
    });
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
