import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sum } from '../../../core/terms.ts';
import { defineAgent } from '../../agent.ts';
import * as parts from '../index.ts';
import { byDay, offer, smallWorld, watched } from '../worlds.fixtures.ts';
import { Needs } from './needs.ts';

const idle = defineAgent('idle', () => ({}));
/** The unmet needs by side and day, as they stand at the end of a day. */
function needsAfter(nDays, given, exogenous, others = [idle]) {
  let needs = {};
  const reader = {
    create: ({ unmet }) => ({
      onDayEnd() {
        needs = { buy: byDay((day) => unmet('buy', day)), sell: byDay((day) => unmet('sell', day)) };
      },
    }),
  };
  const world = smallWorld([parts.composeAgent('a', { ...given, listeners: [reader] }), ...others], exogenous);
  for (let day = 0; day < nDays; day++) world.step();
  return needs;
}

test('reactive trading needs to sell what it is given, and to buy in time for what it is asked', () => {
  const needs = needsAfter(1, { trading: parts.reactiveTrading() }, [offer('buy', 2, 3), offer('sell', 4, 7)], []);
  expect(needs).toEqual({ buy: [0, 0, 0, -2, 0, 4, 0, 0], sell: [0, 0, 0, 2, 0, 0, 0, -4] });
});

test('predicted trading shifts the prediction by a day, and counts an unasked contract once', () => {
  const trading = parts.predictedTrading({ prediction: parts.fixedPrediction({ inputs: 1, outputs: [0, 0, 0, 5] }) });
  expect(needsAfter(2, { trading }, [offer('buy', 2, 4)])).toEqual({
    buy: [0, 0, 5, 0, -2, 0, 0, 0],
    sell: [0, 1, 1, 1, 1, 3, 1, 1],
  });
});

test('stocked input is secured tomorrow, and stocked output is to be sold and cancels the earliest needs', () => {
  const given = {
    trading: parts.predictedTrading({
      prediction: parts.fixedPrediction({ inputs: 0, outputs: 2, addUnasked: false }),
    }),
    production: parts.supplyDriven(),
  };
  expect(needsAfter(2, given, [offer('buy', 4, 0)])).toEqual({
    buy: [0, 2, -1, 1, 2, 2, 2, 0],
    sell: [0, 0, 3, 0, 0, 0, 0, 0],
  });
});

test("the market's prediction is today's share of the outside trade, at trading prices", () => {
  const prediction = parts.marketPrediction();
  const own = watched({ listeners: [prediction] });
  const world = smallWorld([own.agent, idle], [offer('buy', 50, 0, { unitPrice: 16 })]);
  world.step();
  const today = own.use(prediction);
  expect(today.price('buy', 5)).toBe(world.result.days[0].tradingPrices[0]);
  expect(today.price('buy', 5)).toBeGreaterThan(10);
  const trading = parts.predictedTrading({ prediction });
  expect(
    needsAfter(1, { trading, signing: { create: () => ({ sign: () => [] }) } }, [offer('buy', 7, 0)]).sell,
  ).toEqual([0, 7, 3, 3, 3, 3, 3, 3]);
});

test('an execution rate discounts what is secured, and the mean one learns', () => {
  const trading = parts.reactiveTrading({ executionRate: parts.fixedExecutionRate(0.5) });
  expect(needsAfter(1, { trading }, [offer('buy', 4, 3)]).buy[3]).toBe(-2);
  const rate = parts.meanExecutionRate(0.5);
  const own = watched({ listeners: [rate] });
  smallWorld([own.agent], [offer('buy', 6, 0)]).run();
  // The initial rate weighs ⌊8 · 3 / 10⌋ units.
  expect(own.use(rate).expectedQuantity({ quantity: 8 })).toBe(1 + 6);
});

const view = { id: 'me', level: 0, nDays: 8, processes: [{ inputs: 1, outputs: 1 }], rules: {} };

test('what a bankrupt will not deliver is no longer secured, nor needed on the other side', () => {
  const needs = new Needs(
    view,
    () => 0,
    ({ quantity }) => quantity,
  );
  const contract = { seller: 'them', buyer: 'me', quantity: 5, deliveryDay: 2 };
  needs.secure(contract);
  needs.match('buy', 5, 3);
  needs.lose({ claims: [{ contract, quantity: 2, cash: 0 }] }, () => 3);
  expect([needs.unmet('buy', 2, 2), needs.unmet('sell', 3, 3)]).toEqual([-2, 2]);
});

test('needs over any days are those of tables that are corrected day by day', () => {
  const row = fc.array(fc.nat(4), { minLength: 8, maxLength: 8 });
  const tables = fc.record({ buy: row, sell: row });
  const stock = fc.record({ day: fc.nat(6), inputStock: fc.nat(9), outputStock: fc.nat(20) });
  fc.assert(
    fc.property(tables, tables, stock, fc.nat(7), fc.nat(7), (needed, secured, now, a, b) => {
      const planned = (side, from, to) => sum(needed[side].slice(from, to + 1));
      const needs = new Needs({ ...view, ...now }, planned, ({ quantity }) => quantity);
      for (const [side, seller] of [
        ['buy', 'them'],
        ['sell', 'me'],
      ]) {
        for (const [deliveryDay, quantity] of secured[side].entries()) needs.secure({ seller, quantity, deliveryDay });
      }
      needs.countStock();

      const slow = {
        buy: byDay((day) => needed.buy[day] - secured.buy[day]),
        sell: byDay((day) => needed.sell[day] - secured.sell[day]),
      };
      const tomorrow = now.day + 1;
      for (let [day, left] = [tomorrow, now.outputStock]; day < 8; day++) {
        slow.buy[day] -= Math.min(left, needed.buy[day]);
        left -= Math.min(left, needed.buy[day]);
      }
      slow.buy[tomorrow] -= now.inputStock;
      slow.sell[tomorrow] += Math.max(0, now.outputStock - sum(secured.sell.slice(tomorrow)));
      const [from, to] = [Math.min(a, b), Math.max(a, b)];
      for (const side of ['buy', 'sell']) expect(needs.unmet(side, from, to)).toBe(sum(slow[side].slice(from, to + 1)));
    }),
  );
});
