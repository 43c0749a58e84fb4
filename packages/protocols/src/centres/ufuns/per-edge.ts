// The centre ufuns that combine a ufun for each edge.
import { CounterofferError, type Outcome } from '@counteroffer/core';
import { checkNumber, invalidOption } from '@counteroffer/core/internal';
import { type Ufun, weightedSum } from '@counteroffer/preferences';
import { checkUfun } from '@counteroffer/preferences/internal';
import { checkPerEdge } from './edge-count.ts';
import type { Summing } from './summing.ts';

/** The centre gets the best of what its edges give, as one who looks for a job does. */
export interface MaxCentreOptions<O extends Outcome = Outcome> {
  readonly kind: 'max';
  /** What each edge's deal is worth to the centre. No deal is worth that ufun's reserved value. */
  readonly ufuns: readonly Ufun<O>[];
}

/** The centre gets the weighted mean of what its edges give. */
export interface LinearCentreOptions<O extends Outcome = Outcome> {
  readonly kind: 'linear';
  /** As for 'max'. An edge whose ufun has no reserved value is needed: without it, the centre gets its own reserved value. */
  readonly ufuns: readonly Ufun<O>[];
  /** One for each edge. They are divided by their sum. Default: all alike. */
  readonly weights?: readonly number[];
}

export function maxSumming<O extends Outcome>(options: MaxCentreOptions<O>): Summing<O, number> {
  const ufuns = checkUfuns(options.ufuns);
  return {
    spaces: ufuns.map(({ space }) => space),
    start: -Infinity,
    add: (best, edge, deal) => Math.max(best, ufuns[edge]!.evaluate(deal)),
    utility: (best) => best,
  };
}

export function linearSumming<O extends Outcome>(
  options: LinearCentreOptions<O>,
  reserved: number,
): Summing<O, number> {
  const ufuns = checkUfuns(options.ufuns);
  const shares = sharesOf(options.weights ?? ufuns.map(() => 1), ufuns.length);
  const add = (sum: number, edge: number, deal: O | null) =>
    shares[edge] === 0 ? sum : sum + shares[edge]! * ufuns[edge]!.evaluate(deal);
  return {
    spaces: ufuns.map(({ space }) => space),
    start: 0,
    add,
    utility: (sum) => (sum === -Infinity ? reserved : sum),
    side(sum, edge) {
      const bias = ufuns.reduce((total, _, later) => (later > edge ? add(total, later, null) : total), sum);
      return bias === -Infinity ? undefined : weightedSum([ufuns[edge]!], { weights: [shares[edge]!], bias });
    },
  };
}

function checkUfuns<O extends Outcome>(ufuns: readonly Ufun<O>[]): readonly Ufun<O>[] {
  return checkPerEdge('centreUfun: ufuns', ufuns).map((ufun, edge) => {
    const label = `centreUfun: ufuns[${edge}]`;
    checkUfun(label, ufun);
    checkNumber(`${label}.reservedValue`, ufun.reservedValue, { infinite: true, max: Number.MAX_VALUE });
    if (ufun.discounts.length === 0 && ufun.constraints.length === 0) return ufun;
    const problem = `${label} has a discount or a private constraint, which a centre's ufun cannot have.`;
    throw new CounterofferError('unsupported', problem);
  });
}

function sharesOf(weights: readonly number[], nEdges: number): number[] {
  if (!Array.isArray(weights) || weights.length !== nEdges) {
    throw invalidOption('centreUfun: weights', `a list of ${nEdges}, one for each edge`, weights);
  }
  const checked = Array.from(weights, (weight, at) => checkNumber(`centreUfun: weights[${at}]`, weight, { min: 0 }));
  const sum = checked.reduce((total, weight) => total + weight);
  checkNumber('centreUfun: the sum of the weights', sum, { above: 0 });
  return checked.map((weight) => weight / sum);
}
