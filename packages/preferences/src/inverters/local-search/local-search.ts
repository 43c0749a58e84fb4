import { createRng, type Outcome, type Seed } from '@counteroffer/core';
import { checkNumber, checkOptions, checkStrayOptions, POSITIVE_INTEGER } from '@counteroffer/core/internal';
import { checkUfun, type Ufun } from '../../ufun.ts';
import type { Valuation } from '../../valuation.ts';
import type { Inverter } from '../inverter.ts';
import { type Chance, RangeHash } from '../range-hash.ts';
import { SearchingInverter } from '../searching-inverter.ts';
import { countBelow, countUpTo } from '../sorted/count.ts';
import { anneal, typicalChange } from './anneal.ts';
import { Landscape } from './landscape.ts';

/** A search for the worst or best in a range stops this near its end, as a share of all utilities' range. */
const NEAR_ENOUGH = 1e-4;
/** Searches from different landmarks before a range is given up as empty. */
const ATTEMPTS = 6;
const STEP_BACK = 0.05;
/** Moves for each issue that one annealing run should have; the budget beyond that goes to further runs. */
const RUN_MOVES = 1500;

/** A point found during set-up, from which queries start. */
interface Landmark {
  readonly point: Float64Array;
  readonly utility: number;
}

class LocalSearchInverter<O extends Outcome> extends SearchingInverter<O> {
  readonly #landscape: Landscape<O>;
  /** From the worst up. */
  readonly #landmarks: readonly Landmark[];
  readonly #utilities: Float64Array;
  readonly #moves: number;

  constructor(valuation: Valuation<O>, landscape: Landscape<O>, landmarks: readonly Landmark[]) {
    const outcomeOf = ({ point }: Landmark) => valuation.space.validate(landscape.outcomeAt(point));
    super(valuation, outcomeOf(landmarks[0]!), outcomeOf(landmarks.at(-1)!), { name: 'localSearch', exact: false });
    this.#landscape = landscape;
    this.#landmarks = landmarks;
    this.#utilities = Float64Array.from(landmarks, ({ utility }) => utility);
    this.#moves = landscape.hasCheapMoves ? 1000 : 200;
  }

  lowest(low: number, high: number): O | null {
    return low <= this.min() && high >= this.min() ? this.worst() : this.#seek(low, high, 0, new RangeHash(low, high));
  }

  highest(low: number, high: number): O | null {
    return low <= this.max() && high >= this.max() ? this.best() : this.#seek(low, high, 1, new RangeHash(low, high));
  }

  any(low: number, high: number, chance: Chance): O | null {
    return this.#seek(low, high, undefined, chance);
  }

  /** One outcome for each utility that it comes upon. */
  *walk(low: number, high: number, direction: 'down' | 'up'): IterableIterator<O> {
    for (let [from, to] = [low, high]; ; ) {
      const outcome = direction === 'down' ? this.highest(from, to) : this.lowest(from, to);
      if (outcome === null) return;
      yield outcome;
      const gap = Math.max(this.rounding, Number.MIN_VALUE);
      if (direction === 'down') to = this.valuation.utility(outcome) - gap;
      else from = this.valuation.utility(outcome) + gap;
    }
  }

