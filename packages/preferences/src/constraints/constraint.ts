import type { Outcome } from '@counteroffer/core';
import type { Bound } from '../definition.ts';

/** A bound for each of some issues. An outcome meets them if it meets all. */
export type Bounds<O extends Outcome = Outcome> = { readonly [Name in keyof O]?: Bound<O[Name]> };

type NumericName<O extends Outcome> = {
  [Name in keyof O & string]: [Extract<O[Name], number>] extends [never] ? never : Name;
}[keyof O & string];

/** The least and the greatest that a sum or product may be, both included. At least one must be set. */
interface Limits {
  readonly min?: number;
  readonly max?: number;
}

/** A constraint that is data, and so can be saved. With `when`, it applies only to the outcomes within those bounds. */
export type ConstraintRule<O extends Outcome = Outcome> = { readonly when?: Bounds<O> } & (
  | { readonly bounds: Bounds<O> }
  | ({ readonly sum: { readonly [Name in NumericName<O>]?: number } } & Limits)
  | ({ readonly product: readonly NumericName<O>[] } & Limits)
);

/** What a party insists on: a rule, a pure function of the outcome, or one that is given only the issues named. */
export type PrivateConstraint<O extends Outcome = Outcome, Name extends keyof O & string = keyof O & string> =
  | ConstraintRule<O>
  | ((outcome: O) => boolean)
  | { readonly issues: readonly Name[]; readonly allows: (values: Pick<O, NoInfer<Name>>) => boolean };

export function isRule(constraint: PrivateConstraint): constraint is ConstraintRule {
  return typeof constraint !== 'function' && !('allows' in constraint);
}
