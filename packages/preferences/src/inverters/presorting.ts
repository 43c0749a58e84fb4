import type { Outcome } from '@counteroffer/core';
import { checkNumber, checkOptions, checkSize, checkStrayOptions } from '@counteroffer/core/internal';
import { distinctIntegers } from '@counteroffer/outcomes/internal';
import { checkUfun, type Ufun } from '../ufun.ts';
import { type GridOptions, gridOf } from './grid.ts';
import { checkQuery, type Facts, Inverter, type RangeOptions, type UtilityRange } from './inverter.ts';
import type { Chance } from './range-hash.ts';
import { Ranking } from './sorted/ranking.ts';
import { tableOf } from './sorted/utility-table.ts';

interface Numbered<O> {
  outcomeAt(index: number): O;
}

/** An inverter that holds outcomes in order of utility. Rank 0 is the best, and ties go by outcome index. */
export class PresortingInverter<O extends Outcome = Outcome> extends Inverter<O> {
  /** The number of outcomes that it holds. */
  readonly size: number;
  readonly #outcomes: Numbered<O>;
  readonly #ranking: Ranking;

  /** @internal */
  constructor(facts: Omit<Facts, 'min' | 'max'>, outcomes: Numbered<O>, ranking: Ranking) {
    super({ ...facts, min: ranking.min, max: ranking.max });
    this.size = ranking.size;
    this.#outcomes = outcomes;
    this.#ranking = ranking;
  }

  best(): O {
    checkStrayOptions('best', arguments, 0);
    return this.#atRank(0);
  }

  worst(): O {
    checkStrayOptions('worst', arguments, 0);
    return this.#atRank(this.#ranking.firstTie(this.size - 1));
  }

  /** How many outcomes are in the range. */
  countIn(range: UtilityRange, options: RangeOptions = {}): number {
    const [first, end] = this.#ranksIn('countIn', range, options);
    return end - first;
  }

  /** Every outcome in the range, from better to worse. */
  allIn(range: UtilityRange, options: RangeOptions = {}): O[] {
    return this.#slice(...this.#ranksIn('allIn', range, options));
  }

  /** The outcomes from one rank to another, both included. Ranks past the last are ignored. */
  withinRanks(ranks: readonly [first: number, last: number]): O[] {
    checkStrayOptions('withinRanks', arguments, 1);
    const first = checkNumber('withinRanks: the first rank', ranks?.[0], { integer: true, min: 0 });
    const last = checkNumber('withinRanks: the last rank', ranks[1], { integer: true, min: first, infinite: true });
    return this.#slice(Math.min(first, this.size), Math.min(last + 1, this.size));
  }

  /** The outcomes in a part of the ranking: `[0, 0.1]` is the best tenth, rounded outward to whole outcomes. */
  withinFractions(fractions: readonly [from: number, to: number]): O[] {
    checkStrayOptions('withinFractions', arguments, 1);
    const from = checkNumber('withinFractions: the first fraction', fractions?.[0], { min: 0, max: 1 });
    const to = checkNumber('withinFractions: the last fraction', fractions[1], { min: from, max: 1 });
    // 0.07 · 100 is a little over 7, which must not take in an eighth outcome.
    const first = Math.min(Math.floor(from * this.size + 1e-7), this.size - 1);
    return this.#slice(first, Math.max(Math.ceil(to * this.size - 1e-7), first + 1));
  }

  /** @internal How many outcomes are worth at least this much, give or take `rounding`. */
  countFrom(utility: number): number {
    return this.#ranking.countAtLeast(utility - this.rounding);
  }

  /** @internal */
  lowest(low: number, high: number): O | null {
    const rank = this.#ranking.countAtLeast(low) - 1;
    return rank < 0 || this.#ranking.utilityAt(rank) > high ? null : this.#atRank(this.#ranking.firstTie(rank));
  }

  /** @internal */
  highest(low: number, high: number): O | null {
    const rank = this.#ranking.countAbove(high);
    return rank === this.size || this.#ranking.utilityAt(rank) < low ? null : this.#atRank(rank);
  }

  /** @internal */
  any(low: number, high: number, chance: Chance): O | null {
    const rank = this.#ranking.draw(low, high, chance);
    return rank < 0 ? null : this.#atRank(rank);
  }

  /** @internal */
  several(low: number, high: number, count: number, chance: Chance): O[] {
    const first = this.#ranking.countAbove(high);
    const available = this.#ranking.countAtLeast(low) - first;
    const offsets = distinctIntegers(available, Math.min(count, available), (size) => Math.floor(chance.next() * size));
    return offsets.map((offset) => this.#atRank(first + offset));
  }

  /** @internal */
  *walk(low: number, high: number, direction: 'down' | 'up'): IterableIterator<O> {
    const first = this.#ranking.countAbove(high);
    for (let end = this.#ranking.countAtLeast(low); end > first; ) {
      // Going up, each run of ties still comes in index order.
      const start = direction === 'down' ? first : this.#ranking.firstTie(end - 1);
      for (let rank = start; rank < end; rank++) yield this.#atRank(rank);
      end = start;
    }
  }

  #atRank(rank: number): O {
    return this.#outcomes.outcomeAt(this.#ranking.indexAt(rank));
  }

  #ranksIn(owner: string, range: UtilityRange, options: RangeOptions): [first: number, end: number] {
    checkQuery(owner, options, ['normalized']);
    const [low, high] = this.ends(range, options);
    return [this.#ranking.countAbove(high), this.#ranking.countAtLeast(low)];
  }

  #slice(first: number, end: number): O[] {
    const length = checkSize('The answer', end - first, this.mostReturned, 'Iterate with descending() instead.');
    return Array.from({ length }, (_, offset) => this.#atRank(first + offset));
  }
}

/**
 * Builds an inverter that evaluates and sorts every outcome once, in linear time and at most 14 bytes an outcome.
 * It is exact on a finite space; continuous and generated issues are discretised.
 */
export function presortingInverter<O extends Outcome>(ufun: Ufun<O>, options: GridOptions = {}): PresortingInverter<O> {
  checkStrayOptions('presortingInverter', arguments, 2);
  checkUfun('presortingInverter', ufun);
  checkOptions('presortingInverter', options, ['levels']);
  const grid = gridOf('presortingInverter', ufun, options);
  const facts = { valuation: ufun.allowedValuation, name: 'presorting', exact: grid === ufun.allowed };
  return new PresortingInverter(facts, grid, new Ranking(tableOf(ufun.allowedValuation, grid)));
}
