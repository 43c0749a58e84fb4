import { createRng, type Outcome, type Seed } from '@counteroffer/core';
import { checkFunction, checkNumber, checkOptions, checkStrayOptions } from '@counteroffer/core/internal';
import { sample } from '@counteroffer/outcomes';
import type { Ufun } from '@counteroffer/preferences';
import { checkUfun } from '@counteroffer/preferences/internal';
import { kendall, spearman } from '../../mechanism/correlation.ts';
import { ConcessionRange } from '../concession-range.ts';

/** The sample that `modelAccuracy` takes of a large space. */
export interface ModelAccuracyOptions {
  /** A space with more outcomes than this is judged by this many random ones. Default: 10,000. */
  readonly samples?: number;
  /** Fixes those random outcomes. Default: 0. */
  readonly seed?: Seed;
}

/** How near an estimate comes to the truth. A correlation is `undefined` if either rates all outcomes the same. */
export interface ModelAccuracy {
  /** The root mean square error, with true utilities scaled to run from 0 to 1. */
  readonly rmse: number;
  /** Spearman's rank correlation, from -1 to 1; ties share their mean rank. */
  readonly spearman: number | undefined;
  /** Kendall's tau-b, from -1 to 1. */
  readonly kendall: number | undefined;
  /** How many outcomes were compared. */
  readonly count: number;
}

/** Compares an estimate of a partner's utilities with its true ufun, undiscounted. */
export function modelAccuracy<O extends Outcome>(
  estimate: { evaluate(outcome: NoInfer<O>): number },
  truth: Ufun<O>,
  options: ModelAccuracyOptions = {},
): ModelAccuracy {
  checkStrayOptions('modelAccuracy', arguments, 3);
  checkFunction("modelAccuracy: the estimate's evaluate (make an estimate with model.create)", estimate?.evaluate);
  checkUfun('modelAccuracy', truth);
  checkOptions('modelAccuracy', options, ['samples', 'seed']);
  const samples = checkNumber('modelAccuracy: samples', options.samples ?? 10_000, { integer: true, min: 2 });
  const rng = createRng(options.seed ?? 0);
  const outcomes = sample(truth.space, samples, { rng, replacement: false, allowFewer: true });
  const room = new ConcessionRange({ ufun: truth });
  const actual = outcomes.map((outcome) => room.normalized(truth.evaluate(outcome)));
  const guessed = outcomes.map((outcome) => checkNumber('modelAccuracy: an estimate', estimate.evaluate(outcome)));
  const squares = actual.reduce((sum, utility, at) => sum + (utility - guessed[at]!) ** 2, 0);
  return {
    rmse: Math.sqrt(squares / outcomes.length),
    spearman: spearman(guessed, actual),
    kendall: kendall(guessed, actual),
    count: outcomes.length,
  };
}
