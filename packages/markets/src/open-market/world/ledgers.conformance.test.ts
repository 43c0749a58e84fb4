import { expect, test } from 'vitest';
import { near } from '../../reference.fixtures.ts';
import { casesOf } from '../production/reference.fixtures.ts';
import { defineManager } from '../trade/manager.ts';
import { createOpenMarket } from './open-market.ts';
import { rulesFrom } from './reference.fixtures.ts';

function configOf({ steps, catalog_prices, rules, factories }) {
  const item = (product) => [{ product: String(product), quantity: 1 }];
  return {
    version: 1,
    game: 'open-market',
    nDays: steps,
    rules: rulesFrom(rules),
    products: catalog_prices.map((catalogPrice, level) => ({ name: String(level), level, catalogPrice })),
    processes: catalog_prices.slice(1).map((_, at) => ({ name: String(at), inputs: item(at), outputs: item(at + 1) })),
    factories: factories.map(({ id, process, lines, cost, wallet, storage }) => ({
      id,
      profiles: Array.from({ length: lines }, (_, line) => ({ line, process: String(process), nDays: 1, cost })),
      wallet,
      storage: { ...storage },
    })),
    miners: [{ id: 'miner', supplies: [] }],
    consumers: [{ id: 'consumer', demands: [] }],
  };
}

/** Plays the script, and gives the state after each day in the reference's form. */
function replay(input) {
  const entered = new Map();
  const indexOf = (id) => [...entered].find(([, contract]) => contract.id === id)[0];
  let heard = {};
  const scripted = defineManager('scripted', (view) => {
    const { accepts_loans, accepts_partial } = input.factories.find(({ id }) => id === view.id);
    return {
      onTurn() {
        for (const { factory, line, time } of input.jobs) {
          if (factory === view.id && time === view.day)
            view.factory.schedule({ action: 'run', day: time, profile: line });
        }
        for (const [at, { insured }] of input.contracts.entries()) {
          if (entered.has(at) && insured.some(({ by, on }) => by === view.id && on === view.day))
            view.insure(entered.get(at));
        }
      },
      confirmLoan: () => accepts_loans,
      confirmPartial: () => accepts_partial,
      onContract({ id }, { status, breaches, compensation }) {
        if (status === 'voided') heard.voided.set(indexOf(id), compensation);
        if (breaches !== undefined) heard.settled.set(indexOf(id), breaches);
      },
      onProductionFailure: (failures) => heard.failed.push(...failures.map(({ line }) => [view.id, line])),
    };
  });
  const world = createOpenMarket(configOf(input), { managers: [scripted] });
  const ids = input.factories.map(({ id }) => id);
  const traders = [...ids, 'miner', 'consumer'];
  const money = (account) => world.ledger.holding(account, 'money');
  const days = Array.from({ length: input.steps }, (_, day) => {
    heard = { settled: new Map(), voided: new Map(), failed: [] };
    for (const [
      at,
      { signed_on, seller, buyer, product, quantity, unit_price, time, penalty },
    ] of input.contracts.entries()) {
      const terms = { good: String(product), quantity, unitPrice: unit_price, deliveryDay: time, penalty };
      const canSign = ![seller, buyer].some((id) => world.viewOf(ids[0]).isBankrupt(id));
      if (signed_on === day && canSign) entered.set(at, world.enter({ seller, buyer, ...terms }));
    }
    world.step();
    const reports = ids.flatMap((trader) => world.viewOf(trader).reports({ trader, day }));
    const bankrupt = world.result.bankruptcies.map(({ factory }) => factory).sort();
    const rowOf = ({ kind, agent, level }) => [kind === 'societyFine' ? 'penalty_society' : kind, agent, level];
    return {
      settled: [...heard.settled].map(([contract, breaches]) => ({
        contract,
        breaches: breaches.map(rowOf).sort(([a], [b]) => (a < b ? -1 : 1)),
      })),
      wallets: traders.map(money),
      storage: traders.map((id) => input.catalog_prices.map((_, product) => world.ledger.holding(id, String(product)))),
      loans: ids.map((id) => world.viewOf(id).factory.loans),
      bank: money('bank'),
      insurer: money('insurer'),
      society: money('society'),
      failed_lines: heard.failed,
      ...(reports.length > 0 && {
        reports: reports.map((one) => [one.cash, one.liabilities, one.inventory, one.creditRating]),
      }),
      ...(bankrupt.length > 0 && { bankrupt }),
      ...(heard.voided.size > 0 && { voided: [...heard.voided].sort(([a], [b]) => a - b) }),
    };
  });
  return { days, result: world.result };
}

test.each(casesOf('ledger'))('ledger %i', (_, input, expected) => {
  const { days, result } = replay(input);
  expect(result.faults).toEqual([]);
  expect(days).toHaveLength(expected.days.length);
  for (const [day, state] of days.entries()) expect(state, `day ${day}`).toEqual(near(expected.days[day]));
  expect(result.factories.map(({ score }) => score)).toEqual(near(expected.scores));
});
