// What `yield*` reads. A protocol's generator is suspended only where its driver has something to do.
import type { ProtocolReply } from './session.ts';

/** Asks the driver to look at the session, and to go on only if it is running and `promise` has settled. */
export class Pause {
  readonly promise: PromiseLike<unknown> | undefined;

  constructor(promise?: PromiseLike<unknown>) {
    this.promise = promise;
  }
}

/** An iterator that is done at once, and is its own result: it costs a fraction of a generator. */
export class ReadyReply<T> implements ProtocolReply<T> {
  readonly done = true;
  // Declared only, since a field that starts as `undefined` is written twice.
  declare readonly value: T;

  constructor(value: T) {
    this.value = value;
  }

  [Symbol.iterator](): this {
    return this;
  }

  next(): this {
    return this;
  }
}

export function* pausedReply<T>(value: T): ProtocolReply<T> {
  yield new Pause();
  return value;
}

export function* awaitedReply<T>(promise: PromiseLike<T>): ProtocolReply<T> {
  let value!: T;
  yield new Pause(promise.then((settled) => (value = settled)));
  return value;
}
