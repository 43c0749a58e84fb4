import type { Outcome, Seed } from '@counteroffer/core';
import type { Inverter } from '../inverters/inverter.ts';
import { buildInverter } from '../inverters/inverter-of.ts';
import type { Ufun } from '../ufun.ts';
import { type Query, Thrown } from './asking.ts';
import { type Listing, listingsIn, markListing } from './listings.ts';
import type { Range, Settings } from './options.ts';
import type { Problem } from './problems.ts';
import { type PlacedRange, type Placement, placeRanges } from './ranges.ts';

export interface Question {
  readonly range: Range;
  /** Whether an outcome is known to lie in the range. */
  readonly isAnswerable: boolean;
  /** The least and the greatest utility that are known in the range. */
  readonly worst: number | undefined;
  readonly best: number | undefined;
  /** For `allIn`. */
  readonly listing?: Listing;
}

export const MISTAKES = ['missed', 'outOfRange', 'invalid', 'thrown'] as const;

export interface Mark {
  readonly mistake?: (typeof MISTAKES)[number];
  /** How far the answer is from the one asked for, as a share of the utilities' range; 1 for a mistake. */
  readonly error: number;
}

/** The questions that every inverter is asked about one problem, and how to mark the answers. */
export class Exam {
  readonly ufun: Ufun;
  /** If false, better answers than the known ones may exist, and errors are lower bounds. */
  readonly isExact: boolean;
  readonly seed: Seed;
  readonly #reference: Inverter;
  readonly #source: Iterator<PlacedRange, never>;
  readonly #placed: PlacedRange[] = [];
  readonly #questions: readonly Question[];
  readonly #everything: Question;
  #listings: readonly Question[] | undefined;
  readonly #rounding: number;
  readonly #span: number;

  constructor({ ufun, seed }: Problem, placement: Placement, { queries, width }: Settings) {
    const reference = buildInverter(ufun);
    const [min, max] = [reference.min(), reference.max()];
    this.ufun = ufun;
    this.seed = seed;
    this.isExact = reference.exact;
    this.#reference = reference;
    this.#rounding = 2 * (reference.tolerance + Number.EPSILON * Math.max(-min, max));
    this.#span = max - min;
    this.#everything = { range: [-Infinity, Infinity], isAnswerable: true, worst: min, best: max };
    this.#source = placeRanges(ufun, [min, max], { placement, width, seed });
    this.#questions = this.#place(queries).map((placed) => this.#questionOn(placed));
  }

  /** The ranges of the questions, and as many more of their kind as it takes. */
  ranges(count: number): Range[] {
    return this.#place(count).map(({ range }) => range);
  }

  questionsFor(query: Query): readonly Question[] {
    if (query === 'worst' || query === 'best') return [this.#everything];
    if (query !== 'allIn') return this.#questions;
    this.#listings ??= listingsIn(this.ranges(this.#questions.length), this.ufun, this.#reference, this.#rounding).map(
      (listing) => ({
        range: listing.range,
        listing,
        isAnswerable: listing.required.length > 0,
        worst: undefined,
        best: undefined,
      }),
    );
    return this.#listings;
  }

  /** `undefined` for a `null` that may well be right. */
  mark(query: Query, { range, isAnswerable, worst, best, listing }: Question, answer: unknown): Mark | undefined {
    if (answer === null) return isAnswerable ? { mistake: 'missed', error: 1 } : undefined;
    if (answer instanceof Thrown) return { mistake: 'thrown', error: 1 };
    const mistakeIn = (item: unknown) => this.#mistakeIn(item, range);
    const mistake = listing ? markListing(answer, listing, this.ufun, mistakeIn) : mistakeIn(answer);
    if (mistake) return { mistake, error: 1 };
    if (query === 'oneIn' || listing) return { error: 0 };
    const utility = this.ufun.evaluate(answer as Outcome);
    const shortfall = query.startsWith('worst') ? utility - (worst ?? utility) : (best ?? utility) - utility;
    return { error: shortfall > this.#rounding ? Math.min(shortfall / this.#span, 1) : 0 };
  }

  #mistakeIn(answer: unknown, [low, high]: Range): 'invalid' | 'outOfRange' | undefined {
    if (!this.ufun.allowed.contains(answer)) return 'invalid';
    const utility = this.ufun.evaluate(answer);
    return utility >= low - this.#rounding && utility <= high + this.#rounding ? undefined : 'outOfRange';
  }

  #place(count: number): PlacedRange[] {
    while (this.#placed.length < count) this.#placed.push(this.#source.next().value);
    return this.#placed.slice(0, count);
  }

  #questionOn({ range, known }: PlacedRange): Question {
    const [[low, high], reference] = [range, this.#reference];
    const utilityOf = (outcome: Outcome | null) => (outcome === null ? undefined : this.ufun.evaluate(outcome));
    // An outcome within rounding of an end may be counted in or out, so the answers to meet lie clear of it.
    const clear: Range = [Math.min(low + 2 * this.#rounding, high), Math.max(high - 2 * this.#rounding, low)];
    let [worst, best] = [utilityOf(reference.worstIn(range)) ?? known, utilityOf(reference.bestIn(range)) ?? known];
    if (worst !== undefined && worst < clear[0]) worst = utilityOf(reference.worstIn([clear[0], high])) ?? worst;
    if (best !== undefined && best > clear[1]) best = utilityOf(reference.bestIn([low, clear[1]])) ?? best;
    const isAnswerable = [worst, best, known].some(
      (utility) => utility !== undefined && utility >= low && utility <= high,
    );
    return { range, isAnswerable, worst, best };
  }
}
