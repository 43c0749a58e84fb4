import { createRng, type Outcome, type Seed } from '@counteroffer/core';
import {
  checkNumber,
  checkOptions,
  checkStrayOptions,
  invalidOption,
  PROBABILITY,
  show,
} from '@counteroffer/core/internal';
import { type Ufun, uniform } from '@counteroffer/preferences';
import { checkUfun } from '@counteroffer/preferences/internal';
import { listOutcomes, ufunOfBeliefs } from './ufuns.ts';

/** A normalised ufun may miss 0 or 1 by this much. */
const ROUNDING = 1e-9;

/** How much `uncertainPrior` blurs the truth. */
export interface UncertainPriorOptions {
  /** The width of each belief, from 0 for the truth itself to 1 for no knowledge. Default: 1. */
  readonly uncertainty?: number;
  /** Default: 0. */
  readonly seed?: Seed;
}

/**
 * A prior for experiments: for each outcome, a uniform belief placed at random around the truth and slid into [0, 1].
 * It keeps the reserved value and the discounts, and nothing that leads back to the truth.
 */
export function uncertainPrior<O extends Outcome>(truth: Ufun<O>, options: UncertainPriorOptions = {}): Ufun<O> {
  checkStrayOptions('uncertainPrior', arguments, 2);
  checkUfun('uncertainPrior', truth);
  checkOptions('uncertainPrior', options, ['uncertainty', 'seed']);
  const width = checkNumber('uncertainPrior: uncertainty', options.uncertainty ?? 1, PROBABILITY);
  const rng = createRng(options.seed ?? 0).stream('prior');
  const beliefs = listOutcomes('uncertainPrior', truth.space).map((outcome) => {
    const utility = truth.evaluate(outcome);
    if (utility < -ROUNDING || utility > 1 + ROUNDING) {
      const label = `uncertainPrior: the utility of ${show(outcome)}`;
      throw invalidOption(label, 'from 0 to 1, as normalize(ufun) makes it', utility);
    }
    const min = Math.max(0, Math.min(1 - width, utility - width * rng.next()));
    return uniform(Math.min(min, utility), Math.max(min + width, utility));
  });
  return ufunOfBeliefs(truth, beliefs);
}
