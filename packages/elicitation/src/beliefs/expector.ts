import { checkChoice, checkNumber, checkOptions, checkStrayOptions, PROBABILITY } from '@counteroffer/core/internal';
import type { Distribution } from '@counteroffer/preferences';
import { lowerBound, upperBound } from './measures.ts';

/** Turns a belief into the number to negotiate with at a relative time. It must be pure. */
export type Expector = (belief: Distribution, relativeTime: number) => number;

/** The mean, the upper bound, the lower bound, or a steady move from the upper bound to the lower. */
export type ExpectorName = 'mean' | 'optimistic' | 'pessimistic' | 'balanced';

/** The curve along which `aspiringExpector` moves from the lower bound to the upper. */
export interface AspiringExpectorOptions {
  /** The weight of the lower bound at the start. Default: 1. */
  readonly maxAspiration?: number;
  /** The `e` of the curve `1 − t^e` along which that weight falls. Default: 1. */
  readonly exponent?: number;
}

const NAMED: Record<ExpectorName, Expector> = {
  mean: (belief) => belief.mean,
  optimistic: upperBound,
  pessimistic: lowerBound,
  balanced: (belief, time) => between(belief, time),
};

/** An expector that starts at a belief's lower bound, and reaches its upper bound at the deadline. */
export function aspiringExpector(options: AspiringExpectorOptions = {}): Expector {
  checkStrayOptions('aspiringExpector', arguments, 1);
  checkOptions('aspiringExpector', options, ['maxAspiration', 'exponent']);
  const start = checkNumber('aspiringExpector: maxAspiration', options.maxAspiration ?? 1, PROBABILITY);
  const exponent = checkNumber('aspiringExpector: exponent', options.exponent ?? 1, { above: 0 });
  return (belief, time) => between(belief, start * (1 - time ** exponent));
}

function between(belief: Distribution, lowerWeight: number): number {
  const upper = upperBound(belief);
  return upper - lowerWeight * (upper - lowerBound(belief));
}

export function resolveExpector(label: string, expector: ExpectorName | Expector): Expector {
  if (typeof expector !== 'function') return NAMED[checkChoice(label, expector, Object.keys(NAMED) as ExpectorName[])];
  const resultLabel = `${label}: the result`;
  return (belief, time) => checkNumber(resultLabel, expector(belief, time));
}

/** Whether it is known to ignore the time. */
export function isSteady(expector: Expector): boolean {
  return expector === NAMED.mean || expector === NAMED.optimistic || expector === NAMED.pessimistic;
}
