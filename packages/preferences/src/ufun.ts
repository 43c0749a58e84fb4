import type { Outcome, Time } from '@counteroffer/core';
import { checkNumber, checkStrayOptions, invalidOption } from '@counteroffer/core/internal';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import type { PrivateConstraint } from './constraints/constraint.ts';
import type { UfunDefinition } from './definition.ts';
import { checkTime, type Discount } from './discount.ts';
import type { Discounting } from './discounting.ts';
import { type Distribution, uniform } from './distributions/distribution.ts';
import { checkListable, listOutcomes, utilityArray } from './utility-array.ts';
import type { Restriction, UfunKind, Valuation } from './valuation.ts';

const NONE: readonly never[] = Object.freeze([]);

/** What every ufun on a space takes. */
export interface UfunOptions {
  /** What no deal is worth. Default: `-Infinity`, so that any deal beats none. */
  readonly reservedValue?: number;
}

/** Declared as a method, whose parameters are compared both ways, so that any `Ufun<O>` is a `Ufun`. */
type Evaluate<O> = { evaluate(outcome: O | null, time?: Time | number): number }['evaluate'];

/** What `withInverter` leaves on a ufun: the source of its inverter, and of those of the ufuns made from it. */
export interface Attachment {
  /** An `Inverter`, whose type would make a cycle of imports here. */
  inverterOf(ufun: Ufun): unknown;
}

/** A utility function: what each outcome, and no deal at all, is worth to one party. Immutable. */
export class Ufun<O extends Outcome = Outcome> {
  readonly kind: UfunKind;
  readonly space: OutcomeSpace<O>;
  /** What no deal is worth, undiscounted. */
  readonly reservedValue: number;
  /** The discounts, in the order in which they apply. */
  readonly discounts: readonly Discount[];
  readonly #valuation: Valuation<O>;
  readonly #restriction: Restriction<O> | undefined;
  readonly #discounting: Discounting | undefined;
  readonly #attachment: Attachment | undefined;
  readonly #evaluate: Evaluate<O>;

  /** @internal */
  constructor(valuation: Valuation<O>, reservedValue = -Infinity, discounting?: Discounting, attachment?: Attachment) {
    this.kind = valuation.kind;
    this.space = valuation.space;
    this.reservedValue = checkNumber('reservedValue', reservedValue, { infinite: true });
    this.discounts = discounting?.discounts ?? NONE;
    this.#valuation = valuation;
    this.#attachment = attachment;
    this.#discounting = discounting;
    this.#restriction = valuation.restriction;
    this.#evaluate = Ufun.#evaluatorOf(this);
    Object.freeze(this);
  }

  /** The private constraints, in the order in which they were added. */
  get constraints(): readonly PrivateConstraint[] {
    return this.#restriction?.constraints ?? NONE;
  }

  /** The outcomes of `space` that meet the private constraints; without any, `space` itself. */
  get allowed(): OutcomeSpace<O> {
    return this.allowedValuation.space;
  }

  /** @internal The valuation on `allowed`, which is the one to invert. */
  get allowedValuation(): Valuation<O> {
    return this.#restriction?.valuation ?? this.#valuation;
  }

  /** @internal Whether this is an outcome of the space that breaks a private constraint. */
  forbids(candidate: unknown): boolean {
    return this.#restriction?.forbids(candidate) === true;
  }

  /** @internal */
  get valuation(): Valuation<O> {
    return this.#valuation;
  }

  /** @internal */
  get discounting(): Discounting | undefined {
    return this.#discounting;
  }

  /** @internal */
  get attachment(): Attachment | undefined {
    return this.#attachment;
  }

