import { describe, expect, test } from 'vitest';
import { checkCatalog } from './catalog.ts';
import { createPlant } from './plant.ts';
import { bakery, bakerySpec } from './plants.fixtures.ts';
import { priceCatalog } from './prices.ts';

const item = (product, quantity = 1, at = undefined) => ({ product, quantity, at });
const withProcess = (change) => ({ ...bakerySpec, processes: [{ ...bakerySpec.processes[0], ...change }] });
const withProfile = (change) => ({ ...bakerySpec, profiles: [{ ...bakerySpec.profiles[0], ...change }] });

test('a plant renumbers its lines, finds levels, and lists profiles by product', () => {
  expect(bakery.profiles.map(({ line }) => line)).toEqual([0, 1]);
  expect(bakery.products).toEqual([
    { name: 'flour', level: 0, catalogPrice: 1 },
    { name: 'bread', level: 1, catalogPrice: null },
  ]);
  expect([bakery.level, bakery.nLines, bakery.inputs, bakery.outputs]).toEqual([0, 2, ['flour'], ['bread']]);
  expect(bakery.producing('bread')).toEqual([
    { profile: 0, quantity: 1, offset: 2 },
    { profile: 1, quantity: 1, offset: 1 },
  ]);
  expect([bakery.consuming('flour')[0], bakery.consuming('bread')]).toEqual([
    { profile: 0, quantity: 2, offset: 0 },
    [],
  ]);
});

test('rounding errors do not move an offset', () => {
  const { processes } = withProcess({ inputs: [item('flour', 1, 0.29)], outputs: [item('bread', 1, 0.07)] });
  const plant = createPlant({ ...withProfile({ nDays: 100 }), processes });
  expect([plant.consuming('flour')[0].offset, plant.producing('bread')[0].offset]).toEqual([29, 7]);
});

test.each([
  [{ ...bakerySpec, products: [{ name: 'flour' }, { name: 'flour' }] }, 'products has "flour" twice'],
  [{ ...bakerySpec, products: [{ name: 'money' }] }, 'products[0].name'],
  [{ ...bakerySpec, profiles: undefined }, 'profiles must be an array'],
  [withProcess({ inputs: [item('floor')] }), 'processes[0].inputs[0].product must be one of "flour", "bread"'],
  [withProcess({ inputs: [item('flour', 1, 1)] }), 'inputs[0].at must be below 1'],
  [withProcess({ outputs: [item('bread', 1, 0)] }), 'outputs[0].at'],
  [withProcess({ outputs: [item('bread', 0.5)] }), 'outputs[0].quantity'],
  [withProfile({ nDays: 0 }), 'profiles[0].nDays'],
  [withProfile({ process: 'boil' }), 'profiles[0].process'],
  [withProfile({ cancelCost: -1 }), 'profiles[0].cancelCost'],
  [withProfile({ steps: 2 }), 'no option "steps"'],
])('bad plant %# is refused by name', (spec, message) => {
  expect(() => createPlant(spec)).toThrow(message);
});

describe('missing prices', () => {
  const catalog = checkCatalog({
    products: [{ name: 'toast' }, { name: 'bread' }, { name: 'flour', catalogPrice: 1.2 }, { name: 'gold' }],
    processes: [
      { name: 'toast', inputs: [item('bread')], outputs: [item('toast', 2)], historicalCost: 9 },
      { name: 'bake', inputs: [item('flour', 2)], outputs: [item('bread')] },
      { name: 'fry', inputs: [item('flour')], outputs: [item('bread')] },
    ],
  });
  const profiles = [
    ['bake', 1],
    ['bake', 4],
    ['fry', 1.9],
    ['toast', 1],
  ].map(([process, cost]) => ({ process, cost }));
  const priced = (moneyResolution) => priceCatalog(catalog, profiles, { catalogProfit: 0.5, moneyResolution });

  test('follow from costs, level by level', () => {
    // Bread costs (4.9 + 3.1) / 2 to make, and toast (6 + 1) / 2.
    const prices = priced(null).products.map(({ catalogPrice }) => catalogPrice);
    expect(prices).toEqual([expect.closeTo(5.25), expect.closeTo(6), 1.2, null]);
  });

  test('are rounded down at the end', () => {
    const { products, processes } = priced(0.5);
    expect(products.map(({ catalogPrice }) => catalogPrice)).toEqual([5, 6, 1, null]);
    expect(processes.map(({ historicalCost }) => historicalCost)).toEqual([9, 2.5, 1.5]);
  });
});
