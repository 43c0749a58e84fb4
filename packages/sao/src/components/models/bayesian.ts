import { checkStrayOptions } from '@counteroffer/core/internal';
import type { Ufun } from '@counteroffer/preferences';
import { AdditiveEstimate } from './additive-estimate.ts';
import { Belief } from './belief.ts';
import { scoreAt } from './levels.ts';
import type { OpponentModel } from './model.ts';
import { ownDislikes } from './own-dislikes.ts';

// A loss is what a value is worth to the partner less than the issue's best, with an average issue's weight as 1.

/** The losses that a label may have. */
const LOSSES = [0, 0.15, 0.3, 0.5, 0.75, 1, 1.4, 2];
/** The weights that an ordered issue may have. */
const WEIGHTS = [0.4, 1, 2];
/** The most places at which an ordered issue may peak. */
const MOST_PEAKS = 11;
/** How the prior of a label's loss falls as the loss grows. */
const THRIFT = 1.5;
/** How much the prior leans toward the partner's liking what the learner does not. */
const RIVALRY = 0.1;
/** The partner's loss on its `k`-th different offer is expected to be this many times `ln k`. */
const PACE = 0.11;
/** The variance of that loss on one issue. It grows a little more slowly than the number of issues. */
const VARIANCE = 0.04;

/** What is believed about one issue. */
interface IssueBelief {
  expectedLoss(position: number): number;
  update(position: number, logLikelihood: (loss: number) => number): void;
}

/** Labels have no order to go by, so each has a belief of its own. */
function aboutLabels(dislikes: readonly number[]): IssueBelief {
  const beliefs = dislikes.map(
    (dislike) => new Belief(LOSSES.map((loss) => Math.exp(-loss * (THRIFT + RIVALRY * (dislike - 0.5))))),
  );
  const means = beliefs.map((belief) => belief.expected((at) => LOSSES[at]!));
  return {
    expectedLoss: (label) => means[label]!,
    update(label, logLikelihood) {
      beliefs[label]!.update((at) => logLikelihood(LOSSES[at]!));
      means[label] = beliefs[label]!.expected((at) => LOSSES[at]!);
    },
  };
}

/** A hypothesis is a weight and a peak, from which the score falls in straight lines. A peak at an end is likeliest. */
function aboutRange(dislikes: readonly number[]): IssueBelief {
  const last = dislikes.length - 1;
  const nPeaks = Math.min(dislikes.length, MOST_PEAKS);
  const hypotheses = WEIGHTS.flatMap((weight) =>
    Array.from({ length: nPeaks }, (_, at) => {
      const peak = (at * last) / Math.max(nPeaks - 1, 1);
      const prior =
        (peak === 0 || peak === last ? nPeaks / 2 : 1) * Math.exp(RIVALRY * (scoreAt(dislikes, peak) - 0.5));
      return { peak, slope: weight / Math.max(peak, last - peak, 1), prior };
    }),
  );
  const belief = new Belief(hypotheses.map(({ prior }) => prior));
  const lossUnder = (at: number, position: number) => hypotheses[at]!.slope * Math.abs(position - hypotheses[at]!.peak);
  return {
    expectedLoss: (position) => belief.expected((at) => lossUnder(at, position)),
    update: (position, logLikelihood) => belief.update((at) => logLikelihood(lossUnder(at, position))),
  };
}

class BayesianEstimate extends AdditiveEstimate {
  readonly #beliefs: IssueBelief[];

  constructor(ufun: Ufun) {
    super('bayesianModel', ufun);
    this.#beliefs = ownDislikes(ufun, this.levels).map((dislikes, at) =>
      this.levels[at]!.isOrdered ? aboutRange(dislikes) : aboutLabels(dislikes),
    );
  }

  protected learn(positions: readonly number[], earlier: number): void {
    const losses = positions.map((position, at) => this.#beliefs[at]!.expectedLoss(position));
    const total = losses.reduce((sum, loss) => sum + loss);
    const conceded = PACE * Math.log1p(earlier);
    const variance = VARIANCE * positions.length ** 0.7;
    for (const [at, position] of positions.entries()) {
      const unexplained = conceded - (total - losses[at]!);
      this.#beliefs[at]!.update(position, (loss) => -((loss - unexplained) ** 2) / (2 * variance));
    }
  }

  protected rawScores(at: number): number[] {
    return Array.from({ length: this.levels[at]!.count }, (_, level) => -this.#beliefs[at]!.expectedLoss(level));
  }
}

/**
 * Scalable Bayesian learning (after Hindriks and Tykhonov). The partner is taken to have an additive ufun, to open with
 * its best outcome and to give up a little more with each new offer. Each issue has hypotheses of its own, which are
 * tested against what is expected of the other issues, so the cost grows with the issues and not with the outcomes.
 */
export function bayesianModel(): OpponentModel {
  checkStrayOptions('bayesianModel', arguments, 0);
  return { create: ({ ufun }) => new BayesianEstimate(ufun) };
}