  /** An outcome in the range: near its low end for 0, its high end for 1, or else anywhere. */
  #seek(givenLow: number, givenHigh: number, end: 0 | 1 | undefined, chance: Chance): O | null {
    // What lies beyond the extremes found in set-up is not handed out, so that `best()` stays the best.
    const [low, high] = [Math.max(givenLow, this.min()), Math.min(givenHigh, this.max())];
    if (low > high) return null;
    const [first, last] = [countBelow(this.#utilities, low), countUpTo(this.#utilities, high) - 1];
    const inside =
      first > last
        ? -1
        : first + (end === undefined ? Math.floor(chance.next() * (last - first + 1)) : end * (last - first));
    const aim = end === undefined ? low + (high - low) / 2 : end === 0 ? low : high;
    const leeway = end === undefined ? (high - low) / 2 : NEAR_ENOUGH * (this.max() - this.min());

    for (let attempt = 0; attempt < (inside < 0 ? ATTEMPTS : 1); attempt++) {
      // With none inside, start from the nearest above, the nearest below, the next above, and so on.
      const start =
        this.#landmarks[inside >= 0 ? inside : attempt % 2 ? last - (attempt >> 1) : first + (attempt >> 1)];
      const point = start && this.#approach(start.point, { low, high, aim, leeway, wander: end === undefined }, chance);
      if (!point) continue;
      const outcome = this.#outcomeAt(point);
      const utility = this.valuation.utility(outcome);
      if (utility >= low && utility <= high) return outcome;
    }
    return inside < 0 ? null : this.#outcomeAt(this.#landmarks[inside]!.point);
  }

  /** Moves toward the aim, and returns the nearest point to it that was met in the range. */
  #approach(start: Float64Array, { low, high, aim, leeway, wander }: Goal, chance: Chance): Float64Array | undefined {
    const walker = this.#landscape.walkerAt(start);
    const found = start.slice();
    const gaps = { present: Infinity, found: Infinity };
    const keeps = (height: number) => {
      const utility = Math.min(height, this.#landscape.cap);
      const gap = Math.max(Math.abs(utility - aim), leeway);
      if (gap <= gaps.found && utility >= low && utility <= high) {
        gaps.found = gap;
        found.set(walker.point);
      }
      // An occasional step back leads out of a dead end.
      if (gap > gaps.present && (gaps.present <= leeway || chance.next() > STEP_BACK)) return false;
      gaps.present = gap;
      return true;
    };
    keeps(walker.height());
    // Wandering on inside the range keeps draws from repeating the landmarks.
    const leastMoves = wander ? Math.min(2 * start.length, this.#moves) : 0;
    for (let move = 0; move < this.#moves && (move < leastMoves || gaps.found > leeway); move++) {
      this.#landscape.tryMove(walker, chance, keeps);
    }
    return gaps.found < Infinity ? found : undefined;
  }

  #outcomeAt(point: Float64Array): O {
    return this.valuation.space.validate(this.#landscape.outcomeAt(point));
  }
}

interface Goal {
  readonly low: number;
  readonly high: number;
  readonly aim: number;
  /** Points this near the aim are all as good as each other. */
  readonly leeway: number;
  readonly wander: boolean;
}

/** How long `localSearchInverter` searches, and from which seed. */
export interface LocalSearchOptions {
  /** Moves to spend on finding the extremes. Default: 60,000, or 30,000 an issue for a sum of hyper-rectangles. */
  readonly moves?: number;
  /** Default: 0. */
  readonly seed?: Seed;
}

/**
 * Builds an approximate inverter for any ufun on any space. Set-up anneals toward both extremes and keeps points from
 * along the way; a query moves from the nearest of those toward its range, one issue at a time.
 */
export function localSearchInverter<O extends Outcome>(ufun: Ufun<O>, options: LocalSearchOptions = {}): Inverter<O> {
  checkStrayOptions('localSearchInverter', arguments, 2);
  checkUfun('localSearchInverter', ufun);
  checkOptions('localSearchInverter', options, ['moves', 'seed']);
  checkNumber('localSearchInverter: moves', options.moves ?? 1, POSITIVE_INTEGER);
  return byLocalSearch(ufun.allowedValuation, options);
}

export function byLocalSearch<O extends Outcome>(
  valuation: Valuation<O>,
  options: LocalSearchOptions = {},
): Inverter<O> {
  const { space } = valuation;
  const rng = createRng(options.seed ?? 0);
  const landscape = new Landscape(valuation, rng);
  const budget = options.moves ?? (landscape.hasCheapMoves ? 30_000 * space.issues.length : 60_000);

  const chance = new RangeHash(rng.next(), rng.next());
  const change = typicalChange(landscape, budget / 50, chance);
  const runs = Math.min(Math.ceil(budget / (2 * RUN_MOVES * space.issues.length)), landscape.starts.length);
  const points = [1, -1].flatMap((sign) =>
    landscape.starts
      .slice(0, runs)
      .flatMap((start) => anneal(landscape, { start, sign, moves: budget / (2 * runs), change }, chance)),
  );
  const landmarks = [...landscape.starts, ...points]
    .map((point) => ({ point, utility: valuation.utility(space.validate(landscape.outcomeAt(point))) }))
    .sort((a, b) => a.utility - b.utility);
  return new LocalSearchInverter(valuation, landscape, landmarks);
}
