import { CounterofferError, type Outcome } from '@counteroffer/core';
import {
  checkBoolean,
  checkChoice,
  checkFunction,
  checkOptions,
  checkStrayOptions,
  invalidOption,
  show,
  showList,
} from '@counteroffer/core/internal';
import type { Ufun } from '@counteroffer/preferences';
import { checkUfun } from '@counteroffer/preferences/internal';
import type { Party } from '../mechanism/options.ts';
import { isOutside } from '../mechanism/outside.ts';
import { vacancyOf } from '../mechanism/seat-hooks.ts';
import type { Strategy } from '../mechanism/strategy.ts';
import type {
  ControllerContext,
  ControllerOptions,
  ControllerRules,
  LiveThread,
  SeatOptions,
  ThreadAgreement,
  ThreadStatus,
} from './thread.ts';
import { Threads } from './threads.ts';

/** The options of every controller, but for the ufun, which the trading ones do not take. */
export const COMMON_OPTIONS = ['name', 'seed', 'keepFinished', 'mayJoin'] as const;

/** What tells one kind of controller from another. */
interface Kind<O extends Outcome, C> {
  readonly name: string;
  /** What its seats take besides an id and a context. */
  readonly seatOptions: readonly ('ufun' | 'strategy' | 'space')[];
  readonly ufunOf?: (seat: SeatOptions<O, C>) => Ufun<O>;
  readonly setUp: (threads: Threads<O, C>) => ControllerRules<O, C>;
}

/** One decision maker in several negotiations. Unlike a strategy, it remembers: use one for each job, or reset it. */
export class Controller<O extends Outcome = Outcome, C = unknown> {
  readonly #options: ControllerOptions<O, C>;
  readonly #kind: Kind<O, C>;
  readonly #seats = new WeakSet<object>();
  #threads: Threads<O, C>;

  /** @internal */
  constructor(options: ControllerOptions<O, C>, kind: Kind<O, C>) {
    const { ufun, name, seed, keepFinished = false, mayJoin } = options;
    const seatsBringUfuns = kind.ufunOf !== undefined || kind.seatOptions.includes('ufun');
    if (ufun !== undefined || !seatsBringUfuns) checkUfun(kind.name, ufun);
    if (mayJoin !== undefined) checkFunction(`${kind.name}: mayJoin`, mayJoin);
    checkBoolean(`${kind.name}: keepFinished`, keepFinished);
    this.#options = { ufun, name, seed, keepFinished, mayJoin };
    this.#kind = kind;
    this.#threads = new Threads(this.#options, kind.setUp);
  }

  /** Its deals so far, in the order in which they were made. */
  get agreements(): ThreadAgreement<O, C>[] {
    return [...this.#threads.agreements];
  }

  /** Opens a thread, and returns the party that plays it: put it among the `parties` of one session. */
  seat(options: SeatOptions<O, C> = {}): Party<O> {
    checkStrayOptions('seat', arguments, 1);
    const label = `A seat of ${this.#kind.name}`;
    checkOptions(label, options, ['id', 'context', ...this.#kind.seatOptions]);
    const ufun = this.#kind.ufunOf?.(options) ?? options.ufun ?? this.#options.ufun;
    if (ufun === undefined) {
      throw new CounterofferError('invalid-option', `${label} needs a ufun, as the controller has none.`);
    }
    checkUfun(label, ufun);
    if (options.strategy !== undefined) checkStrategyOption(`${label}: strategy`, options.strategy);
    const { party } = this.#threads.add(ufun, options);
    this.#seats.add(party.strategy);
    return party;
  }

  /**
   * Finishes the thread of a seat for which no session is to come. A seat that a session has taken is left alone. One
   * whose `createSession`, `negotiate` or `join` threw is not waited for either, but the controller is idle only once
   * some thread has finished. Both kinds of unused seat can still be played later.
   */
  withdraw(seat: Party<O>): void {
    if (!this.#seats.has(seat?.strategy))
      throw invalidOption('The seat to withdraw', "from this controller's seat()", seat);
    vacancyOf(seat)!.withdraw();
  }

  /** Its threads, or those with a status. 'active' ones have joined a session and not finished. */
  threads(status?: ThreadStatus | 'active'): LiveThread<O, C>[] {
    checkStrayOptions('threads', arguments, 1);
    if (status === 'active') return [...this.#threads.active];
    const all = [...this.#threads.byId.values()];
    if (status === undefined) return all;
    checkChoice('The status', status, ['notStarted', 'running', 'finished', 'active']);
    return all.filter((thread) => thread.status === status);
  }

  /** The thread with that id. A finished one is known only under `keepFinished`. */
  thread(id: string): LiveThread<O, C> {
    const thread = this.#threads.byId.get(id);
    if (thread !== undefined) return thread;
    const known = showList([...this.#threads.byId.keys()]) || 'none';
    throw new CounterofferError('invalid-option', `The controller has no thread ${show(id)}. It has ${known}.`);
  }

  /** Makes it as new, random stream included. It leaves any session that is still running, on its next turn there. */
  reset(): void {
    checkStrayOptions('reset', arguments, 0);
    this.#threads.abandon();
    this.#threads = new Threads(this.#options, this.#kind.setUp);
  }
}

/**
 * A controller with rules of your own. Without any, it leaves each decision to the strategy of the thread's seat.
 * `setUp` runs once, and again on each reset, so its local variables are the controller's memory.
 */
export function createController<O extends Outcome = Outcome, C = unknown>(
  options: ControllerOptions<O, C> = {},
  setUp: (context: ControllerContext<NoInfer<O>, C>) => ControllerRules<NoInfer<O>, C> = delegate,
): Controller<O, C> {
  checkStrayOptions('createController', arguments, 2);
  checkOptions('createController', options, ['ufun', ...COMMON_OPTIONS]);
  checkFunction('createController: setUp', setUp);
  return new Controller(options, { name: 'createController', seatOptions: ['ufun', 'strategy'], setUp });
}

function delegate<O extends Outcome, C>(): ControllerRules<O, C> {
  return { join: (thread, context) => thread.strategy.create(context) };
}

export function checkStrategyOption<O extends Outcome>(label: string, strategy: Strategy<O> | Strategy): Strategy<O> {
  if (typeof strategy?.create === 'function' && !isOutside(strategy)) return strategy as Strategy<O>;
  throw invalidOption(label, 'a strategy that plays by itself, such as tough() with its parentheses', strategy);
}
