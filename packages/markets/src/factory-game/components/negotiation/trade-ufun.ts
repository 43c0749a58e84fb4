import type { OutcomeSpace } from '@counteroffer/outcomes';
import { identityValue, linearAdditive, type Ufun } from '@counteroffer/preferences';
import type { Terms } from '../../../core/terms.ts';
import type { Negotiation } from '../../negotiation.ts';
import { eachSide } from '../sides.ts';
import { PRICE_WEIGHT } from './trade-strategy.ts';

const made = /* @__PURE__ */ eachSide(() => new WeakMap<object, Ufun<Terms>>());

/** The weighted sum of the three terms. */
export function linearUfun(space: OutcomeSpace<Terms>, weights: Terms): Ufun<Terms> {
  const values = { quantity: identityValue(), deliveryDay: identityValue(), unitPrice: identityValue() };
  return linearAdditive(space, { values, weights });
}

/** The utility of `targetQuantityController`. Negotiations over one space share it, and so its inverter. */
export function tradeUfun({ side, space }: Negotiation): Ufun<Terms> {
  const sign = side === 'sell' ? 1 : -1;
  if (!made[side].has(space))
    made[side].set(space, linearUfun(space, { quantity: 1, deliveryDay: sign, unitPrice: PRICE_WEIGHT * sign }));
  return made[side].get(space)!;
}
