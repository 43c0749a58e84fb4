import type { Outcome } from '@counteroffer/core';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import type { Bargainer } from '../../core/agents/guard.ts';
import type { FullTerms } from '../../core/negotiation/term-choices.ts';
import type { Side } from '../../core/terms.ts';
import type { Call } from './calls.ts';
import type { Breach, Contract } from './records.ts';

/** What terms are worth to a trader. With these, the game's own negotiator concedes for it, slowly and then fast. */
export interface Preferences<O extends Outcome = FullTerms> {
  /** `-Infinity` rules an outcome out. */
  utility(terms: O): number;
  /** What no deal is worth. Default: `-Infinity`. */
  readonly reservedValue?: number;
  /** A promise that such a `unitPrice` is never worse, all else being equal. Then few outcomes need be valued. */
  readonly prefers?: 'higherPrice' | 'lowerPrice';
  /** Asked on each turn. When its answer changes, outcomes are valued anew. */
  dependsOn?(): unknown;
}

/** How a trader takes part in a negotiation: by its preferences alone, or with a ufun and any strategy. */
export type Participation<O extends Outcome = FullTerms> = Preferences<O> | Bargainer<O>;

/** A negotiation on a call, as one of its two parties sees it. */
export interface Negotiation {
  readonly call: Call;
  readonly partner: string;
  /** Its own side. */
  readonly side: Side;
  /** What may be offered. */
  readonly space: OutcomeSpace<FullTerms>;
}

/** A way out of a breached contract: a trade at once, and a contract for later. */
export type NewTerms = {
  readonly immediateQuantity: number;
  readonly immediateUnitPrice: number;
  readonly laterQuantity: number;
  readonly laterUnitPrice: number;
  readonly laterDeliveryDay: number;
  readonly laterPenalty?: number;
};

/** A contract whose execution has met with breaches. */
export interface Dispute {
  readonly contract: Contract;
  readonly breaches: readonly Breach[];
}
