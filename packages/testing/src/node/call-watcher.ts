import { AsyncLocalStorage, createHook } from 'node:async_hooks';
import type { Time } from '@counteroffer/core';
import type { Strategy } from '@counteroffer/sao';
import { intercept, isPromise } from '../play/intercept.ts';
import type { Call, Calls } from './calls.ts';

/** Keeps `Calls` true, also while a strategy's code goes on after an `await` and many sessions are under way. */
export class CallWatcher {
  readonly #calls: Calls;
  /** The calls whose promises have not settled, the oldest first. */
  readonly #awaited = new Set<Call>();
  #origin: AsyncLocalStorage<Call> | undefined;

  constructor(calls: Calls) {
    this.#calls = calls;
  }

  /** To be called before a strategy that answers with promises is played. It slows every call. */
  followPromises(): void {
    const origin = new AsyncLocalStorage<Call>();
    this.#origin = origin;
    this.#awaited.clear();
    createHook({ before: () => this.#show(origin.getStore()), after: () => this.#show() }).enable();
  }

  watched(strategy: Strategy, scenario: number): Strategy {
    const create: Strategy['create'] = (context) => {
      let step = 0;
      const negotiator = this.#run({ scenario, method: 'create', step }, () => strategy.create(context));
      return intercept(negotiator, (method, args, invoke) => {
        step = (args.at(-1) as Partial<Time> | undefined)?.step ?? step;
        return this.#run({ scenario, method, step }, () => invoke(args));
      });
    };
    return Object.assign({}, strategy, { create });
  }

  #run<T>(call: Call, invoke: () => T): T {
    this.#calls.advance();
    this.#show(call);
    try {
      const answer = this.#origin ? this.#origin.run(call, invoke) : invoke();
      if (!isPromise(answer)) return answer;
      // A thenable may start its work anew on each `then`.
      const promise = Promise.resolve(answer);
      const settle = () => this.#awaited.delete(call) && this.#calls.advance();
      this.#awaited.add(call);
      promise.then(settle, settle);
      return promise as T;
    } finally {
      this.#show();
    }
  }

  /** While none runs, the one to blame is the oldest that is awaited. A set-up may only be queueing behind another. */
  #show(running?: Call): void {
    let blamed = running;
    for (const call of running ? [] : this.#awaited) {
      if (call.method !== 'onSetUp' || blamed === undefined) blamed = call;
      if (call.method !== 'onSetUp') break;
    }
    this.#calls.current = blamed;
  }
}
