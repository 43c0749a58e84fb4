// Monte Carlo tree search, with the UCT rule of Kocsis and Szepesvári (2006).
//
// Idea:  Each level of a tree settles one issue. A simulation goes down by the best upper confidence bound, adds one
//        node, settles the other issues at random, and credits its path with how near the outcome came to the target.
// Cost:  Every query grows a new tree, at one evaluation of the ufun a simulation. Set-up is ten queries' worth for each
//        extreme, and nothing for an additive ufun.
// Error: No bound. It finds any outcome of a finite space that has no more nodes than there are simulations. In a
//        large one it seldom gets far from the mean utility, since most issues are always left to chance.
import { createRng, type Outcome, type Rng, type Seed } from '@counteroffer/core';
import { checkNumber, checkOptions, checkStrayOptions } from '@counteroffer/core/internal';
import { extremes } from '../../extremes.ts';
import { checkUfun, type Ufun } from '../../ufun.ts';
import type { Valuation } from '../../valuation.ts';
import { isSeparable } from '../additive/axis.ts';
import type { Inverter } from '../inverter.ts';
import { NarrowingInverter } from '../narrowing-inverter.ts';
import type { Chance } from '../range-hash.ts';
import { TreeSearch } from './tree-search.ts';

/** The effort of `monteCarloInverter`, and how it is spent. */
export interface MonteCarloOptions {
  /** The most outcomes that one search tries, up to 100,000. Default: 200. */
  readonly simulations?: number;
  /** The weight of the bonus for little-tried values, beside rewards from 0 to 1. Default: √2. */
  readonly exploration?: number;
  /** Fixes the search for the extremes. Default: 0. */
  readonly seed?: Seed;
}

interface Effort {
  readonly simulations: number;
  readonly exploration: number;
}

const SEARCHES_PER_EXTREME = 10;

class MonteCarloInverter<O extends Outcome> extends NarrowingInverter<O> {
  readonly #effort: Effort;

  constructor(valuation: Valuation<O>, { worst, best }: { worst: O; best: O }, effort: Effort) {
    super(valuation, worst, best, { name: 'monteCarlo', exact: false });
    this.#effort = effort;
  }

  protected find(low: number, high: number, chance: Chance): O | null {
    const { simulations, exploration } = this.#effort;
    const nearness = (utility: number) => -Math.abs(utility - (low + (high - low) / 2));
    const search = new TreeSearch(this.valuation, nearness, exploration, createRng(chance.next()));
    for (const [outcome, utility] of search.simulate(simulations)) {
      if (utility >= low && utility <= high) return outcome;
    }
    return null;
  }
}

/**
 * Builds an inverter that answers each query by a Monte Carlo tree search. It is a baseline to compare with: it works
 * on any ufun and keeps nothing, but is slow and promises nothing.
 */
export function monteCarloInverter<O extends Outcome>(ufun: Ufun<O>, options: MonteCarloOptions = {}): Inverter<O> {
  checkStrayOptions('monteCarloInverter', arguments, 2);
  checkUfun('monteCarloInverter', ufun);
  checkOptions('monteCarloInverter', options, ['simulations', 'exploration', 'seed']);
  const { simulations = 200, exploration = Math.SQRT2, seed = 0 } = options;
  checkNumber('monteCarloInverter: simulations', simulations, { integer: true, min: 1, max: 100_000 });
  checkNumber('monteCarloInverter: exploration', exploration, { min: 0 });
  const [valuation, effort, rng] = [ufun.allowedValuation, { simulations, exploration }, createRng(seed)];
  const ends = isSeparable(valuation) ? extremes(ufun) : searchExtremes(valuation, effort, rng);
  return new MonteCarloInverter(valuation, ends, effort);
}

function searchExtremes<O extends Outcome>(valuation: Valuation<O>, { simulations, exploration }: Effort, rng: Rng) {
  // Under a tight constraint, every simulation may leave the space.
  const start = valuation.space.random(rng);
  const ends = { worst: start, best: start, min: valuation.utility(start), max: valuation.utility(start) };
  for (const sign of [-1, 1]) {
    const search = new TreeSearch(valuation, (utility) => sign * utility, exploration, rng);
    for (const [outcome, utility] of search.simulate(SEARCHES_PER_EXTREME * simulations)) {
      if (utility < ends.min) [ends.worst, ends.min] = [outcome, utility];
      if (utility > ends.max) [ends.best, ends.max] = [outcome, utility];
    }
  }
  return ends;
}
