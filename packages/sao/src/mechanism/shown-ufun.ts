import type { Outcome } from '@counteroffer/core';
import type { Ufun } from '@counteroffer/preferences';
import { withoutConstraints } from '@counteroffer/preferences/internal';

const copies = /* @__PURE__ */ new WeakMap<object, unknown>();

/**
 * What others see of a ufun under `showUfuns`: the worth of each outcome, and a reserved value of 0. Discounts are left
 * out, since one may fade toward the reserved value. So are private constraints and an attached inverter, which are
 * the party's own. Without those, it shares the original's inverter.
 */
export function shownUfun<O extends Outcome>(ufun: Ufun<O>): Ufun<O> {
  if (!copies.has(ufun))
    copies.set(ufun, withoutConstraints(ufun).attaching(undefined).undiscounted().withReservedValue(0));
  return copies.get(ufun) as Ufun<O>;
}
