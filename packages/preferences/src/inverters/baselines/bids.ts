// BIDS, bidding using diversified search (Koça, Jonker and Baarslag, 2022).
//
// Idea:  Dynamic programming over a grid of targets. The best answer to a target on the first i issues is one value of
//        issue i, joined to the best answer on the issues before it to what is then left of the target.
// Cost:  With n issues of v values and precision p, n · v · 10^p steps and n · 10^p entries; then n steps a target.
// Error: Each issue rounds the target to the grid once, so an answer is at most n · 10^-p of the utilities' range
//        further from the target than the nearest outcome is.
import { CounterofferError, type Outcome } from '@counteroffer/core';
import { checkNumber, checkOptions, checkStrayOptions, showCount } from '@counteroffer/core/internal';
import { checkUfun, type Ufun } from '../../ufun.ts';
import { axisOf } from '../additive/axis.ts';
import { betterInverter, separableOf } from '../choice.ts';
import type { Inverter } from '../inverter.ts';
import { AimingInverter, type Method, type Shares } from './aiming-inverter.ts';

/** The grid of `bidsInverter`. */
export interface BidsOptions {
  /** The number of decimal places of the targets, from 1 to 6. Each costs ten times as much. Default: 3. */
  readonly precision?: number;
}

/** Some seconds of set-up, and at most 400 MB. */
const [MOST_STEPS, MOST_ENTRIES] = [2e9, 1e8];

/**
 * Builds a BIDS inverter for an additive ufun: a table of the best answers to a grid of targets. It is a baseline to
 * compare with. Its `errorBound` is the number of issues times `10^-precision` of the utilities' range.
 */
export function bidsInverter<O extends Outcome>(ufun: Ufun<O>, options: BidsOptions = {}): Inverter<O> {
  checkStrayOptions('bidsInverter', arguments, 2);
  checkUfun('bidsInverter', ufun);
  checkOptions('bidsInverter', options, ['precision']);
  const precision = checkNumber('bidsInverter: precision', options.precision ?? 3, { integer: true, min: 1, max: 6 });
  const valuation = separableOf('bidsInverter', ufun, 'any');
  const axes = valuation.terms.map(axisOf);
  const cells = 10 ** precision;
  const values = axes.reduce((count, { scores }) => count + scores.length, 0);
  if (values * cells > MOST_STEPS || axes.length * cells > MOST_ENTRIES) {
    const problem = `bidsInverter cannot try ${showCount(values)} values on each of ${showCount(cells)} targets.`;
    throw new CounterofferError('too-large', `${problem} Lower the precision. ${betterInverter(ufun)}`);
  }
  return new AimingInverter(valuation, axes, (shares) => tabulate(shares, cells));
}

function tabulate(shares: Shares, cells: number): Method {
  /** The cell of what is left of a cell's target after a share is taken. */
  const rest = (cell: number, share: number) => Math.max(0, Math.floor(cell - share * cells + 0.5));
  /** For each cell, the sum of the best answer on the issues so far. */
  let sums = new Float64Array(cells + 1);
  const choices = shares.map((list) => {
    const [before, chosen] = [sums, new Uint32Array(cells + 1)];
    sums = new Float64Array(cells + 1);
    for (let cell = 0; cell <= cells; cell++) {
      for (let position = 0, leastMiss = Infinity; position < list.length; position++) {
        const sum = list[position]! + before[rest(cell, list[position]!)]!;
        const miss = Math.abs(sum - cell / cells);
        if (miss >= leastMiss) continue;
        leastMiss = miss;
        chosen[cell] = position;
        sums[cell] = sum;
      }
    }
    return chosen;
  });
  return {
    name: 'bids',
    error: shares.length / cells,
    aim(target) {
      const picks = new Int32Array(shares.length);
      for (let at = shares.length - 1, cell = Math.round(target * cells); at >= 0; at--) {
        picks[at] = choices[at]![cell]!;
        cell = rest(cell, shares[at]![picks[at]!]!);
      }
      return picks;
    },
  };
}
