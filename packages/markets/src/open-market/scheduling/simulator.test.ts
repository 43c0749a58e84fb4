import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bakery, between, money, PRODUCTS, plants, product, storage } from '../production/plants.fixtures.ts';
import { createSimulator } from './simulator.ts';

const N_DAYS = 9;
const DAYS = [...Array(N_DAYS).keys()];

/** A row for each day. Every operation is tried on a copy, and every bookmark is a copy. */
function slowSimulator(plant, { wallet, storage: opening, maxStorage }) {
  const row = () => ({
    wallet,
    loans: 0,
    stock: PRODUCTS.map((name) => opening[name]),
    reserved: [0, 0, 0, 0],
    lines: Array(plant.nLines).fill(null),
  });
  let plan = { fixedBefore: 0, days: DAYS.map(row) };
  const bookmarks = [];
  const total = ({ stock }) => stock.reduce((a, b) => a + b);
  const change = (days, edit, holds = () => true) => {
    for (const day of days) edit(day);
    return days.every(holds);
  };
  const pay = (days, amount) =>
    change(
      days,
      (day) => (day.wallet -= amount),
      (day) => amount === 0 || day.wallet >= 0,
    );
  const receive = (days, amount) => change(days, (day) => (day.wallet += amount));
  const bring = (days, name, quantity, checked = true) =>
    change(
      days,
      (day) => (day.stock[PRODUCTS.indexOf(name)] += quantity),
      (day) => !checked || total(day) <= maxStorage,
    );
  const take = (days, name, quantity, checked = true) =>
    change(
      days,
      (day) => (day.stock[PRODUCTS.indexOf(name)] -= quantity),
      (day) => !checked || day.stock[PRODUCTS.indexOf(name)] >= 0,
    );
  const attempt = (day, operation) => {
    const copy = structuredClone(plan);
    const done = day >= plan.fixedBefore && day < N_DAYS && operation(copy.days.slice(day));
    if (done) plan = copy;
    return done;
  };
  return {
    read: () => plan,
    pay: (amount, day) => attempt(day, (days) => pay(days, amount)),
    receive: (amount, day) => attempt(day, (days) => receive(days, amount)),
    addLoan: (amount, day) => attempt(day, (days) => change(days, (one) => (one.loans += amount))),
    transportTo: (name, quantity, day) => attempt(day, (days) => bring(days, name, quantity)),
    transportFrom: (name, quantity, day) => attempt(day, (days) => take(days, name, quantity)),
    buy: (name, quantity, price, day) => attempt(day, (days) => pay(days, price) && bring(days, name, quantity)),
    sell: (name, quantity, price, day) => attempt(day, (days) => take(days, name, quantity) && receive(days, price)),
    reserve: (name, quantity, day) =>
      attempt(day, (days) => change(days.slice(0, 1), (one) => (one.reserved[PRODUCTS.indexOf(name)] += quantity))),
    book(profile, day, { strict }) {
      const { line, nDays, cost, process } = plant.profiles[profile];
      const { inputs, outputs } = plant.processes[process];
      return attempt(
        day,
        (days) =>
          days.slice(0, nDays).every(({ lines }) => lines[line] === null) &&
          change(days.slice(0, nDays), ({ lines }) => (lines[line] = profile)) &&
          pay(days, cost) &&
          inputs.every((one) => take(days.slice(Math.floor(one.at * nDays)), one.product, one.quantity, strict)) &&
          outputs.every((one) => bring(days.slice(Math.ceil(one.at * nDays)), one.product, one.quantity, strict)),
      );
    },
    syncWith(real) {
      const planned = structuredClone(plan.days[real.day]);
      plan.fixedBefore = real.day;
      for (const day of plan.days.slice(real.day)) {
        day.wallet += real.wallet - planned.wallet;
        day.loans += real.loans - planned.loans;
        day.stock = day.stock.map((stock, at) => stock + real.storage[PRODUCTS[at]] - planned.stock[at]);
      }
    },
    bookmark: () => void bookmarks.push(structuredClone(plan)),
    rollback() {
      plan = structuredClone(bookmarks.at(-1));
    },
    deleteBookmark: () => void bookmarks.pop(),
    depth: () => bookmarks.length,
  };
}

