import { expect, test } from 'vitest';
import * as parts from './index.ts';
import { offer, smallWorld, watched } from './worlds.fixtures.ts';

const { composeAgent } = parts;

test('a part is set up once for each factory, and hears after those that it uses', () => {
  const heard = [];
  const speaking = (name, uses = []) => ({
    create({ view, use }) {
      for (const part of uses) use(part);
      return { units: () => 0, onDayStart: () => view.day === 0 && heard.push(`${view.id} ${name}`) };
    },
  });
  const shared = speaking('shared');
  const agent = composeAgent('a', { listeners: [speaking('last', [shared])], trading: speaking('trading', [shared]) });
  smallWorld([agent, agent]).step();
  expect(heard).toEqual(['A1', 'B1'].flatMap((id) => ['shared', 'trading', 'last'].map((name) => `${id} ${name}`)));
});

test("a user's trading part is summed over the days that are left", () => {
  const own = watched({ trading: { create: () => ({ units: (side, day) => (side === 'buy' ? day : 0) }) } });
  const world = smallWorld([own.agent]);
  while (world.day < 5) world.step();
  expect([own.unmet('buy', 6), own.unmet('buy', 1), own.unmet('buy', 6, Infinity)]).toEqual([6, 0, 13]);
});

test('a production part may revise the lines', () => {
  const production = { create: () => ({ reviseProduction: () => [1] }) };
  const { days } = smallWorld([composeAgent('a', { production })], [offer('buy', 2, 0)]).run();
  expect(days[0].factories[0].production).toMatchObject({ runs: 1, cost: 1 });
});

const circular = { create: ({ use }) => use(circular) };

test.each([
  [{ listeners: [circular] }, 'cannot use itself'],
  [{ listeners: [{ create: () => {} }] }, 'must be an object'],
  [{ listeners: [{ create: () => ({ onDayend() {} }) }] }, "callback's name"],
  [{ listeners: [{ create: () => ({ async onDayEnd() {} }) }] }, 'ready at once'],
  [{ listeners: [{ create: ({ use }) => ({ onDayEnd: () => use(parts.signAll()) }) }] }, 'in its create'],
  [{ listeners: [parts.signNeeded()], signing: parts.supplyDriven() }, 'member sign'],
  [{ trading: parts.supplyDriven() }, 'member units'],
  [{ trading: { create: () => ({ units: () => NaN }) }, signing: parts.signNeeded() }, 'units of the trading part'],
])('a faulty part is named in the world: %#', (given, message) => {
  const { faults } = smallWorld([composeAgent('a', given)], [offer('buy', 1, 1)]).run();
  expect(faults[0].message).toContain(message);
});

test.each([
  [() => composeAgent('a', { signing: parts.signAll }), 'with its parentheses'],
  [() => composeAgent('a', { manager: parts.stepManager() }), 'no option "manager"'],
  [() => parts.stepManager({ horizon: 0 }), 'stepManager: horizon'],
  [() => parts.independentManager({ strategy: () => {} }), 'independentManager: strategy'],
  [() => parts.movingRangeManager({ priceWeight: 2 }), 'movingRangeManager: priceWeight'],
  [() => parts.fixedPrediction({ inputs: [1, -1] }), 'fixedPrediction: inputs'],
  [() => parts.signGoodPrices(parts.signAll(), { below: 2 }), 'signGoodPrices: below'],
  [() => parts.meanExecutionRate(2), 'meanExecutionRate'],
])('bad options are refused at once: %#', (make, message) => {
  expect(make).toThrow(message);
});

test("the simulation takes over each day's real close, and keeps what is planned for later", () => {
  const simulation = parts.simulation();
  const own = watched({ production: parts.supplyDriven(), listeners: [simulation] });
  const world = smallWorld([own.agent], [offer('buy', 5, 0)]);
  const { simulator } = own.use(simulation);
  simulator.receive(100, 1);
  world.step();
  world.step();
  expect([simulator.fixedBefore, simulator.balanceOn(0), simulator.balanceOn(1)]).toEqual([1, 944, 1044]);
  expect([simulator.stockOn(0, 7), simulator.stockOn(1, 7)]).toEqual([2, 3]);
});
