import type { Rng } from '@counteroffer/core';
import { checkStrayOptions } from '@counteroffer/core/internal';
import { integer, outcomeSpace } from '@counteroffer/outcomes';
import { linearAdditive } from '@counteroffer/preferences';
import type { CentreScenario } from '../scenario.ts';
import { centreUfun } from '../ufuns/centre-ufun.ts';
import { type CentreGeneratorOptions, Draft, SHARED_OPTIONS } from './generator.ts';

/** What `targetQuantityScenario` takes. */
export interface TargetQuantityScenarioOptions extends CentreGeneratorOptions {
  /** The most that one supplier sells, up to 100. The least is 1. Default: 5. */
  readonly maxQuantity?: number;
  /** The total that the buyer wants. Default: drawn from 2 to all that the suppliers have. */
  readonly target?: number;
}

export const TARGET_QUANTITY_OPTIONS = [...SHARED_OPTIONS, 'maxQuantity', 'target'] as const;

/**
 * A buyer wants a total quantity from several suppliers, each of which has a quantity that it likes best. Utility is 1
 * at a party's target and falls to 0: for the buyer by 0.1 to 0.3 for each unit short and 0.1 to 0.4 for each unit
 * over, and for a supplier by 0.3 to 0.9. All reserved values are 0.
 */
export function targetQuantityScenario(
  options: TargetQuantityScenarioOptions = {},
): CentreScenario<{ quantity: number }> {
  checkStrayOptions('targetQuantityScenario', arguments, 1);
  const draft = new Draft('targetQuantity', options, TARGET_QUANTITY_OPTIONS, 4);
  const { rng, nEdges } = draft;
  const most = draft.count('maxQuantity', options.maxQuantity ?? 5, 100);
  const total = nEdges * most;
  const target = draft.count('target', options.target ?? (total === 1 ? 1 : 2 + rng.int(total - 1)), total);
  const space = outcomeSpace({ quantity: integer(1, most) });
  const utilities = peakedTable(
    target,
    total,
    () => rng.uniform(0.1, 0.3),
    () => rng.uniform(0.1, 0.4),
  );
  const buyer = centreUfun({ kind: 'targetQuantity', spaces: draft.perEdge(() => space), utilities });
  const supplier = (own: Rng) => {
    const [short, over] = [own.uniform(0.3, 0.9), own.uniform(0.3, 0.9)];
    const quantity = peakedTable(
      1 + own.int(most),
      most,
      () => short,
      () => over,
    );
    return linearAdditive(space, { values: { quantity }, reservedValue: 0 });
  };
  return draft.scenario('buyer', buyer, 'supplier', draft.perEdge(supplier));
}

/** For the quantities from 1 to `most`. */
function peakedTable(target: number, most: number, short: () => number, over: () => number): Record<number, number> {
  const table = { [target]: 1 };
  for (let at = target - 1; at >= 1; at--) table[at] = Math.max(0, table[at + 1]! - short());
  for (let at = target + 1; at <= most; at++) table[at] = Math.max(0, table[at - 1]! - over());
  return table;
}
