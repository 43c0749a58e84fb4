import { defineStrategy } from '@counteroffer/sao';
import { expect, test } from 'vitest';
import { smallGame, supply, ufunOf } from '../../games.fixtures.ts';
import { satisficerAgent } from './satisficer.ts';

/** The step in which a selling satisficer accepts an offer that a buyer repeats. It would offer 3 units for day 5. */
function stepOfAcceptance(options, offer) {
  let step = -1;
  const strategy = defineStrategy('stubborn', () => ({
    propose(state) {
      step = state.step;
      return { unitPrice: 30, ...offer };
    },
    respond: () => 'reject',
  }));
  const agenda = { quantity: [1, 3], deliveryDay: [5, 9], unitPrice: [20, 30] };
  const negotiator = (negotiation) => ({ ufun: ufunOf(negotiation), strategy });
  const world = smallGame({ a: satisficerAgent(options).create }, { rules: { nSteps: 5 } });
  expect(world.viewOf('x').negotiateNow({ side: 'buy', partners: ['a'], agenda, negotiator })).toHaveLength(1);
  return step;
}

test.each([
  [{}, { quantity: 1, deliveryDay: 9 }, 0],
  [{ quantityExponent: 1 }, { quantity: 3, deliveryDay: 9 }, 0],
  [{ quantityExponent: 1 }, { quantity: 2, deliveryDay: 5 }, 2],
  [{ quantityExponent: 2 }, { quantity: 2, deliveryDay: 5 }, 3],
  [{ dayExponent: 1 }, { quantity: 1, deliveryDay: 6 }, 1],
  [{ dayExponent: 2 }, { quantity: 1, deliveryDay: 6 }, 2],
  [{}, { quantity: 1, deliveryDay: 5, unitPrice: 25 }, 2],
  [{ priceExponent: 2 }, { quantity: 1, deliveryDay: 5, unitPrice: 25 }, 3],
])('with %j, it accepts %j in step %i', (options, offer, step) => {
  expect(stepOfAcceptance(options, offer)).toBe(step);
});

test.each([
  [0.5, 9],
  [1, 18],
  [Infinity, 36],
])('with a market share of %d beside a competitor, for one bakery, it buys %i units', (marketShare, units) => {
  const factory = (id, level) => ({ id, level, lineCosts: [1, 1, 1, 1], initialBalance: 1000 });
  const factories = [factory('a', 0), factory('b', 0), factory('x', 1)];
  const exogenous = Array.from({ length: 40 }, () => supply('a', 1));
  const world = smallGame({ a: satisficerAgent({ marketShare }).create }, { factories, exogenous });
  world.step();
  expect(world.viewOf('a').inputStock + world.viewOf('a').outputStock).toBe(units);
});
