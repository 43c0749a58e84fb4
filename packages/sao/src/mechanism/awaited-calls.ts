import type { Outcome } from '@counteroffer/core';
import type { Ending } from './ending.ts';
import type { AsyncNegotiator } from './negotiator.ts';

const ESTIMATE_SECONDS = 60;

export interface Failure {
  readonly party: number;
  readonly cause: unknown;
}

/** A session's calls of `onSetUp` and `onTearDown`, and the estimates that it waits for. */
export class AwaitedCalls<O extends Outcome> {
  readonly #begun = new Map<number, AsyncNegotiator<O>>();
  #endings: Promise<Failure[]>[] = [];

  /** All begin at once, so that parties who share a scarce resource queue for it session by session. */
  async setUp(waiting: readonly (readonly [party: number, negotiator: AsyncNegotiator<O>])[]): Promise<Failure[]> {
    for (const [party, negotiator] of waiting) this.#begun.set(party, negotiator);
    return (await Promise.all(waiting.map(([party, it]) => attempt(party, () => it.onSetUp?.())))).flat();
  }

  /** Settles as the estimate does, unless that takes too long. */
  estimateInTime(answer: PromiseLike<unknown>): Promise<unknown> {
    let timer: ReturnType<typeof setTimeout> | undefined;
    return new Promise((resolve, reject) => {
      const overrun = () => reject(new Error(`The estimate took more than ${ESTIMATE_SECONDS} s.`));
      timer = setTimeout(overrun, ESTIMATE_SECONDS * 1000);
      answer.then(resolve, reject);
    }).finally(() => clearTimeout(timer));
  }

  /** Begins a party's ending, unless its set-up never began. It follows `estimated`, which must not reject. */
  tearDown(party: number, ending: Ending<O>, estimated?: Promise<unknown>): void {
    const negotiator = this.#begun.get(party);
    this.#begun.delete(party);
    if (negotiator === undefined && estimated === undefined) return;
    const end = () => attempt(party, () => negotiator?.onTearDown?.(ending));
    this.#endings.push(estimated === undefined ? end() : estimated.then(end));
  }

  /** Awaits the endings that have begun. Each failure is given once. */
  async tornDown(): Promise<Failure[]> {
    const endings = this.#endings;
    this.#endings = [];
    return (await Promise.all(endings)).flat();
  }
}

async function attempt(party: number, call: () => unknown): Promise<Failure[]> {
  try {
    await call();
    return [];
  } catch (cause) {
    return [{ party, cause }];
  }
}
