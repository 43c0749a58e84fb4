import { createRng, type Outcome } from '@counteroffer/core';
import { buildInverter } from '../inverters/invert.ts';
import type { Ufun } from '../ufun.ts';
import { type Query, Thrown } from './asking.ts';
import type { Problem, Range, Settings } from './options.ts';

export interface Question {
  readonly range: Range;
  /** Whether an outcome is known to lie in the range. */
  readonly isAnswerable: boolean;
  /** The least and the greatest utility that are known in the range. */
  readonly worst: number | undefined;
  readonly best: number | undefined;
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
  readonly #ranges: readonly Question[];
  readonly #everything: Question;
  readonly #rounding: number;
  readonly #span: number;

  constructor({ ufun }: Problem, { queries, width, seed }: Settings) {
    const reference = buildInverter(ufun);
    const rng = createRng(seed).stream('ranges');
    const [min, max] = [reference.min(), reference.max()];
    const utilityOf = (outcome: Outcome | null) => (outcome === null ? undefined : ufun.evaluate(outcome));
    this.ufun = ufun;
    this.isExact = reference.exact;
    this.#rounding = 2 * (reference.tolerance + Number.EPSILON * Math.max(-min, max));
    this.#span = max - min;
    this.#everything = { range: [-Infinity, Infinity], isAnswerable: true, worst: min, best: max };
    this.#ranges = Array.from({ length: queries }, () => {
      const low = min + this.#span * rng.uniform(0, 1 - width);
      const high = low + this.#span * width;
      const range = Object.freeze([low, high] as const);
      // An outcome within rounding of an end may be counted in or out, so the answers to meet lie clear of it.
      const clear: Range = [Math.min(low + 2 * this.#rounding, high), Math.max(high - 2 * this.#rounding, low)];
      let [worst, best] = [utilityOf(reference.worstIn(range)), utilityOf(reference.bestIn(range))];
      if (worst !== undefined && worst < clear[0]) worst = utilityOf(reference.worstIn([clear[0], high])) ?? worst;
      if (best !== undefined && best > clear[1]) best = utilityOf(reference.bestIn([low, clear[1]])) ?? best;
      const isAnswerable = [worst, best].some((utility) => utility !== undefined && utility >= low && utility <= high);
      return { range, isAnswerable, worst, best };
    });
  }

  questionsFor(query: Query): readonly Question[] {
    return query === 'worst' || query === 'best' ? [this.#everything] : this.#ranges;
  }

  /** `undefined` for a `null` that may well be right. */
  mark(query: Query, { range, isAnswerable, worst, best }: Question, answer: unknown): Mark | undefined {
    if (answer === null) return isAnswerable ? { mistake: 'missed', error: 1 } : undefined;
    if (answer instanceof Thrown) return { mistake: 'thrown', error: 1 };
    if (!this.ufun.allowed.contains(answer)) return { mistake: 'invalid', error: 1 };
    const utility = this.ufun.evaluate(answer);
    const isInRange = utility >= range[0] - this.#rounding && utility <= range[1] + this.#rounding;
    if (!isInRange) return { mistake: 'outOfRange', error: 1 };
    if (query === 'oneIn') return { error: 0 };
    const shortfall = query.startsWith('worst') ? utility - (worst ?? utility) : (best ?? utility) - utility;
    return { error: shortfall > this.#rounding ? Math.min(shortfall / this.#span, 1) : 0 };
  }
}
