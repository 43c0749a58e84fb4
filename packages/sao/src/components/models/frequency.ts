import { checkStrayOptions } from '@counteroffer/core/internal';
import type { Ufun } from '@counteroffer/preferences';
import { AdditiveEstimate } from './additive-estimate.ts';
import type { OpponentModel } from './model.ts';
import { ownDislikes } from './own-dislikes.ts';

/** What an issue's values share as a count before any offer. */
const PRIOR_COUNT = 0.005;
/** How fast an offer's count fades along an ordered issue: by e to this power over the whole range. */
const FADING = 10;
/** How much a value gains from being the learner's own worst, where e times the count gains 1. */
const RIVALRY = 0.5;

class FrequencyEstimate extends AdditiveEstimate {
  readonly #counts: number[][];
  readonly #dislikes: number[][];

  constructor(ufun: Ufun) {
    super('frequencyModel', ufun);
    this.#counts = this.levels.map(({ count }) => new Array<number>(count).fill(PRIOR_COUNT / count));
    this.#dislikes = ownDislikes(ufun, this.levels);
  }

  protected learn(positions: readonly number[], earlier: number, relativeTime: number): void {
    const weight = (1 - relativeTime / 2) / (1 + earlier) ** 1.25;
    for (const [at, position] of positions.entries()) {
      const counts = this.#counts[at]!;
      if (!this.levels[at]!.isOrdered) counts[position]! += weight;
      else {
        const rate = FADING / Math.max(counts.length - 1, 1);
        for (const level of counts.keys()) counts[level]! += weight * Math.exp(-rate * Math.abs(level - position));
      }
    }
  }

  protected rawScores(at: number): number[] {
    return this.#counts[at]!.map((count, level) => Math.log(count) + RIVALRY * this.#dislikes[at]![level]!);
  }
}

/**
 * Takes the partner to like the values that it offers often and early. A value scores the logarithm of its count, so
 * an issue on which the partner stays put weighs more than one on which it moves. The partner's ufun is taken to be
 * additive, and where offers say nothing, to run against this party's own.
 */
export function frequencyModel(): OpponentModel {
  checkStrayOptions('frequencyModel', arguments, 0);
  return { create: ({ ufun }) => new FrequencyEstimate(ufun) };
}
