import { continuous, integer, ordered, outcomeSpace, stepped } from '@counteroffer/outcomes';
import { mapping } from '@counteroffer/preferences';
import { describe, expect, test, vi } from 'vitest';
import { space as prices } from '../mechanism/sessions.fixtures.ts';
import { defineStrategy } from '../mechanism/strategy.ts';
import { withData } from '../mechanism/with-data.ts';
import { alwaysAccept } from '../negotiators/index.ts';
import { negotiate } from '../sessions/negotiate.ts';
import { bestDealController } from './best-deal.ts';
import { star } from './markets.fixtures.ts';
import { runSessions } from './runners.ts';
import { targetQuantityController } from './target-quantity.ts';

const space = outcomeSpace({ quantity: integer(1, 5), deliveryDay: integer(1, 3), unitPrice: integer(0, 10) });
const indifferent = (over) => mapping(over, { utilities: () => 1 });
const trade = (quantity, deliveryDay, unitPrice) => ({ quantity, deliveryDay, unitPrice });

const insisting = (offer, accepts = false) =>
  defineStrategy('insisting', () => ({ propose: () => offer, respond: () => (accepts ? 'accept' : 'reject') }));
const market = (controller, strategies, rules) =>
  runSessions(
    star(
      controller,
      strategies.map((strategy) => ({ ufun: indifferent(space), strategy })),
      { seat: { space }, ...rules },
    ),
  );
const partnerOpens = () => true;

describe('target quantity', () => {
  test("a seller's and a buyer's utility", () => {
    const ufunOf = (side) => targetQuantityController({ side, quantity: 1 }).seat({ space }).ufun;
    expect(['sell', 'buy'].map((side) => ufunOf(side).evaluate(trade(4, 2, 7)))).toEqual([76, -68]);
  });

  test('cuts an offer down to what is missing, keeps its data, and then ends the other threads', () => {
    const onDone = vi.fn();
    const strategy = insisting({ outcome: trade(5, 1, 0), data: 'Hello' });
    const controller = targetQuantityController({ side: 'buy', quantity: 7, strategy, onDone });
    const results = market(controller, [alwaysAccept(), alwaysAccept(), alwaysAccept()]);
    expect(results.map(({ agreement, reason }) => agreement?.quantity ?? reason)).toEqual([5, 2, 'walkedAway']);
    expect(results[1].offers[0].data).toBe('Hello');
    expect(onDone).toHaveBeenCalledExactlyOnceWith(7);
  });

  test('holds an acceptance with data to the quantity, and passes on only the words of one that stands', () => {
    const strategy = defineStrategy('eager', () => ({ propose: () => null, respond: () => withData('accept', 'Yes') }));
    const controller = targetQuantityController({ side: 'buy', quantity: 4, strategy });
    const results = market(controller, [insisting(trade(5, 1, 0)), insisting(trade(3, 1, 0))], { nSteps: 3 });
    expect(results.map(({ agreement, messages }) => [agreement?.quantity, messages?.length])).toEqual([
      [undefined, undefined],
      [3, 1],
    ]);
  });

  test.each([false, true])(
    'a partner that never yields does not block one that would (which accepts: %s)',
    (accepts) => {
      const strategy = defineStrategy('allForFree', () => ({
        propose: () => trade(5, 1, 0),
        respond: ({ offer }) => (offer.unitPrice === 0 ? 'accept' : 'reject'),
      }));
      const controller = targetQuantityController({ side: 'buy', quantity: 5, strategy });
      const yielding = insisting(accepts ? trade(5, 3, 10) : trade(5, 1, 0), accepts);
      const results = market(controller, [insisting(trade(5, 3, 10)), yielding], { nSteps: 3, partnerOpens });
      expect(results.map(({ agreement }) => agreement?.quantity)).toEqual([undefined, 5]);
    },
  );

  test.each([
    ['buy', { day: 6, today: 2 }, [3, 5]],
    ['buy', { day: 3, today: 2 }, undefined],
    ['sell', { day: 1, today: 2, horizon: 3 }, [3, 4]],
    ['sell', { day: 4, today: 2, horizon: 3, lastDay: 5 }, [4, 5]],
    ['sell', { day: 4, lastDay: 3 }, undefined],
  ])('to %s, and short under %j, it asks for the rest on days %j', (side, days, window) => {
    const [ranges, onDone] = [[], vi.fn()];
    function request({ space: asked, seat }) {
      ranges.push(asked.issues.map(({ min, max }) => [min, max]));
      const offer = trade(1, window[0], 8);
      negotiate({ nSteps: 1, parties: [{ ufun: indifferent(asked), strategy: insisting(offer) }, seat] });
    }
    const retry = { partners: ['mill'], request, unitPrice: integer(8, 9), ...days };
    const controller = targetQuantityController({ side, quantity: 5, strategy: alwaysAccept(), retry, onDone });
    market(controller, [insisting(trade(2, 1, 1))], { partnerOpens });
    expect(ranges).toEqual(window ? [3, 2].map((missing) => [[1, missing], window, [8, 9]]) : []);
    expect(onDone).toHaveBeenCalledExactlyOnceWith(window ? 4 : 2);
  });
});

