import { createRng } from '@counteroffer/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sum } from '../../core/terms.ts';
import { defineManager } from '../trade/manager.ts';
import { smallConfig } from './markets.fixtures.ts';
import { createOpenMarket } from './open-market.ts';

const PRODUCTS = ['ore', 'iron', 'nails'];

/** Does all that a manager can, by chance. Its draws hang on the world's state alone, so that a rollback replays them. */
const reckless = (seed) =>
  defineManager('reckless', (view) => {
    const { factory } = view;
    const dice = (occasion) => createRng(`${seed} ${view.id} ${view.day} ${occasion}`);
    const mostly = (occasion) => dice(occasion).next() < 0.8;
    const preferences = (side) => ({ utility: ({ unitPrice }) => (side === 'buy' ? -unitPrice : unitPrice) });
    return {
      onTurn() {
        const rng = dice('turn');
        const deliveryDay = view.day + rng.int(4);
        const penalty = rng.pick([undefined, 0.3, 2]);
        view.publish({
          side: rng.pick(['buy', 'sell']),
          product: rng.pick(PRODUCTS),
          quantity: rng.int(7),
          deliveryDay,
          unitPrice: [0, 4],
          penalty,
        });
        for (const call of view.calls()) {
          if (call.publisher !== view.id && rng.next() < 0.4)
            view.negotiate(call, preferences(call.side === 'buy' ? 'sell' : 'buy'));
        }
        for (const contract of view.contracts('signed')) if (rng.next() < 0.2) view.insure(contract);
        if (rng.next() < 0.15) view.borrow({ amount: rng.uniform(1, 30), nInstallments: 1 + rng.int(3) });
        factory.schedule({ action: 'run', day: view.day, profile: 0 });
        factory[rng.pick(['hideMoney', 'unhideMoney'])](rng.uniform(0, 9));
        factory[rng.pick(['hide', 'unhide'])](rng.pick(PRODUCTS), rng.int(4));
      },
      onRequest: ({ side }) => preferences(side),
      onTransfer: ({ amount }) => mostly(amount) || factory.hideMoney(1),
      sign: ({ id }) => mostly(`sign ${id}`),
      confirmExecution: ({ id }) => mostly(`execute ${id}`),
      confirmPartial: ({ contract }) => mostly(`partial ${contract.id}`),
      confirmLoan: ({ amount }) => mostly(amount),
      agendaFor: ({ contract }) =>
        mostly(`agenda ${contract.id}`)
          ? null
          : {
              immediateQuantity: [0, 2],
              immediateUnitPrice: 1,
              laterQuantity: 1,
              laterUnitPrice: 2,
              laterDeliveryDay: view.day + 1,
            },
      renegotiate: () => ({ utility: ({ immediateQuantity }) => immediateQuantity }),
    };
  });

const worlds = fc.record({
  seed: fc.nat(),
  wallet: fc.nat(40),
  rules: fc.record({
    nSteps: fc.constant(4),
    negotiationSpeed: fc.constantFrom(null, 2, 5),
    startsAtOnce: fc.boolean(),
    signingDelay: fc.nat(1),
    moneyResolution: fc.constantFrom(0.3, 1),
    transportDelay: fc.nat(2),
    transferDelay: fc.nat(2),
    minSocietyFine: fc.nat(2),
    creditLimit: fc.constantFrom(null, 0, 30),
    nInstallments: fc.integer({ min: 1, max: 3 }),
  }),
});

function worldOf({ seed, wallet, rules }) {
  // Without deviations, miners and consumers draw nothing, which a rollback would not undo.
  const miners = [{ id: 'pit', supplies: [{ product: 'ore', deviation: 0 }], nTries: 2 }];
  const consumers = [{ id: 'shop', horizon: 3, demands: [{ product: 'nails', quantity: 2, deviation: 0 }] }];
  const config = smallConfig({
    nDays: 10,
    ann: { wallet },
    bob: { wallet: 20, maxStorage: 6 },
    miners,
    consumers,
    rules,
  });
  return createOpenMarket(config, { managers: [reckless(seed)], seed });
}

function expectSoundHoldings(world) {
  for (const asset of ['money', ...PRODUCTS]) {
    const flows = world.ledger.flows(asset);
    expect(['endowment', 'production', 'liquidation']).toEqual(expect.arrayContaining(Object.keys(flows)));
    expect(world.ledger.total(asset)).toBeCloseTo(sum(Object.values(flows)), 3);
    for (const id of ['ann', 'bob', 'hidden:ann', 'hidden:bob'])
      expect(world.ledger.holding(id, asset)).toBeGreaterThanOrEqual(0);
    const inTransit = world.store.state.game.shipments.filter((one) => one.asset === asset);
    expect(world.ledger.holding('transit', asset)).toBeCloseTo(sum(inTransit.map(({ amount }) => amount)), 6);
  }
  for (const id of ['ann', 'bob']) {
    const { debts } = world.store.state.game.traders.get(id);
    const owed = sum(debts.map(({ loan, nLeft, unpaid }) => unpaid + (nLeft - 1) * loan.installment));
    expect(Math.abs(world.viewOf(id).factory.loans - owed)).toBeLessThan(1e-8 * Math.max(1, owed));
  }
}

test('whatever managers do, money and goods are conserved, and each signed contract ends in one way', () => {
  const seen = new Set();
  const property = fc.property(worlds, (drawn) => {
    const world = worldOf(drawn);
    while (!world.isOver) {
      world.step();
      expectSoundHoldings(world);
    }
    const { faults, contracts, breaches, days, bankruptcies } = world.result;
    const total = (name) => sum(days.map(({ counts }) => counts[name]));
    const count = (status) => contracts.filter((contract) => contract.status === status).length;
    expect(faults).toEqual([]);
    expect(breaches.filter(({ level }) => !(level > 0 && level <= 1))).toEqual([]);
    expect(contracts.filter(({ status, deliveryDay }) => status === 'signed' && deliveryDay < 10)).toEqual([]);
    for (const status of ['executed', 'breached', 'voided', 'cancelled']) expect(total(status)).toBe(count(status));
    expect(total('signed')).toBe(sum(['signed', 'executed', 'breached', 'voided'].map(count)));
    expect(new Set(breaches.map(({ contract }) => contract)).size).toBe(count('breached'));
    for (const { day, factory } of bankruptcies) {
      const later = contracts.filter((one) => [one.seller, one.buyer].includes(factory) && one.deliveryDay > day);
      expect(later.filter(({ status }) => !['voided', 'cancelled', 'agreed'].includes(status))).toEqual([]);
    }
    for (const name of Object.keys(days[0].counts)) if (total(name) > 0) seen.add(name);
  });
  fc.assert(property, { numRuns: 40 });
  expect([...seen]).toEqual(
    expect.arrayContaining(['voided', 'renegotiated', 'loans', 'policies', 'productionFailures']),
  );
});

test('a rollback restores everything, and the result is plain data that a seed fixes', () => {
  const property = fc.property(worlds, fc.nat(8), fc.integer({ min: 1, max: 4 }), (drawn, before, undone) => {
    const world = worldOf(drawn);
    for (let day = 0; day < before; day++) world.step();
    const bookmark = world.bookmark();
    for (let day = 0; day < undone; day++) world.step();
    world.rollback(bookmark);
    expect(JSON.parse(JSON.stringify(world.run()))).toEqual(worldOf(drawn).run());
  });
  fc.assert(property, { numRuns: 12 });
});
