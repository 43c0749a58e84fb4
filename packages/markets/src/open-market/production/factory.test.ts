import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Ledger } from '../../core/records/ledger.ts';
import { StateStore } from '../../core/state/state-store.ts';
import { createFactory } from './create-factory.ts';
import { Factory, newFactoryState } from './factory.ts';
import { bakery, between, goodsOf, money, PRODUCTS, plants, product, storage } from './plants.fixtures.ts';

const SEEDED = { seed: 2019, numRuns: 150 };
const run = (day, profile = 0, more = {}) => ({ action: 'run', day, profile, ...more });
const play = (factory, nDays) => Array.from({ length: nDays }, () => factory.step());
const amountOf = (goods, name) => (Object.hasOwn(goods, name) ? goods[name] : 0);

test('a resume undoes a waiting pause', () => {
  const factory = createFactory(bakery, { wallet: 10, storage: { flour: 2 } });
  factory.schedule(run(0));
  factory.step();
  factory.schedule({ action: 'pause', day: 2, line: 0 });
  factory.schedule({ action: 'resume', day: 2, line: 0 });
  expect(factory.jobs).toEqual([]);
  expect(factory.step()).toMatchObject({ lines: [{ finished: true, started: false }], carried: { bread: 1 } });
});

test('a failure says all that was lacking', () => {
  const factory = createFactory(bakery, { wallet: 1.5, storage: { flour: 1 } });
  factory.schedule(run(0, 1));
  expect(factory.step().lines[0].failure).toMatchObject({ line: 1, missingMoney: 2.5, missingInputs: { flour: 2 } });
  expect(factory.snapshot()).toMatchObject({ wallet: 1.5, storage: { flour: 1 }, commands: [null, null] });
});

test('a rounding error neither fails a run nor overdraws the wallet', () => {
  const factory = createFactory(bakery, { storage: { flour: 2 } });
  for (let times = 0; times < 10; times++) factory.receive(0.1);
  factory.schedule(run(0));
  expect([factory.step().lines[0].failure, factory.wallet]).toEqual([null, 0]);
});

test('loans count against the balance, and limits can be moved', () => {
  const factory = createFactory(bakery, { wallet: 5, minBalance: -2, minStock: -1 });
  factory.addLoan(4);
  factory.reduceLoans(1);
  factory.hideMoney(1);
  factory.pay(6);
  factory.transportFrom('bread', 1);
  expect([factory.balance, factory.totalBalance, factory.stock('bread')]).toEqual([-5, -4, -1]);
  expect(() => factory.pay(0.5)).toThrow('cannot pay 0.5');
  expect(() => factory.sell('bread', 1, 1)).toThrow('cannot spare 1 of "bread"');
});

test.each([
  [run(0), "The job's day"],
  [run(1, 2), 'The profile must be an index below 2'],
  [run(1, 0, { line: 1 }), 'that of its profile'],
  [{ action: 'stop', day: 1, line: 2 }, "The job's line"],
  [{ action: 'start', day: 1, line: 0 }, "The job's action"],
  [run(5), 'Line 0 already has a run job on day 5'],
  [null, 'A job'],
])('bad job %# is refused by name', (job, message) => {
  const factory = createFactory(bakery);
  factory.step();
  factory.schedule(run(5));
  expect(() => factory.schedule(job)).toThrow(message);
});

