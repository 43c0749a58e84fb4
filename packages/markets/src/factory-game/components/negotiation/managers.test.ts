import { createRng } from '@counteroffer/core';
import { alwaysAccept } from '@counteroffer/sao';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { blankUfun } from '../../../core/negotiation/negotiations.ts';
import { sum, termsSpace } from '../../../core/terms.ts';
import { defineAgent } from '../../agent.ts';
import * as parts from '../index.ts';
import { offer, smallWorld } from '../worlds.fixtures.ts';
import { tradeStrategies } from './trade-strategy.ts';
import { tradeUfun } from './trade-ufun.ts';

const wanting = (units) => ({ create: () => ({ units }) });
const pushover = ({ space }) => ({ ufun: blankUfun(space), strategy: alwaysAccept() });

/** The requests that reach the partners of a middle factory, as [day, side, quantities, days, prices]. */
function requestsOf(given, exogenous) {
  const requests = [];
  const partner = defineAgent('partner', (view) => ({
    onRequest({ side, ranges }) {
      requests.push([
        view.day,
        side === 'buy' ? 'sell' : 'buy',
        ...Object.values(ranges).map((range) => range.join('-')),
      ]);
      return null;
    },
  }));
  const agent = parts.composeAgent('a', given);
  expect(smallWorld(exogenous ? [agent, partner] : [partner, agent, partner], exogenous).run().faults).toEqual([]);
  return requests.map((request) => request.join(' '));
}

test('a manager asks for each day once, as it comes within the horizon', () => {
  const trading = wanting((_, day) => ([2, 5].includes(day) ? 7 : 0));
  expect(requestsOf({ trading, negotiation: parts.stepManager({ horizon: 2 }) })).toEqual([
    '0 buy 1-6 1-1 10-30',
    '0 sell 1-6 2-4 15-45',
    '2 buy 1-7 3-4 10-30',
    '2 sell 1-7 5-7 15-45',
  ]);
});

test('a cumulative target is the need before a day, or from it on, up to a day of work', () => {
  const negotiation = parts.independentManager({ horizon: 1, cumulative: true, below: 0, above: 0 });
  const requests = requestsOf({ trading: wanting((_, day) => (day === 2 ? 7 : 0)), negotiation });
  expect(requests).toEqual([
    '0 sell 1-3 1-2 30-30',
    '0 sell 1-3 2-3 30-30',
    '1 buy 1-3 2-2 20-20',
    '2 buy 1-3 3-3 20-20',
  ]);
});

test('it asks again for a day whose target has risen by signing', () => {
  const asked = (afterSigning) =>
    requestsOf({ trading: parts.reactiveTrading(), negotiation: parts.stepManager({ afterSigning }) }, [
      offer('buy', 2, 4, { revealedOn: 2 }),
    ]);
  expect([asked(true), asked(false)]).toEqual([['2 sell 1-2 4-7 10-30'], []]);
});

test('a moving range asks every morning for the greatest need in its window', () => {
  const trading = wanting((side, day) => (side === 'sell' && day === 3 ? 4 : 0));
  expect(requestsOf({ trading, negotiation: parts.movingRangeManager() })).toEqual([
    '1 sell 1-4 2-3 15-45',
    '2 sell 1-4 3-4 15-45',
  ]);
});

test.each([
  [50, '1-6'],
  [200, '1-21'],
  [400, '1-21'],
])("in a world of %i days, a moving range's first window is days %s", (nDays, days) => {
  const windows = [];
  const buyer = defineAgent('buyer', () => ({ onRequest: ({ ranges }) => void windows.push(ranges.deliveryDay) }));
  const seller = parts.composeAgent('a', { trading: wanting(() => 1), negotiation: parts.movingRangeManager() });
  smallWorld([seller, buyer], [], { nDays }).step();
  expect(windows.map((range) => range.join('-'))).toEqual([days]);
});

test.each([
  ['stepManager', 4, parts.stepManager()],
  ['movingRangeManager', 4, parts.movingRangeManager()],
  ['independentManager', 12, parts.independentManager()],
])('asked three times at once, %s sells %i units for a need of 4', (_name, units, negotiation) => {
  const buyer = defineAgent('buyer', (view) => ({
    onDayStart() {
      const agenda = { quantity: [1, 4], deliveryDay: 2, unitPrice: 20 };
      for (let times = view.day === 0 ? 3 : 0; times > 0; times--)
        view.request({ side: 'buy', agenda, negotiator: pushover });
    },
  }));
  const seller = parts.composeAgent('a', {
    trading: wanting((_, day) => (day === 2 ? 4 : 0)),
    negotiation,
  });
  const world = smallWorld([seller, buyer]);
  world.step();
  expect(sum(world.result.contracts.map(({ quantity }) => quantity))).toBe(units);
});

test("a manager negotiates with the user's strategy", () => {
  const buyer = defineAgent('buyer', () => ({ onRequest: pushover }));
  for (const manager of [parts.stepManager, parts.independentManager]) {
    const seller = parts.composeAgent('a', {
      trading: wanting((_, day) => Number(day === 3)),
      negotiation: manager({
        strategy: {
          name: 'fixed',
          create: () => ({ propose: () => ({ quantity: 1, deliveryDay: 5, unitPrice: 13 }), respond: () => 'reject' }),
        },
      }),
    });
    expect(smallWorld([seller, buyer]).run().contracts).toMatchObject([{ deliveryDay: 5, unitPrice: 13 }]);
  }
});

test('the default strategy accepts what meets a Boulware target, and offers little more', () => {
  const range = (width) => fc.tuple(fc.nat(9), fc.nat(width)).map(([min, more]) => [min, min + more]);
  const agendas = fc.record({ quantity: range(12), deliveryDay: range(12), unitPrice: range(3) });
  fc.assert(
    fc.property(agendas, fc.constantFrom('buy', 'sell'), fc.nat(21), (ranges, side, step) => {
      const [space, relativeTime] = [termsSpace(ranges), step / 21];
      const ufun = tradeUfun({ side, space });
      const rated = Array.from({ length: Number(space.cardinality) }, (_, at) => space.outcomeAt(at)).map((terms) => [
        terms,
        ufun.evaluate(terms),
      ]);
      const utilities = rated.map(([, utility]) => utility);
      const [worst, best] = [Math.min(...utilities), Math.max(...utilities)];
      const meeting = rated.filter(([, utility]) => best - utility <= (best - worst) * relativeTime ** 4 + 1e-9);
      const negotiator = tradeStrategies[side].create({ space, ufun, rng: createRng(0) });
      const accepted = rated.filter(([terms]) => negotiator.respond({ offer: terms, relativeTime }) === 'accept');
      expect(accepted.length).toBe(meeting.length);
      expect(accepted.every((each) => meeting.includes(each))).toBe(true);
      const own = negotiator.propose({ relativeTime });
      const alike = meeting.filter(([terms]) => terms.quantity === own.quantity);
      const surplus = ufun.evaluate(own) - Math.min(...alike.map(([, utility]) => utility));
      expect(alike.map(([terms]) => terms)).toContainEqual(own);
      // Rounding keeps back less than a step of the price and one of the day.
      expect(surplus).toBeLessThan(11);
    }),
  );
});
