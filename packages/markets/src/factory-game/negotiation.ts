import type { OutcomeSpace } from '@counteroffer/outcomes';
import type { Bargainer } from '../core/agents/guard.ts';
import type { Range, Side, TermRanges, Terms } from '../core/terms.ts';

/** What may be offered: a range for each term, or a single value. */
export type Agenda = { readonly [Term in keyof Terms]: number | Range };

/** A negotiation as one of its two factories sees it. Each factory gets the same object in every call about it. */
export interface Negotiation {
  readonly partner: string;
  /** This factory's side. */
  readonly side: Side;
  readonly product: number;
  /** Whether this factory asked for it, and so makes the first offer. */
  readonly isRequester: boolean;
  readonly ranges: TermRanges;
  /** The same as an outcome space, which the ufuns must be over. */
  readonly space: OutcomeSpace<Terms>;
}

/** A wish to negotiate with one partner or several. */
export interface NegotiationRequest {
  readonly side: Side;
  /** Default: the factory's input to buy, and its output to sell. */
  readonly product?: number;
  /** Ranges, or a space of the three whole-numbered terms, such as from `termsSpace`. */
  readonly agenda: Agenda | OutcomeSpace<Terms>;
  /** Default: all factories that trade the product on the other side. */
  readonly partners?: readonly string[];
  /**
   * A ufun and a strategy, or a function that gives them for each partner that has accepted. For a controller, that is
   * `({ space }) => controller.seat({ space })`.
   */
  readonly negotiator: Bargainer | ((negotiation: Negotiation) => Bargainer);
}

/** A wish to negotiate at once. */
export interface ImmediateRequest extends NegotiationRequest {
  /** Starts none unless all partners accept. Default: false. */
  readonly allOrNone?: boolean;
}
