import type { Outcome } from '@counteroffer/core';
import { checkNumber, checkOptions, checkStrayOptions, invalidOption, isRecord } from '@counteroffer/core/internal';
import { checkUfun, type Ufun } from '../ufun.ts';
import { cutsOf } from './additive/stepped-runs.ts';
import type { Inverter } from './inverter.ts';
import { forgetSharedInverter, groupedInverter, inverterOf } from './inverter-of.ts';
import { roughInverter } from './rough.ts';

/** How many inverters with different error bounds are kept for one ufun. */
const MOST_KEPT = 8;

/** How `invert` may trade accuracy for set-up. */
export interface InvertOptions {
  /**
   * The greatest `errorBound` to accept, in utility and above 0. Answers still lie in their range. A ufun for which no
   * bound can be proved gets its usual inverter, whose `errorBound` says so. Default: exact wherever that is affordable.
   */
  readonly errorBound?: number;
}

const builtWithin = new WeakMap<object, Map<number, Inverter>>();

/**
 * The inverter that suits the ufun: an exact one wherever that is affordable. It is built on the first call, and
 * shared by ufuns that differ only in discount or reserved value.
 *
 * @param options An index in their place, as from `ufuns.map(invert)`, is ignored.
 */
export function invert<O extends Outcome>(ufun: Ufun<O>, options?: InvertOptions | number): Inverter<O> {
  checkStrayOptions('invert', arguments, 2);
  checkUfun('invert', ufun);
  const errorBound = options === undefined ? undefined : errorBoundOf(options);
  return errorBound === undefined || ufun.attachment ? inverterOf(ufun) : invertWithin(ufun, errorBound);
}

function errorBoundOf(options: InvertOptions | number): number | undefined {
  if (typeof options === 'number' && !Number.isInteger(options)) {
    throw invalidOption('invert: options', `an object, such as { errorBound: ${options} }`, options);
  }
  if (typeof options === 'number' || !isRecord(options as unknown)) return undefined;
  checkOptions('invert', options, ['errorBound']);
  const { errorBound } = options;
  return errorBound === undefined ? undefined : checkNumber('invert: errorBound', errorBound, { above: 0 });
}

function invertWithin<O extends Outcome>(ufun: Ufun<O>, errorBound: number): Inverter<O> {
  if (cutsOf(ufun.allowedValuation)) return inverterOf(ufun);
  const kept = builtWithin.get(ufun.allowedValuation) ?? new Map<number, Inverter>();
  const known = kept.get(errorBound) as Inverter<O> | undefined;
  if (known) return known;
  const build = (grouped: Ufun) => invertWithin(grouped, errorBound);
  const inverter = groupedInverter(ufun, build) ?? roughInverter(ufun, errorBound) ?? inverterOf(ufun);
  Object.freeze(inverter);
  if (kept.size === MOST_KEPT) kept.delete(kept.keys().next().value!);
  builtWithin.set(ufun.allowedValuation, kept.set(errorBound, inverter));
  return inverter;
}

export function forgetInverter(ufun: Ufun): void {
  forgetSharedInverter(ufun);
  builtWithin.delete(ufun.allowedValuation);
}
