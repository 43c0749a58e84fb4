import { CounterofferError, limits, type Outcome } from '@counteroffer/core';
import { show } from '@counteroffer/core/internal';
import { CartesianSpace } from '@counteroffer/outcomes/internal';
import type { Ufun } from '../ufun.ts';
import { isListable, isSeparable, type Separable } from './additive/axis.ts';
import { splitEvenly } from './additive/split.ts';
import { cutsOf } from './additive/stepped-runs.ts';
import { defaultLevels, gridSize } from './grid-size.ts';

/** Past this, two halves are built so much faster that their slower queries no longer matter. */
const MOST_PRESORTED_SUMS = 2 ** 22;
/** Other ufuns have no exact alternative, so some seconds of set-up are worth it. */
export const MOST_PRESORTED = 10_000_000;
const MOST_HALVED = 2 ** 42;
/** A coarser grid than this misses too much of a continuous issue. */
const FEWEST_LEVELS = 40;

export type Choice = 'presorting' | 'halves' | 'dynamicProgramming' | 'continuous' | 'localSearch';

export function fitsHalves(sizes: readonly number[]): boolean {
  const total = sizes.reduce((product, size) => product * size, 1);
  return total <= MOST_HALVED && splitEvenly(sizes).larger <= limits.listedOutcomes;
}

/** The inverter that suits a ufun best. */
export function choose<O extends Outcome>({ allowedValuation: valuation, allowed: space }: Ufun<O>): Choice {
  if (isSeparable(valuation)) {
    if (!valuation.terms.every(isListable) || cutsOf(valuation)) return 'continuous';
    if (space.cardinality <= MOST_PRESORTED_SUMS) return 'presorting';
    return fitsHalves(space.issues.map(({ size }) => size)) ? 'halves' : 'dynamicProgramming';
  }
  const levels = defaultLevels(space);
  return levels >= FEWEST_LEVELS && gridSize(space, levels) <= MOST_PRESORTED ? 'presorting' : 'localSearch';
}

/** The mend for a ufun that an inverter refuses. */
export function betterInverter<O extends Outcome>(ufun: Ufun<O>): string {
  if (ufun.constraints.length > 0) return 'Use invert(ufun), which allows for private constraints.';
  return `Use invert(ufun), which picks ${choose(ufun)}Inverter for this ufun.`;
}

/** The ufun's valuation, if it is one that the additive inverters can take apart. */
export function separableOf<O extends Outcome>(owner: string, ufun: Ufun<O>, issues: 'listable' | 'any'): Separable<O> {
  const valuation = ufun.allowedValuation;
  const refuse = (problem: string) =>
    new CounterofferError('unsupported', `${owner} ${problem}. ${betterInverter(ufun)}`);
  if (!(valuation.space instanceof CartesianSpace))
    throw refuse('needs a space of all combinations, with no constraint or list');
  if (!isSeparable(valuation)) throw refuse(`needs an additive ufun, but this one is ${ufun.kind}`);
  const endless = issues === 'listable' && valuation.terms.find((term) => !isListable(term));
  if (endless) throw refuse(`cannot list the values of issue ${show(endless.issue.name)}`);
  return valuation;
}