describe('a stepped price', () => {
  const unitPrice = stepped(8.1, 12.3, 0.01);
  const inCents = outcomeSpace({ quantity: integer(1, 5), deliveryDay: integer(1, 3), unitPrice });
  const deal = (controller, strategy) =>
    negotiate({
      nSteps: 20,
      parties: [controller.seat({ space: inCents }), { ufun: indifferent(inCents), strategy }],
    }).agreement;

  test.each([
    ['buy', 8.1],
    ['sell', 12.3],
  ])('to %s, both controllers open at %d', (side, price) => {
    expect(deal(targetQuantityController({ side, quantity: 5 }), alwaysAccept()).unitPrice).toBe(price);
    expect(deal(bestDealController({ side, needed: [0, 5, 0] }), alwaysAccept()).unitPrice).toBe(price);
  });

  test('a concession lands on a step', () => {
    const haggling = defineStrategy('haggling', () => ({
      propose: () => trade(1, 3, 12.3),
      respond: ({ offer }) => (offer.unitPrice > 9 ? 'accept' : 'reject'),
    }));
    const { unitPrice: price } = deal(targetQuantityController({ side: 'buy', quantity: 5 }), haggling);
    expect(price).toSatisfy((it) => it > 9 && it < 12.3 && unitPrice.contains(it));
  });

  test('a retry asks for it, and refuses a list', () => {
    const prices = [];
    function request({ space: asked, seat }) {
      const parties = [{ ufun: indifferent(asked), strategy: insisting(trade(3, 1, 11.47)) }, seat];
      prices.push(negotiate({ nSteps: 1, parties }).agreement.unitPrice);
    }
    const buying = (price) => {
      const retry = { partners: ['mill'], request, unitPrice: price, day: 3 };
      return targetQuantityController({ side: 'buy', quantity: 5, strategy: alwaysAccept(), retry });
    };
    market(buying(unitPrice), [insisting(trade(2, 1, 1))], { partnerOpens });
    expect(prices).toEqual([11.47]);
    for (const price of [ordered([8, 9]), 8, null]) expect(() => buying(price)).toThrow('unitPrice');
  });
});

describe('best deal', () => {
  const buying = (options) => bestDealController({ side: 'buy', needed: [0, 5, 0], ...options });
  const answers = (controller, offers, nSteps = 2) =>
    market(
      controller,
      offers.map((offer) => insisting(offer)),
      { nSteps, partnerOpens },
    ).map(({ agreement, step, offers }) =>
      agreement !== null && step === 0
        ? 'accept'
        : offers.find((offer) => offer.step === 0 && offer.party === 1)?.outcome,
    );

  test('rewards the need that a trade covers', () => {
    const { ufun } = bestDealController({ side: 'sell', needed: [] }).seat({ space });
    expect(ufun.evaluate(trade(1, 1, 5))).toBeCloseTo(3.8);
    expect(ufun.evaluate(trade(5, 1, 5))).toBeCloseTo(5);
    expect(
      buying()
        .seat({ space })
        .ufun.evaluate(trade(2, 1, 4)),
    ).toBeCloseTo(4.8);
  });

  test('accepts at nine tenths of the top score, and offers the rest of the need elsewhere', () => {
    expect(answers(buying(), [trade(3, 1, 0), trade(5, 1, 9)])).toEqual(['accept', trade(2, 1, 0)]);
    expect(answers(buying(), [trade(2, 1, 0), trade(5, 1, 9)])).toEqual([trade(5, 1, 0), undefined]);
  });

  test('passes the best offer on while there is room for it', () => {
    expect(answers(buying({ needed: [0, 9] }), [trade(2, 1, 4), trade(5, 1, 9)])).toEqual([
      trade(5, 1, 0),
      trade(2, 1, 4),
    ]);
  });

  test('takes the best offer that fits when time is short, and never one for another day', () => {
    const late = (offer, options) => market(buying(options), [insisting(offer)], { partnerOpens })[0];
    expect(late(trade(1, 1, 10))).toMatchObject({ status: 'agreement', step: 18 });
    for (const day of [2, 3]) expect(late(trade(1, day, 0)).status).toBe('timedOut');
    expect(late(trade(1, 1, 0), { today: 2 }).status).toBe('timedOut');
  });

  test('follows a need that its owner updates, over a continuous price', () => {
    const needed = [0, 5, 1];
    const controller = bestDealController({ side: 'sell', needed });
    needed[1] = 0;
    const smooth = outcomeSpace({
      unitPrice: continuous(0, 2.5),
      deliveryDay: integer(0, 1e9),
      quantity: integer(0, 9),
    });
    const parties = [controller.seat({ space: smooth }), { ufun: indifferent(smooth), strategy: alwaysAccept() }];
    expect(negotiate({ nSteps: 1, parties }).agreement).toEqual(trade(1, 2, 2.5));
  });
});

test.each([
  [() => bestDealController({ side: 'buy', needed: [1] }).seat(), 'the space must be an outcome space'],
  [() => bestDealController({ side: 'buy', needed: [1] }).seat({ space: prices }), 'quantity, deliveryDay, unitPrice'],
  [() => bestDealController({ side: 'buy', needed: [1, -1] }), "a day's need"],
  [() => targetQuantityController({ side: 'broker', quantity: 1 }), 'side must be one of'],
  [
    () => targetQuantityController({ side: 'buy', quantity: 1, retry: { partners: [], unitPrice: [1, 2] } }),
    'retry.unitPrice',
  ],
])('misuse %# is refused', (misuse, message) => {
  expect(misuse).toThrow(message);
});
