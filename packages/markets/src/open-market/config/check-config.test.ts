import { describe, expect, it } from 'vitest';
import { smallConfig } from '../world/markets.fixtures.ts';
import { checkConfig } from './check-config.ts';

describe('a configuration', () => {
  const miner = (supply, more) => ({ miners: [{ id: 'pit', supplies: [{ product: 'ore', ...supply }], ...more }] });
  const consumer = (...demands) => ({ consumers: [{ id: 'shop', demands }] });

  it.each([
    [{ version: 2 }, 'config.version must be one of 1'],
    [{ game: 'oneshot', exogenous: [] }, 'config.game must be one of "open-market"'],
    [{ nDays: 0 }, 'config.nDays must be an integer that is at least 1'],
    [{ factories: [] }, 'config.factories must be one or more'],
    [{ miners: undefined }, 'config.miners must be an array'],
    [{ miners: Array(200), nDays: 10_000 }, '2,020,000 trader days'],
    [{ rules: { intrest: 1 } }, 'rules has no option "intrest"'],
    [{ rules: { moneyResolution: 0 } }, 'rules.moneyResolution must be'],
    [{ rules: { signingDelay: null } }, 'rules.signingDelay must be an integer'],
    [{ rules: { hasBank: 'no' } }, 'rules.hasBank must be true or false'],
    [
      { rules: { interestRate: 0.5 } },
      'rules.maxInterest must be null, or at least interestRate and installmentInterest (0.5)',
    ],
    [{ bob: { id: 'ann' } }, 'The id "ann" is taken'],
    [{ bob: { id: 'bank' } }, 'The id "bank" is taken'],
    [{ bob: { id: 'hidden:ann' } }, 'The id "hidden:ann" is taken'],
    [{ bob: { wallet: -1 } }, 'config.factories[1].wallet must be'],
    [{ bob: { storage: { gold: 1 } } }, 'A product of config.factories[1].storage must be one of'],
    [{ ann: { maxStorage: 4 } }, 'config.factories[0].maxStorage must be an integer that is at least 5'],
    [
      { bob: { profiles: [{ line: 0, process: 'cast', nDays: 1, cost: 1 }] } },
      'config.factories[1].profiles[0].process must be one of',
    ],
    [miner({ product: 'gold' }), 'config.miners[0].supplies[0].product must be one of'],
    [miner({ priceScale: 0 }), 'config.miners[0].supplies[0].priceScale must be'],
    [miner({}, { nTries: 0 }), 'config.miners[0].nTries must be'],
    [consumer({ product: 'nails', quantity: [] }), 'config.consumers[0].demands[0].quantity must be one or more'],
    [consumer({ product: 'nails', quantity: Array(2) }), 'config.consumers[0].demands[0].quantity'],
    [consumer({ product: 'nails', quantity: 1 }, { product: 'nails', quantity: 2 }), 'demands has "nails" twice'],
  ])('is refused by name: %#', (changes, message) => {
    expect(() => checkConfig(smallConfig(changes))).toThrow(message);
  });

  it('has its missing prices worked out, and kept from plants if they are secret', () => {
    const products = [{ name: 'ore', catalogPrice: 9 }, { name: 'iron' }, { name: 'nails' }];
    const { catalog, factories } = checkConfig(
      smallConfig({ products, rules: { pricesArePublic: false, costsArePublic: false } }),
    );
    expect(catalog.products.map(({ catalogPrice }) => catalogPrice)).toEqual([9, 11.5, 14]);
    const { plant } = factories[0];
    expect([plant.products[1].catalogPrice, plant.processes[1].historicalCost]).toEqual([null, null]);
  });
});
