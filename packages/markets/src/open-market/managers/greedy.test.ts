import { describe, expect, test } from 'vitest';
import {
  builtInManagers,
  createOpenMarket,
  defineManager,
  generateChainMarket,
  generateRandomMarket,
  greedyManager,
  greedyScheduler,
  managerNamed,
} from '../index.ts';

const chain = (changes) =>
  generateChainMarket({ league: true, nDays: 20, nFactories: 1, lines: 3, nMiners: 1, nConsumers: 1, ...changes });
const worldOf = (options, changes) => createOpenMarket(chain(changes), { managers: [greedyManager(options)] });
const play = (options, changes) => worldOf(options, changes).run();
const sales = ({ contracts }, status = 'executed') =>
  contracts.filter((one) => one.good === 'p1' && one.status === status);

test('the catalogue finds each manager by its name', () => {
  expect(builtInManagers().map(({ name }) => managerNamed(name).name)).toEqual(['doNothing', 'greedy']);
});

test.each([
  [{}, {}],
  [{ optimism: 0.5 }, {}],
  [{ poolsNeeds: false }, {}],
  [{ isReactive: false }, {}],
  [{ scheduler: greedyScheduler({ sortBy: ['time'] }) }, { rules: { signingDelay: 0 }, runDays: [1, 2] }],
  [{ nRetries: 8 }, { rules: { transportDelay: 2, transferDelay: 1 }, nDays: 30 }],
  [{}, { rules: { negotiationSpeed: null } }],
  [{}, { rules: { pricesArePublic: false } }],
])('greedy with %j in a world with %j buys, makes and delivers', (options, changes) => {
  const result = play(options, changes);
  expect(result.faults).toEqual([]);
  expect(sales(result).length).toBeGreaterThan(2 * sales(result, 'breached').length + 2);
});

test('a signed sale books its runs, and calls for what they lack', () => {
  const world = worldOf({}, { nMiners: 0, nConsumers: 1, demand: 0, lines: 1 });
  const view = world.viewOf('f0.0');
  const calls = () => view.calls({ publisher: 'f0.0' }).map(({ deliveryDay, quantity }) => [deliveryDay, quantity]);
  world.enter({ seller: 'f0.0', buyer: 'c0', good: 'p1', quantity: 2, unitPrice: 5, deliveryDay: 9 });
  expect(view.factory.jobs.map(({ day }) => day)).toEqual([7, 8]);
  expect(calls()).toEqual([
    [7, [1, 1]],
    [6, [1, 1]],
  ]);

  world.enter({ seller: 'c0', buyer: 'f0.0', good: 'p0', quantity: 1, unitPrice: 1, deliveryDay: 6 });
  expect(calls()).toEqual([[7, [1, 1]]]);
  expect(view.factory.wallet).toBeCloseTo(1000 - 0.03);
});

describe('selling', () => {
  /** The days of the calls that it asks about, for a buyer that never agrees. */
  function asked(options) {
    const days = [];
    const buyer = defineManager('buyer', (view) => ({
      onTurn() {
        if (view.day > 0) return;
        for (const deliveryDay of [4, 5, 6])
          view.publish({ side: 'buy', product: 'p1', quantity: 1, unitPrice: 9, deliveryDay });
      },
      onRequest({ call }) {
        days.push(call.deliveryDay);
        return { utility: () => -Infinity };
      },
    }));
    const world = createOpenMarket(chain({ nLevels: 2, nConsumers: 0 }), { managers: [greedyManager(options), buyer] });
    world.step();
    return days.sort();
  }

  test('leaves a margin of days, and tries again', () => {
    expect(asked({})).toEqual([6, 6, 6, 6, 6, 6]);
    expect(asked({ nRetries: 1 })).toEqual([4, 4, 5, 5, 6, 6]);
    expect(asked({ nRetries: 0, riskiness: 1 })).toEqual([4, 5, 6]);
  });

  test('keeps to its reserved value and its most needs', () => {
    expect(sales(play({ reservedValue: 1000 }))).toEqual([]);
    expect(sales(play({ maxNeeds: 0 }))).toEqual([]);
  });

  test('an optimist offers less of its one line than it would offer alone', () => {
    const nCancelled = (optimism) => sales(play({ optimism }, { lines: 1, nConsumers: 3 }), 'cancelled').length;
    expect(nCancelled(1)).toBeLessThan(nCancelled(0));
  });
});

test.each([1, 12])('after a rollback of %d days it plans anew, before it is asked to sign or answer', (nUndone) => {
  const world = worldOf({}, { nDays: 30, runDays: 2, lines: 6, horizon: 10, demand: 2, nMiners: 3 });
  for (let day = 0; day < 8; day++) world.step();
  const bookmark = world.bookmark();
  for (let day = 0; day < nUndone; day++) world.step();
  world.rollback(bookmark);
  const result = world.run();
  expect(result.faults).toEqual([]);
  // Agreed before the bookmark, called for on the morning after it, and later.
  const signed = [...sales(result), ...sales(result, 'breached')];
  expect(signed.map(({ signingDay }) => signingDay)).toEqual(expect.arrayContaining([8, 9, 15]));
  expect(sales(result).filter(({ agreedOn }) => agreedOn > 8).length).toBeGreaterThan(3);
});

test('it answers a call whose days reach past the end, and tries no quantity above one that fails', () => {
  const quantities = new Set();
  const inner = greedyScheduler();
  const scheduler = (task) => quantities.add(task.orders[0].quantity) && inner(task);
  const buyer = defineManager('buyer', () => ({ onRequest: () => ({ utility: ({ quantity }) => quantity }) }));
  const config = chain({ nDays: 8, nFactories: 2, lines: 1, nConsumers: 0 });
  const world = createOpenMarket(config, { managers: [buyer, greedyManager({ scheduler })] });
  world.viewOf('f0.0').publish({ side: 'buy', product: 'p1', quantity: [1, 500], deliveryDay: [7, 9], unitPrice: 9 });
  world.step();
  expect(world.result.contracts).toMatchObject([{ deliveryDay: 7 }]);
  expect(Math.max(...quantities)).toBe(6);
});

test.each([1, 2])('it makes and delivers in a random world of timed inputs and little room (seed %d)', (seed) => {
  const sizes = { small: true, nDays: 20, nFactories: 2, nMiddleLevels: 0, maxStorage: 25 };
  const config = generateRandomMarket({ ...sizes, seed, inputAt: [0, 0.9], outputAt: [0.3, 1] });
  const result = createOpenMarket(config, { managers: [greedyManager()] }).run();
  expect(result.faults).toEqual([]);
  expect(result.contracts.some(({ good, delivered }) => good.startsWith('p1') && delivered > 0)).toBe(true);
});

test.each([
  [{ optimism: 2 }, 'optimism must be'],
  [{ scheduler: 'latest' }, 'scheduler must be'],
  [{ retries: 1 }, 'no option "retries"'],
])('refuses %j', (options, message) => {
  expect(() => greedyManager(options)).toThrow(message);
});
