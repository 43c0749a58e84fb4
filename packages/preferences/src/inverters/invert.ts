import type { Outcome } from '@counteroffer/core';
import { checkStrayOptions } from '@counteroffer/core/internal';
import { checkUfun, type Ufun } from '../ufun.ts';
import { continuousInverter } from './additive/continuous.ts';
import { dynamicProgrammingInverter, halvesInverter } from './additive/discrete.ts';
import { groupedInverter } from './additive/grouped.ts';
import { type Choice, choose } from './choice.ts';
import type { Inverter } from './inverter.ts';
import { localSearchInverter } from './local-search/local-search.ts';
import { presortingInverter } from './presorting.ts';

const FACTORIES: Record<Choice, <O extends Outcome>(ufun: Ufun<O>) => Inverter<O>> = {
  presorting: presortingInverter,
  halves: halvesInverter,
  dynamicProgramming: dynamicProgrammingInverter,
  continuous: continuousInverter,
  localSearch: localSearchInverter,
};

const built = new WeakMap<object, Inverter>();

/**
 * The inverter that suits the ufun: an exact one wherever that is affordable. It is built on the first call, and
 * shared by ufuns that differ only in discount or reserved value.
 */
export function invert<O extends Outcome>(ufun: Ufun<O>): Inverter<O> {
  checkStrayOptions('invert', arguments, 1);
  checkUfun('invert', ufun);
  if (ufun.attachment) return ufun.attachment.inverterOf(ufun) as Inverter<O>;
  const known = built.get(ufun.allowedValuation) as Inverter<O> | undefined;
  if (known) return known;
  const inverter = buildInverter(ufun);
  // Sessions share it, so no negotiator may change it.
  Object.freeze(inverter);
  built.set(ufun.allowedValuation, inverter);
  return inverter;
}

/** As `invert`, but anew. */
export function buildInverter<O extends Outcome>(ufun: Ufun<O>): Inverter<O> {
  return groupedInverter(ufun, buildInverter) ?? FACTORIES[choose(ufun)](ufun);
}

export function forgetInverter(ufun: Ufun): void {
  built.delete(ufun.allowedValuation);
}
