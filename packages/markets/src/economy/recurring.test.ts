import { expect, test } from 'vitest';
import { createWorld } from '../index.ts';

function town(options = {}) {
  const told = [];
  const agent = ({ id }) => ({
    onAccepted: ({ quantity }) => told.push([id, quantity]),
    onLoan: ({ amount }) => told.push([id, amount]),
  });
  const world = createWorld({
    nDays: 20,
    agents: { firm: agent, worker: agent, other: agent },
    holdings: { firm: { money: 100 }, worker: { labour: 100 } },
    ...options,
  });
  return { world, told, firm: world.viewOf('firm'), worker: world.viewOf('worker'), other: world.viewOf('other') };
}
const job = { good: 'labour', quantity: 2, unitPrice: 3 };

test('a duration of 9 covers ten days, each delivered and paid once', () => {
  const { world, firm, worker } = town();
  const contract = worker.recurring.accept(firm.recurring.request('worker', { ...job, duration: 9 }));
  do {
    for (const _ of [1, 2]) {
      worker.recurring.deliver(contract);
      firm.recurring.pay(contract);
    }
  } while (world.step());
  expect([firm.holding('labour'), worker.holding('money')]).toEqual([20, 60]);
  expect([9, 10].map((day) => firm.recurring.wasDelivered(contract, day))).toEqual([true, false]);
});

test('a script can still act through a view after the last day, as it can on the books', () => {
  const { world, firm, worker } = town({ nDays: 1 });
  const contract = worker.recurring.accept(firm.recurring.request('worker', job));
  world.run();
  expect([firm.recurring.pay(contract), worker.holding('money'), firm.board.post('news', 1).day]).toEqual([true, 6, 1]);
});

test('a proposal binds nobody until it is accepted, perhaps in part', () => {
  const { firm, worker, told } = town();
  const offer = worker.recurring.offer('firm', job);
  expect([worker.recurring.deliver(offer), worker.recurring.toDeliver()]).toEqual([false, []]);
  expect(() => firm.recurring.accept(offer, 3)).toThrow('at most 2');
  expect(() => worker.recurring.accept(offer)).toThrow('only by its addressee');
  const contract = firm.recurring.accept({ ...offer, unitPrice: 0 }, 0.5);
  expect(contract).toEqual({ ...offer, quantity: 0.5 });
  expect([told, worker.recurring.toDeliver('labour'), firm.recurring.toReceive()]).toEqual([
    [['worker', 0.5]],
    [contract],
    [contract],
  ]);
  expect(() => firm.recurring.accept(offer)).toThrow('accepted already');
  expect(() => firm.recurring.deliver(contract)).toThrow('to be delivered by "worker"');
});

test('collecting empties one inbox, by price, with ties at random', () => {
  const order = (seed, options) => {
    const { firm, worker, other } = town({ seed });
    for (const unitPrice of [5, 1, 5]) worker.recurring.offer('firm', { ...job, unitPrice });
    other.recurring.request('firm', job);
    const ids = firm.recurring.collectOffers('labour', options).map(({ id }) => id);
    expect([firm.recurring.collectOffers('labour').length, firm.recurring.collectRequests('labour').length]).toEqual([
      0, 1,
    ]);
    return ids.join('');
  };
  expect(new Set([0, 1, 2, 3, 4, 5, 6, 7].map((seed) => order(seed)))).toEqual(new Set(['102', '120']));
  expect(order(0, { descending: true }).at(-1)).toBe('1');
});

test('paying is all or nothing, but for rounding', () => {
  const { firm, worker } = town({ holdings: { firm: { money: 0.3 } } });
  const hire = (quantity) =>
    worker.recurring.accept(firm.recurring.request('worker', { ...job, quantity, unitPrice: 0.1 }));
  expect([firm.recurring.pay(hire(4)), firm.holding('money')]).toEqual([false, 0.3]);
  expect([firm.recurring.pay(hire(3)), firm.holding('money')]).toEqual([true, 0]);
});

test('either party can end an open contract, and nobody else can touch it', () => {
  const { firm, worker, other } = town();
  const hire = (duration) => worker.recurring.accept(firm.recurring.request('worker', { ...job, duration }));
  const [open, fixed] = [hire(), hire(3)];
  expect(() => other.recurring.end(open)).toThrow('not one of "other"');
  expect([worker.recurring.end(open), worker.recurring.end(fixed)]).toEqual([true, false]);
  expect(firm.recurring.toReceive()).toEqual([fixed]);
});

test('a service perishes at the end of the day, and a proposal runs out', () => {
  const { world, firm, worker } = town({ services: ['labour'] });
  const offer = worker.recurring.offer('firm', { ...job, duration: 0 });
  world.step();
  expect([world.ledger.flows('labour'), firm.recurring.collectOffers('labour')]).toEqual([
    { endowment: 100, perished: -100 },
    [],
  ]);
  expect(() => firm.recurring.accept(offer)).toThrow('ran out on day 0');
});

test('a loan is handed over at once, bears interest on later days, and falls due on the last', () => {
  const { world, firm, worker, other, told } = town({ holdings: { firm: { money: 100 }, worker: { money: 15 } } });
  worker.credit.request('firm', { amount: 200, rate: 0.1, endDay: 3 });
  other.credit.request('firm', { amount: 200, rate: 0.05, endDay: 3 });
  const [request, cheaper] = firm.credit.collectRequests();
  expect(firm.credit.lend(cheaper)).toBeNull();
  const loan = firm.credit.lend(request, 50);
  expect([told, worker.credit.debts, firm.credit.claims]).toEqual([[['worker', 50]], [loan], [loan]]);
  const owed = [0, 1, 2, 3, 4].map(() => {
    const due = worker.credit.due(loan);
    worker.credit.repay(loan);
    world.step();
    return due;
  });
  expect([owed, firm.holding('money'), firm.credit.wasPaid(loan, 3)]).toEqual([[0, 5, 5, 55, 0], 115, true]);
});

test('a rollback takes back an acceptance and a payment', () => {
  const { world, firm, worker } = town();
  const request = firm.recurring.request('worker', job);
  const bookmark = world.bookmark();
  const [collected] = worker.recurring.collectRequests('labour');
  firm.recurring.pay(worker.recurring.accept(collected, 1));
  world.rollback(bookmark);
  expect([collected, firm.holding('money'), firm.recurring.wasPaid(request)]).toEqual([request, 100, false]);
  expect(worker.recurring.collectRequests('labour')).toEqual([request]);
});
