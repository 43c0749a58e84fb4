import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sum } from '../../core/terms.ts';
import { checkConfig } from '../config.ts';
import { generateFactoryGame } from './generate.ts';

const units = (contracts) => sum(contracts.map(({ quantity }) => quantity));

test('a generated world is valid, and its outside trade fits the lines and comes with notice', () => {
  const options = fc.record({
    seed: fc.nat(),
    nDays: fc.integer({ min: 5, max: 14 }),
    levels: fc.array(fc.integer({ min: 1, max: 3 }), { minLength: 1, maxLength: 4 }),
    lines: fc.integer({ min: 1, max: 8 }),
    productivity: fc.constantFrom(0, [0, 1], 1),
    horizon: fc.constantFrom(0, 0.5, 1),
  });
  fc.assert(
    fc.property(options, (given) => {
      const { nDays, levels, lines, horizon } = given;
      const config = generateFactoryGame(given);
      checkConfig(JSON.parse(JSON.stringify(config)));
      const purchases = config.exogenous.filter(({ side }) => side === 'buy');
      const sales = config.exogenous.filter(({ side }) => side === 'sell');
      for (const { id } of config.factories) {
        expect(units(purchases.filter(({ factory }) => factory === id))).toBeLessThanOrEqual(
          lines * (nDays - levels.length),
        );
      }
      for (let day = 0; day < nDays; day++) {
        const supply = units(purchases.filter(({ deliveryDay }) => deliveryDay === day - levels.length));
        const demand = units(sales.filter(({ deliveryDay }) => deliveryDay === day));
        // Rounding the shares adds at most half a unit for each factory.
        expect(demand).toBeLessThanOrEqual(Math.min(supply, lines * Math.min(...levels)) + levels.at(-1) / 2);
      }
      const notice = Math.max(1, Math.floor(horizon * nDays));
      const late = config.exogenous.filter((it) => it.revealedOn !== Math.max(0, it.deliveryDay - notice));
      expect([late, purchases.filter(({ unitPrice }) => unitPrice !== 10)]).toEqual([[], []]);
    }),
  );
});

test('a seed fixes the world', () => {
  const world = (seed) => generateFactoryGame({ seed, nDays: 8 });
  expect(world(1)).toEqual(world(1));
  expect(world(1)).not.toEqual(world(2));
});

test('control splits a day into contracts, unless signing is forced', () => {
  const lots = (options) =>
    generateFactoryGame({ nDays: 2, levels: [1], ...options }).exogenous.filter(({ side }) => side === 'buy');
  expect(lots({ control: 0 })).toMatchObject([{ quantity: 10 }]);
  expect(lots({ control: 1, rules: { forceSigning: true } })).toHaveLength(1);
  expect(lots({ control: 1 }).length).toBeGreaterThan(3);
  expect(units(lots({ control: 1 }))).toBe(10);
});

test('years and league play set the rules, and given rules come first', () => {
  const world = (options) => generateFactoryGame({ nDays: 6, ...options });
  expect(world({}).rules).toMatchObject({ maxNegotiationsPerPair: null, stockValuation: 0.5, creditLimit: 0 });
  expect(world({ year: 2021 }).rules.maxNegotiationsPerPair).toBe(5);
  expect(world({ year: 2021 }).rules.stockValuation).toBeLessThan(0.5);
  expect(world({ year: 2023 })).toEqual(world({ year: 2021 }));
  const { rules, factories } = world({ league: true, rules: { spotLoss: 0.1, interestRate: undefined } });
  const creditLimit = Math.floor(sum(factories.map(({ initialBalance }) => initialBalance)) / factories.length);
  expect(rules).toMatchObject({ spotLoss: 0.1, interestRate: 0.08, creditLimit });
});

test.each([
  [{ nDays: 4 }, 'nDays, in a world of up to 4 levels, must be'],
  [{ year: 2024 }, 'year must be one of'],
  [{ levels: [2], nLevels: 1 }, 'either levels'],
  [{ margin: [0.2, 0.1] }, 'margin must be a range'],
  [{ rules: { spotloss: 1 } }, 'no option "spotloss"'],
  [{ nDays: 1e9 }, 'the limit is'],
  [{ nDays: 2000, lines: 1000, levels: [2, 2] }, 'units of outside trade'],
  [{ nDays: 30, nLevels: 26, margin: 1, productionCost: 1e6 }, 'catalogPrices'],
])('refuses %j', (options, message) => {
  expect(() => generateFactoryGame(options)).toThrow(message);
});

test('process ratios set the outside trade and the prices', () => {
  const options = { nDays: 3, levels: [1, 1], lines: 4, productionCost: 1, margin: 0, cash: 1 };
  const config = generateFactoryGame({ ...options, inputsPerRun: 2, outputsPerRun: 3 });
  const traded = (side) => units(config.exogenous.filter((each) => each.side === side));
  // 4 runs turn 8 units, for 84, into 12. Those would feed 6 runs, for 96 and 18 units, but there are lines for 4.
  expect([traded('buy'), traded('sell')]).toEqual([8, 12]);
  expect(config.catalogPrices).toEqual([10, 84 / 12, Math.ceil(96 / 18)]);
  expect(config.factories.map(({ initialBalance }) => initialBalance)).toEqual([84, 96]);
  expect(config.processes).toEqual([0, 1].map(() => ({ inputs: 2, outputs: 3 })));
});

test.each([
  [{ year: 2021, rules: { publishTradingPrices: false } }, 'rules.publishTradingPrices must be true from 2021 on'],
  [{ year: 2023, rules: { publishExogenousTotals: false } }, 'rules.publishExogenousTotals'],
  [{ nDays: 10, rules: { signingDelay: 10 } }, 'rules.signingDelay'],
  [{ nDays: 30, nLevels: 26, outputsPerRun: 1000 }, 'initialBalance'],
  [{ nDays: 2, levels: [2], lines: 600, inputsPerRun: 1000 }, 'units of outside trade'],
])('options that give no playable world are refused by the generator: %j', (options, message) => {
  expect(() => generateFactoryGame(options)).toThrow(message);
});
