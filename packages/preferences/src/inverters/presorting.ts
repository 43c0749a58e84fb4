import type { Outcome } from '@counteroffer/core';
import { checkOptions, checkStrayOptions } from '@counteroffer/core/internal';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import { distinctIntegers } from '@counteroffer/outcomes/internal';
import { checkUfun, type Ufun } from '../ufun.ts';
import type { Valuation } from '../valuation.ts';
import { type GridOptions, gridAt, gridOf } from './grid.ts';
import { defaultLevels } from './grid-size.ts';
import { checkQuery, type Facts, Inverter, type RangeOptions, type UtilityRange } from './inverter.ts';
import { lazyRanking } from './partial/lazy-ranking.ts';
import type { Chance } from './range-hash.ts';
import { RankedOutcomes } from './ranked-outcomes.ts';
import { FullRanking } from './sorted/full-ranking.ts';
import { NONE, type Ranking } from './sorted/ranking.ts';
import { tableOf } from './sorted/utility-table.ts';

/** An inverter that holds outcomes in order of utility. Rank 0 is the best, and ties go by outcome index. */
export class PresortingInverter<O extends Outcome = Outcome> extends Inverter<O> {
  /** The number of outcomes that it holds. */
  readonly size: number;
  readonly #ranked: RankedOutcomes<O>;
  #best: O | undefined;
  #worst: O | undefined;

  /** @internal */
  constructor(facts: Omit<Facts, 'min' | 'max'>, ranked: RankedOutcomes<O>) {
    const { min, max, size } = ranked.ranking;
    super({ ...facts, min, max });
    this.size = size;
    this.#ranked = ranked;
  }

  override get exactRanks(): boolean {
    return this.exact;
  }

  best(): O {
    checkStrayOptions('best', arguments, 0);
    this.#best ??= this.highest(-Infinity, Infinity)!;
    return this.#best;
  }

  worst(): O {
    checkStrayOptions('worst', arguments, 0);
    this.#worst ??= this.lowest(-Infinity, Infinity)!;
    return this.#worst;
  }

  /** How many outcomes are in the range. */
  countIn(range: UtilityRange, options: RangeOptions = {}): number {
    const [first, end] = this.#ranksIn('countIn', range, options);
    return end - first;
  }

  /** Every outcome in the range, from better to worse. */
  allIn(range: UtilityRange, options: RangeOptions = {}): O[] {
    return this.slice(...this.#ranksIn('allIn', range, options));
  }

  /** @internal How many outcomes are worth at least this much, give or take `rounding`. */
  countFrom(utility: number): number {
    return this.#ranked.ranking.countAtLeast(utility - this.rounding);
  }

  /** @internal */
  override finishSetUp(): void {
    this.#ranked.sort();
  }

  /** @internal */
  lowest(low: number, high: number): O | null {
    return this.#outcomeAt(this.#ranked.ranking.lowest(low, high));
  }

  /** @internal */
  highest(low: number, high: number): O | null {
    return this.#outcomeAt(this.#ranked.ranking.highest(low, high));
  }

  /** @internal */
  any(low: number, high: number, chance: Chance): O | null {
    const { ranking } = this.#ranked;
    const rank = ranking.draw(low, high, chance);
    return rank === NONE ? null : this.#outcomeAt(ranking.indexAt(rank));
  }

  /** @internal */
  several(low: number, high: number, count: number, chance: Chance): O[] {
    const first = this.#ranked.ranking.countAbove(high);
    const available = this.#ranked.ranking.countAtLeast(low) - first;
    const offsets = distinctIntegers(available, Math.min(count, available), (size) => Math.floor(chance.next() * size));
    return offsets.map((offset) => this.#ranked.at(first + offset));
  }

  /** @internal */
  *walk(low: number, high: number, direction: 'down' | 'up'): IterableIterator<O> {
    const first = this.#ranked.ranking.countAbove(high);
    for (let end = this.#ranked.ranking.countAtLeast(low); end > first; ) {
      // Going up, each run of ties still comes in index order.
      const start = direction === 'down' ? first : this.#ranked.ranking.firstTie(end - 1);
      for (let rank = start; rank < end; rank++) yield this.#ranked.at(rank);
      end = start;
    }
  }

  /** @internal */
  protected override ranked(): RankedOutcomes<O> {
    return this.#ranked;
  }

  /** @internal */
  protected override atRanks(first: number, end: number): O[] {
    return this.slice(first, end);
  }

  #outcomeAt(index: number): O | null {
    return index === NONE ? null : this.#ranked.outcomes.outcomeAt(index);
  }

  #ranksIn(owner: string, range: UtilityRange, options: RangeOptions): [first: number, end: number] {
    checkQuery(owner, options, ['normalized']);
    const [low, high] = this.ends(range, options);
    return [this.#ranked.ranking.countAbove(high), this.#ranked.ranking.countAtLeast(low)];
  }
}

/**
 * Builds an inverter that evaluates and sorts every outcome once, in linear time and at most 14 bytes an outcome.
 * It is exact on a finite space; continuous and generated issues are discretised.
 *
 * By default, a continuous issue gets as many `levels` as keep the grid within 100,000 outcomes, from 2 to 1,001.
 */
export function presortingInverter<O extends Outcome>(ufun: Ufun<O>, options: GridOptions = {}): PresortingInverter<O> {
  checkStrayOptions('presortingInverter', arguments, 2);
  checkUfun('presortingInverter', ufun);
  checkOptions('presortingInverter', options, ['levels']);
  const [valuation, grid] = [ufun.allowedValuation, gridOf('presortingInverter', ufun, options)];
  return onGrid(valuation, grid, new FullRanking(tableOf(valuation, grid)));
}

/** As `presortingInverter` in every answer, but an additive ufun is sorted only once its questions have earned that. */
export function lazyPresortingInverter<O extends Outcome>(ufun: Ufun<O>): PresortingInverter<O> {
  const [valuation, grid] = [ufun.allowedValuation, gridAt(ufun.allowed, defaultLevels(ufun.allowed))];
  return onGrid(valuation, grid, lazyRanking(valuation, grid));
}

function onGrid<O extends Outcome>(
  valuation: Valuation<O>,
  grid: OutcomeSpace<O>,
  ranking: Ranking,
): PresortingInverter<O> {
  const facts = { valuation, name: 'presorting', exact: grid === valuation.space };
  return new PresortingInverter(facts, new RankedOutcomes(grid, ranking));
}
