import type { Outcome } from '@counteroffer/core';
import { checkStrayOptions } from '@counteroffer/core/internal';
import type { AsyncStrategy, NegotiatorContext } from '@counteroffer/sao';
import type { CentreUfun } from './ufuns/centre-ufun.ts';
import type { Deals } from './ufuns/summing.ts';

/** What a centre knows as it begins a session, beyond what any party does. */
export interface CentreView<O extends Outcome = Outcome> {
  readonly ufun: CentreUfun<O>;
  /** The index of this session's edge. */
  readonly edge: number;
  /** Those with the earlier edges. */
  readonly deals: Deals<O>;
  /** For the strategy's own use. It is empty in the first session, and lasts until the last. */
  readonly memory: Map<unknown, unknown>;
}

/**
 * What a strategy knows as a centre, or `undefined` in any other seat.
 *
 * @example defineStrategy('mine', (context) => (centreOf(context) ? asCentre(context) : asEdge(context)))
 */
export function centreOf<O extends Outcome>(context: NegotiatorContext<O>): CentreView<O> | undefined {
  checkStrayOptions('centreOf', arguments, 1);
  return (context as { readonly centre?: CentreView<O> }).centre;
}

/** The view goes with the context, and so reaches a strategy through any that wrap it. */
export function asCentre<O extends Outcome>(strategy: AsyncStrategy<O>, centre: CentreView<O>): AsyncStrategy<O> {
  return { name: strategy.name, create: (context) => strategy.create(Object.assign({ centre }, context)) };
}
