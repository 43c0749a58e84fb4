import type { Outcome, Rng } from '@counteroffer/core';
import {
  checkBoolean,
  checkChoice,
  checkNumber,
  checkOptions,
  checkRng,
  checkSize,
  checkStrayOptions,
  invalidOption,
} from '@counteroffer/core/internal';
import { mostRecords } from '@counteroffer/outcomes/internal';
import type { Valuation } from '../valuation.ts';
import type { Direction, Primitives } from './primitives.ts';
import { type Chance, RangeHash } from './range-hash.ts';
import { canRankAll, type RankedOutcomes, rankOutcomes } from './ranked-outcomes.ts';
import { type Ends, Recheck } from './recheck.ts';

/** A closed range of undiscounted utilities, or one utility. An end may be infinite. */
export type UtilityRange = readonly [low: number, high: number] | number;

/** The scale on which a query reads its range of utilities. */
export interface RangeOptions {
  /** Reads the range on a scale where the worst outcome is 0 and the best 1. Default: false. */
  readonly normalized?: boolean;
}

/** For the queries that give one outcome: what to give when the range holds none. */
export interface QueryOptions extends RangeOptions {
  /** What to answer in place of `null`: the nearest outcome above the range, if any, or the best of all. */
  readonly fallback?: 'higher' | 'best';
}

/** For the queries that pick at random among the outcomes in a range. */
export interface DrawOptions extends RangeOptions {
  /** Where choices come from. Without it, the same query always gets the same answer. */
  readonly rng?: Rng;
}

const EVERYTHING: UtilityRange = [-Infinity, Infinity];
const QUERY_OPTIONS = ['normalized', 'fallback'] as const;
const ONE_IN_OPTIONS = ['normalized', 'fallback', 'rng'] as const;

export interface Facts {
  readonly valuation: Valuation;
  readonly name: string;
  readonly exact: boolean;
  readonly min: number;
  readonly max: number;
  readonly errorBound?: number;
  /** How far the inverter's own sums may be from the ufun's, because it adds in another order. */
  readonly noise?: number;
}

/**
 * An inverse ufun: it finds outcomes by their utility. An answer always lies in the range asked for, up to rounding.
 * Inverters hold no cursor and no random state, so any number of sessions can share one.
 */
export abstract class Inverter<O extends Outcome = Outcome> {
  /** Which algorithm this is. */
  readonly name: string;
  /** If true, `null` means that no outcome is in the range, and the worst and best answers are the true ones. */
  readonly exact: boolean;
  /**
   * 0 if it is exact, and `Infinity` if nothing is promised. Otherwise a query is answered whenever an outcome lies
   * this far inside both ends of its range, and `worstIn` and `bestIn` come within this of all such outcomes.
   */
  readonly errorBound: number;
  /** @internal Utilities this near each other count as equal. */
  readonly tolerance: number;
  /** @internal The tolerance, and all that arithmetic may lose besides. Strategies' moves depend on it. */
  readonly rounding: number;
  /** @internal The most outcomes in one array. */
  readonly mostReturned: number;
  /** The allowance that is tried first. In a huge space some outcome always lies just outside a range. */
  readonly #slack: number;
  readonly #min: number;
  readonly #max: number;
  /** Set only if arithmetic may lose more than the tolerance. */
  readonly #recheck: Recheck<O> | undefined;
  readonly #valuation: Valuation<O>;
  #ranked: RankedOutcomes<O> | undefined;

