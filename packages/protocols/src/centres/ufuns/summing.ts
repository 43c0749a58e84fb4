import type { Outcome } from '@counteroffer/core';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import type { Ufun } from '@counteroffer/preferences';

/** A deal for each edge in turn, with `null` for none. */
export type Deals<O extends Outcome = Outcome> = readonly (O | null)[];

/**
 * How a centre's ufun sums up deals, one edge at a time. A summary holds only what the utility depends on, such as
 * the total quantity, so that planning can treat lists of deals with the same summary as one.
 */
export interface Summing<O extends Outcome = Outcome, Summary = unknown> {
  readonly spaces: readonly OutcomeSpace<O>[];
  readonly start: Summary;
  add(summary: Summary, edge: number, deal: O | null): Summary;
  /** Asked only if there is a deal. A summary that is no number is valued as if the edges to come gave none. */
  utility(summary: Summary): number;
  /** For a summary that is neither a number nor text. */
  key?(summary: Summary): string;
  /** The side ufun in a form that inverts faster than a function does, where there is one. */
  side?(summary: Summary, edge: number): Ufun<O> | undefined;
}
