import type { Value } from '@counteroffer/core';
import { show, showCount } from '@counteroffer/core/internal';
import { CartesianSpace } from '@counteroffer/outcomes/internal';
import type { Ufun } from '@counteroffer/preferences';
import { asAdditive, discountData, MOST_LISTED, type Refuse, TABULATE } from '@counteroffer/scenarios/internal';
import type { Preferences } from './messages.ts';

/** The most outcomes that are sent one by one. */
export const MOST_ROWS = 500_000;

/** A ufun as a sum of scores where it is one, and otherwise as a table. */
export function plainPreferences(ufun: Ufun, refuse: Refuse): Preferences {
  const { space } = ufun;
  const isConstrained = ufun.constraints.length > 0;
  // In a table, what breaks a private constraint is merely worth little. Only a reserved value rules it out.
  if (isConstrained && ufun.reservedValue === -Infinity) throw refuse('a private constraint without a reserved value');
  const additive = space instanceof CartesianSpace && !isConstrained ? asAdditive(ufun, refuse) : undefined;
  if (additive && !additive.isCapped) {
    const terms = additive.terms.map(({ weight, curve: { issue, at, corners } }) => {
      const values = 'values' in issue || issue.size <= MOST_LISTED ? [...(issue as Iterable<Value>)] : corners;
      if (!values) throw refuse(`the curved scores of issue ${show(issue.name)}`, TABULATE);
      return { issue: issue.name, weight, scores: values.map((value): [Value, number] => [value, at(value)]) };
    });
    return { kind: 'additive', bias: additive.bias, terms, ...timeAndNoDeal(ufun, refuse) };
  }
  if (space.cardinality > MOST_ROWS) {
    throw refuse(
      `${isConstrained ? 'a private constraint' : 'a ufun that is no plain sum'}, on ${showCount(space.cardinality)} outcomes`,
      TABULATE,
    );
  }
  const rows = Array.from(space, (outcome): [Value[], number] => [
    space.issues.map(({ name }) => outcome[name]!),
    ufun.evaluate(outcome),
  ]);
  return { kind: 'table', rows, ...timeAndNoDeal(ufun, refuse) };
}

/** What all kinds of preferences have. */
export function timeAndNoDeal(ufun: Ufun, refuse: Refuse): Pick<Preferences, 'reservedValue' | 'discounts'> {
  const { reservedValue, discounts } = ufun;
  if (reservedValue === Infinity) throw refuse('an infinite reserved value');
  return {
    reservedValue: reservedValue === -Infinity ? null : reservedValue,
    discounts: discounts.map((discount) => ({
      ...discountData(discount, refuse),
      factor: discount.factor as Preferences['discounts'][number]['factor'],
      dynamicReservation: discount.dynamicReservation,
    })),
  };
}
