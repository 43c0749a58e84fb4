// Attribute planning (Jonker and Treur, 2001), in the form that needs no earlier offer and no partner.
//
// Idea:  Every issue is given the same target as the whole, on its own scale from worst to best, and takes the value
//        that is nearest to that. No issue makes up for another's miss.
// Cost:  With n issues of v values, n · v steps to set up and as many for each target.
// Error: Each issue misses by at most half of the widest gap between its weighted scores, and these misses add up. With
//        few values an issue that is a large part of the utilities' range, however many outcomes there are.
import type { Outcome } from '@counteroffer/core';
import { checkStrayOptions } from '@counteroffer/core/internal';
import { checkUfun, type Ufun } from '../../ufun.ts';
import { axisOf } from '../additive/axis.ts';
import { separableOf } from '../choice.ts';
import type { Inverter } from '../inverter.ts';
import { AimingInverter, greatest, type Method, type Shares } from './aiming-inverter.ts';

/**
 * Builds an inverter that plans each issue of an additive ufun on its own. It is a baseline to compare with: ready at
 * once, but coarse. Its `errorBound` is half the sum of the widest gaps between each issue's weighted scores.
 */
export function attributePlanningInverter<O extends Outcome>(ufun: Ufun<O>): Inverter<O> {
  checkStrayOptions('attributePlanningInverter', arguments, 1);
  checkUfun('attributePlanningInverter', ufun);
  const valuation = separableOf('attributePlanningInverter', ufun, 'any');
  return new AimingInverter(valuation, valuation.terms.map(axisOf), plan);
}

function plan(shares: Shares): Method {
  const weights = shares.map(greatest);
  return {
    name: 'attributePlanning',
    error: shares.reduce((sum, list) => sum + widestGap(list) / 2, 0),
    aim: (target) => Int32Array.from(shares, (list, at) => nearest(list, target * weights[at]!)),
  };
}

function nearest(list: Float64Array, target: number): number {
  let found = 0;
  for (let position = 1; position < list.length; position++) {
    if (Math.abs(list[position]! - target) < Math.abs(list[found]! - target)) found = position;
  }
  return found;
}

function widestGap(list: Float64Array): number {
  return greatest(list.toSorted().map((share, at, sorted) => share - (sorted[at - 1] ?? share)));
}
