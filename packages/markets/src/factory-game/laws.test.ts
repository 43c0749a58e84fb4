import { createRng } from '@counteroffer/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sum } from '../core/terms.ts';
import { pushover } from './games.fixtures.ts';
import { createFactoryGame, defineAgent } from './index.ts';

const N_DAYS = 12;
const between = (min, max) => fc.integer({ min, max });
const share = between(0, 10).map((tenths) => tenths / 10);

const rules = fc.record(
  {
    creditLimit: between(0, 200),
    interestRate: share,
    borrowOnBreach: fc.boolean(),
    spotLoss: share,
    spotMultiplier: share,
    spotDiscount: share,
    catalogQuantity: between(0, 50),
    tradingPriceDiscount: share,
    catalogStockValuation: share,
    liquidationRate: share,
    compensationFraction: share,
    compensateImmediately: fc.boolean(),
    compensateBeforePastDebt: fc.boolean(),
    signingDelay: between(0, 2),
    reportPeriod: between(1, 5),
    allowSellingInput: fc.boolean(),
    allowBuyingOutput: fc.boolean(),
  },
  { requiredKeys: [] },
);

/** Two factories on each of up to three levels, with little cash. */
const worlds = fc.record({ rules, nLevels: between(1, 3), seed: fc.nat() }).map(({ rules, nLevels, seed }) => {
  const rng = createRng(seed);
  const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));
  const exogenous = times(20, () => {
    const [side, deliveryDay] = [rng.pick(['buy', 'sell']), rng.int(N_DAYS)];
    const factory = `f${rng.int(2) + (side === 'buy' ? 0 : 2 * nLevels - 2)}`;
    return {
      factory,
      side,
      quantity: rng.int(8),
      unitPrice: rng.int(40),
      deliveryDay,
      revealedOn: rng.int(deliveryDay + 1),
    };
  });
  const config = {
    ...{ version: 1, game: 'factory-game', rules, nDays: N_DAYS, exogenous },
    catalogPrices: times(nLevels + 1, (product) => 10 + 8 * product),
    processes: times(nLevels, () => ({ inputs: 1 + rng.int(2), outputs: 1 + rng.int(2) })),
    factories: times(2 * nLevels, (at) => {
      return { id: `f${at}`, level: at >> 1, lineCosts: times(3, () => rng.int(6)), initialBalance: rng.int(600) };
    }),
  };
  return { config, seed };
});

/** Trades and produces at random, but the same on the same day, so that it can play a day again. */
const reckless = (seed) =>
  defineAgent('reckless', (view) => {
    const draws = (occasion) => createRng(`${seed}/${view.id}/${view.day}/${occasion}`);
    function trade(occasion) {
      const rng = draws(occasion);
      const agenda = { quantity: rng.int(8), deliveryDay: view.day + rng.int(5), unitPrice: rng.int(40) };
      view.request({ side: rng.pick(['buy', 'sell']), product: view.level + rng.int(2), agenda, negotiator: pushover });
      view.production.schedule(rng.int(4), { days: view.day });
    }
    return {
      onDayStart: () => trade('morning'),
      onDayEnd: () => trade('evening'),
      onRequest: pushover,
      sign: (contracts) => contracts.filter(({ quantity }) => quantity !== 3),
    };
  });

function start({ config, seed }, options) {
  return createFactoryGame(config, { agents: [reckless(seed)], ...options });
}

function holds(law) {
  const check = (given) => {
    const world = start(given);
    const result = world.run();
    expect(result.faults).toEqual([]);
    law(result, world.viewOf('f0'), world);
  };
  fc.assert(fc.property(worlds, check), { numRuns: 40 });
}

const isShare = (value) => value >= 0 && value <= 1;

test('balances and stocks are whole and within their bounds, and shares lie between 0 and 1', () => {
  holds(({ days, factories, breaches }, view) => {
    for (const { balance, inputStock, outputStock } of days.flatMap((day) => day.factories)) {
      const amounts = [balance + view.rules.creditLimit, inputStock, outputStock];
      expect(amounts.filter((amount) => !Number.isInteger(amount) || amount < 0)).toEqual([]);
    }
    const reports = factories.flatMap(({ id }) => view.reportsOf(id));
    const shares = reports.flatMap(({ breachLevel, breachProbability }) => [breachLevel, breachProbability]);
    expect([...shares, ...breaches.map(({ level }) => level)].every(isShare)).toBe(true);
  });
});

test('goods and money change only by trade or through a named flow', () => {
  const FLOWS = ['endowment', 'outside supply', 'outside demand', 'production', 'spot', 'borrowing fee', 'interest'];
  holds((result, _view, { ledger }) => {
    for (const asset of ledger.assets) {
      expect([...FLOWS, 'liquidation', 'compensation']).toEqual(
        expect.arrayContaining(Object.keys(ledger.flows(asset))),
      );
    }
    for (const [at, { id, level, initialBalance, bankruptOn }] of result.factories.entries()) {
      if (bankruptOn !== null) continue;
      const days = result.days.map((day) => day.factories[at]);
      const made = (name) => sum(days.map(({ production }) => production[name]));
      const spot = result.spotPurchases.filter(({ factory }) => factory === id);
      const bought = (contract) =>
        contract.delivered * (Number(contract.buyer === id) - Number(contract.seller === id));
      const got = (product) =>
        sum(result.contracts.filter((contract) => contract.product === product).map(bought)) +
        sum(
          spot.filter(({ contract }) => result.contracts[contract].product === product).map(({ quantity }) => quantity),
        );
      expect(days.at(-1).inputStock).toBe(got(level) - made('consumed'));
      expect(days.at(-1).outputStock).toBe(got(level + 1) + made('produced'));

      // Fees and interest fall only on those who have breached or been in debt.
      if (result.breaches.some(({ agent }) => agent === id) || days.some(({ balance }) => balance < 0)) continue;
      const claims = result.bankruptcies.flatMap((bankruptcy) => bankruptcy.claims);
      const cash = claims
        .filter(({ contract }) => [contract.seller, contract.buyer].includes(id))
        .map((claim) => claim.cash);
      const paid = sum(result.contracts.map((contract) => bought(contract) * contract.unitPrice));
      const paidAtSpot = sum(spot.map(({ quantity, unitPrice }) => quantity * unitPrice));
      expect(days.at(-1).balance).toBe(initialBalance + sum(cash) - paid - paidAtSpot - made('cost'));
    }
  });
});

