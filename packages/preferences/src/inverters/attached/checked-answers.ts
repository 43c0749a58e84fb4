import { CounterofferError, type Outcome } from '@counteroffer/core';
import { show } from '@counteroffer/core/internal';
import { silenced } from '../../inverter-benchmark/asking.ts';
import type { Range } from '../../inverter-benchmark/options.ts';
import type { Valuation } from '../../valuation.ts';

export type WrongAnswers = 'throw' | 'ignore';

/** An answer this little outside its range, as a share of the ufun's, is the inverter's allowance for rounding. */
const GRACE = 1e-6;
const MARGIN_GROWTH = 16;

/** Holds what a user's inverter says against the ufun, so that only outcomes of the space and the range get through. */
export class CheckedAnswers<O extends Outcome> {
  readonly #valuation: Valuation<O>;
  readonly #name: string;
  readonly #wrongAnswers: WrongAnswers;

  constructor(valuation: Valuation<O>, name: string, wrongAnswers: WrongAnswers) {
    this.#valuation = valuation;
    this.#name = name;
    this.#wrongAnswers = wrongAnswers;
  }

  /** The answer as an allowed outcome, or `null`. */
  outcome(answer: unknown, query: string, range?: Range): O | null {
    if (answer === null || answer === undefined) return null;
    if (silenced(answer) instanceof Promise) return this.wrong(query, range, 'a promise, but must answer at once');
    const outcome = this.#valuation.space.resolve(answer);
    if (typeof outcome !== 'string') return outcome;
    return this.wrong(query, range, `${show(answer)}, which is not an allowed outcome: ${outcome}`);
  }

  /** An answer strictly inside the range. One that misses by rounding is asked for again, with that end moved in. */
  inRange(query: string, [low, high]: Range, scale: Scale, ask: (range: Range) => unknown): O | null {
    let [from, to] = [low, high];
    for (let margin = scale.rounding / MARGIN_GROWTH; from <= to; margin *= MARGIN_GROWTH) {
      const outcome = this.outcome(ask([from, to]), query, [from, to]);
      if (outcome === null) return null;
      const utility = this.#valuation.utility(outcome);
      if (utility >= low && utility <= high) return outcome;
      if (!this.isNear(utility, [from, to], scale)) return this.outside(query, [from, to], outcome);
      if (margin === 0) return null;
      if (utility < low) from = low + margin;
      else to = high - margin;
    }
    return null;
  }

  isNear(utility: number, [low, high]: Range, { rounding, width }: Scale): boolean {
    const grace = rounding + GRACE * width;
    return utility >= low - grace && utility <= high + grace;
  }

  outside(query: string, range: Range, outcome: O, where = 'outside the range'): null {
    return this.wrong(query, range, `${show(outcome)}, whose utility ${this.#valuation.utility(outcome)} is ${where}`);
  }

  wrong(query: string, range: Range | undefined, answer: string): null {
    if (this.#wrongAnswers === 'ignore') return null;
    throw new CounterofferError(
      'invalid-outcome',
      `The inverter ${show(this.#name)} answered ${query}(${range ? `[${range.join(', ')}]` : ''}) with ${answer}. ` +
        "Find the fault with checkInverter, or attach it with { wrongAnswers: 'ignore' }.",
    );
  }
}

/** How finely a ufun's utilities can be told apart, and how far its extremes lie apart. */
export interface Scale {
  readonly rounding: number;
  readonly width: number;
}
