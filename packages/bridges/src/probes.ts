import type { Ufun } from '@counteroffer/preferences';

/** What a tournament asks of a program before any game. */
export interface Probe {
  /** Starts it and has it load its agent. Gives a digest of its code, to which it is then held. */
  load(): Promise<string>;
  /** Throws if a process has since been found to have other code. */
  checkUnchanged(): void;
  /** Throws if its platform cannot express the ufun. */
  check(ufun: Ufun): Promise<unknown>;
}

const probes = new WeakMap<object, Probe>();

export function withProbe<Strategy extends object>(strategy: Strategy, probe: Probe): Strategy {
  probes.set(strategy, probe);
  return strategy;
}

/** `undefined` unless the strategy is played by a program. */
export function probeOf(strategy: object): Probe | undefined {
  return probes.get(strategy);
}
