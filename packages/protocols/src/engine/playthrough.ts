import type { Outcome } from '@counteroffer/core';
import { invalidOption } from '@counteroffer/core/internal';
import type { Lifecycle } from '@counteroffer/sao/internal';
import type { ProtocolDefinition } from './definition.ts';
import { Pause } from './replies.ts';
import { RunningSession } from './running-session.ts';
import type { Seating } from './seating.ts';

/** One run of a protocol's `play`. What that throws is no party's fault: it cancels the session, and is thrown again. */
export class Playthrough {
  readonly #lifecycle: Lifecycle<Outcome>;
  readonly #session: RunningSession;
  readonly #play: ProtocolDefinition['play'];
  #generator: ReturnType<ProtocolDefinition['play']> | undefined;

  constructor(play: ProtocolDefinition['play'], { lifecycle, maxSteps }: Seating, canAwait: boolean) {
    this.#lifecycle = lifecycle;
    this.#session = new RunningSession(lifecycle, maxSteps, canAwait);
    this.#play = play;
  }

  /** Plays on to the next pause, and gives the promise to await there, if any. */
  advance(): PromiseLike<unknown> | undefined {
    const lifecycle = this.#lifecycle;
    if (!lifecycle.protocol.hasStarted) lifecycle.openStep();
    if (lifecycle.protocol.reason !== undefined) return undefined;
    try {
      this.#generator ??= this.#start();
      const { done, value } = this.#generator.next();
      if (done) this.#session.conclude(value);
      else if (value instanceof Pause) return value.promise;
      else throw invalidOption('What play yields', 'a reply of the session, with yield* and not yield', value);
    } catch (error) {
      lifecycle.abandon(error);
    }
    return undefined;
  }

  /** Lets the `finally` blocks of `play` run if the session has ended in the middle of it. */
  closeIfOver(): void {
    if (this.#lifecycle.protocol.reason === undefined) return;
    try {
      this.#generator?.return(null);
    } catch (error) {
      this.#lifecycle.abandon(error);
    }
  }

  #start(): ReturnType<ProtocolDefinition['play']> {
    const generator = this.#play(this.#session);
    if (typeof generator?.next === 'function' && Symbol.iterator in generator) return generator;
    throw invalidOption('The result of play', 'a generator, as from function* without async', generator);
  }
}
