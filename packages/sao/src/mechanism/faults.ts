import { CounterofferError } from '@counteroffer/core';
import { messageOf, show } from '@counteroffer/core/internal';
import type { Fault } from './result.ts';
import { type CheckedRules, partyLabel } from './settings.ts';

/** What `Faults` needs of a protocol. */
export interface FaultTarget {
  readonly step: number;
  readonly roster: { readonly seats: readonly { readonly name?: string }[] };
  readonly events?: { push(event: { readonly type: 'fault' } & Fault): unknown };
  end(reason: 'fault', party: number): void;
}

interface FaultSettings {
  readonly name: string | undefined;
  readonly rules: Pick<CheckedRules, 'onFault'>;
}

/** Turns what negotiators throw into a session's faults, and does with each what `onFault` says. */
export class Faults {
  readonly list: Fault[] = [];
  /** Where to mark each fault in a callback, if anywhere. */
  marks: { push(mark: 'callbackFault'): unknown } | undefined;
  readonly #settings: FaultSettings;
  readonly #protocol: FaultTarget;
  /** An error to throw once everyone has heard of the end. */
  #pending: { readonly error: unknown } | undefined;

  constructor(settings: FaultSettings, protocol: FaultTarget) {
    this.#settings = settings;
    this.#protocol = protocol;
  }

  /** There is no negotiator whose turns could be skipped, so this always ends the session. */
  inSetUp(party: number, cause: unknown): void {
    this.#record(party, 'while being set up', cause);
    this.#protocol.end('fault', party);
  }

  /** Returns whether the session goes on, with the turn skipped. */
  inTurn(party: number, cause: unknown): boolean {
    return this.#endUnlessSkipped(party, `in step ${this.#protocol.step}`, cause);
  }

  inCallback(party: number, when: string, cause: unknown): void {
    this.marks?.push('callbackFault');
    this.#endUnlessSkipped(party, when, cause);
  }

  /** The session is over by then, so under 'throw' this throws at once. */
  inTearDown(party: number, cause: unknown): void {
    const fault = this.#record(party, 'while being torn down', cause);
    if (this.#settings.rules.onFault === 'throw') throw errorOf(fault);
  }

  /** For a promise that nobody can await. No setting of `onFault` hides this, as it is a mistake in how the session is run. */
  refuseWaiting(party: number, problem: string): void {
    const mend = 'Use negotiateAsync, session.runAsync or resumeSessionAsync.';
    const cause = new CounterofferError('negotiator-fault', `${problem}. ${mend}`);
    this.throwLater(errorOf(this.#record(party, `in step ${this.#protocol.step}`, cause)));
    this.#protocol.end('fault', party);
  }

  /** The first error stands. */
  throwLater(error: unknown): void {
    this.#pending ??= { error };
  }

  /** To be called once everyone has heard of the end. */
  throwPending(): void {
    if (this.#pending !== undefined) throw this.#pending.error;
  }

  #endUnlessSkipped(party: number, when: string, cause: unknown): boolean {
    this.#record(party, when, cause);
    const isSkipped = this.#settings.rules.onFault === 'skip';
    if (!isSkipped) this.#protocol.end('fault', party);
    return isSkipped;
  }

  #record(party: number, when: string, cause: unknown): Fault {
    const { step, roster, events } = this.#protocol;
    const { name, rules } = this.#settings;
    const where = name === undefined ? '' : ` of ${show(name)}`;
    const message = `Party ${partyLabel(roster.seats[party]!, party)}${where} failed ${when}: ${messageOf(cause)}`;
    const fault = { step, party, message, cause };
    this.list.push(fault);
    events?.push({ type: 'fault', ...fault });
    if (rules.onFault === 'throw') this.throwLater(errorOf(fault));
    return fault;
  }
}

function errorOf({ message, cause }: Fault): CounterofferError {
  return new CounterofferError('negotiator-fault', message, { cause });
}
