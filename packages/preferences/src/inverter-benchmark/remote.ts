import type { Clock, Rng } from '@counteroffer/core';
import type { InverterCandidate, Range } from './options.ts';

/** An inverter in another process, which keeps its own time so that the way there is not charged to it. */
export interface Remote {
  /** Started with the build, and runs only while the inverter works. */
  readonly clock: Clock;
  /** Puts the query on each range in one go. What fails is a `Thrown` in its place. */
  ask(query: string, ranges: readonly Range[], rng: Rng): unknown[];
  /** Frees what it holds there. */
  release(): void;
}

const remotes = new WeakMap<object, Remote>();

export function withRemote<T extends InverterCandidate>(inverter: T, remote: Remote): T {
  remotes.set(inverter, remote);
  return inverter;
}

export function remoteOf(inverter: InverterCandidate): Remote | undefined {
  return remotes.get(inverter);
}
