/** What an issue can be settled at. */
export type Value = string | number | boolean;

/** A possible deal: one value for each issue, keyed by the issue's name. */
export type Outcome = { readonly [issue: string]: Value };

/** How far a negotiation has come. */
export interface Time {
  /** The round, counted from 0. */
  readonly step: number;
  /** The share of the negotiation's limit, or else of its expected length, that is used up: from 0 to 1. */
  readonly relativeTime: number;
  /** Seconds since the first turn. */
  readonly elapsed: number;
}
