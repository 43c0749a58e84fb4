import { createRng, type Outcome, type Seed } from '@counteroffer/core';
import { checkNumber, checkOptions, checkSize, checkStrayOptions, POSITIVE_INTEGER } from '@counteroffer/core/internal';
import { mostRecords } from '@counteroffer/outcomes/internal';
import { checkUfun, type Ufun } from '../ufun.ts';
import { betterInverter } from './choice.ts';
import { PresortingInverter } from './presorting.ts';
import { defaultSamples, drawSample, rankList } from './ranked-outcomes.ts';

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
  const valuation = ufun.allowedValuation;
  const samples = checkNumber(
    'samplingInverter: samples',
    options.samples ?? defaultSamples(valuation),
    POSITIVE_INTEGER,
  );
  checkSize('samplingInverter', samples, mostRecords(ufun.allowed), `Draw fewer. ${betterInverter(ufun)}`);
  const outcomes = drawSample(valuation, samples, createRng(options.seed ?? 0));
  return new PresortingInverter({ valuation, name: 'sampling', exact: false }, rankList(valuation, outcomes));
}
