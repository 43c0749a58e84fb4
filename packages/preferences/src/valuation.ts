import { CounterofferError, type Outcome, type Time } from '@counteroffer/core';
import { checkNumber, show } from '@counteroffer/core/internal';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import type { PrivateConstraint } from './constraints/constraint.ts';
import type { UfunDefinition } from './definition.ts';
import type { Discounting } from './discounting.ts';
import { type Distribution, uniform } from './distributions/distribution.ts';
import type { OnCoordinates } from './walker.ts';

/** The structure of a ufun, discounts aside. Affine and constant ufuns, and sums of additive ones, are additive. */
export type UfunKind = UfunDefinition['kind'];

/** What a party's private constraints leave of a valuation. */
export interface Restriction<O extends Outcome> {
  readonly constraints: readonly PrivateConstraint[];
  /** The valuation without them. */
  readonly whole: Valuation<O>;
  /** The same utilities, on a space of only the allowed outcomes. */
  readonly valuation: Valuation<O>;
  /** Whether this is an outcome of the shared space that breaks a constraint. */
  forbids(candidate: unknown): boolean;
  /**
   * What such an outcome is worth: less than no deal and every allowed outcome. It is finite, since strategies, models
   * and figures all do arithmetic on what a partner's offers are worth.
   */
  penalty(reservedValue: number, discounting: Discounting | undefined, time: Time | number | undefined): number;
  /** An undiscounted utility between that and all others. */
  border(reservedValue: number): number;
}

/**
 * What outcomes are worth, without time or a reserved value. Ufuns that differ only in those share a valuation,
 * and with it an inverter.
 */
export abstract class Valuation<O extends Outcome = Outcome> {
  readonly kind: UfunKind;
  readonly space: OutcomeSpace<O>;

  constructor(kind: UfunKind, space: OutcomeSpace<O>) {
    this.kind = kind;
    this.space = space;
  }

  /** The finite utility of an outcome that is known to be valid. */
  abstract utility(outcome: O): number;

  abstract define(): UfunDefinition;

  /** `factor · utility + offset`, for a positive factor, where this kind of valuation can express that. */
  rescaled?(factor: number, offset: number): Valuation<O>;

  /** Set where a search can work on coordinates, which spares it the making of outcomes. */
  get onCoordinates(): OnCoordinates | undefined {
    return undefined;
  }

  /** Set if there are private constraints. All other members take no notice of them. */
  get restriction(): Restriction<O> | undefined {
    return undefined;
  }

  /** Whether `utility` is the mean of a distribution that may have some spread. */
  get isUncertain(): boolean {
    return false;
  }

  /** The belief about an outcome that is known to be valid. */
  distribution(outcome: O): Distribution {
    const utility = this.utility(outcome);
    return uniform(utility, utility);
  }

  /** The utility of whatever a caller passed. */
  evaluate(candidate: O): number {
    return this.utility(this.space.validate(candidate));
  }

  /** The utilities, by index, of a finite part of the space. Gives the same bits as `utility`. */
  tabulate(part: OutcomeSpace<O>): Float64Array {
    const utilities = new Float64Array(Number(part.cardinality));
    for (let index = 0; index < utilities.length; index++) utilities[index] = this.utility(part.outcomeAt(index));
    return utilities;
  }
}

/** Stops a NaN, an infinity or a missing result where it arises. */
export function finiteUtility(result: unknown, source: string, input: unknown): number {
  if (Number.isFinite(result)) return result as number;
  const mend = result === -Infinity ? ' To rule outcomes out, use constrain(space, …).' : '';
  throw new CounterofferError(
    'invalid-ufun',
    `${source} gives ${show(result)} for ${show(input)}, but must give a finite number.${mend}`,
  );
}

/** Refuses utilities as large as `magnitude` if the difference of two might not be finite. */
export function checkMagnitude(kind: UfunKind, magnitude: number): void {
  if (magnitude <= Number.MAX_VALUE / 2) return;
  throw new CounterofferError('invalid-ufun', `The sum of this ${kind} ufun could overflow. Use smaller numbers.`);
}

export function checkCap(owner: string, cap: number | undefined): number {
  return checkNumber(`${owner}: cap`, cap ?? Infinity, { above: -Infinity, infinite: true });
}