const day = between(0, N_DAYS);
const operation = fc.oneof(
  fc.tuple(fc.constantFrom('pay', 'receive', 'addLoan'), money(10), day),
  fc.tuple(fc.constantFrom('transportTo', 'transportFrom', 'reserve'), product, between(0, 5), day),
  fc.tuple(fc.constantFrom('buy', 'sell'), product, between(0, 5), money(10), day),
  { arbitrary: fc.tuple(fc.constant('book'), between(0, 2), day, fc.record({ strict: fc.boolean() })), weight: 2 },
  fc.tuple(
    fc.constant('syncWith'),
    fc.record({ day: between(0, 3), wallet: money(20), loans: money(5), storage: storage(5) }),
  ),
  { arbitrary: fc.tuple(fc.constantFrom('bookmark', 'rollback', 'deleteBookmark')), weight: 2 },
);

test('the simulator agrees with a slow, obvious one', () => {
  const opening = fc.record({ wallet: money(20), storage: storage(5), maxStorage: between(10, 30) });
  const law = fc.property(
    plants(),
    opening,
    fc.array(operation, { minLength: 15, maxLength: 40 }),
    (plant, options, steps) => {
      const fast = createSimulator(plant, { ...options, nDays: N_DAYS });
      const slow = slowSimulator(plant, options);
      for (const [name, ...values] of steps) {
        const isMisuse =
          name === 'syncWith'
            ? values[0].day < slow.read().fixedBefore
            : /^(roll|delete)/.test(name) && slow.depth() === 0;
        if (isMisuse) expect(() => fast[name](...values)).toThrow(/The day|no bookmark/);
        else expect(fast[name](...values), name).toBe(slow[name](...values));
      }
      const { days, fixedBefore } = slow.read();
      const available = (on, at) => days[on].stock[at] - days[on].reserved[at];
      const lines = [...Array(plant.nLines).keys()];
      expect(fast.fixedBefore).toBe(fixedBefore);
      for (const on of DAYS) {
        const { wallet, loans, stock } = days[on];
        expect([fast.walletOn(on), fast.balanceOn(on), fast.lowestWalletFrom(on), fast.totalStockOn(on)]).toEqual([
          wallet,
          wallet - loans,
          Math.min(...days.slice(on).map((later) => later.wallet)),
          stock.reduce((a, b) => a + b),
        ]);
        expect(
          PRODUCTS.map((name) => [
            fast.stockOn(name, on),
            fast.availableOn(name, on),
            fast.lowestAvailableFrom(name, on),
          ]),
        ).toEqual(
          stock.map((units, at) => [
            units,
            available(on, at),
            Math.min(...DAYS.slice(on).map((later) => available(later, at))),
          ]),
        );
        expect(lines.map((line) => fast.profileOn(line, on))).toEqual(days[on].lines);
      }
    },
  );
  fc.assert(law, { seed: 2019, numRuns: 150 });
});

test('gaps are the free stretches of a line within a window', () => {
  const simulator = createSimulator(bakery, { nDays: 10, wallet: 9 });
  for (const start of [2, 5]) simulator.book(0, start);
  expect(simulator.gaps(0, 1, 99)).toEqual([
    { start: 1, end: 2 },
    { start: 4, end: 5 },
    { start: 7, end: 10 },
  ]);
});

test('a trial is taken back even if it throws, and cannot drop the bookmarks outside it', () => {
  const simulator = createSimulator(bakery, { nDays: 3, wallet: 9 });
  simulator.bookmark();
  expect(() => simulator.trial(() => simulator.pay(4, 1) && simulator.deleteBookmark())).toThrow('within this trial');
  expect(simulator.finalBalance).toBe(9);
});

test.each([
  [() => createSimulator({}, { nDays: 3 }), 'a plant from createPlant'],
  [() => createSimulator(bakery, {}), 'nDays'],
  [() => createSimulator(bakery, { nDays: 1e9 }), 'nDays'],
  [() => createSimulator(bakery, { nDays: 3, storage: { rye: 1 } }), '"rye"'],
  [() => createSimulator(bakery, { nDays: 3 }).walletOn(3), 'The day'],
  [() => createSimulator(bakery, { nDays: 3 }).pay(Number.NaN, 1), 'The amount'],
  [() => createSimulator(bakery, { nDays: 3 }).book(0, 0.5), 'The day'],
  [() => createSimulator(bakery, { nDays: 3 }).gaps(2), 'The line'],
  [() => createSimulator(bakery, { nDays: 3 }).trial(async () => 1), 'ready at once'],
])('misuse %# is refused by name', (call, message) => {
  expect(call).toThrow(message);
});
