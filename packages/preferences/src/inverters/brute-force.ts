import type { Outcome } from '@counteroffer/core';
import { checkOptions, checkStrayOptions } from '@counteroffer/core/internal';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import { distinctIntegers } from '@counteroffer/outcomes/internal';
import { checkUfun, type Ufun } from '../ufun.ts';
import type { Valuation } from '../valuation.ts';
import { type GridOptions, gridOf } from './grid.ts';
import { Inverter } from './inverter.ts';
import type { Chance } from './range-hash.ts';

class BruteForceInverter<O extends Outcome> extends Inverter<O> {
  readonly #grid: OutcomeSpace<O>;
  readonly #utilities: Float64Array;

  constructor(valuation: Valuation<O>, grid: OutcomeSpace<O>) {
    const utilities = valuation.tabulate(grid);
    const min = utilities.reduce((a, b) => Math.min(a, b));
    const max = utilities.reduce((a, b) => Math.max(a, b));
    super({ valuation, name: 'bruteForce', exact: grid === valuation.space, min, max });
    this.#grid = grid;
    this.#utilities = utilities;
  }

  best(): O {
    checkStrayOptions('best', arguments, 0);
    return this.highest(-Infinity, Infinity)!;
  }

  worst(): O {
    checkStrayOptions('worst', arguments, 0);
    return this.lowest(-Infinity, Infinity)!;
  }

  lowest(low: number, high: number): O | null {
    return this.#extreme(low, high, -1);
  }

  highest(low: number, high: number): O | null {
    return this.#extreme(low, high, 1);
  }

  any(low: number, high: number, chance: Chance): O | null {
    return this.several(low, high, 1, chance)[0] ?? null;
  }

  several(low: number, high: number, count: number, chance: Chance): O[] {
    const found = this.#indicesIn(low, high);
    const places = distinctIntegers(found.length, Math.min(count, found.length), (size) =>
      Math.floor(chance.next() * size),
    );
    return places.map((place) => this.#grid.outcomeAt(found[place]!));
  }

  *walk(low: number, high: number, direction: 'down' | 'up'): IterableIterator<O> {
    const sign = direction === 'up' ? 1 : -1;
    const found = this.#indicesIn(low, high).sort((a, b) => sign * (this.#utilities[a]! - this.#utilities[b]!));
    for (const index of found) yield this.#grid.outcomeAt(index);
  }

  #extreme(low: number, high: number, sign: number): O | null {
    const found = this.#indicesIn(low, high);
    if (found.length === 0) return null;
    const utilities = this.#utilities;
    return this.#grid.outcomeAt(found.reduce((a, b) => (sign * utilities[b]! > sign * utilities[a]! ? b : a)));
  }

  #indicesIn(low: number, high: number): number[] {
    const found: number[] = [];
    for (let index = 0; index < this.#utilities.length; index++) {
      if (this.#utilities[index]! >= low && this.#utilities[index]! <= high) found.push(index);
    }
    return found;
  }
}

/**
 * Builds an inverter that looks at every outcome's utility on every query: slow, but plainly right, and so a yardstick.
 * It is exact on a finite space; continuous and generated issues are discretised.
 */
export function bruteForceInverter<O extends Outcome>(ufun: Ufun<O>, options: GridOptions = {}): Inverter<O> {
  checkStrayOptions('bruteForceInverter', arguments, 2);
  checkUfun('bruteForceInverter', ufun);
  checkOptions('bruteForceInverter', options, ['levels']);
  const grid = gridOf('bruteForceInverter', ufun, options);
  return new BruteForceInverter(ufun.allowedValuation, grid);
}
