import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sum } from '../core/terms.ts';
import { builtInAgents, createSupplyChain, generateSupplyChain } from '../index.ts';

const configs = fc
  .record({
    game: fc.constantFrom('oneshot', 'standard'),
    seed: fc.nat(),
    nLevels: fc.integer({ min: 2, max: 5 }),
    cash: fc.constantFrom(0.1, 2),
    rules: fc.record({
      shuffleNegotiations: fc.boolean(),
      allowZeroQuantity: fc.boolean(),
      voidExogenousOfBankrupts: fc.boolean(),
      penaltyScale: fc.constantFrom('trading', 'catalog', 'average', 'none'),
      nSteps: fc.constantFrom(1, 8),
    }),
  })
  .map((drawn) => generateSupplyChain({ ...drawn, nDays: 6, nFactories: [1, 3] }));

const worldOf = (config, seed) => createSupplyChain(config, { agents: builtInAgents(), seed });

/** What should have come in and gone out of each asset, going by the configuration and the factories' books alone. */
function statedFlows({ rules, exogenous, catalogPrices }, { days, factories }) {
  const last = catalogPrices.length - 2;
  const books = (name, level) =>
    sum(
      days.flatMap((day) =>
        day.factories.filter((_, at) => (level ?? factories[at].level) === factories[at].level).map((row) => row[name]),
      ),
    );
  const outside = (level, amount) =>
    sum(
      exogenous.map((contract) => {
        const factory = factories.find(({ id }) => id === contract.factory);
        const isVoid = rules.voidExogenousOfBankrupts && contract.day > (factory.bankruptOn ?? Infinity);
        return factory.level === level && !isVoid ? amount(contract) : 0;
      }),
    );
  const goods = catalogPrices.map((_, product) => [
    `product ${product}`,
    {
      'outside supply': product === 0 ? outside(0, ({ quantity }) => quantity) : 0,
      'outside demand': product > last ? -outside(last, ({ quantity }) => quantity) : 0,
      production: books('produced', product - 1) - books('produced', product),
      shortfall: books('shortfall', product - 1),
      perished: rules.perishable ? -books('leftover', product) : 0,
    },
  ]);
  const value = ({ quantity, unitPrice }) => quantity * unitPrice;
  const [supply, demand] = [outside(0, value), outside(last, value)];
  const money = {
    endowment: sum(factories.map(({ initialBalance }) => initialBalance)),
    'outside supply': -supply,
    'outside demand': demand,
    // What was paid for units that nobody made.
    shortfall: books('revenue') - (books('inputCost') - supply + demand),
    production: -books('productionCost'),
    'shortfall penalty': -books('shortfallPenalty'),
    disposal: -books('disposalCost'),
    storage: -books('storageCost'),
  };
  return [...goods, ['money', money]];
}

test('worlds of two to five levels finish, and conserve money and goods but for the stated sources and sinks', () => {
  fc.assert(
    fc.property(configs, fc.nat(), (config, seed) => {
      const world = worldOf(config, seed);
      const result = world.run();
      const { days, factories, faults, contracts } = result;
      expect([days.length, faults]).toEqual([6, []]);
      expect(contracts.filter(({ status }) => status !== 'executed' && status !== 'voided')).toEqual([]);

      for (const [asset, stated] of statedFlows(config, result)) {
        const flows = world.ledger.flows(asset);
        for (const cause in { ...stated, ...flows }) expect(flows[cause] ?? 0, cause).toBeCloseTo(stated[cause], 6);
        expect(world.ledger.total(asset), asset).toBeCloseTo(sum(Object.values(stated)), 6);
      }
      for (const [at, { id, level, balance, initialBalance }] of factories.entries()) {
        const books = days.map((day) => day.factories[at]);
        expect(balance).toBeCloseTo(initialBalance + sum(books.map(({ profit }) => profit)), 6);
        expect(world.ledger.holding(id, `product ${level + 1}`)).toBe(0);
        for (const { stock, leftover } of books) expect(stock).toBe(config.rules.perishable ? 0 : leftover);
      }
    }),
    { numRuns: 30 },
  );
});

test('a seed fixes the run, also of a configuration that has been through JSON', () => {
  fc.assert(
    fc.property(configs, fc.nat(), (config, seed) => {
      expect(worldOf(JSON.parse(JSON.stringify(config)), seed).run()).toEqual(worldOf(config, seed).run());
    }),
    { numRuns: 8 },
  );
  const config = generateSupplyChain({ nDays: 3 });
  expect(worldOf(config, 1).run().contracts).not.toEqual(worldOf(config, 2).run().contracts);
});
