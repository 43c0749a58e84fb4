import { expect, test } from 'vitest';
import { referenceFiles } from '../../reference.fixtures.ts';
import { apply, tablesOf } from './simulator.fixtures.ts';
import { createSimulator } from './simulator.ts';

const cases = referenceFiles(/^simulator-cases.*\.json$/, 'factories-2020').flatMap((file) => file.cases);

test.each(cases)('simulator case %# ($source)', ({ config, ops, expected }) => {
  const simulator = createSimulator({
    nDays: config.days,
    level: config.level,
    lineCosts: config.line_costs,
    initialBalance: config.initial_balance,
    creditLimit: config.credit_limit,
    initialStock: config.initial_stock,
    catalogPrices: config.catalog_prices,
  });
  expect(ops.map((op) => apply(simulator, op))).toEqual(ops.map(({ result }) => result));
  const { isBankrupt, fixedBefore, score } = simulator;
  const tables = tablesOf(simulator, config.catalog_prices.length);
  expect({ ...tables, bankrupt: isBankrupt, fixed_before: fixedBefore, score }).toMatchObject(expected);
});
