// How runners and sessions recognise a controller's seat and other special strategies, of which the protocol knows nothing.
import type { State } from './negotiator.ts';
import type { Strategy } from './strategy.ts';

/** Marks a strategy whose moves depend on other sessions, so that its own cannot be replayed alone. */
export const SHARED = Symbol('shared');

/** Marks a built-in strategy without options, so that its name alone shows that a checkpoint was saved with it. */
export const OPTIONLESS = Symbol('optionless');

/** By `create`, so that a renamed copy is known too, and a wrapper is not. */
const ignoring = /* @__PURE__ */ new WeakSet<object>();

/** Marks a built-in strategy that neither reads `elapsed` nor shows a state to a user's code. */
export function ignoringElapsed(strategy: Strategy): Strategy {
  ignoring.add(strategy.create);
  return strategy;
}

export function ignoresElapsed({ strategy }: { readonly strategy: { readonly create: object } }): boolean {
  return ignoring.has(strategy.create);
}

/** Where a negotiator that waits for other sessions keeps its `Waiter`. */
export const WAITER = Symbol('waiter');

export interface Waiter {
  /** Its last wait is not to count towards its patience, since the runner will notice a stall. */
  excuse(): void;
  /** Nothing else can move, so it is to decide on its next turn. */
  hurry(): void;
}

/** Where the strategy of a controller's seat keeps its `Vacancy`. */
export const VACANCY = Symbol('vacancy');

/** How a controller hears what becomes of a seat. Once a session has taken it, it cannot be refused or withdrawn. */
export interface Vacancy {
  /** A session with it could not be set up. Whoever got the error may yet try again. */
  refuse(): void;
  /** No session is to come. */
  withdraw(): void;
  /** A session has taken it. The function reads what its party may see there. */
  follow(readState: () => State): void;
}

/** Takes any value, since a party that was refused may be anything. */
export function vacancyOf(party: unknown): Vacancy | undefined {
  return (party as { strategy?: { [VACANCY]?: Vacancy } } | undefined)?.strategy?.[VACANCY];
}

/** Runs the checks that come before these parties are seated. If they throw, no controller goes on waiting for them. */
export function admitting<T>(parties: unknown, check: () => T): T {
  try {
    return check();
  } catch (error) {
    for (const party of Array.isArray(parties) ? parties : []) vacancyOf(party)?.refuse();
    throw error;
  }
}
