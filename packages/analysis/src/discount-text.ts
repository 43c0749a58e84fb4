import { showIssueValue } from '@counteroffer/core/internal';
import type { Ufun } from '@counteroffer/preferences';

type Discount = Ufun['discounts'][number];

const UNITS = {
  step: { rate: 'per step', amount: 'steps' },
  relativeTime: { rate: 'by the deadline', amount: 'relative time' },
  elapsed: { rate: 'per second', amount: 'seconds' },
};
const OWN_UNIT = { rate: 'per unit of its factor', amount: 'its factor' };

/** A ufun's discounts in a few words, such as '× 0.9 per step'; empty if it has none. */
export function describeDiscounts({ discounts, reservedValue }: Pick<Ufun, 'discounts' | 'reservedValue'>): string {
  const described = discounts.map((discount) => {
    const spares = !discount.dynamicReservation && Number.isFinite(reservedValue);
    return describe(discount) + (spares ? ' (deals only)' : '');
  });
  return described.join(', then ');
}

function describe(discount: Discount): string {
  const { rate, amount } = typeof discount.factor === 'function' ? OWN_UNIT : UNITS[discount.factor];
  if (discount.kind === 'exponential') {
    const toward = discount.toward === undefined ? '' : ` toward ${showIssueValue(discount.toward)}`;
    return `× ${showIssueValue(discount.discount)} ${rate}${toward}`;
  }
  const cost = showIssueValue(discount.cost);
  return discount.power === 1 ? `− ${cost} ${rate}` : `− (${cost} × ${amount})^${showIssueValue(discount.power)}`;
}
