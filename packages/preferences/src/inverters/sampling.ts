import { createRng, type Outcome, type Seed } from '@counteroffer/core';
import { checkNumber, checkOptions, checkSize, checkStrayOptions, POSITIVE_INTEGER } from '@counteroffer/core/internal';
import { sample } from '@counteroffer/outcomes';
import { mostRecords } from '@counteroffer/outcomes/internal';
import { checkUfun, type Ufun } from '../ufun.ts';
import { betterInverter } from './choice.ts';
import { PresortingInverter } from './presorting.ts';
import { Ranking } from './sorted/ranking.ts';
import { UtilityTable } from './sorted/utility-table.ts';

/** The sample that `samplingInverter` sorts. */
export interface SamplingOptions {
  /** How many different outcomes to draw. Default: 10,000, or fewer if there are over 50 issues. */
  readonly samples?: number;
  /** Default: 0. */
  readonly seed?: Seed;
}

/**
 * Builds an inverter that knows only a random sample of the outcomes. It works on any ufun, but in a large space its
 * sample seldom reaches far from the mean utility.
 */
export function samplingInverter<O extends Outcome>(
  ufun: Ufun<O>,
  options: SamplingOptions = {},
): PresortingInverter<O> {
  checkStrayOptions('samplingInverter', arguments, 2);
  checkUfun('samplingInverter', ufun);
  checkOptions('samplingInverter', options, ['samples', 'seed']);
  const most = mostRecords(ufun.allowed);
  const samples = checkNumber(
    'samplingInverter: samples',
    options.samples ?? Math.min(10_000, Math.ceil(most / 100)),
    POSITIVE_INTEGER,
  );
  checkSize('samplingInverter', samples, most, `Draw fewer. ${betterInverter(ufun)}`);
  const rng = createRng(options.seed ?? 0);
  // With no outcome at all, `random` says so.
  ufun.allowed.random(rng);
  const outcomes = sample(ufun.allowed, samples, { rng, replacement: false, allowFewer: true });
  const table = new UtilityTable(Float64Array.from(outcomes, (outcome) => ufun.allowedValuation.utility(outcome)));
  const facts = { valuation: ufun.allowedValuation, name: 'sampling', exact: false };
  return new PresortingInverter(facts, { outcomeAt: (index) => outcomes[index]! }, new Ranking(table));
}
