import { createRng, type Outcome, type Rng, type Seed } from '@counteroffer/core';
import { checkChoice, checkNumber, checkOptions, checkStrayOptions, invalidOption } from '@counteroffer/core/internal';
import type { NamedIssue, OutcomeSpace } from '@counteroffer/outcomes';
import { checkSpace, distinctIntegers, isFiniteRange, isList } from '@counteroffer/outcomes/internal';
import type { Bound } from '../definition.ts';
import type { Ufun } from '../ufun.ts';
import { hyperRectangles } from '../ufuns/hyper-rectangles.ts';
import { additiveUfun, randomContributions, rangeOf } from './contributions.ts';
import { drawReservedValues } from './reserved-range.ts';

const MOST_BOUNDS = 4;
const MOST_RECTANGLES = 100_000;

/** The seed and the kind of the ufun that `randomUfun` makes. */
export interface RandomUfunOptions {
  /** Default: 0. */
  readonly seed?: Seed;
  /**
   * An additive ufun runs from exactly 0 to exactly 1. One of rectangles, each on up to 4 issues, stays between 0 and
   * 1, but reaches 1 only where all rectangles overlap. Default: 'linearAdditive'.
   */
  readonly kind?: 'linearAdditive' | 'hyperRectangles';
  /** For 'hyperRectangles', how many. Default: 5 for each issue. */
  readonly rectangles?: number;
  /** Default: 0. */
  readonly reservedValue?: number;
  /** In place of `reservedValue`: the range from which the seed draws it. */
  readonly reservedRange?: readonly [low: number, high: number];
}

/**
 * A random ufun made of data, the same for the same seed, but for last digits that may differ between engines. Nothing
 * is enumerated, so any size of space will do.
 */
export function randomUfun<O extends Outcome>(space: OutcomeSpace<O>, options: RandomUfunOptions = {}): Ufun<O> {
  checkStrayOptions('randomUfun', arguments, 2);
  checkSpace('randomUfun', space);
  checkOptions('randomUfun', options, ['seed', 'kind', 'rectangles', 'reservedValue', 'reservedRange']);
  const { seed = 0, kind = 'linearAdditive', rectangles, reservedRange } = options;
  const [reservedValue = 0] =
    reservedRange === undefined
      ? [options.reservedValue]
      : drawReservedValues('randomUfun', reservedRange, options.reservedValue, seed, 1);
  const rng = createRng(seed).stream('ufun');
  if (checkChoice('randomUfun: kind', kind, ['linearAdditive', 'hyperRectangles']) === 'hyperRectangles') {
    const rule = { integer: true, min: 1, max: MOST_RECTANGLES };
    const count = checkNumber('randomUfun: rectangles', rectangles ?? 5 * space.issues.length, rule);
    return randomRectangles(space, count, rng).withReservedValue(reservedValue) as Ufun<O>;
  }
  if (rectangles !== undefined) throw invalidOption('randomUfun: with rectangles, kind', '"hyperRectangles"', kind);
  return additiveUfun(space, randomContributions(space, rng), reservedValue);
}

function randomRectangles(space: OutcomeSpace, count: number, rng: Rng): Ufun {
  const { issues } = space;
  const rectangles = Array.from({ length: count }, () => {
    const bounded = 1 + rng.int(Math.min(MOST_BOUNDS, issues.length));
    const chosen = distinctIntegers(issues.length, bounded, (size) => rng.int(size)).map((at) => issues[at]!);
    const bounds = Object.fromEntries(chosen.map((issue) => [issue.name, randomBound(issue, rng)]));
    // A rectangle that is harder to meet pays more, which is what makes the landscape rugged.
    return { bounds, utility: bounded * (1 + rng.int(100)) };
  });
  return hyperRectangles(space, { rectangles, divisor: rectangles.reduce((sum, { utility }) => sum + utility, 0) });
}

function randomBound(issue: NamedIssue, rng: Rng): Bound {
  if (isList(issue)) return { oneOf: rng.shuffle(issue.values).slice(0, 1 + rng.int(Math.ceil(issue.size / 2))) };
  const draw = () => (isFiniteRange(issue) ? (issue.random(rng) as number) : rng.uniform(...rangeOf(issue)));
  const [a, b] = [draw(), draw()];
  return { min: Math.min(a, b), max: Math.max(a, b) };
}
