// All of an inverter's searches, made from one that finds any outcome in a range: the worst in a range is what is left
// when nothing can be found below it, and a walk takes one such step after another.
import type { Outcome } from '@counteroffer/core';
import type { Direction } from './primitives.ts';
import { type Chance, RangeHash } from './range-hash.ts';
import { SearchingInverter } from './searching-inverter.ts';

/** Each round halves what is left, so this many get from any range to its last digit. */
const MOST_ROUNDS = 64;
/** A walk through infinitely many outcomes takes at most this many steps from one extreme to the other. */
const MOST_STEPS = 1024;
/** Draws in a row, for each tie that is known, that may bring no new one before a walk moves on. */
const REPEATS_PER_TIE = 4;

/** 1 for the way up from the low end of a range, and -1 for the way down from its high end. */
type Side = 1 | -1;

/** An inverter that has only to `find`. It keeps any error bound that `find` keeps, but its walks may skip outcomes. */
export abstract class NarrowingInverter<O extends Outcome> extends SearchingInverter<O> {
  /** Any outcome from `low` to `high`, which are in order and lie between `min()` and `max()`. */
  protected abstract find(low: number, high: number, chance: Chance): O | null;

  any(low: number, high: number, chance: Chance): O | null {
    return this.within(low, high, (from, to) => this.find(from, to, chance));
  }

  lowest(low: number, high: number): O | null {
    if (low <= this.min() && high >= this.min()) return this.worst();
    return this.#nearestTo(Math.max(low, this.min()), Math.min(high, this.max()), 1);
  }

  highest(low: number, high: number): O | null {
    if (low <= this.max() && high >= this.max()) return this.best();
    return this.#nearestTo(Math.min(high, this.max()), Math.max(low, this.min()), -1);
  }

  *walk(low: number, high: number, direction: Direction): IterableIterator<O> {
    const [from, to] = [Math.max(low, this.min()), Math.min(high, this.max())];
    const [start, end, side]: [number, number, Side] = direction === 'up' ? [from, to, 1] : [to, from, -1];
    const isEndless = this.valuation.space.issues.some(({ size }) => size === Infinity);
    const step = Math.max(this.#step, isEndless ? (this.max() - this.min()) / MOST_STEPS : 0);
    for (let at = start, reach = Infinity; side * (end - at) >= 0; ) {
      // The next outcome is mostly about as far off as the last one was, and a short range takes fewer rounds.
      const isShort = reach < side * (end - at);
      const next = (isShort ? this.#first(at, at + side * reach, side) : null) ?? this.#first(at, end, side);
      if (next === null) return;
      const utility = this.valuation.utility(next);
      yield next;
      if (!isEndless) yield* this.#tiesOf(next, at, end);
      reach = 4 * (side * (utility - at) + step);
      at = utility + side * 2 * step;
    }
  }

  /** Puts a search to the part of a range that lies between the extremes. If it fails, an extreme may still do. */
  protected within(low: number, high: number, search: (from: number, to: number) => O | null): O | null {
    const [from, to] = [Math.max(low, this.min()), Math.min(high, this.max())];
    if (from > to) return null;
    return search(from, to) ?? (to === this.max() ? this.best() : from === this.min() ? this.worst() : null);
  }

  /** The least difference between two utilities that is worth a search. */
  get #step(): number {
    return Math.max(this.rounding / 4, Number.MIN_VALUE);
  }

  #first(from: number, to: number, side: Side): O | null {
    return side > 0 ? this.lowest(from, to) : this.highest(to, from);
  }

  /** The outcome between `end` and `other` that is nearest to `end`. */
  #nearestTo(end: number, other: number, side: Side): O | null {
    const chance = new RangeHash(end, other);
    // Every range starts at `end`, since a search with an error may miss what lies on the border of two ranges.
    const upTo = (far: number) => (side > 0 ? this.any(end, far, chance) : this.any(far, end, chance));
    let found = upTo(other);
    for (let round = 0, empty = end; found !== null && round < MOST_ROUNDS; round++) {
      const nearer = upTo(this.valuation.utility(found) - side * this.#step);
      if (nearer === null) break;
      const utility = this.valuation.utility(nearer);
      if (side * (utility - empty) <= 0) empty = end;
      const middle = empty + (utility - empty) / 2;
      const inFirstHalf = upTo(middle);
      if (inFirstHalf === null) empty = middle;
      found = inFirstHalf ?? nearer;
    }
    return found;
  }

  /** Other outcomes that are as good as this one up to rounding, and lie between the two bounds. */
  *#tiesOf(outcome: O, one: number, other: number): IterableIterator<O> {
    const { space } = this.valuation;
    const utility = this.valuation.utility(outcome);
    const low = Math.max(Math.min(one, other), utility - this.#step);
    const high = Math.min(Math.max(one, other), utility + this.#step);
    const chance = new RangeHash(low, high);
    const seen = new Set([space.key(outcome)]);
    for (let repeats = 0; repeats < REPEATS_PER_TIE * (seen.size + 1); repeats++) {
      const tie = this.find(low, high, chance);
      if (tie === null) return;
      if (seen.size === seen.add(space.key(tie)).size) continue;
      repeats = 0;
      yield tie;
    }
  }
}
