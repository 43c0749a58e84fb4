import { CounterofferError } from '@counteroffer/core';
import { expect, test } from 'vitest';
import { near } from '../../reference.fixtures.ts';
import { createFactory } from './create-factory.ts';
import { casesOf, openingOf, plantOf } from './reference.fixtures.ts';

const operations = {
  schedule: (factory, { action, time: day, line, profile, override }) =>
    factory.schedule(
      action === 'run' || action === 'start'
        ? { action: 'run', day, profile, override }
        : { action, day, line, override },
    ),
  receive: (factory, { amount }) => factory.receive(amount),
  pay: (factory, { amount }) => factory.pay(amount),
  add_loan: (factory, { amount, total }) => factory.addLoan(total ?? amount),
  hide_funds: (factory, { amount }) => factory.hideMoney(amount),
  unhide_funds: (factory, { amount }) => factory.unhideMoney(amount),
  hide_product: (factory, { product, quantity }) => factory.hide(String(product), quantity),
  unhide_product: (factory, { product, quantity }) => factory.unhide(String(product), quantity),
  transport_to: (factory, { product, quantity }) => factory.transportTo(String(product), quantity),
  transport_from: (factory, { product, quantity }) => factory.transportFrom(String(product), quantity),
  buy: (factory, { product, quantity, total }) => factory.buy(String(product), quantity, total),
  sell: (factory, { product, quantity, total }) => factory.sell(String(product), quantity, total),
};

function isRefused(factory, entry) {
  try {
    operations[entry.op](factory, entry);
    return false;
  } catch (error) {
    if (error instanceof CounterofferError) return true;
    throw error;
  }
}

/** A day in the reference's form, which leaves out what is zero. */
function stepped(factory) {
  const listed = (goods) => factory.plant.products.map(({ name }) => goods[name] ?? 0);
  const ifAny = (goods) => (Object.keys(goods).length > 0 ? listed(goods) : undefined);
  const { lines, carried } = factory.step();
  const reports = lines.map(({ line, started, finished, failure, money, goods }) => ({
    line,
    state: [started ? 'started' : 'continuing', ...(finished ? ['finished'] : [])],
    money: money || undefined,
    goods: ifAny(goods),
    failure: failure
      ? { money: failure.missingMoney, space: failure.missingRoom, inputs: listed(failure.missingInputs) }
      : undefined,
  }));
  return {
    wallet: factory.wallet,
    storage: listed(factory.storage),
    hidden_money: factory.hiddenMoney || undefined,
    hidden_storage: ifAny(factory.hiddenStorage),
    reports: ifAny(carried) ? [...reports, { line: -1, goods: listed(carried) }] : reports,
  };
}

test.each(casesOf('factory'))('factory case %d', (_, input, expected) => {
  const factory = createFactory(plantOf(input), openingOf(input));
  const refused = [];
  const steps = Array.from({ length: input.steps }, (_step, day) => {
    for (const [at, entry] of input.script.entries())
      if (entry.on === day && isRefused(factory, entry)) refused.push(at);
    return stepped(factory);
  });
  expect({ refused: refused.sort((a, b) => a - b), steps }).toEqual(near(expected));
});