  /** @internal */
  constructor({ valuation, name, exact, min, max, errorBound = Infinity, noise }: Facts) {
    this.name = name;
    this.mostReturned = mostRecords(valuation.space);
    this.exact = exact;
    this.errorBound = exact ? 0 : errorBound;
    const lastDigits = 4 * Number.EPSILON * Math.max(Math.abs(min), Math.abs(max)) + 3 * (noise ?? 0);
    this.tolerance = 1e-9 * max - 1e-9 * min;
    this.rounding = this.tolerance + lastDigits;
    this.#slack = noise === undefined ? this.rounding : lastDigits;
    this.#min = min;
    this.#max = max;
    this.#valuation = valuation as Valuation<O>;
    if (lastDigits > this.tolerance) {
      this.#recheck = new Recheck({
        valuation: this.#valuation,
        own: this,
        precise: () => this.precise(),
        tolerance: this.tolerance,
        mayMisorder: exact && noise !== undefined,
      });
    }
  }

  /** @internal The worst outcome from `low` to `high`. These primitives allow for no rounding. */
  abstract lowest(low: number, high: number): O | null;
  /** @internal */
  abstract highest(low: number, high: number): O | null;
  /** @internal */
  abstract any(low: number, high: number, chance: Chance): O | null;
  /** @internal Up to `count` different outcomes. */
  abstract several(low: number, high: number, count: number, chance: Chance): O[];
  /** @internal */
  abstract walk(low: number, high: number, direction: 'down' | 'up'): IterableIterator<O>;

  /** @internal Whether it was built for that valuation. */
  inverts(valuation: object): boolean {
    return valuation === this.#valuation;
  }

  /** @internal The primitives, for an inverter that goes by the ufun's own sums. One with `noise` must do better. */
  protected precise(): Primitives<O> {
    return this;
  }

  /** @internal Does now whatever set-up was put off, so that no later query pays for it. */
  finishSetUp(): void {}

  /** Whether `withinRanks` and `withinFractions` go by the true ranking of all outcomes. */
  get exactRanks(): boolean {
    return canRankAll(this.#valuation);
  }

  /** The outcome with the greatest utility. */
  abstract best(): O;

  /** The outcome with the least utility. */
  abstract worst(): O;

  /** The utility of `worst()`. */
  min(): number {
    checkStrayOptions('min', arguments, 0);
    return this.#min;
  }

  /** The utility of `best()`. */
  max(): number {
    checkStrayOptions('max', arguments, 0);
    return this.#max;
  }

  /** The outcome with the least utility in the range, or `null`. */
  worstIn(range: UtilityRange, options?: QueryOptions): O | null {
    if (options !== undefined) checkQuery('worstIn', options, QUERY_OPTIONS);
    const low = this.#lowEnd(range, options);
    const high = this.#highEnd(range, options);
    let found = this.lowest(low, high) ?? this.#near(low, high);
    if (this.#recheck) found = this.#recheck.nearest(found, this.#asked(range, options), 1);
    return found ?? this.#fallback(range, options);
  }

  /** The outcome with the greatest utility in the range, or `null`. */
  bestIn(range: UtilityRange, options?: QueryOptions): O | null {
    if (options !== undefined) checkQuery('bestIn', options, QUERY_OPTIONS);
    const low = this.#lowEnd(range, options);
    const high = this.#highEnd(range, options);
    let found = this.highest(low, high) ?? this.#near(low, high);
    if (this.#recheck) found = this.#recheck.nearest(found, this.#asked(range, options), -1);
    return found ?? this.#fallback(range, options);
  }

  /** Any outcome in the range, or `null`. Pass an `rng` to get a fresh draw on each call. */
  oneIn(range: UtilityRange, options?: QueryOptions & DrawOptions): O | null {
    if (options !== undefined) checkQuery('oneIn', options, ONE_IN_OPTIONS);
    const low = this.#lowEnd(range, options);
    const high = this.#highEnd(range, options);
    const chance = options?.rng ?? new RangeHash(low, high);
    let found = this.any(low, high, chance) ?? this.#near(low, high);
    if (this.#recheck) found = this.#recheck.any(found, this.#asked(range, options), chance);
    return found ?? this.#fallback(range, options);
  }

  /** The outcome whose utility is nearest to this one; of two that are as near, the better. */
  closest(utility: number, options: RangeOptions = {}): O {
    checkQuery('closest', options, ['normalized']);
    checkNumber('closest: the utility', utility, { infinite: true });
    const [aim] = this.#asked(utility, options);
    if (aim >= this.#max) return this.best();
    if (aim <= this.#min) return this.worst();
    const above = this.worstIn([aim, Infinity]) ?? this.best();
    const below = this.bestIn([-Infinity, aim]) ?? this.worst();
    const distance = (outcome: O) => Math.abs(this.#valuation.utility(outcome) - aim);
    return distance(below) < distance(above) - this.tolerance ? below : above;
  }

  /** Up to `count` different outcomes in the range. */
  someIn(range: UtilityRange, count: number, options: DrawOptions = {}): O[] {
    checkQuery('someIn', options, ['normalized', 'rng']);
    checkNumber('someIn: count', count, { integer: true, min: 0, max: this.mostReturned });
    const [low, high] = [this.#lowEnd(range, options), this.#highEnd(range, options)];
    const chance = options.rng ?? new RangeHash(low, high);
    const found = this.several(low, high, count, chance);
    if (!this.#recheck) return found;
    return this.#recheck.several(found, this.walk(low, high, 'down'), this.#asked(range, options), count, chance);
  }

  /** The outcomes in the range, by default all, from better to worse. Each is made only when it is reached. */
  descending(range = EVERYTHING, options: RangeOptions = {}): IterableIterator<O> {
    checkQuery('descending', options, ['normalized']);
    return this.#walkIn(range, options, 'down');
  }

  /** As `descending`, from worse to better. */
  ascending(range = EVERYTHING, options: RangeOptions = {}): IterableIterator<O> {
    checkQuery('ascending', options, ['normalized']);
    return this.#walkIn(range, options, 'up');
  }

  /**
   * The outcomes from one rank to another, both included. Rank 0 is the best, and ranks past the last are ignored.
   * Unless `exactRanks`, they are counted along `descending()`.
   */
  withinRanks(ranks: readonly [first: number, last: number]): O[] {
    checkStrayOptions('withinRanks', arguments, 1);
    const first = checkNumber('withinRanks: the first rank', ranks?.[0], { integer: true, min: 0 });
    const last = checkNumber('withinRanks: the last rank', ranks[1], { integer: true, min: first, infinite: true });
    return this.atRanks(first, last + 1);
  }

  /**
   * The outcomes in a part of the ranking: `[0, 0.1]` is the best tenth, rounded outward to whole outcomes.
   * Unless `exactRanks`, it is that part of a fixed sample.
   */
  withinFractions(fractions: readonly [from: number, to: number]): O[] {
    checkStrayOptions('withinFractions', arguments, 1);
    const from = checkNumber('withinFractions: the first fraction', fractions?.[0], { min: 0, max: 1 });
    const to = checkNumber('withinFractions: the last fraction', fractions[1], { min: from, max: 1 });
    const { size } = this.ranked().ranking;
    // 0.07 · 100 is a little over 7, which must not take in an eighth outcome.
    const rounding = (fraction: number) => Math.max(1e-7, 2 * Number.EPSILON * fraction * size);
    const first = Math.min(Math.floor(from * size + rounding(from)), size - 1);
    return this.slice(first, Math.max(Math.ceil(to * size - rounding(to)), first + 1));
  }

  /** @internal */
  protected ranked(): RankedOutcomes<O> {
    this.#ranked ??= rankOutcomes(this.#valuation, [this.best(), this.worst()]);
    return this.#ranked;
  }

  /** @internal */
  protected atRanks(first: number, end: number): O[] {
    if (this.exactRanks) return this.slice(first, end);
    checkSize('withinRanks: the walk to the last rank', end, this.mostReturned, 'Use withinFractions instead.');
    const found: O[] = [];
    let rank = 0;
    for (const outcome of this.descending()) {
      if (rank >= first) found.push(outcome);
      if (++rank === end) break;
    }
    return found;
  }

  /** @internal The outcomes of `ranked()` from one rank to before another. */
  protected slice(first: number, end: number): O[] {
    const ranked = this.ranked();
    const length = Math.max(Math.min(end, ranked.ranking.size) - first, 0);
    checkSize('The answer', length, this.mostReturned, 'Iterate with descending() instead.');
    return Array.from({ length }, (_, offset) => ranked.at(first + offset));
  }

  /** @internal The bounds of the raw utilities that count as in a range. */
  ends(range: UtilityRange, options?: RangeOptions): Ends {
    const widened = [this.#lowEnd(range, options), this.#highEnd(range, options)] as const;
    return this.#recheck?.ends(this.#asked(range, options)) ?? widened;
  }

  #walkIn(range: UtilityRange, options: RangeOptions, direction: Direction): IterableIterator<O> {
    const walk = this.walk(this.#lowEnd(range, options), this.#highEnd(range, options), direction);
    if (!this.#recheck) return walk;
    const asked = this.#asked(range, options);
    return asked[0] <= this.#min && asked[1] >= this.#max ? walk : this.#recheck.walk(walk, asked, direction);
  }

  /** A checked range in raw utility, not widened. */
  #asked(range: UtilityRange, options: RangeOptions | undefined): Ends {
    const [low, high] = typeof range === 'number' ? [range, range] : [range[0], range[1]];
    return options?.normalized ? [this.#raw(low), this.#raw(high)] : [low, high];
  }

  /** The low end in raw utility, widened for rounding. */
  #lowEnd(range: UtilityRange, options: RangeOptions | undefined): number {
    const low = typeof range === 'number' ? range : range?.[0];
    return (options?.normalized ? this.#raw(low) : low) - this.#slack;
  }

  /** As `#lowEnd`. Every query calls it, so it also checks the range. */
  #highEnd(range: UtilityRange, options: RangeOptions | undefined): number {
    const low = typeof range === 'number' ? range : range?.[0];
    const high = typeof range === 'number' ? range : range?.[1];
    if (typeof low !== 'number' || typeof high !== 'number' || !(low <= high)) {
      throw invalidOption('The range', 'a utility or [low, high] with low ≤ high', range);
    }
    return (options?.normalized ? this.#raw(high) : high) + this.#slack;
  }

  #raw(share: number): number {
    // When all outcomes tie, each is both the worst and the best.
    if (this.#min === this.#max) return share < 0 ? -Infinity : share > 1 ? Infinity : this.#min;
    return this.#min + share * (this.#max - this.#min);
  }

  /** For a range that gave nothing: an outcome within rounding of it. */
  #near(low: number, high: number): O | null {
    const rest = this.rounding - this.#slack;
    return rest > 0 ? this.any(low - rest, high + rest, new RangeHash(low, high)) : null;
  }

  #fallback(range: UtilityRange, options: QueryOptions | undefined): O | null {
    if (options?.fallback === undefined) return null;
    if (options.fallback === 'best') return this.best();
    const found = this.lowest(this.#highEnd(range, options), Infinity);
    return this.#recheck ? this.#recheck.above(found, this.#asked(range, options)) : found;
  }
}

export function checkQuery(
  owner: string,
  options: QueryOptions & DrawOptions,
  known: readonly (keyof QueryOptions | keyof DrawOptions)[],
): void {
  checkOptions(owner, options, known);
  if (options.normalized !== undefined) checkBoolean('normalized', options.normalized);
  if (options.fallback !== undefined) checkChoice('fallback', options.fallback, ['higher', 'best']);
  if (options.rng !== undefined) checkRng('rng', options.rng);
}
