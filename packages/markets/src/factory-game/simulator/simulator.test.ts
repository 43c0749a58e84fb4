import fc from 'fast-check';
import { expect, test } from 'vitest';
import { apply, OPERATION_NAMES, tablesOf } from './simulator.fixtures.ts';
import { createSimulator } from './simulator.ts';

const N_DAYS = 6;
const factory = {
  nDays: N_DAYS,
  level: 1,
  lineCosts: [3, 20],
  initialBalance: 40,
  creditLimit: 10,
  initialStock: [1, 7, 2],
  catalogPrices: [10, 15, 23],
  inputsPerRun: 2,
  outputsPerRun: 3,
};

/** Whole tables, copied before each operation and put back if it is refused. */
function slowSimulator() {
  let tables = tablesOf(createSimulator(factory));
  let fixed = 0;
  const bookmarks = [];
  const add = (row, day, amount) => {
    for (let at = day; at < N_DAYS; at++) row[at] += amount;
  };
  const pay = (day, amount) => {
    add(tables.balances, day, -amount);
    return tables.balances.slice(day).every((balance) => balance >= -10);
  };
  const move = (product, day, units) => {
    add(tables.stocks[product], day, units);
    add(tables.available[product], day, units);
    return tables.stocks[product].slice(day).every((stock) => stock >= 0);
  };
  const attempt = (check, change) => {
    const before = structuredClone(tables);
    if (change() || !check) return true;
    tables = before;
    return false;
  };
  const run = (day, line) => {
    tables.lines[day] = [...tables.lines[day], line].sort();
    return [move(2, day, 3), pay(day, factory.lineCosts[line]), move(1, day, -2)].slice(1).every(Boolean);
  };
  function schedule({ quantity, days, method, check }) {
    const slots = tables.lines.flatMap((taken, day) =>
      [0, 1]
        .filter((line) => !taken.includes(line) && day >= Math.max(fixed, days[0]) && day <= days[1])
        .map((line) => [day, line]),
    );
    let missing = quantity;
    for (const [day, line] of method === 'latest' ? slots.reverse() : slots) {
      if (missing > 0 && attempt(check, () => run(day, line))) missing--;
    }
    return missing === 0;
  }
  function step(given) {
    const { op, day, product, quantity, amount, unit_price: price, check } = given;
    if (op === 'schedule') return attempt(true, () => schedule(given));
    if (op === 'bookmark') return bookmarks.push(structuredClone(tables)) > 0;
    if (op === 'delete_bookmark' || op === 'rollback' ? bookmarks.length === 0 : day < fixed) return 'error';
    if (op === 'pay') return attempt(check, () => pay(day, amount));
    if (op === 'transport') return attempt(check, () => move(product, day, quantity));
    if (op === 'buy') return attempt(check, () => [move(product, day, quantity), pay(day, quantity * price)][1]);
    if (op === 'sell') return attempt(check, () => [pay(day, -quantity * price), move(product, day, -quantity)][1]);
    if (op === 'delete_bookmark') bookmarks.pop();
    if (op === 'rollback') tables = structuredClone(bookmarks.at(-1));
    if (op === 'receive') pay(day, -amount);
    if (op === 'reserve') add(tables.available[product], day, -quantity);
    if (op === 'fix_before' || op === 'set_state') fixed = day;
    if (op === 'set_state') {
      pay(day, tables.balances[day] - given.balance);
      for (const [at, units] of given.stock.entries()) move(at, day, units - tables.stocks[at][day]);
      tables.lines[day] = given.lines;
    }
    return true;
  }
  return { step, tables: () => tables };
}

const operation = fc
  .record({
    op: fc.constantFrom(...OPERATION_NAMES, 'schedule', 'schedule', 'bookmark'),
    day: fc.nat(N_DAYS - 1),
    days: fc.tuple(fc.nat(3), fc.integer({ min: 3, max: 7 })),
    product: fc.nat(2),
    quantity: fc.nat(5),
    amount: fc.nat(60),
    unit_price: fc.nat(20),
    balance: fc.nat(80),
    stock: fc.tuple(fc.nat(9), fc.nat(9), fc.nat(9)),
    lines: fc.subarray([0, 1]),
    method: fc.constantFrom('earliest', 'latest'),
    check: fc.boolean(),
  })
  .map((op) => (op.op === 'transport' ? { ...op, quantity: op.quantity - 4 } : op));

test('the simulator agrees with whole tables that are copied', () => {
  fc.assert(
    fc.property(fc.array(operation, { maxLength: 16, size: 'max' }), (operations) => {
      const [fast, slow] = [createSimulator(factory), slowSimulator()];
      expect(operations.map((op) => apply(fast, op))).toEqual(operations.map(slow.step));
      expect(tablesOf(fast)).toEqual(slow.tables());
      expect(fast.isBankrupt).toBe(Math.min(...slow.tables().balances) < -10);
    }),
  );
});

test('a trial changes nothing, whatever it does to bookmarks', () => {
  fc.assert(
    fc.property(fc.array(operation), (operations) => {
      const simulator = createSimulator(factory);
      simulator.bookmark();
      simulator.pay(5, 2);
      const before = tablesOf(simulator);
      simulator.trial(() => operations.map((op) => apply(simulator, op)));
      expect(tablesOf(simulator)).toEqual(before);
      simulator.rollback();
      expect(simulator.score).toBe(40 + (10 + 7 * 15 + 2 * 23) / 2);
    }),
  );
});

test.each([
  [() => createSimulator({ ...factory, level: 2 }), /level must be .* at most 1/],
  [() => createSimulator({ ...factory, nDays: 1e9 }), /nDays must be/],
  [() => createSimulator({ ...factory, initialStock: [1] }), /each of 3 products/],
  [() => createSimulator(factory).pay(NaN, 0), /The amount/],
  [() => createSimulator(factory).pay(1, N_DAYS), /The day must be .* at most 5/],
  [() => createSimulator(factory).buy({ product: 3, quantity: 1, deliveryDay: 0, unitPrice: 1 }), /The product/],
  [() => createSimulator(factory).schedule(1, { chek: true }), /no option "chek"/],
  [() => createSimulator(factory).rollback(), /no bookmark to roll back to/],
])('bad input is refused by name: %#', (call, message) => {
  expect(call).toThrow(message);
});
