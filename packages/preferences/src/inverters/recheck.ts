// An inverter widens each range by what its own arithmetic may lose, which is next to nothing for most ufuns. Where
// utilities are huge beside their differences, as under a bias of 1e12, the widened range takes in outcomes that are
// plainly outside. There each answer is checked by the ufun itself, and sought anew only if it fails.
import type { Outcome } from '@counteroffer/core';
import type { Valuation } from '../valuation.ts';
import { type Direction, drawDifferent, type Primitives } from './primitives.ts';
import type { Chance } from './range-hash.ts';

/** Outcomes outside its range that a walk may pass over before it is given up for a narrower one. */
const MOST_SKIPPED = 4096;

export type Ends = readonly [low: number, high: number];

interface Setting<O extends Outcome> {
  readonly valuation: Valuation<O>;
  /** The inverter's own searches, which never leave their bounds but may miss what lies right on them. */
  readonly own: Primitives<O>;
  /** Searches that go by the ufun's own sums. */
  readonly precise: () => Primitives<O>;
  /** Utilities this near each other count as equal. */
  readonly tolerance: number;
  /** Whether an answer inside the range may fall short of being its worst or best, against the inverter's promise. */
  readonly mayMisorder: boolean;
}

/** Takes the answers found in a widened range, and gives those for the range as it was asked. */
export class Recheck<O extends Outcome> {
  readonly #setting: Setting<O>;

  constructor(setting: Setting<O>) {
    this.#setting = setting;
  }

  /** For `worstIn` with side 1, and for `bestIn` with -1. */
  nearest(found: O | null, asked: Ends, side: number): O | null {
    const { precise, tolerance, mayMisorder } = this.#setting;
    if (found === null) return null;
    const gap = side * (this.#utility(found) - asked[side > 0 ? 0 : 1]);
    const search = ([low, high]: Ends) => precise()[side > 0 ? 'lowest' : 'highest'](low, high);
    if (this.#isIn(found, asked, tolerance)) {
      return mayMisorder && gap > tolerance ? this.#keep(found, search(asked), side) : found;
    }
    const ends = this.ends(asked);
    return this.#keep(this.#isIn(found, ends) ? found : null, search(ends), side);
  }

  /** For the fallback to the nearest outcome above an empty range. */
  above(found: O | null, [, high]: Ends): O | null {
    return this.#keep(found, this.#setting.precise().lowest(high, Infinity), 1);
  }

  any(found: O | null, asked: Ends, chance: Chance): O | null {
    if (found === null || this.#isIn(found, asked, this.#setting.tolerance)) return found;
    const ends = this.ends(asked);
    return this.#isIn(found, ends) ? found : this.#setting.precise().any(...ends, chance);
  }

  several(found: O[], widened: Iterable<O>, asked: Ends, count: number, chance: Chance): O[] {
    const { valuation, precise, tolerance } = this.#setting;
    if (found.every((outcome) => this.#isIn(outcome, asked, tolerance))) return found;
    const ends = this.ends(asked);
    const inside = found.filter((outcome) => this.#isIn(outcome, ends));
    // Fewer than were asked for are all that there are.
    if (found.length < count || inside.length === count) return inside;
    const draw = () => precise().any(...ends, chance);
    return drawDifferent(valuation, count, draw, () => this.walk(widened, asked, 'down'));
  }

  /** Walks ever narrower bounds, until one walk is not crowded with outcomes outside the range. */
  *walk(widened: Iterable<O>, asked: Ends, direction: Direction): IterableIterator<O> {
    const { valuation, own, precise } = this.#setting;
    const ends = this.ends(asked);
    const walks = [() => widened, () => precise().walk(...ends, direction), () => own.walk(...ends, direction)];
    const given = new Set<number | string>();
    for (const walk of walks) {
      let skipped = 0;
      for (const outcome of walk()) {
        const key = valuation.space.key(outcome);
        if (!this.#isIn(outcome, ends)) skipped++;
        else if (given.size < given.add(key).size) yield outcome;
        if (skipped > MOST_SKIPPED) break;
      }
      if (skipped <= MOST_SKIPPED) return;
    }
  }

  /** The bounds of the utilities that count as in a range. */
  ends([low, high]: Ends): Ends {
    return [this.#end(low, 1), this.#end(high, -1)];
  }

  /**
   * A caller who adds up a utility in another order than the ufun may miss it by the last digit. So an outcome that far
   * outside counts as in, unless one inside is as near to that end.
   */
  #end(end: number, side: number): number {
    const { precise, tolerance } = this.#setting;
    const lastDigit = Number.EPSILON * Math.abs(end);
    const plain = end - side * tolerance;
    if (!(lastDigit > tolerance && lastDigit < Infinity)) return plain;
    const nearestWithin = (reach: number) =>
      reach > 0 ? precise().lowest(end, end + reach) : precise().highest(end + reach, end);
    const outside = nearestWithin(-side * lastDigit);
    const gap = outside === null ? 0 : side * (end - this.#utility(outside));
    return gap <= tolerance || nearestWithin(side * gap) !== null ? plain : end - side * gap;
  }

  /** The first answer stands unless the second is clearly nearer, so that ties fall as they do for any other ufun. */
  #keep(first: O | null, second: O | null, side: number): O | null {
    if (first === null || second === null) return first ?? second;
    return side * (this.#utility(first) - this.#utility(second)) > this.#setting.tolerance ? second : first;
  }

  #isIn(outcome: O, [low, high]: Ends, margin = 0): boolean {
    const utility = this.#utility(outcome);
    return utility >= low - margin && utility <= high + margin;
  }

  #utility(outcome: O): number {
    return this.#setting.valuation.utility(outcome);
  }
}
