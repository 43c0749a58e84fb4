import type { Outcome, Value } from '@counteroffer/core';
import { checkNumber, checkOptions, checkStrayOptions, invalidOption } from '@counteroffer/core/internal';
import type { UfunDefinition } from '../definition.ts';
import { type Distribution, uniform } from '../distributions/distribution.ts';
import { Ufun } from '../ufun.ts';
import type { Valuation } from '../valuation.ts';
import { fromShape } from '../values/shapes.ts';
import { sumShapes } from '../values/sum-shapes.ts';
import { scorer } from '../values/value-function.ts';
import { AdditiveValuation, type Term } from './additive-valuation.ts';
import { CombinationValuation, partsOf } from './combination-valuation.ts';

/** The weights of a `weightedSum`, its bias and its reserved value. */
export interface WeightedSumOptions {
  /** One for each part, used as given. Default: 1 each. */
  readonly weights?: readonly number[];
  /** Added to every utility. Default: 0. */
  readonly bias?: number;
  /** Default: the same sum of the parts' reserved values, if all are finite, and otherwise `-Infinity`. */
  readonly reservedValue?: number;
}

/**
 * `bias + Σ weight · ufun`, over undiscounted ufuns of one space. A sum of uncapped additive ufuns is additive.
 *
 * Probabilistic parts are taken to be independent, and their sum is refused unless it is uniform or normal.
 */
export function weightedSum<O extends Outcome>(ufuns: readonly Ufun<O>[], options: WeightedSumOptions = {}): Ufun<O> {
  checkStrayOptions('weightedSum', arguments, 2);
  const parts = partsOf('weightedSum', ufuns);
  checkOptions('weightedSum', options, ['weights', 'bias', 'reservedValue']);
  const given = options.weights ?? parts.map(() => 1);
  if (!Array.isArray(given) || given.length !== parts.length) {
    throw invalidOption('weightedSum: weights', `a list of ${parts.length}, one for each ufun`, given);
  }
  const weights = Array.from(given, (weight, at) => checkNumber(`weightedSum: weight ${at}`, weight));
  const sum = new WeightedSum(parts, weights, checkNumber('weightedSum: bias', options.bias ?? 0));
  return new Ufun(sum.simplified(), options.reservedValue ?? sum.joinReserved(ufuns));
}

/** `factor · utility + offset` for a positive factor, of the same kind if that kind can express it. */
export function rescaledValuation<O extends Outcome>(valuation: Valuation<O>, factor: number, offset: number) {
  return valuation.rescaled?.(factor, offset) ?? new WeightedSum([valuation], [factor], offset);
}

class WeightedSum<O extends Outcome> extends CombinationValuation<O> {
  readonly #weights: readonly number[];
  readonly #bias: number;

  constructor(parts: readonly Valuation<O>[], weights: readonly number[], bias: number) {
    super('weightedSum', parts);
    this.#weights = weights;
    this.#bias = bias;
  }

  join(utilities: number[]): number {
    let sum = this.#bias;
    for (let at = 0; at < utilities.length; at++) sum += this.#weights[at]! * utilities[at]!;
    return sum;
  }

  override get isUncertain(): boolean {
    return this.parts.some((part) => part.isUncertain);
  }

  /** The parts are taken to be independent. */
  override distribution(outcome: O): Distribution {
    const beliefs = this.parts.map((part, at) => part.distribution(outcome).rescaled(this.#weights[at]!));
    return beliefs.reduce((sum, belief) => sum.plus(belief), uniform(this.#bias, this.#bias));
  }

  define(): UfunDefinition {
    const parts = this.parts.map((part) => part.define());
    return { kind: 'weightedSum', parts, weights: [...this.#weights], bias: this.#bias };
  }

  override rescaled(factor: number, offset: number): Valuation<O> {
    const weights = this.#weights.map((weight) => factor * weight);
    return new WeightedSum(this.parts, weights, factor * this.#bias + offset).simplified();
  }

  /** The same sum as an additive valuation, if it is one. */
  simplified(): Valuation<O> {
    const { parts } = this;
    const isUncapped = (part: Valuation<O>): part is AdditiveValuation<O> =>
      part instanceof AdditiveValuation && part.cap === Infinity;
    if (!parts.every(isUncapped)) return this;
    const terms = this.space.issues.map((_, at) =>
      sumTerms(parts.map(({ terms }, part) => ({ ...terms[at]!, weight: this.#weights[part]! * terms[at]!.weight }))),
    );
    return new AdditiveSum(this, terms, this.join(parts.map(({ bias }) => bias)));
  }
}

/** One term for the sum of several on the same issue. */
function sumTerms(all: readonly Term[]): Term {
  const terms = all.filter(({ weight }) => weight !== 0);
  if (terms.length <= 1) return terms[0] ?? all[0]!;
  const { issue } = terms[0]!;
  const shapes = terms.map(({ shape }) => shape);
  const weights = terms.map(({ weight }) => weight);
  const shape = shapes.every((shape) => shape !== undefined) ? sumShapes(issue, shapes, weights) : undefined;
  const shaped = shape && fromShape(shape);
  const added = (value: Value) => terms.reduce((sum, { weight, score }) => sum + weight * score(value), 0);
  return { issue, weight: 1, score: scorer(issue, shaped ?? added), shape: shaped?.shape };
}

/** Remembers its parts, since they may be data even where the sum of their value functions is not. */
class AdditiveSum<O extends Outcome> extends AdditiveValuation<O> {
  readonly #sum: WeightedSum<O>;

  constructor(sum: WeightedSum<O>, terms: readonly Term[], bias: number) {
    super(sum.space, terms, bias, Infinity);
    this.#sum = sum;
  }

  override define(): UfunDefinition {
    const own = super.define();
    const isData = own.kind === 'linearAdditive' && own.terms.every(({ value }) => value.kind !== 'function');
    return isData ? own : this.#sum.define();
  }

  override rescaled(factor: number, offset: number): Valuation<O> {
    return this.#sum.rescaled(factor, offset);
  }
}
