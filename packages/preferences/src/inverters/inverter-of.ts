import type { Outcome } from '@counteroffer/core';
import type { Ufun } from '../ufun.ts';
import { AdditiveValuation } from '../ufuns/additive-valuation.ts';
import type { Separable } from './additive/axis.ts';
import { bySolving } from './additive/continuous.ts';
import { byDynamicProgramming, byHalves } from './additive/discrete.ts';
import { SteppedInverter } from './additive/stepped-inverter.ts';
import { cutsOf } from './additive/stepped-runs.ts';
import { choose } from './choice.ts';
import type { Inverter } from './inverter.ts';
import { byLocalSearch } from './local-search/local-search.ts';
import { lazyPresortingInverter } from './presorting.ts';

const ADDITIVE = { halves: byHalves, dynamicProgramming: byDynamicProgramming, continuous: bySolving };

/** A space whose tied issues can be taken as one. It brings that code itself, so that other bundles lack it. */
export interface Regroupable<O extends Outcome> {
  groupedInverter(valuation: AdditiveValuation<O>, build: (ufun: Ufun) => Inverter): Inverter<O> | undefined;
}

/** By valuation. */
const built = new WeakMap<object, Inverter>();

/** `invert` without options or checks. Strategies call this, so that their bundles lack the code for error bounds. */
export function inverterOf<O extends Outcome>(ufun: Ufun<O>): Inverter<O> {
  if (ufun.attachment) return ufun.attachment.inverterOf(ufun) as Inverter<O>;
  const known = built.get(ufun.allowedValuation) as Inverter<O> | undefined;
  if (known) return known;
  const inverter = buildInverter(ufun);
  // Sessions share it, so no negotiator may change it.
  Object.freeze(inverter);
  built.set(ufun.allowedValuation, inverter);
  return inverter;
}

export function forgetSharedInverter(ufun: Ufun): void {
  built.delete(ufun.allowedValuation);
}

/** As `inverterOf`, but anew. */
export function buildInverter<O extends Outcome>(ufun: Ufun<O>): Inverter<O> {
  const cuts = cutsOf(ufun.allowedValuation);
  if (cuts) return new SteppedInverter(cuts);
  return groupedInverter(ufun, buildInverter) ?? chosenInverter(ufun);
}

function chosenInverter<O extends Outcome>(ufun: Ufun<O>): Inverter<O> {
  const choice = choose(ufun);
  if (choice === 'presorting') return lazyPresortingInverter(ufun);
  if (choice === 'localSearch') return byLocalSearch(ufun.allowedValuation);
  return ADDITIVE[choice](ufun.allowedValuation as Separable<O>);
}

export function groupedInverter<O extends Outcome>(
  ufun: Ufun<O>,
  build: (ufun: Ufun) => Inverter,
): Inverter<O> | undefined {
  const valuation = ufun.allowedValuation;
  if (!(valuation instanceof AdditiveValuation)) return undefined;
  return (valuation.space as Partial<Regroupable<O>>).groupedInverter?.(valuation, build);
}
