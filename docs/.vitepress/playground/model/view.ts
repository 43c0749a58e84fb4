// What the worker tells the page.
import type { Outcome, Value } from 'counteroffer';
import type { Summary, UtilityPoint } from 'counteroffer/analysis';

/** An issue, as a form asks for its value. */
export type IssueField = { readonly name: string } & (
  | { readonly values: readonly Value[] }
  | { readonly min: number; readonly max: number; readonly step: number | 'any' }
);

export interface ScenarioFacts {
  readonly name: string;
  readonly size: string;
  /** The domain files to choose from, if there are several, and the one that is played. */
  readonly domains: readonly string[];
  readonly domain: string | null;
  readonly profileNames: readonly string[];
  /** The positions of the two profiles that play. */
  readonly profiles: readonly [number, number];
}

/** A negotiation that waits for the person. It holds nothing of the partner's preferences. */
export interface TurnView {
  readonly kind: 'turn';
  readonly scenario: ScenarioFacts;
  readonly seat: number;
  readonly step: number;
  readonly fields: readonly IssueField[];
  readonly own: { readonly min: number; readonly max: number; readonly reservedValue: number };
  /** The person's last offer, or else their best outcome. */
  readonly draft: readonly Value[];
  /** With what each is worth to the person, undiscounted. */
  readonly offers: readonly { readonly party: number; readonly values: readonly Value[]; readonly utility: number }[];
  /** What accepting and walking away pay now, discounts included. There is nothing to accept in the first turn. */
  readonly payoffs: { readonly accept: number | null; readonly end: number };
  readonly isDiscounted: boolean;
  /** The last offer of the last step gets no answer. */
  readonly canOffer: boolean;
}

export interface EndView {
  readonly kind: 'end';
  readonly scenario: ScenarioFacts;
  /** What the reader chose or passed over among the files. */
  readonly notes: readonly string[];
  readonly summary: Summary & { readonly session: NonNullable<Summary['session']> };
  readonly endedBy: number | null;
  readonly better: UtilityPoint<Outcome> | null;
  readonly script: string;
}

export type View = TurnView | EndView;

/** What an offer in the making is worth to the person; `null` stands for what is no outcome. */
export interface Appraisal {
  readonly utility: number | null;
  readonly problem: string | null;
  /** For each issue with few values, what the offer would be worth with each in its place. */
  readonly alternatives: readonly (readonly (number | null)[])[];
}

/** An issue with more values than this gets a menu, and no appraisal of each. */
export const MOST_CHOICES = 8;
