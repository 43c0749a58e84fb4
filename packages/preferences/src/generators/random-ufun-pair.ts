import { createRng, type Outcome, type Seed } from '@counteroffer/core';
import { checkNumber, checkOptions, checkStrayOptions, invalidOption, PROBABILITY } from '@counteroffer/core/internal';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import { checkSpace } from '@counteroffer/outcomes/internal';
import type { Ufun } from '../ufun.ts';
import { additiveUfun, type Contributions, covariance, randomContributions } from './contributions.ts';
import { drawReservedValues } from './reserved-range.ts';

/** A variance this far below another is only rounding. */
const NEGLIGIBLE = 1e-20;

/** The seed of `randomUfunPair`, and how far its two ufuns conflict. */
export interface RandomUfunPairOptions {
  /** Default: 0. */
  readonly seed?: Seed;
  /** From 0, the same preferences, through 0.5, unrelated ones, to 1, a zero-sum game. Default: 0.75. */
  readonly conflict?: number;
  /** Default: 0 for both. */
  readonly reservedValues?: readonly [first: number, second: number];
  /** In place of `reservedValues`: the range from which the seed draws one for each. */
  readonly reservedRange?: readonly [low: number, high: number];
}

/**
 * Two random additive ufuns, each from 0 to 1, whose utilities have a correlation of `1 − 2 · conflict` over all
 * combinations of the issues' values. Nothing is enumerated. With one seed, the first ufun is the same at any conflict.
 *
 * A constraint on the space can change the range and the correlation. The correlation is approximate on ranges of more
 * than 256 values, and is 1 or -1 in a space of two outcomes. Drawing the reserved values changes no utility.
 */
export function randomUfunPair<O extends Outcome>(
  space: OutcomeSpace<O>,
  options: RandomUfunPairOptions = {},
): [Ufun<O>, Ufun<O>] {
  checkStrayOptions('randomUfunPair', arguments, 2);
  checkSpace('randomUfunPair', space);
  checkOptions('randomUfunPair', options, ['seed', 'conflict', 'reservedValues', 'reservedRange']);
  const { seed = 0, conflict = 0.75, reservedRange, reservedValues: fixed = [0, 0] } = options;
  const reservedValues =
    reservedRange === undefined
      ? fixed
      : drawReservedValues('randomUfunPair', reservedRange, options.reservedValues, seed, 2);
  const correlation = 1 - 2 * checkNumber('randomUfunPair: conflict', conflict, PROBABILITY);
  if (!Array.isArray(reservedValues) || reservedValues.length !== 2) {
    throw invalidOption('randomUfunPair: reservedValues', 'two numbers', reservedValues);
  }
  const rng = createRng(seed).stream('ufun');
  const first = randomContributions(space, rng);
  const second = correlated(space, first, randomContributions(space, rng), correlation);
  return [additiveUfun(space, first, reservedValues[0]!), additiveUfun(space, second, reservedValues[1]!)];
}

/** Mixes `first` with the part of `noise` that is uncorrelated with it. */
function correlated(space: OutcomeSpace, first: Contributions, noise: Contributions, correlation: number) {
  const mix = (share: number, other: Contributions, otherShare: number) =>
    first.map((scores, issue) => scores.map((score, at) => share * score + otherShare * other[issue]![at]!));
  const variance = covariance(space, first, first);
  if (variance === 0) return first;
  const unrelated = mix(-covariance(space, first, noise) / variance, noise, 1);
  const ratio = covariance(space, unrelated, unrelated) / variance;
  // Between two outcomes, parties can only agree or disagree.
  if (ratio < NEGLIGIBLE) return mix(correlation < 0 ? -1 : 1, unrelated, 0);
  return mix(correlation, unrelated, Math.sqrt((1 - correlation ** 2) / ratio));
}
