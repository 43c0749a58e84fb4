import { alwaysAccept, withData } from '@counteroffer/sao';
import { expect, test } from 'vitest';
import { blankUfun } from '../../../core/negotiation/negotiations.ts';
import { builtInAgents, defineAgent as defineOneShot } from '../../../index.ts';
import { defineAgent } from '../../agent.ts';
import { offer, smallWorld } from '../../components/worlds.fixtures.ts';
import { createFactoryGame } from '../../factory-game.ts';
import { generateFactoryGame } from '../../generator/index.ts';
import { decentralizingAgent } from '../composed.ts';
import { oneShotAdapter } from './adapter.ts';

const pushover = defineAgent('pushover', () => ({
  onRequest: ({ space }) => ({ ufun: blankUfun(space), strategy: alwaysAccept() }),
}));

test.each(builtInAgents())('$name plays on every level without a fault, among its like and among others', (agent) => {
  const adapted = oneShotAdapter(agent);
  const play = (levels, agents) =>
    createFactoryGame(generateFactoryGame({ nDays: 6, levels, lines: 4, horizon: 0.5 }), {
      agents,
      placement: 'inTurn',
    }).run();
  const results = [play([2, 2], [adapted]), play([2, 2, 2], [adapted, decentralizingAgent()])];
  expect(results.flatMap(({ faults }) => faults)).toEqual([]);
  const deals = results.flatMap(({ contracts, factories }) => {
    const own = factories.filter((factory) => factory.agent === adapted.name).map(({ id }) => id);
    return contracts.filter(
      ({ requester, seller, buyer }) => requester !== null && (own.includes(seller) || own.includes(buyer)),
    );
  });
  expect(deals.length > 0).toBe(agent.name !== 'doNothing');
});

test('the agent sees its exogenous contracts, needs and deals, and gets each call once', () => {
  const calls = [];
  const agent = defineOneShot('seller', (view) => ({
    propose: ({ ranges }) =>
      view.needs('sell') > 0
        ? { quantity: view.needs('sell'), deliveryDay: view.day, unitPrice: ranges.unitPrice[1] }
        : 'end',
    onDayStart: () =>
      calls.push(
        `start ${view.day}: ${view.today.exogenousInput.value}, ${view.negotiations.map(({ partner }) => partner)}`,
      ),
    onAgreement: ({ quantity }, partner) =>
      calls.push(`${quantity} to ${partner}: ${view.needs('sell')} left, ${view.volume('sell').value}`),
    onFailure: (partner) => calls.push(`none with ${partner}`),
    onDayEnd: () => calls.push(`end ${view.day}`),
  }));
  const world = smallWorld([oneShotAdapter(agent), pushover], [offer('buy', 2, 1)]);
  for (let day = 0; day < 3; day++) world.step();
  expect(calls).toEqual([
    'start 0: 0, B1',
    'none with B1',
    'end 0',
    'start 1: 20, B1',
    '2 to B1: 0 left, 48',
    'end 1',
    'start 2: 0, B1',
    'none with B1',
    'end 2',
  ]);
  expect([world.result.contracts[1], world.result.spotPurchases]).toMatchObject([{ deliveryDay: 2, delivered: 2 }, []]);
});

/** Asks once, on the first evening, and negotiates so. */
const buyerBy = (negotiator) =>
  defineAgent('buyer', (view) => ({
    onDayEnd() {
      if (view.day > 0) return;
      view.request({
        side: 'buy',
        agenda: { quantity: [1, 9], deliveryDay: [1, 3], unitPrice: [1, 30] },
        negotiator: ({ space }) => ({ ufun: blankUfun(space), strategy: { name: 'buyer', create: () => negotiator } }),
      });
    },
  }));
const independent = (create) =>
  defineOneShot('talking', () => ({ ufunFor: ({ space }) => blankUfun(space), strategy: { name: 'talking', create } }));
const GREEDY = { quantity: 9, deliveryDay: 3, unitPrice: 1 };

test.each([
  ['in silence', defineOneShot('yielding', () => ({ propose: () => 'end', respond: () => 'accept' }))],
  ['with a message', independent(() => ({ propose: () => 'end', respond: () => withData('accept', 'Deal.') }))],
])("an offer beyond the agent's ranges is never accepted on the strength of what it was shown, %s", (_, agent) => {
  const countered = [];
  const buyer = buyerBy({ propose: () => GREEDY, respond: ({ offer: seen }) => countered.push(seen) && 'end' });
  const { contracts, faults } = smallWorld([oneShotAdapter(agent), buyer]).run();
  expect([contracts, faults, countered]).toEqual([[], [], [{ quantity: 3, deliveryDay: 2, unitPrice: 8 }]]);
});

test("an agent's strategy says what it means to, and has its callbacks", () => {
  const [heard, told] = [[], new Set()];
  const agent = independent(({ space }) => ({
    propose: () => withData(space.at(0), 'This, then?'),
    respond: () => withData('reject', 'No.'),
    onPartnerMessage: ({ data }) => told.add(data),
    onPartnerResponse: ({ response }) => told.add(response),
    onStepStart: () => told.add('start'),
    onStepEnd: () => told.add('end'),
  }));
  const buyer = buyerBy({
    propose: ({ offer: seen }) => (seen ? 'end' : GREEDY),
    respond: ({ messages, data }) => heard.push(messages[0].data, data) && withData('reject', 'Never.'),
  });
  expect(smallWorld([oneShotAdapter(agent), buyer]).run().faults).toEqual([]);
  expect([heard, told]).toEqual([['No.', 'This, then?'], new Set(['start', 'end', 'Never.', 'reject'])]);
});

test('an agent that throws or offers outside its ranges is blamed, and its partner is not', () => {
  const wild = defineOneShot('wild', (view) => ({
    propose: () => ({ quantity: 99, deliveryDay: view.day, unitPrice: 20 }),
  }));
  const { faults, contracts } = smallWorld([oneShotAdapter(wild), pushover]).run();
  expect([contracts, new Set(faults.map(({ agent }) => agent))]).toEqual([[], new Set(['A1'])]);
  expect(faults[0].message).toContain('quantity');
  expect(() => oneShotAdapter(defineOneShot)).toThrow('oneShotAdapter: the agent');
});
