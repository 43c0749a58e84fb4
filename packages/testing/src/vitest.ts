import type { Outcome } from '@counteroffer/core';
import type { Ufun, UtilityRange } from '@counteroffer/preferences';
import type { EndReason, NegotiationResult, Status } from '@counteroffer/sao';
import type { Assertion, JestAssertion } from 'vitest';
import type { Trace } from './play/trace.ts';
import type { RecordMovesOptions } from './snapshots/record-moves.ts';

export { matchers } from './matchers/matchers.ts';

/** The outcomes of a result or a trace, or of a promise of one under `resolves`. */
type OutcomeIn<T> =
  Awaited<T> extends { readonly agreement: infer O } | { readonly result: { readonly agreement: infer O } }
    ? Extract<O, Outcome>
    : never;

/** A trace knows the party and the ufun of the strategy under test. For a result they must be given. */
type Whose<T, Seat> = Awaited<T> extends { readonly ownMoves: unknown } ? [seat?: Seat] : [seat: Seat];
type Party<T> = Whose<T, { readonly party: number }>;
type PartyAndUfun<T> = Whose<T, { readonly party: number; readonly ufun: Ufun<OutcomeIn<T>> }>;

/** What `expect.extend(matchers)` adds, for a result, a trace or a strategy of type `T`. */
export interface NegotiationMatchers<T> {
  /** There is an agreement, and it has these terms if any are given. */
  toReachAgreement(terms?: Partial<OutcomeIn<T>>): void;
  /** The session ended with this status, or for this reason. */
  toEndWith(ending: Status | EndReason): void;
  /** The party made as many offers as are listed, each with the terms given. */
  toHaveOffers(offers: readonly Partial<OutcomeIn<T>>[], ...seat: Party<T>): void;
  /** The party's final utility is this one or in this range, up to rounding. */
  toGiveUtility(range: UtilityRange, ...seat: Party<T>): void;
  /** The party offered and accepted nothing that is worth less than no deal. */
  toBeRational(...seat: PartyAndUfun<T>): void;
  /** The party's offers never rise in its own utility. */
  toConcedeMonotonically(...seat: PartyAndUfun<T>): void;
  /** Both sessions have the same moves. A failure shows the first that differs. */
  toHaveSameMovesAs(other: NegotiationResult<OutcomeIn<T>> | Trace<OutcomeIn<T>>): void;
  /** The strategy, or the text of `recordMoves`, has the moves of its snapshot. A failure shows the first that differs. */
  toMatchMoveSnapshot(options?: RecordMovesOptions): void;
}

// Vitest has `Matchers<T>` up to 4 and `Matchers<R, T>` from 5, and an addition to it must repeat the parameters or
// have none. So the older versions get the matchers through jest's namespace, which they extend, and the newer ones
// through methods that take `T` from the assertion that they are called on.

type ExtendsJest = 'toReachAgreement' extends keyof JestAssertion<void> ? true : false;

// biome-ignore lint/suspicious/noTsIgnore: it is an error only in some versions
/** @ts-ignore Unused before vitest 5. */
type AssertionOf<R extends void | Promise<void>, T> = Assertion<R, T>;

type InferringMatchers = {
  [Name in keyof NegotiationMatchers<unknown>]: <R extends void | Promise<void>, T>(
    this: AssertionOf<R, T>,
    ...args: Parameters<NegotiationMatchers<T>[Name]>
  ) => R;
};
type InstanceMatchers = ExtendsJest extends true ? object : InferringMatchers;
type StaticMatchers = ExtendsJest extends true ? NegotiationMatchers<Trace> : object;

declare global {
  namespace jest {
    interface Matchers<R, T> extends NegotiationMatchers<T> {}
  }
}

declare module 'vitest' {
  interface Matchers extends InstanceMatchers {}
  interface ExpectStatic extends StaticMatchers {}
}
