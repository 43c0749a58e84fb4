import { limits, type Outcome } from '@counteroffer/core';
import { checkNumber, checkOptions, checkSize, checkStrayOptions } from '@counteroffer/core/internal';
import { checkUfun, type Ufun } from '../../ufun.ts';
import { betterInverter, separableOf } from '../choice.ts';
import type { Inverter } from '../inverter.ts';
import { AdditiveInverter } from './additive-inverter.ts';
import { axisOf, listsOf, noiseOf, type Separable } from './axis.ts';
import { quickWidth, widthWithin } from './cell-width.ts';
import { DynamicSolver } from './dynamic-solver.ts';
import { HalvesSolver } from './halves-solver.ts';
import { splitEvenly } from './split.ts';
import type { SolverFactory } from './sum-solver.ts';

/**
 * Builds an exact inverter for an additive ufun by sorting each half of the issues apart. 10^12 outcomes take what
 * presorting takes for two million. The issues must split into two groups of at most 20 million outcomes each.
 */
export function halvesInverter<O extends Outcome>(ufun: Ufun<O>): Inverter<O> {
  checkStrayOptions('halvesInverter', arguments, 1);
  checkUfun('halvesInverter', ufun);
  const valuation = separableOf('halvesInverter', ufun, 'listable');
  const { larger } = splitEvenly(valuation.space.issues.map(({ size }) => size));
  const half = Number.isFinite(larger) ? Math.round(larger) : valuation.space.cardinality;
  checkSize('halvesInverter: one half', half, limits.listedOutcomes, betterInverter(ufun));
  return byHalves(valuation);
}

export function byHalves<O extends Outcome>(valuation: Separable<O>): Inverter<O> {
  const axes = valuation.terms.map(axisOf);
  const noise = noiseOf(listsOf(axes), valuation.bias);
  const solverFor: SolverFactory = (...given) => new HalvesSolver(...given);
  const solver = solverFor(listsOf(axes), noise);
  return new AdditiveInverter(valuation, axes, () => solver, solverFor, { name: 'halves', exact: true, noise });
}

/** How `dynamicProgrammingInverter` trades set-up time for accuracy. */
export interface DynamicProgrammingOptions {
  /** The greatest `errorBound` to accept, in utility. Default: what some tens of milliseconds of set-up achieve. */
  readonly errorBound?: number;
}

/**
 * Builds an approximate inverter for an additive ufun on any number of finite issues, with a proven `errorBound`.
 * Its extremes are exact, and so is its walk from either of them.
 */
export function dynamicProgrammingInverter<O extends Outcome>(
  ufun: Ufun<O>,
  options: DynamicProgrammingOptions = {},
): Inverter<O> {
  checkStrayOptions('dynamicProgrammingInverter', arguments, 2);
  const owner = 'dynamicProgrammingInverter';
  checkUfun(owner, ufun);
  checkOptions(owner, options, ['errorBound']);
  const { errorBound } = options;
  if (errorBound !== undefined) checkNumber(`${owner}: errorBound`, errorBound, { above: 0 });
  const widthOf: typeof quickWidth = errorBound === undefined ? quickWidth : (lists) => widthWithin(lists, errorBound);
  return byDynamicProgramming(separableOf(owner, ufun, 'listable'), widthOf);
}

export function byDynamicProgramming<O extends Outcome>(valuation: Separable<O>, widthOf = quickWidth): Inverter<O> {
  const axes = valuation.terms.map(axisOf);
  const lists = listsOf(axes);
  const noise = noiseOf(lists, valuation.bias);
  const width = widthOf(lists);
  const solver = new DynamicSolver(lists, width, noise);
  // Rounded scores can span far more cells of that width than the true ones.
  const solverFor: SolverFactory = (rounded, itsNoise) =>
    new DynamicSolver(rounded, Math.max(width, quickWidth(rounded)), itsNoise);
  const facts = { name: 'dynamicProgramming', exact: false, errorBound: solver.errorBound + 4 * noise, noise };
  return new AdditiveInverter(valuation, axes, () => solver, solverFor, facts);
}