  /** @internal The same ufun with that attachment in place of its own. */
  attaching(attachment: Attachment | undefined): Ufun<O> {
    if (attachment === this.#attachment) return this;
    return new Ufun(this.#valuation, this.reservedValue, this.#discounting, attachment);
  }

  /**
   * What the outcomes are worth, as plain data that `ufunFromDefinition` takes. It is made anew on each read.
   *
   * Code appears as `{ kind: 'function', function }`, which does not survive JSON. A value function over a list, or
   * over a range of up to 65,536 values, appears as its table instead. A scenario file's curve, such as a `sine`,
   * appears as a function with its formula beside it as `curve`, and so survives too.
   */
  get definition(): UfunDefinition {
    return this.#valuation.define();
  }

  /**
   * The utility of an outcome, or of no deal for `null`. Without a time it is undiscounted. A negotiator's state
   * serves as a time, and a bare number stands for the discount's factor. It can be passed as a callback, as in
   * `outcomes.map(ufun.evaluate)`: the index that it then gets is not taken for a time.
   */
  get evaluate(): Evaluate<O> {
    return this.#evaluate;
  }

  /** Whether the outcome is worth at least as much as no deal, and meets the private constraints. */
  isRational(outcome: O, time?: Time | number): boolean {
    return this.evaluate(outcome, time) >= this.evaluate(null, time) && !this.forbids(outcome);
  }

  /** How much more `first` is worth than `second`. Either may be `null`, for no deal. */
  difference(first: O | null, second: O | null, time?: Time | number): number {
    const [a, b] = [this.evaluate(first, time), this.evaluate(second, time)];
    // Two infinite reserved values would give NaN.
    return a === b ? 0 : a - b;
  }

  /** 1 if `first` is better than `second`, -1 if it is worse, and 0 for a tie. Sorting with it puts the worst first. */
  compare(first: O | null, second: O | null, time?: Time | number): -1 | 0 | 1 {
    return Math.sign(this.difference(first, second, time)) as -1 | 0 | 1;
  }

  /** The utilities of the outcomes in their order; by default, of the whole finite space by index. */
  evaluateAll(outcomes: Iterable<O | null> = this.space, time?: Time | number): Float64Array {
    checkStrayOptions('evaluateAll', arguments, 2);
    checkTime('evaluateAll', this.discounts, time);
    if (outcomes !== this.space) {
      return Float64Array.from(listOutcomes('evaluateAll', outcomes), (outcome) => this.evaluate(outcome, time));
    }
    const mend = 'Pass a sample of the space instead.';
    if (this.#restriction) {
      checkListable('evaluateAll', this.space, mend);
      return Float64Array.from(this.space, (outcome) => this.#worth(outcome, time));
    }
    const utilities = utilityArray('evaluateAll', this.#valuation, mend);
    if (time === undefined || this.#discounting === undefined) return utilities;
    for (let at = 0; at < utilities.length; at++) utilities[at] = this.#discounting.apply(utilities[at]!, time);
    return utilities;
  }

  /** The belief whose mean `evaluate` gives. Unless the ufun is probabilistic, it is a known number. */
  distribution(outcome: O, time?: Time | number): Distribution {
    if (!this.#valuation.isUncertain || this.forbids(outcome))
      return uniform(0, 0).rescaled(1, this.evaluate(outcome, time));
    const belief = this.#valuation.distribution(this.space.validate(outcome));
    if (time === undefined) return belief;
    return belief.rescaled(this.#discounting?.shareLeft(time) ?? 1, this.#discounting?.apply(0, time));
  }

  /** The same ufun with another reserved value. */
  withReservedValue(reservedValue: number): Ufun<O> {
    checkStrayOptions('withReservedValue', arguments, 1);
    checkNumber('reservedValue', reservedValue, { infinite: true });
    return new Ufun(this.#valuation, reservedValue, this.#discounting, this.#attachment);
  }

  /** The same ufun without its discounts. */
  undiscounted(): Ufun<O> {
    checkStrayOptions('undiscounted', arguments, 0);
    return this.discounts.length === 0
      ? this
      : new Ufun(this.#valuation, this.reservedValue, undefined, this.#attachment);
  }

  /** @internal The undiscounted utility from which on outcomes are rational at that time. */
  rationalFloor(time: Time): number {
    const { reservedValue } = this;
    const floor = this.#discounting === undefined ? reservedValue : this.#discounting.floorAt(time, reservedValue);
    return this.#restriction === undefined ? floor : Math.max(floor, this.#restriction.border(reservedValue));
  }

  /** `map` passes an index and the list; `Array.from` passes an index alone, but with no ufun as `this`. */
  static #evaluatorOf<O extends Outcome>(ufun: Ufun<O>): Evaluate<O> {
    if (ufun.discounts.length === 0) return (outcome) => ufun.#worth(outcome, undefined);
    return function evaluate(this: unknown, outcome: O | null, time?: Time | number, list?: unknown): number {
      if (list === undefined && (this === ufun || typeof time !== 'number')) return ufun.#worth(outcome, time);
      if (list !== undefined || Number.isInteger(time)) return ufun.#worth(outcome, undefined);
      throw invalidOption('evaluate, taken off its ufun: the time', "a negotiator's state", time);
    };
  }

  #worth(outcome: O | null, time: Time | number | undefined): number {
    if (this.#restriction?.forbids(outcome))
      return this.#restriction.penalty(this.reservedValue, this.#discounting, time);
    const utility = outcome === null ? this.reservedValue : this.#valuation.evaluate(outcome);
    return time === undefined || this.#discounting === undefined
      ? utility
      : this.#discounting.apply(utility, time, outcome === null);
  }
}

export function withoutConstraints<O extends Outcome>(ufun: Ufun<O>): Ufun<O> {
  const { restriction } = ufun.valuation;
  return restriction ? new Ufun(restriction.whole, ufun.reservedValue, ufun.discounting, ufun.attachment) : ufun;
}

export function checkUfun(owner: string, ufun: unknown): void {
  if (!(ufun instanceof Ufun)) throw invalidOption(`${owner}: the ufun`, 'made by linearAdditive or its like', ufun);
}
