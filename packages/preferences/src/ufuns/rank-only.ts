import type { Outcome } from '@counteroffer/core';
import { checkStrayOptions } from '@counteroffer/core/internal';
import type { UfunDefinition } from '../definition.ts';
import { Ufun } from '../ufun.ts';
import { countBelow, utilityArray } from '../utility-array.ts';
import type { Valuation } from '../valuation.ts';
import { CombinationValuation, partsOf } from './combination-valuation.ts';

/**
 * A ufun that keeps only the order of an undiscounted one on a finite space. Its utilities are evenly spaced from 0
 * for the worst to 1 for the best; ties stay ties, and if all tie they are worth 1. The same outcomes stay rational.
 *
 * It refuses a ufun with a private constraint.
 */
export function rankOnly<O extends Outcome>(ufun: Ufun<O>): Ufun<O> {
  checkStrayOptions('rankOnly', arguments, 1);
  const valuation = new RankValuation(partsOf('rankOnly', [ufun])[0]!);
  const { reservedValue } = ufun;
  return new Ufun(valuation, Number.isFinite(reservedValue) ? valuation.join([reservedValue]) : reservedValue);
}

class RankValuation<O extends Outcome> extends CombinationValuation<O> {
  /** The source's distinct utilities, ascending. */
  readonly #levels: Float64Array;

  constructor(source: Valuation<O>) {
    super('rankOnly', [source]);
    const sorted = utilityArray('rankOnly', source, 'Use a smaller space, such as discretize(space).').sort();
    this.#levels = sorted.filter((utility, at) => utility !== sorted[at - 1]);
  }

  /** A number that no outcome has, as a reserved value may be, falls halfway between its neighbours' ranks. */
  join([utility]: number[]): number {
    const levels = this.#levels;
    const below = countBelow(levels, utility!);
    const rank = levels[below] === utility ? below : below - 0.5;
    return levels.length > 1 ? rank / (levels.length - 1) : 1 + rank;
  }

  define(): UfunDefinition {
    return { kind: 'rankOnly', source: this.parts[0]!.define() };
  }
}