test('a contract is executed once, on its day, if signed, and in full unless its buyer or a bankrupt falls short', () => {
  fc.assert(
    fc.property(worlds, (given) => {
      const told = [];
      const inner = reckless(given.seed);
      const signed = new Set();
      const watcher = defineAgent('watcher', (view) => ({
        ...inner.create(view),
        onSigned: (contracts) => contracts.map(({ id }) => signed.add(id)),
        onExecution: ({ contract, quantity, breaches }) => {
          told.push(`${view.id}/${contract.id}`);
          const isExcused =
            breaches.length > 0 || view.bankrupts.some((id) => [contract.seller, contract.buyer].includes(id));
          expect([view.day, signed.has(contract.id)]).toEqual([contract.deliveryDay, true]);
          expect(isExcused ? Math.max(quantity, contract.quantity) : quantity).toBe(contract.quantity);
        },
      }));
      const { faults, contracts } = start(given, { agents: [watcher] }).run();
      expect([faults, told]).toEqual([[], [...new Set(told)]]);
      expect(
        contracts.filter(({ id, status, delivered }) => status === 'signed' || (delivered > 0 && !signed.has(id))),
      ).toEqual([]);
    }),
    { numRuns: 40 },
  );
});

test('a bankrupt has no stock, keeps its balance, and pays claims only out of its estate', () => {
  let nClaims = 0;
  holds(({ factories, days, breaches, bankruptcies }, view) => {
    for (const { day, agent } of breaches.filter(({ kind }) => kind === 'product')) {
      expect(bankruptcies).toContainEqual(expect.objectContaining({ day, factory: agent }));
    }
    for (const { day, factory, claims } of bankruptcies) {
      const at = factories.findIndex(({ id }) => id === factory);
      const { cash } = view.reportsOf(factory).find(({ isBankrupt }) => isBankrupt);
      for (const later of days.slice(day)) {
        expect(later.factories[at]).toMatchObject({ balance: cash, inputStock: 0, outputStock: 0, isBankrupt: true });
      }
      const honoured = claims.filter(({ quantity }) => quantity > 0);
      nClaims += honoured.length;
      // Whatever debt it had, claims do not add to it.
      const floor = view.rules.compensateBeforePastDebt ? -view.rules.creditLimit : 0;
      if (honoured.length > 0) expect(cash).toBeGreaterThanOrEqual(floor || 0);
      for (const { contract, quantity } of claims) {
        expect(quantity).toBeLessThanOrEqual(view.rules.compensationFraction * contract.quantity);
      }
    }
  });
  expect(nClaims).toBeGreaterThan(0);
});

test('trading prices stay among the prices paid, and spot prices are above them and never fall within a day', () => {
  holds(({ days, contracts, catalogPrices, spotPurchases }, view) => {
    for (const [day, { tradingPrices }] of days.entries()) {
      for (const [product, price] of tradingPrices.entries()) {
        const paid = contracts.filter((each) => each.product === product && each.delivered && each.deliveryDay <= day);
        const prices = [catalogPrices[product], ...paid.map(({ unitPrice }) => unitPrice)];
        expect(price > Math.min(...prices) - 1e-9 && price < Math.max(...prices) + 1e-9).toBe(true);
      }
    }
    const latest = new Map();
    for (const { day, factory, contract, unitPrice } of spotPurchases) {
      const { product } = contracts[contract];
      const key = `${day}/${factory}/${product}`;
      const opening = (days[day - 1]?.tradingPrices ?? catalogPrices)[product];
      expect(unitPrice).toBeGreaterThanOrEqual(latest.get(key) ?? opening * (1 + view.rules.spotLoss) - 1e-9);
      latest.set(key, unitPrice);
    }
  });
});

test('a factory that signs and commands nothing scores exactly 0', () => {
  const idle = defineAgent('idle', () => ({ onRequest: pushover, sign: () => [] }));
  fc.assert(
    fc.property(
      worlds,
      (given) => void expect(start(given, { placed: { f1: idle } }).run().factories[1].score).toBe(0),
    ),
    { numRuns: 20 },
  );
});

test('days that are played, taken back and played again end as if played once', () => {
  fc.assert(
    fc.property(worlds, between(0, N_DAYS - 1), fc.boolean(), (given, day, scmlFaults) => {
      const changed = { ...given, config: { ...given.config, rules: { ...given.config.rules, scmlFaults } } };
      const expected = start(changed).run();
      const world = start(changed);
      while (world.day < day) world.step();
      const bookmark = world.bookmark();
      const trial = world.run();
      world.rollback(bookmark);
      expect(JSON.stringify([trial, world.run()])).toBe(JSON.stringify([expected, expected]));
    }),
    { numRuns: 15 },
  );
});
