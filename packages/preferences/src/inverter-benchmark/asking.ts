import { createRng, type Outcome, type Rng } from '@counteroffer/core';
import type { InverterCandidate, Range, Settings } from './options.ts';

export const RANGE_QUERIES = ['oneIn', 'worstIn', 'bestIn'] as const;
export const QUERIES = [...RANGE_QUERIES, 'worst', 'best'] as const;

export type Query = (typeof QUERIES)[number];

/** In place of the answer to a query that threw. */
export class Thrown {
  readonly error: unknown;

  constructor(error: unknown) {
    this.error = error;
  }
}

export function offers(inverter: InverterCandidate, query: Query): boolean {
  return typeof Reflect.get(inverter, query) === 'function';
}

/** A function that puts one kind of query and never throws. Each such function draws the same random numbers. */
export function asker(inverter: InverterCandidate, query: Query, { seed }: Settings, stream: string = query) {
  const options = { rng: createRng(seed).stream(stream) };
  // The first draw seeds the stream, which takes longer than many a query.
  options.rng.next();
  const method: (range?: Range, options?: { rng: Rng }) => Outcome | null = Reflect.get(inverter, query);
  const [takesRange, takesRng] = [query.endsWith('In'), query === 'oneIn'];
  return (range: Range): unknown => {
    try {
      const answer = method.call(inverter, takesRange ? range : undefined, takesRng ? options : undefined);
      return silenced(answer) ?? null;
    } catch (error) {
      return new Thrown(error);
    }
  };
}

/** A promise is refused where it is given. If it then rejects, that must not end the process. */
export function silenced<T>(value: T): T {
  if (value instanceof Promise) value.catch(() => {});
  return value;
}
