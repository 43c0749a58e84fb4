import { CounterofferError, type Outcome, type Time } from '@counteroffer/core';
import { checkChoice, messageOf, show } from '@counteroffer/core/internal';
import type { Ufun } from '@counteroffer/preferences';
import { checkUfun } from '@counteroffer/preferences/internal';
import type { Negotiator, NegotiatorContext, Strategy } from '@counteroffer/sao';
import { type Vacancy, vacancyOf } from '@counteroffer/sao/internal';
import type { StateHolder } from '../state/state-store.ts';
import type { Terms } from '../terms.ts';

/** An agent's exception or illegal move. The world plays on. */
export interface AgentFault {
  readonly day: number;
  readonly agent: string;
  /** Names the agent, the day, the occasion and the cause. */
  readonly message: string;
  readonly cause: unknown;
}

/** How an agent takes part in one negotiation. */
export interface Bargainer<O extends Outcome = Terms> {
  readonly ufun: Ufun<O>;
  readonly strategy: Strategy<O> | Strategy;
}

export interface GuardState {
  readonly faults: AgentFault[];
}

const CALLBACKS = [
  'onStart',
  'onStepStart',
  'onPartnerMessage',
  'onPartnerResponse',
  'onPartnerOffer',
  'onStepEnd',
  'onEnd',
] as const;

/** The one way into an agent's code. */
export class Guard {
  readonly agent: string;
  readonly #store: StateHolder<GuardState>;
  readonly #onCall: ((agent: string) => void) | undefined;
  readonly #seats: Vacancy[] = [];

  constructor(store: StateHolder<GuardState>, agent: string, onCall?: (agent: string) => void) {
    this.agent = agent;
    this.#store = store;
    this.#onCall = onCall;
  }

  /** Lets an exception through, for a session to catch. */
  call<T>(code: () => T): T {
    this.#onCall?.(this.agent);
    const result = code();
    if (typeof (result as Partial<PromiseLike<unknown>> | undefined)?.then !== 'function') return result;
    // Nobody awaits it, and its rejection must not end the process.
    Promise.resolve(result).catch(() => {});
    throw new CounterofferError('negotiator-fault', 'It returned a promise, but agents must answer at once.');
  }

  /** Runs one of the agent's acts, in which others' code may run. However that ends, the time is then its own again. */
  act<T>(run: () => T): T {
    try {
      return run();
    } finally {
      this.#onCall?.(this.agent);
    }
  }

  /** Records an exception, and then gives `undefined`. */
  attempt<T>(occasion: string, code: () => T): T | undefined {
    try {
      return this.call(code);
    } catch (cause) {
      this.blame(occasion, cause);
      return undefined;
    }
  }

  blame(occasion: string, cause: unknown): void {
    const { faults, day } = this.#store.state;
    const message = `Agent ${show(this.agent)} failed on day ${day}, ${occasion}: ${messageOf(cause)}`;
    faults.push(Object.freeze({ day, agent: this.agent, message, cause }));
  }

  /** Notes a bargainer that the agent has handed in, in case it is a controller's seat that finds no session. */
  noteSeat(bargainer: unknown): void {
    const vacancy = vacancyOf(bargainer);
    if (vacancy !== undefined) this.#seats.push(vacancy);
  }

  /** Tells controllers not to wait for those noted seats that no session has taken. */
  withdrawEmptySeats(): void {
    for (const seat of this.#seats.splice(0)) {
      this.attempt("as a controller's empty seat was withdrawn", () => seat.withdraw());
    }
  }

  /** An ordinary negotiator, made at once, so that a controller knows all its threads before any of them moves. */
  negotiator<O extends Outcome>(context: NegotiatorContext<O>, bargainer: Bargainer<O>): Negotiator<O> {
    try {
      const inner = this.call(() => negotiatorOf(bargainer, context));
      // A session that nobody listens to makes no events.
      const heard = CALLBACKS.filter((name) => inner[name] !== undefined);
      return this.#guarded(context, () => inner, heard);
    } catch (cause) {
      // Thrown on its first call, it ends this session alone.
      return this.lazyNegotiator(context, () => {
        throw cause;
      });
    }
  }

  /** An ordinary negotiator, made when it is first needed. Without a bargainer, the agent walks away. */
  lazyNegotiator<O extends Outcome>(
    context: NegotiatorContext<O>,
    choose: () => Bargainer<O> | undefined,
  ): Negotiator<O> {
    let inner: Negotiator<O> | undefined;
    let isMade = false;
    return this.#guarded(context, () => {
      if (!isMade) {
        isMade = true;
        const bargainer = choose();
        inner = bargainer && negotiatorOf(bargainer, context);
      }
      return inner;
    });
  }

  #guarded<O extends Outcome>(
    context: NegotiatorContext<O>,
    made: () => Negotiator<O> | undefined,
    heard: readonly (typeof CALLBACKS)[number][] = CALLBACKS,
  ): Negotiator<O> {
    // The session's own time goes by seconds too, which would let a machine's speed change the run.
    const inSteps = <T extends Time>(time: T): T => {
      const relativeTime = (time.step + 1) / (context.nSteps + 1);
      return time.elapsed === 0 && time.relativeTime === relativeTime ? time : { ...time, relativeTime, elapsed: 0 };
    };
    const guarded: Negotiator<O> = {
      propose: (state) => this.call(() => (made() ? made()!.propose(inSteps(state)) : 'end')),
      respond: (state) => this.call(() => (made() ? made()!.respond(inSteps(state)) : 'end')),
    };
    for (const name of heard) {
      guarded[name] = (...told: unknown[]) =>
        this.call(() => {
          const inner = made();
          const callback = inner?.[name];
          return callback && Reflect.apply(callback, inner, told.with(-1, inSteps(told.at(-1) as Time)));
        });
    }
    return guarded;
  }
}

/** Throws at a misspelt callback, which would otherwise never be called. An agent's other members are its own affair. */
export function checkCallbacks(agent: object, known: readonly string[], callbackLike = /^on[A-Z]/): void {
  for (const name of Object.keys(agent)) if (callbackLike.test(name)) checkChoice("A callback's name", name, known);
}

function negotiatorOf<O extends Outcome>(
  { ufun, strategy }: Bargainer<O>,
  context: NegotiatorContext<O>,
): Negotiator<O> {
  checkUfun('The negotiator', ufun);
  if (!ufun.space.equals(context.space)) {
    throw new CounterofferError('invalid-option', "Its ufun is not over the negotiation's space.");
  }
  return (strategy as Strategy<O>).create({ ...context, ufun, timeLimit: Infinity, turnTimeLimit: Infinity });
}
