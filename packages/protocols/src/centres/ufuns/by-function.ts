import { CounterofferError, type Outcome } from '@counteroffer/core';
import { checkFunction, show } from '@counteroffer/core/internal';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import { checkSpace } from '@counteroffer/outcomes/internal';
import { checkPerEdge } from './edge-count.ts';
import type { Deals, Summing } from './summing.ts';

/** The centre's utility is any function of its deals. */
export interface FunctionCentreOptions<O extends Outcome = Outcome> {
  readonly kind: 'function';
  /** What can be agreed with each edge. */
  readonly spaces: readonly OutcomeSpace<O>[];
  /** A pure function. It is not asked about a list without any deal. */
  utility(deals: Deals<O>): number;
}

export function functionSumming<O extends Outcome>(options: FunctionCentreOptions<O>): Summing<O, Deals<O>> {
  const spaces = checkPerEdge('centreUfun: spaces', options.spaces);
  for (const [edge, space] of spaces.entries()) checkSpace(`centreUfun: spaces[${edge}]`, space);
  const utilityOf = checkFunction('centreUfun: utility', options.utility);
  return {
    spaces,
    start: spaces.map(() => null),
    add: (deals, edge, deal) => (deal === null ? deals : deals.with(edge, deal)),
    utility(deals) {
      const utility = utilityOf([...deals]);
      if (Number.isFinite(utility)) return utility;
      const problem = `The centre's ufun gives ${show(utility)} for ${show(deals)}, but must give a finite number.`;
      throw new CounterofferError('invalid-ufun', problem);
    },
    key: (deals) => deals.map((deal, edge) => deal && spaces[edge]!.key(deal)).join('|'),
  };
}
