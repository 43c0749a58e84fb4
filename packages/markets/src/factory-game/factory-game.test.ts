import { manualClock } from '@counteroffer/core';
import { targetQuantityController } from '@counteroffer/sao';
import { describe, expect, test } from 'vitest';
import { greedyAgent } from '../index.ts';
import { CALLBACKS } from './agent.ts';
import { ask, haggler, pushover, sale, smallGame, supply, ufunOf, willing } from './games.fixtures.ts';

test('an agent is called in the order of a day', () => {
  const calls = [];
  const answers = { onRequest: pushover, sign: (all) => all, reviseProduction: () => [0] };
  const noting = (name) => (given) => calls.push(name) && answers[name]?.(given);
  const agenda = { quantity: 1, deliveryDay: 0, unitPrice: 20 };
  const world = smallGame({
    x: () => Object.fromEntries(CALLBACKS.map((name) => [name, noting(name)])),
    b: (view) => ({ onDayStart: () => ask(view, { agenda }) }),
  });
  world.step();
  expect(calls).toEqual([
    ...['onRequest', 'onDayStart', 'onAgreement', 'sign', 'onSigned', 'onExecution'],
    ...['onDayEnd', 'reviseProduction', 'onProduction'],
  ]);
});

describe('an agent at fault harms only itself', () => {
  const trader = (view) => ({
    onDayStart: () => ask(view, { side: view.level === 0 ? 'sell' : 'buy', negotiator: haggler }),
    onRequest: haggler,
  });
  const play = (culprit) => smallGame({ a: trader, x: trader, y: culprit }, { exogenous: [supply('a', 9)] }).run();
  const dealsOf = ({ contracts }) => contracts.filter(({ buyer }) => buyer === 'x').map(({ id, ...deal }) => deal);
  const fail = () => {
    throw new Error('Broken');
  };
  const failing = (negotiation) => ({ ufun: ufunOf(negotiation), strategy: { name: 'failing', create: fail } });
  const everywhere = (rule) => () => Object.fromEntries(CALLBACKS.map((name) => [name, rule]));

  test.each([
    ['throws as it is set up', fail, 'while being set up: Broken'],
    ['has no rules', () => 5, 'an object of callbacks'],
    ['is asynchronous', async () => fail(), 'promise'],
    ['misspells a callback', () => ({ onDayStrat() {} }), '"onDayStrat"'],
    ['is for a supply chain', () => ({ propose: () => 'end' }), 'not for a supply chain'],
    ['asks before the first day', (view) => ask(view, { side: 'buy' }), 'before onDayStart'],
    ['throws in every rule', everywhere(fail), 'in onRequest: Broken'],
    ['returns promises', everywhere(async () => fail()), 'promise'],
    ['returns rubbish', everywhere(() => 42), 'A negotiator must be'],
    ['has rules that are no functions', everywhere(42), 'in onRequest'],
    ['signs what it was not given', () => ({ ...willing(), sign: () => [{ id: 0 }] }), 'The result of sign'],
    ['revises to a line that it lacks', () => ({ reviseProduction: () => [7] }), 'A line'],
    ['has a strategy that throws', () => ({ onRequest: failing }), 'negotiating with "a": Broken'],
    ['makes no negotiator', (view) => ({ onDayStart: () => ask(view, { side: 'buy', negotiator: fail }) }), 'Broken'],
  ])('if it %s', (_, culprit, message) => {
    const result = play(culprit);
    expect(result.faults[0].message).toContain(message);
    expect(new Set(result.faults.map(({ agent }) => agent))).toEqual(new Set(['y']));
    expect(result.factories[3].score).toBe(0);
    expect(dealsOf(result).length).toBeGreaterThan(10);
    expect(dealsOf(result)).toEqual(dealsOf(play(() => ({}))));
    expect(JSON.parse(JSON.stringify(result))).toEqual(result);
  });

  test('and what is no agent is refused at once', () => {
    expect(() => smallGame({}, {}, { agents: [greedyAgent] })).toThrow('agents[0]');
  });
});

test("onCall gives the time back to a requester once its partner's answer is in", () => {
  const calls = [];
  const mill = (view) => ({ onDayStart: () => ask(view) && calls.push('back') });
  smallGame({ a: mill, x: willing }, {}, { onCall: (id) => calls.push(id) }).step();
  expect(calls.slice(0, calls.indexOf('back')).slice(-2)).toEqual(['x', 'a']);
});

test("no day starts once the world's time is used up", () => {
  const clock = manualClock();
  const world = smallGame(
    { a: () => ({ onDayEnd: () => clock.advance(4) }) },
    {},
    { clock, timeLimits: { world: 10 } },
  );
  expect([world.run().days.length, world.isOver]).toEqual([3, true]);
  expect(() => world.replay([])).toThrow('The world is over');
});

test('a rollback undoes a bankruptcy and commands, and keeps the negotiations that waited at its bookmark', () => {
  const world = smallGame({ x: willing }, { balances: { x: 50 } });
  world.step();
  const view = world.viewOf('a');
  ask(view);
  const [before, bookmark] = [world.result, world.bookmark()];
  ask(world.viewOf('b'));
  view.production.schedule(4);
  world.replay([sale('a', 'x', 9, 20, 1)]);
  expect([view.bankrupts, world.result.contracts.length]).toEqual([['x'], 3]);

  world.rollback(bookmark);
  expect(world.result).toEqual(before);
  expect([view.day, view.bankrupts, view.production.linesOn(9)]).toEqual([1, [], []]);
  expect(world.run().contracts).toMatchObject([{ seller: 'a', agreedOn: 1, status: 'executed' }]);
});

test("after a rollback, an agent is asked anew for a controller's seat, and is not blamed if it has none", () => {
  const seat = ({ side, space }) => targetQuantityController({ side, quantity: 3 }).seat({ space });
  const world = smallGame({ x: () => ({ onRequest: seat }) });
  const [negotiation] = ask(world.viewOf('a'), { negotiator: seat });
  ask(world.viewOf('b'), { negotiator: seat(negotiation) });
  const bookmark = world.bookmark();
  expect(world.run().contracts).toMatchObject([{ seller: 'a' }, { seller: 'b' }]);
  world.rollback(bookmark);
  expect(world.run()).toMatchObject({ contracts: [{ seller: 'a' }], faults: [] });
});
