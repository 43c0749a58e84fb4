import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createFactory } from '../production/create-factory.ts';
import { bakery, between, money, PRODUCTS, plants, product, storage } from '../production/plants.fixtures.ts';
import { greedyScheduler } from './greedy-scheduler.ts';
import { PLACEMENTS } from './placement.ts';
import { PROFILE_KEYS } from './profile-ranking.ts';
import { combineSchedules, scheduleOrders } from './schedule-orders.ts';
import { createSimulator } from './simulator.ts';

const sale = (quantity, deliveryDay) => ({ side: 'sell', product: 'bread', quantity, unitPrice: 10, deliveryDay });
const plan = () => createSimulator(bakery, { nDays: 20, wallet: 100 });

describe('laws', () => {
  const N_DAYS = 24;
  const order = fc.record({
    side: fc.constantFrom('sell', 'sell', 'buy'),
    product,
    quantity: between(1, 6),
    unitPrice: money(8),
    deliveryDay: between(3, N_DAYS - 1),
  });
  const options = fc.record({
    scheduler: fc
      .record({ method: fc.constantFrom(...PLACEMENTS), sortBy: fc.shuffledSubarray(PROFILE_KEYS) })
      .map((one) => greedyScheduler(one)),
    strict: fc.boolean(),
    storageDays: between(0, 2),
    startAt: between(0, 4),
  });
  const batches = fc.array(fc.tuple(fc.array(order, { minLength: 1, maxLength: 4 }), options), {
    minLength: 1,
    maxLength: 3,
  });
  const figures = (simulator) =>
    Array.from({ length: N_DAYS }, (_, day) => [
      simulator.walletOn(day),
      PRODUCTS.map((name) => simulator.stockOn(name, day)),
      simulator.plant.profiles.map(({ line }) => simulator.profileOn(line, day)),
    ]);

  test('a real factory runs every valid schedule without a failure, and has each sale on time', () => {
    let nJobs = 0;
    const law = fc.property(plants([1]), storage(3), batches, (plant, opening, calls) => {
      const simulator = createSimulator(plant, { nDays: N_DAYS, wallet: 500, storage: opening });
      const { jobs, needs, orders } = calls
        .map(([given, how]) =>
          simulator.trial(
            () => scheduleOrders(simulator, given, how),
            ({ valid }) => valid,
          ),
        )
        .filter(({ valid }) => valid)
        .reduce((all, one) => combineSchedules(all, one), scheduleOrders(simulator, []));
      const factory = createFactory(plant, { wallet: 1e6, storage: opening });
      for (const job of jobs) factory.schedule(job);
      let started = 0;
      for (let day = 0; day < N_DAYS; day++) {
        const due = orders.filter(({ deliveryDay }) => deliveryDay === day);
        for (const one of due) if (one.side === 'buy') factory.transportTo(one.product, one.quantity);
        for (const one of due) if (one.side === 'sell') factory.transportFrom(one.product, one.quantity);
        const { lines } = factory.step();
        expect(lines.flatMap(({ failure }) => failure ?? [])).toEqual([]);
        started += lines.filter((report) => report.started).length;
        for (const need of needs) if (need.day === day) factory.transportTo(need.product, need.toBuy);
      }
      expect(started).toBe(jobs.length);
      nJobs += started;
    });
    fc.assert(law, { seed: 2019, numRuns: 600 });
    expect(nJobs).toBeGreaterThan(300);
  });

  test('jobs never overlap on a line or start early, and a trial leaves no trace', () => {
    const law = fc.property(plants(), money(60), batches, (plant, wallet, calls) => {
      const simulator = createSimulator(plant, { nDays: N_DAYS, wallet, maxStorage: 12 });
      const busy = [];
      for (const [given, how] of calls) {
        const before = figures(simulator);
        const tried = simulator.trial(() => scheduleOrders(simulator, given, how));
        expect(figures(simulator)).toEqual(before);
        expect(scheduleOrders(simulator, given, how)).toEqual(tried);
        if (tried.failed.length + tried.ignored.length === given.length) expect(figures(simulator)).toEqual(before);
        for (const { day } of [...tried.jobs, ...tried.needs]) expect(day).toBeGreaterThanOrEqual(how.startAt);
        for (const { day, line, profile } of tried.jobs) {
          for (let on = 0; on < plant.profiles[profile].nDays; on++) busy.push(`${line} ${day + on}`);
        }
      }
      expect(new Set(busy).size).toBe(busy.length);
    });
    fc.assert(law, { seed: 2019, numRuns: 150 });
  });
});

