import type { Outcome } from '@counteroffer/core';
import { checkStrayOptions } from '@counteroffer/core/internal';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import type { Ufun } from '@counteroffer/preferences';
import type { Ending } from '../mechanism/ending.ts';
import type { State } from '../mechanism/negotiator.ts';
import type { Strategy } from '../mechanism/strategy.ts';
import type { LiveThread, Thread, ThreadStatus } from './thread.ts';

/** A thread as its controller keeps it. */
export class OwnThread<O extends Outcome, C> implements LiveThread<O, C> {
  readonly id: string;
  readonly context: C | undefined;
  ufun: Ufun<O>;
  readonly space: OutcomeSpace<O>;
  readonly strategy: Strategy<O>;
  status: ThreadStatus = 'notStarted';
  ending: Ending<O> | null = null;
  party: number | null = null;
  partyNames: readonly string[] | undefined;
  isEnded = false;
  readonly #withdraw: () => void;
  #readState: (() => State) | undefined;

  constructor(seat: Pick<Thread<O, C>, 'id' | 'context' | 'ufun' | 'strategy'>, withdraw: () => void) {
    this.id = seat.id;
    this.context = seat.context;
    this.ufun = seat.ufun;
    this.space = seat.ufun.space;
    this.strategy = seat.strategy;
    this.#withdraw = withdraw;
  }

  get state(): State<O> | null {
    return (this.#readState?.() as State<O> | undefined) ?? null;
  }

  end(): void {
    checkStrayOptions('end', arguments, 0);
    if (this.ending !== null) return;
    this.isEnded = true;
    this.#withdraw();
  }

  follow(readState: () => State): void {
    this.#readState = readState;
  }

  /** Lets go of the session, which a thread among the agreements would otherwise keep in memory. */
  finish(ending: Ending<O> | null): void {
    this.status = 'finished';
    this.ending = ending;
    this.#readState = undefined;
  }
}