describe('laws', () => {
  const job = fc.record({
    action: fc.constantFrom('run', 'run', 'run', 'pause', 'resume', 'stop', 'cancel'),
    day: between(0, 3),
    target: between(0, 2),
    override: fc.boolean(),
  });
  const operation = fc.oneof(
    { arbitrary: fc.tuple(fc.constant('schedule'), job), weight: 4 },
    { arbitrary: fc.constant(['step']), weight: 3 },
    fc.tuple(fc.constantFrom('pay', 'receive', 'hideMoney', 'unhideMoney'), money(10)),
    fc.tuple(fc.constantFrom('transportTo', 'transportFrom', 'hide', 'unhide'), product, between(0, 5)),
    fc.tuple(fc.constantFrom('buy', 'sell'), product, between(0, 5), money(10)),
  );
  const script = fc.array(operation, { minLength: 20, maxLength: 50 });
  const opening = fc.record({ wallet: money(20), storage: storage(5), maxStorage: between(10, 30) });

  function apply(factory, [name, ...values]) {
    if (name !== 'schedule') return factory[name](...values);
    const [{ target, day, ...rest }] = values;
    return factory.schedule({ ...rest, day: factory.day + day, [rest.action === 'run' ? 'profile' : 'line']: target });
  }

  /** Returns the result, or the refusal. */
  function attempt(factory, step) {
    try {
      return apply(factory, step);
    } catch (error) {
      if (error.code !== 'invalid-option') throw error;
      return error;
    }
  }

  test('a refusal changes nothing, a day changes just what it reports, and nothing goes negative', () => {
    const law = fc.property(plants(), opening, script, (plant, options, steps) => {
      const factory = createFactory(plant, options);
      for (const step of steps) {
        const before = factory.snapshot();
        const result = attempt(factory, step);
        if (result instanceof Error) expect(factory.snapshot()).toEqual(before);
        expect(Math.min(factory.wallet, ...PRODUCTS.map((name) => factory.stock(name)))).toBeGreaterThanOrEqual(0);
        if (step[0] !== 'step') continue;
        const done = result.lines.filter(({ failure }) => failure === null);
        const changes = [before.storage, result.carried, ...done.map(({ goods }) => goods)];
        expect([factory.wallet, ...PRODUCTS.map((name) => factory.stock(name))]).toEqual([
          done.reduce((wallet, report) => wallet + report.money, before.wallet),
          ...PRODUCTS.map((name) => changes.reduce((stock, goods) => stock + amountOf(goods, name), 0)),
        ]);
      }
    });
    fc.assert(law, { ...SEEDED, numRuns: 80 });
  });

  test('a run nets its process and its costs, and p paused days delay it by p', () => {
    const law = fc.property(plants(), between(1, 3), between(0, 3), (plant, pauseOn, nPaused) => {
      const { line, nDays, process, cost, pauseCost, pausedDayCost, resumeCost } = plant.profiles[0];
      const factory = createFactory(plant, { wallet: 100, storage: goodsOf([9, 9, 9, 9]) });
      const paused = pauseOn < nDays - 1 ? nPaused : 0;
      factory.schedule(run(0));
      if (paused > 0) {
        factory.schedule({ action: 'pause', day: pauseOn, line });
        factory.schedule({ action: 'resume', day: pauseOn + paused, line });
      }
      const days = play(factory, 9);
      const { inputs, outputs } = plant.processes[process];
      const total = (items, name) => items.reduce((sum, item) => sum + (item.product === name ? item.quantity : 0), 0);
      expect(days.filter(({ lines }) => lines[0]?.finished).map(({ day }) => day)).toEqual([nDays + paused - 1]);
      expect(factory.wallet).toBe(100 - cost - (paused > 0 ? pauseCost + paused * pausedDayCost + resumeCost : 0));
      for (const name of PRODUCTS) expect(factory.stock(name)).toBe(9 - total(inputs, name) + total(outputs, name));
    });
    fc.assert(law, SEEDED);
  });

  test('hiding keeps the room and the total balance, and unhiding restores everything', () => {
    const law = fc.property(
      plants(),
      opening,
      product,
      between(0, 8),
      money(30),
      (plant, options, name, quantity, amount) => {
        const factory = createFactory(plant, options);
        const [before, room] = [factory.snapshot(), factory.room];
        expect([factory.hide(name, quantity), factory.hideMoney(amount)]).toEqual([
          Math.min(quantity, options.storage[name]),
          Math.min(amount, options.wallet),
        ]);
        expect([factory.room, factory.totalBalance]).toEqual([room, options.wallet]);
        factory.unhide(name, quantity);
        factory.unhideMoney(amount);
        expect(factory.snapshot()).toEqual(before);
      },
    );
    fc.assert(law, SEEDED);
  });

  test("in a world's store, a rollback restores it and the same days can be played again", () => {
    const law = fc.property(plants(), script, script, (plant, early, late) => {
      const holdings = new Map([
        ['open', new Map()],
        ['hidden', new Map()],
      ]);
      const store = new StateStore({ day: 0, holdings, flows: new Map(), factory: newFactoryState(plant) });
      const books = { ledger: new Ledger(store), account: 'open', hiddenAccount: 'hidden' };
      const factory = new Factory(plant, { ...books, state: () => store.state.factory });
      factory.receive(50);
      for (const step of early) attempt(factory, step);
      const before = factory.snapshot();
      const bookmark = store.mark({ day: 0 });
      const first = [late.map((step) => attempt(factory, step)), factory.snapshot()];
      store.rollback(bookmark);
      expect(factory.snapshot()).toEqual(before);
      expect([late.map((step) => attempt(factory, step)), factory.snapshot()]).toEqual(first);
    });
    fc.assert(law, { ...SEEDED, numRuns: 40 });
  });
});