test.each([
  ['latest', 17],
  ['earliest', 1],
  ['shortest', 7],
  ['longest', 11],
])('%s starts on day %d', (method, day) => {
  const simulator = plan();
  for (const start of [5, 9]) simulator.book(0, start);
  const { jobs } = scheduleOrders(simulator, [sale(3, 19)], { scheduler: greedyScheduler({ method }) });
  expect(jobs).toMatchObject([{ profile: 0, day }]);
});

test('the sort keys choose the profile', () => {
  const profileBy = (...sortBy) =>
    scheduleOrders(plan(), [sale(1, 9)], { scheduler: greedyScheduler({ sortBy }) }).jobs[0].profile;
  expect([profileBy('totalCost'), profileBy('time'), profileBy('inputCost', 'time'), profileBy()]).toEqual([
    0, 1, 1, 0,
  ]);
});

test('orders past the last day or beyond all capacity fail, and past ones are ignored', () => {
  const orders = [sale(1, 20), sale(1e15, 19), sale(1, 1)];
  expect(scheduleOrders(plan(), orders, { startAt: 2 })).toMatchObject({
    valid: false,
    failed: [orders[1], orders[0]],
    ignored: [orders[2]],
    finalBalance: -Infinity,
    end: 20,
  });
});

describe("a user's scheduler", () => {
  test('is given the task, and its bookings are judged', () => {
    const scheduler = ({ simulator, firstDay, orders }) => {
      simulator.book(1, firstDay);
      return { jobs: [{ action: 'run', day: firstDay, profile: 1 }], failed: orders.slice(1) };
    };
    const schedule = (...orders) => scheduleOrders(plan(), orders, { scheduler, startAt: 3 });
    expect(schedule(sale(1, 5))).toMatchObject({
      valid: true,
      finalBalance: 96,
      end: 6,
      jobs: [{ day: 3 }],
      needs: [],
    });
    expect(schedule(sale(1, 5), sale(1, 6)).valid).toBe(false);
  });

  test.each([
    [
      () => {
        throw new Error('mine');
      },
      'mine',
    ],
    [() => undefined, "The scheduler's result"],
    [async () => ({}), 'ready at once'],
    [() => ({ jobs: [{ action: 'run', day: 1, profile: 5 }] }), 'The profile'],
    [() => ({ needs: [{ product: 'bread', day: 1, toBuy: NaN, inStorage: 0 }] }), "A need's toBuy"],
    [() => ({ failed: [0] }), 'one of those given'],
  ])('that goes wrong (%#) leaves the plan as it was', (finish, message) => {
    const simulator = plan();
    const scheduler = () => simulator.pay(10, 0) && finish();
    expect(() => scheduleOrders(simulator, [sale(1, 5)], { scheduler })).toThrow(message);
    expect(simulator.finalBalance).toBe(100);
  });
});

test.each([
  [() => scheduleOrders(plan(), [{ ...sale(1, 5), quantity: 1.5 }]), 'orders[0].quantity'],
  [() => scheduleOrders(plan(), [{ ...sale(1, 5), product: 'cake' }]), '"cake"'],
  [() => scheduleOrders(plan(), sale(1, 5)), 'orders must be an array'],
  [() => scheduleOrders(plan(), [], { scheduler: 'greedy' }), 'scheduler must be a function'],
  [() => scheduleOrders(bakery, []), 'createSimulator'],
  [() => greedyScheduler({ sortBy: ['cost'] }), 'sortBy[0] must be one of'],
  [() => greedyScheduler({ method: 'soonest' }), 'method must be one of'],
])('misuse %# is refused by name', (call, message) => {
  expect(call).toThrow(message);
});
