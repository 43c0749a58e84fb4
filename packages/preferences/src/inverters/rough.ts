import type { Outcome } from '@counteroffer/core';
import type { Ufun } from '../ufun.ts';
import { axisOf, isSeparable, listsOf, noiseOf } from './additive/axis.ts';
import { isRoundingQuicker } from './additive/cell-width.ts';
import { continuousWithin } from './additive/continuous.ts';
import { dynamicProgrammingInverter } from './additive/discrete.ts';
import { choose } from './choice.ts';
import type { Inverter } from './inverter.ts';

/** An inverter that makes use of an error bound; `undefined` where the usual one is as quick to build. */
export function roughInverter<O extends Outcome>(ufun: Ufun<O>, errorBound: number): Inverter<O> | undefined {
  const [choice, valuation] = [choose(ufun), ufun.allowedValuation];
  if (choice === 'presorting' || !isSeparable(valuation)) return undefined;
  if (choice === 'continuous') return continuousWithin(valuation, errorBound);
  if (choice === 'halves') {
    const lists = listsOf(valuation.terms.map(axisOf));
    if (!isRoundingQuicker(lists, errorBound, noiseOf(lists, valuation.bias))) return undefined;
  }
  return dynamicProgrammingInverter(ufun, { errorBound });
}
