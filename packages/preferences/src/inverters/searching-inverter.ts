import type { Outcome } from '@counteroffer/core';
import { checkStrayOptions } from '@counteroffer/core/internal';
import type { Valuation } from '../valuation.ts';
import { type Facts, Inverter } from './inverter.ts';
import { drawDifferent } from './primitives.ts';
import type { Chance } from './range-hash.ts';

/** An inverter that holds no list of the outcomes, but searches for each answer. */
export abstract class SearchingInverter<O extends Outcome> extends Inverter<O> {
  protected readonly valuation: Valuation<O>;
  readonly #worst: O;
  readonly #best: O;

  constructor(valuation: Valuation<O>, worst: O, best: O, facts: Omit<Facts, 'valuation' | 'min' | 'max'>) {
    super({ ...facts, valuation, min: valuation.utility(worst), max: valuation.utility(best) });
    this.valuation = valuation;
    this.#worst = worst;
    this.#best = best;
  }

  best(): O {
    checkStrayOptions('best', arguments, 0);
    return this.#best;
  }

  worst(): O {
    checkStrayOptions('worst', arguments, 0);
    return this.#worst;
  }

  several(low: number, high: number, count: number, chance: Chance): O[] {
    const draw = () => this.any(low, high, chance);
    return drawDifferent(this.valuation, count, draw, () => this.walk(low, high, 'down'));
  }
}
