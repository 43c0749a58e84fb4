import { expect, test } from 'vitest';
import { referenceFiles } from '../../reference.fixtures.ts';
import { pricesOf } from './prices.ts';

const cases = referenceFiles(/^generator-cases.*\.json$/, 'factories-2020').flatMap((file) => file.cases);

test.each(cases)('generator case %#', ({ costs, margin, cash_factor, supply_totals: supply, expected }) => {
  const levels = costs.map((ofLevel) => ({ costs: ofLevel, margin }));
  const { catalogPrices, initialBalances, salePrices } = pricesOf(levels, supply, cash_factor);
  expect({
    catalog_prices: catalogPrices,
    initial_balances: initialBalances,
    sale_prices: supply.map((_, day) => (supply[day - levels.length] > 0 ? salePrices[day - levels.length] : 0)),
  }).toEqual(expected);
});
