import { CounterofferError, type Time } from '@counteroffer/core';
import { checkChoice, messageOf, show } from '@counteroffer/core/internal';
import type { Ufun } from '@counteroffer/preferences';
import { checkUfun } from '@counteroffer/preferences/internal';
import type { Negotiator, NegotiatorContext, Strategy } from '@counteroffer/sao';
import type { StateHolder } from './state-store.ts';
import type { Terms } from './terms.ts';

/** An agent's exception or illegal move. The world plays on. */
export interface AgentFault {
  readonly day: number;
  readonly agent: string;
  /** Names the agent, the day, the occasion and the cause. */
  readonly message: string;
  readonly cause: unknown;
}

/** How an agent takes part in one negotiation. */
export interface Bargainer {
  readonly ufun: Ufun<Terms>;
  readonly strategy: Strategy<Terms> | Strategy;
}

export interface GuardState {
  readonly faults: AgentFault[];
}

const CALLBACKS = ['onStart', 'onStepStart', 'onPartnerResponse', 'onPartnerOffer', 'onStepEnd', 'onEnd'] as const;

/** The one way into an agent's code. */
export class Guard {
  readonly agent: string;
  readonly #store: StateHolder<GuardState>;
  readonly #onCall: ((agent: string) => void) | undefined;

  constructor(store: StateHolder<GuardState>, agent: string, onCall?: (agent: string) => void) {
    this.agent = agent;
    this.#store = store;
    this.#onCall = onCall;
  }

  /** Lets an exception through, for a session to catch. */
  call<T>(code: () => T): T {
    this.#onCall?.(this.agent);
    const result = code();
    if (!(result instanceof Promise)) return result;
    // Nobody awaits it, and its rejection must not end the process.
    result.catch(() => {});
    throw new CounterofferError('negotiator-fault', 'It returned a promise, but agents must answer at once.');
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

  /** An ordinary negotiator, made at once, so that a controller knows all its threads before any of them moves. */
  negotiator(context: NegotiatorContext<Terms>, bargainer: Bargainer): Negotiator<Terms> {
    try {
      const inner = this.call(() => negotiatorOf(bargainer, context));
      return this.#guarded(context, () => inner);
    } catch (cause) {
      // Thrown on its first call, it ends this session alone.
      return this.lazyNegotiator(context, () => {
        throw cause;
      });
    }
  }

  /** An ordinary negotiator, made when it is first needed. Without a bargainer, the agent walks away. */
  lazyNegotiator(context: NegotiatorContext<Terms>, choose: () => Bargainer | undefined): Negotiator<Terms> {
    let inner: Negotiator<Terms> | undefined;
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

  #guarded(context: NegotiatorContext<Terms>, made: () => Negotiator<Terms> | undefined): Negotiator<Terms> {
    // The session's own time goes by seconds too, which would let a machine's speed change the run.
    const inSteps = <T extends Time>(time: T): T => ({
      ...time,
      relativeTime: (time.step + 1) / (context.nSteps + 1),
      elapsed: 0,
    });
    const guarded: Negotiator<Terms> = {
      propose: (state) => this.call(() => (made() ? made()!.propose(inSteps(state)) : 'end')),
      respond: (state) => this.call(() => (made() ? made()!.respond(inSteps(state)) : 'end')),
    };
    for (const name of CALLBACKS) {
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
export function checkCallbacks(agent: object, known: readonly string[]): void {
  for (const name of Object.keys(agent)) if (/^on[A-Z]/.test(name)) checkChoice("A callback's name", name, known);
}

function negotiatorOf({ ufun, strategy }: Bargainer, context: NegotiatorContext<Terms>): Negotiator<Terms> {
  checkUfun('The negotiator', ufun);
  if (!ufun.space.equals(context.space)) {
    throw new CounterofferError('invalid-option', "Its ufun is not over the negotiation's space.");
  }
  return (strategy as Strategy<Terms>).create({ ...context, ufun, timeLimit: Infinity, turnTimeLimit: Infinity });
}
