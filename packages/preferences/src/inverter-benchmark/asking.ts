import { createRng, type Outcome, type Rng, type Seed } from '@counteroffer/core';
import type { InverterCandidate, Range } from './options.ts';
import { remoteOf } from './remote.ts';

export const RANGE_QUERIES = ['oneIn', 'worstIn', 'bestIn'] as const;
/** `allIn` is last, so that what an inverter builds for it has no part in the other figures. */
// Spelt out, since bundlers keep a list that spreads another, even unused.
export const QUERIES = ['oneIn', 'worstIn', 'bestIn', 'worst', 'best', 'allIn'] as const;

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

/** A function that puts one kind of query on some ranges, and never throws. Each such function draws the same random numbers. */
export function asker(inverter: InverterCandidate, query: Query, seed: Seed, stream: string = query) {
  const options = { rng: createRng(seed).stream(stream) };
  // Seeding takes longer than many a query.
  options.rng.seedNow();
  const remote = remoteOf(inverter);
  if (remote) return (ranges: readonly Range[]) => remote.ask(query, ranges, options.rng);
  const method: (range?: Range, options?: { rng: Rng }) => Outcome | null = Reflect.get(inverter, query);
  const [takesRange, takesRng] = [query.endsWith('In'), query === 'oneIn'];
  const ask = (range: Range): unknown => {
    try {
      const answer = method.call(inverter, takesRange ? range : undefined, takesRng ? options : undefined);
      return silenced(answer) ?? null;
    } catch (error) {
      return new Thrown(error);
    }
  };
  return (ranges: readonly Range[]) => ranges.map(ask);
}

/** A promise is refused where it is given. If it then rejects, that must not end the process. */
export function silenced<T>(value: T): T {
  if (value instanceof Promise) value.catch(() => {});
  return value;
}
