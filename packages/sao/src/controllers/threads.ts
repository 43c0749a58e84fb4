import { CounterofferError, createRng, type Outcome, type Rng } from '@counteroffer/core';
import { checkBoolean, checkFunction, invalidOption, show } from '@counteroffer/core/internal';
import type { Ufun } from '@counteroffer/preferences';
import { passOnCallbacks } from '../mechanism/callbacks.ts';
import type { Ending } from '../mechanism/ending.ts';
import { checkNegotiator } from '../mechanism/moves.ts';
import type { Negotiator, NegotiatorContext } from '../mechanism/negotiator.ts';
import type { Party } from '../mechanism/options.ts';
import { SHARED, VACANCY, type Vacancy, WAITER, type Waiter } from '../mechanism/seat-hooks.ts';
import type { Strategy } from '../mechanism/strategy.ts';
import { OwnThread } from './own-thread.ts';
import type {
  ControllerContext,
  ControllerOptions,
  ControllerRules,
  LiveThread,
  SeatOptions,
  Thread,
  ThreadAgreement,
} from './thread.ts';

const PASSIVE: Strategy = { name: 'passive', create: () => ({ propose: () => null, respond: () => 'reject' }) };
const leave = () => 'leave' as const;

/** All that a controller knows between two resets. */
export class Threads<O extends Outcome, C> implements ControllerContext<O, C> {
  readonly rng: Rng;
  readonly active = new Set<LiveThread<O, C>>();
  readonly byId = new Map<string, LiveThread<O, C>>();
  readonly agreements: ThreadAgreement<O, C>[] = [];
  readonly #options: ControllerOptions<O, C>;
  readonly #rules: ControllerRules<O, C>;
  /** Threads whose seats can still be taken, withdrawn ones included. */
  readonly #vacant = new WeakSet<Thread<O, C>>();
  /** Threads that keep the controller from being idle. */
  readonly #awaited = new Set<Thread<O, C>>();
  /** Whether a thread has finished since the rules last heard that it is idle. */
  #hasNews = false;
  #nextId = 0;
  /** What every thread answers from now on, if anything. */
  #lastWord: 'end' | 'leave' | undefined;

  constructor(options: ControllerOptions<O, C>, setUp: (threads: Threads<O, C>) => ControllerRules<O, C>) {
    this.rng = createRng(options.seed ?? 0).stream('controller');
    this.#options = options;
    this.#rules = setUp(this);
    checkFunction("A controller's rule join", this.#rules?.join);
  }

  readonly endAll = (): void => {
    this.#lastWord ??= 'end';
  };

  /** Sessions that are still running lose this party on its next turn, and the rules hear no more. */
  abandon(): void {
    this.#lastWord = 'leave';
  }

  add(ufun: Ufun<O>, options: SeatOptions<O, C>): { thread: Thread<O, C>; party: Party<O> } {
    const { id = this.#freeId(), context, strategy = PASSIVE } = options;
    if (typeof id !== 'string') throw invalidOption("A seat's id", 'text', id);
    if ((this.byId.get(id)?.status ?? 'finished') !== 'finished') {
      throw new CounterofferError('invalid-option', `The controller already has a thread ${show(id)}.`);
    }
    const withdraw = () => {
      if (this.#vacant.has(thread) && thread.status !== 'finished') this.#finish(thread, null);
    };
    const thread: OwnThread<O, C> = new OwnThread({ id, context, ufun, strategy: strategy as Strategy<O> }, withdraw);
    this.byId.set(id, thread);
    this.#vacant.add(thread);
    this.#awaited.add(thread);
    const vacancy: Vacancy = {
      refuse: () => {
        if (this.#vacant.has(thread)) this.#stopAwaiting(thread);
      },
      withdraw,
      follow: (readState) => thread.follow(readState),
    };
    const seated = {
      name: 'controller',
      create: (given: NegotiatorContext<O>) => this.#take(thread, given),
      [SHARED]: true,
      [VACANCY]: vacancy,
    };
    return { thread, party: { name: this.#options.name, ufun, strategy: seated } };
  }

  /** Takes back for good a seat that the rules handed out, unless it has been taken. Returns whether it did. */
  recall(thread: Thread<O, C>): boolean {
    if (!this.#vacant.delete(thread)) return false;
    this.byId.delete(thread.id);
    this.#awaited.delete(thread);
    return true;
  }

  #freeId(): string {
    while (this.byId.has(String(this.#nextId))) this.#nextId++;
    return String(this.#nextId++);
  }

  #take(thread: OwnThread<O, C>, context: NegotiatorContext<O>): Negotiator<O> {
    if (!this.#vacant.delete(thread)) {
      const message = `The seat ${show(thread.id)} has been used. Take a new one from controller.seat() for each session.`;
      throw new CounterofferError('invalid-option', message);
    }
    // A session has come after all, if the seat was refused or withdrawn.
    thread.status = 'notStarted';
    thread.party = context.party;
    thread.partyNames = context.partyNames;
    if (!this.byId.has(thread.id)) this.byId.set(thread.id, thread);
    this.#awaited.add(thread);
    try {
      const mayJoin = this.#lastWord !== 'leave' && (this.#options.mayJoin ?? (() => true))(thread, context);
      if (!checkBoolean('The result of mayJoin', mayJoin)) {
        return { propose: leave, respond: leave, onEnd: (ending) => this.#finish(thread, ending) };
      }
      this.active.add(thread);
      return this.#watch(thread, checkNegotiator(this.#rules.join(thread, context)));
    } catch (cause) {
      this.#finish(thread, null);
      throw cause;
    }
  }

  #watch(thread: OwnThread<O, C>, inner: Negotiator<O> & { [WAITER]?: Waiter }): typeof inner {
    const isKept = () => this.#lastWord !== 'leave';
    const watched: typeof inner = {
      [WAITER]: inner[WAITER],
      propose: (state) => this.#lastWord ?? (thread.isEnded ? 'end' : inner.propose(state)),
      respond: (state) => this.#lastWord ?? (thread.isEnded ? 'end' : inner.respond(state)),
      onStart(time) {
        thread.status = 'running';
        if (isKept()) inner.onStart?.(time);
      },
      onEnd: (ending) => this.#finish(thread, ending, inner),
    };
    if (inner.onUfunChange !== undefined) {
      watched.onUfunChange = (ufuns, time) => {
        thread.ufun = ufuns.ufun;
        if (isKept()) inner.onUfunChange!(ufuns, time);
      };
    }
    return passOnCallbacks(inner, watched, isKept);
  }

  #finish(thread: OwnThread<O, C>, ending: Ending<O> | null, inner?: Negotiator<O>): void {
    thread.finish(ending);
    if (this.#lastWord === 'leave') return;
    this.active.delete(thread);
    if (!this.#options.keepFinished && this.byId.get(thread.id) === thread) this.byId.delete(thread.id);
    if (ending?.agreement) this.agreements.push({ thread, outcome: ending.agreement });
    try {
      inner?.onEnd?.(ending!);
    } finally {
      this.#hasNews = true;
      this.#stopAwaiting(thread);
    }
  }

  #stopAwaiting(thread: Thread<O, C>): void {
    this.#awaited.delete(thread);
    if (this.#awaited.size > 0 || !this.#hasNews || this.#lastWord === 'leave') return;
    this.#hasNews = false;
    this.#rules.onIdle?.();
  }
}
