import type { Outcome } from '@counteroffer/core';
import { invalidOption } from '@counteroffer/core/internal';
import type { Host } from '@counteroffer/sao/internal';
import type { ProtocolDefinition } from './definition.ts';
import { HostedSession } from './hosted-session.ts';
import { Pause } from './replies.ts';
import type { Seating } from './seating.ts';

/** One run of a protocol's `play`. What that throws is no party's fault: it cancels the session, and is thrown again. */
export class Playthrough {
  readonly #host: Host<Outcome>;
  readonly #session: HostedSession;
  readonly #play: ProtocolDefinition['play'];
  #generator: ReturnType<ProtocolDefinition['play']> | undefined;

  constructor(play: ProtocolDefinition['play'], { host, maxSteps }: Seating, canAwait: boolean) {
    this.#host = host;
    this.#session = new HostedSession(host, maxSteps, canAwait);
    this.#play = play;
  }

  /** Plays on to the next pause, and gives the promise to await there, if any. */
  advance(): PromiseLike<unknown> | undefined {
    const host = this.#host;
    if (!host.protocol.hasStarted) host.openStep();
    if (host.protocol.reason !== undefined) return undefined;
    try {
      this.#generator ??= this.#start();
      const { done, value } = this.#generator.next();
      if (done) this.#session.conclude(value);
      else if (value instanceof Pause) return value.promise;
      else throw invalidOption('What play yields', 'a reply of the session, with yield* and not yield', value);
    } catch (error) {
      host.abandon(error);
    }
    return undefined;
  }

  /** Lets the `finally` blocks of `play` run if the session has ended in the middle of it. */
  closeIfOver(): void {
    if (this.#host.protocol.reason === undefined) return;
    try {
      this.#generator?.return(null);
    } catch (error) {
      this.#host.abandon(error);
    }
  }

  #start(): ReturnType<ProtocolDefinition['play']> {
    const generator = this.#play(this.#session);
    if (typeof generator?.next === 'function' && Symbol.iterator in generator) return generator;
    throw invalidOption('The result of play', 'a generator, as from function* without async', generator);
  }
}
