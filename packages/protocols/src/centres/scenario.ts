import type { Outcome } from '@counteroffer/core';
import type { Ufun } from '@counteroffer/preferences';
import type { CentreUfun } from './ufuns/centre-ufun.ts';

/** The preferences of a centre and of its edges. With a strategy each, they are what `negotiateWithEdges` takes. */
export interface CentreScenario<O extends Outcome = Outcome> {
  readonly name: string;
  readonly centre: { readonly name: string; readonly ufun: CentreUfun<O> };
  /** In the order in which the centre meets them. */
  readonly edges: readonly { readonly name: string; readonly ufun: Ufun<O> }[];
  /** What was assumed or passed over, if it was read from files. */
  readonly notes?: readonly string[];
}
