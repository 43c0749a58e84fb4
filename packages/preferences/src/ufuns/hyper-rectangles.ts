import type { Outcome } from '@counteroffer/core';
import { checkNumber, checkOptions, checkStrayOptions } from '@counteroffer/core/internal';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import { checkSpace } from '@counteroffer/outcomes/internal';
import type { RectangleGroup } from '../definition.ts';
import { Ufun, type UfunOptions } from '../ufun.ts';
import { checkCap } from '../valuation.ts';
import { compileRectangles } from './compile-rectangles.ts';
import { HyperRectangleValuation } from './hyper-rectangle-valuation.ts';

/** The rectangles of a `hyperRectangles` ufun, and how their total is scaled. */
export interface HyperRectanglesOptions<O extends Outcome> extends UfunOptions, Omit<RectangleGroup<O>, 'weight'> {
  /** The total pay is divided by this positive number, which Genius calls `maxutility`. Default: 1. */
  readonly divisor?: number;
  /** Added to every utility. Default: 0. */
  readonly bias?: number;
  /** The greatest utility; larger ones are cut to it. Default: none. */
  readonly cap?: number;
}

/**
 * A ufun of regions that each pay for the outcomes inside (or outside) them: `min(cap, bias + pay / divisor)`.
 * It expresses issues that depend on each other, as in the nonlinear domains of ANAC 2014.
 *
 * @example hyperRectangles(space, { rectangles: [{ bounds: { price: { max: 90 }, days: { min: 3 } }, utility: 0.7 }] })
 */
export function hyperRectangles<O extends Outcome>(
  space: OutcomeSpace<O>,
  options: HyperRectanglesOptions<NoInfer<O>>,
): Ufun<O> {
  checkStrayOptions('hyperRectangles', arguments, 2);
  checkSpace('hyperRectangles', space);
  checkOptions('hyperRectangles', options, ['rectangles', 'aggregate', 'divisor', 'bias', 'cap', 'reservedValue']);
  const { rectangles, aggregate = 'sum' } = options as RectangleGroup;
  const compiled = compileRectangles(space, { rectangles, aggregate });
  const cap = checkCap('hyperRectangles', options.cap);
  const definition = {
    kind: 'hyperRectangles' as const,
    // A copy that the caller cannot change. Unlike structuredClone, JSON also takes proxies such as immer's drafts.
    rectangles: JSON.parse(JSON.stringify(rectangles)) as typeof rectangles,
    aggregate,
    divisor: checkNumber('hyperRectangles: divisor', options.divisor ?? 1, { above: 0 }),
    bias: checkNumber('hyperRectangles: bias', options.bias ?? 0),
    ...(cap < Infinity && { cap }),
  };
  return new Ufun(new HyperRectangleValuation(space, definition, compiled), options.reservedValue);
}
