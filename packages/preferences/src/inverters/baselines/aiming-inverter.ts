// The additive baselines answer one question: which outcome is near this utility? A range is served by aiming into it.
import type { Outcome } from '@counteroffer/core';
import { checkNumber } from '@counteroffer/core/internal';
import {
  type Axis,
  extremeOutcome,
  isListable,
  listsOf,
  noiseOf,
  outcomeOf,
  type Separable,
} from '../additive/axis.ts';
import type { Picks } from '../additive/sum-solver.ts';
import { checkQuery, type RangeOptions } from '../inverter.ts';
import { NarrowingInverter } from '../narrowing-inverter.ts';
import type { Chance } from '../range-hash.ts';

/** A way to choose a value of each issue, so that their `Shares` add up to about the target, which is from 0 to 1. */
export interface Method {
  readonly name: string;
  /** By how much more than it has to the sum may miss the target. */
  readonly error: number;
  aim(target: number): Picks;
}

/** Each issue's scores, on a scale where its least is 0 and the greatest of all issues add up to 1. */
export type Shares = readonly Float64Array[];

export class AimingInverter<O extends Outcome> extends NarrowingInverter<O> {
  readonly #aim: (utility: number) => O;

  constructor(valuation: Separable<O>, axes: readonly Axis[], methodFor: (shares: Shares) => Method) {
    const lists = listsOf(axes);
    const lows = lists.map((scores) => scores.reduce((least, score) => Math.min(least, score)));
    const least = lows.reduce((sum, low) => sum + low, valuation.bias);
    const width = lists.reduce((sum, scores, at) => sum + (greatest(scores) - lows[at]!), 0);
    const method = methodFor(lists.map((scores, at) => scores.map((score) => (score - lows[at]!) / (width || 1))));
    // Nothing is known of the values between those that stand for a long range.
    const error = valuation.terms.every(isListable) ? method.error * width : Infinity;
    const facts = { name: method.name, exact: false, errorBound: error + 8 * noiseOf(lists, valuation.bias) };
    super(valuation, extremeOutcome(valuation, axes, -1), extremeOutcome(valuation, axes, 1), facts);
    this.#aim = (utility) => {
      const target = Math.min(1, Math.max(0, (utility - least) / (width || 1)));
      return outcomeOf(valuation, axes, method.aim(target));
    };
  }

  /** The method's own answer, as it was published: one aim, which no further search improves. */
  override closest(utility: number, options: RangeOptions = {}): O {
    checkQuery('closest', options, ['normalized']);
    const [low, high] = this.ends(checkNumber('closest: the utility', utility, { infinite: true }), options);
    if (high >= this.max()) return this.best();
    return low <= this.min() ? this.worst() : this.#aim(low + (high - low) / 2);
  }

  /** A random target gives variety, and the middle one keeps the error bound. */
  protected find(low: number, high: number, chance: Chance): O | null {
    for (const share of [chance.next(), 0.5]) {
      const outcome = this.#aim(low + share * (high - low));
      const utility = this.valuation.utility(outcome);
      if (utility >= low && utility <= high) return outcome;
    }
    return null;
  }
}

export function greatest(numbers: Float64Array): number {
  return numbers.reduce((most, number) => Math.max(most, number));
}
