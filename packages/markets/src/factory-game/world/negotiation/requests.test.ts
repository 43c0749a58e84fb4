import { continuous, integer, outcomeSpace } from '@counteroffer/outcomes';
import { bestDealController, targetQuantityController } from '@counteroffer/sao';
import { expect, test } from 'vitest';
import { termsSpace } from '../../../core/terms.ts';
import { AGENDA, ask, haggler, pushover, sale, smallGame, willing } from '../../games.fixtures.ts';

const partnersOf = (negotiations) => negotiations.map(({ partner }) => partner);
const onDay = (day, view, act) => () => view.day === day && act();

test('a request goes to all who trade the product, and each side hears of its own negotiation', () => {
  const heard = [];
  const onAgreement = (contract, negotiation) => heard.push([contract.id, negotiation]);
  let asked = [];
  const world = smallGame({
    a: (view) => ({ onDayStart: () => (asked = ask(view)), onAgreement }),
    x: () => ({ ...willing(), onAgreement }),
  });
  world.step();
  expect(heard).toMatchObject([
    [0, { partner: 'x', side: 'sell', product: 1, isRequester: true, ranges: AGENDA }],
    [0, { partner: 'a', side: 'buy', product: 1, isRequester: false, ranges: AGENDA }],
  ]);
  expect(asked).toHaveLength(1);
  expect(asked[0]).toBe(heard[0][1]);
  expect(world.result.contracts).toMatchObject([
    { ...sale('a', 'x', 2, 18, 5), product: 1, requester: 'a', agreedOn: 0, signingDay: 0, status: 'signed' },
  ]);
});

test('a request after the morning is negotiated the next day', () => {
  const world = smallGame({ a: (view) => ({ onDayEnd: onDay(0, view, () => ask(view)) }), x: willing });
  expect(world.run().contracts).toMatchObject([{ agreedOn: 1 }]);
});

test('once the last negotiations have begun, a request is refused without asking', () => {
  const asked = [];
  const world = smallGame(
    { a: (view) => ({ onDayEnd: () => asked.push(ask(view).length) }), x: willing },
    { nDays: 3 },
  );
  expect([world.run().nNegotiations, asked]).toEqual([2, [1, 1, 0]]);
});

test.each([
  ['an empty range', { agenda: { ...AGENDA, deliveryDay: [1, -1] } }],
  ['its input for sale', { product: 0, partners: ['b'] }],
  ['a product that there is not', { product: 7 }],
  ['a partner on the same side', { partners: ['b'] }],
  ['itself, or the outside', { partners: ['a', 'outside'] }],
])('a request is refused for %s', (_, changes) => {
  const world = smallGame({ a: willing, b: willing, x: willing });
  expect(ask(world.viewOf('a'), changes)).toEqual([]);
  expect(partnersOf(ask(world.viewOf('a')))).toEqual(['x']);
});

test('options let factories sell their input and buy their output', () => {
  const rules = { allowSellingInput: true, allowBuyingOutput: true };
  const world = smallGame({ a: willing, b: willing, x: willing, y: willing }, { rules });
  expect(partnersOf(ask(world.viewOf('a'), { product: 0 }))).toEqual(['b']);
  expect(partnersOf(ask(world.viewOf('a')))).toEqual(['b', 'x', 'y']);
});

test.each([
  [{ side: 'lend' }, "A request's side"],
  [{ partners: ['z'] }, 'no agent "z"'],
  [{ partner: 'x' }, 'no option "partner"'],
  [{ agenda: { ...AGENDA, unitPrice: [1.5, 3] } }, "An agenda's unitPrice"],
  [{ agenda: { ...AGENDA, quantity: [1, 1e9] } }, "An agenda's quantity"],
  [{ agenda: { quantity: 1 } }, "An agenda's deliveryDay"],
  [{ agenda: outcomeSpace({ quantity: continuous(0, 1) }) }, 'as from termsSpace'],
  [{ negotiator: undefined }, "A request's negotiator"],
])('a malformed request throws: %#', (changes, message) => {
  expect(() => ask(smallGame().viewOf('a'), changes)).toThrow(message);
});

test('single values and a ready space serve as agendas', () => {
  const view = smallGame({ x: willing }).viewOf('a');
  const [first] = ask(view, { agenda: { quantity: 3, deliveryDay: 4, unitPrice: [5, 6] } });
  const [second] = ask(view, { agenda: termsSpace(first.ranges) });
  expect(first.ranges).toEqual({ quantity: [3, 3], deliveryDay: [4, 4], unitPrice: [5, 6] });
  expect(second.space).toBe(first.space);
});

test('limits count the accepted requests of a day, by pair and by agent', () => {
  const count = (view, changes) => Array.from({ length: 30 }, () => ask(view, changes)).flat().length;
  const paired = smallGame({ a: willing, x: willing }, { rules: { maxNegotiationsPerPair: 5 } });
  expect([count(paired.viewOf('a')), count(paired.viewOf('x'), { side: 'buy' })]).toEqual([5, 0]);
  paired.step();
  expect(count(paired.viewOf('x'), { side: 'buy' })).toBe(5);
  expect(count(smallGame({ x: willing, y: willing }).viewOf('a'))).toBe((4 * 10) / 2);
});

test('a bankruptcy ends the negotiations that wait, and all later requests', () => {
  const failed = [];
  const mill = (view) => ({ onSigned: () => ask(view), onFailure: ({ partner }) => failed.push([view.day, partner]) });
  const world = smallGame({ a: mill, b: willing, x: willing }, { balances: { x: 0 } });
  world.replay([sale('a', 'x', 1, 20, 0)]);
  expect(failed).toEqual([[0, 'x']]);
  expect([ask(world.viewOf('a')), ask(world.viewOf('x'), { side: 'buy' })]).toEqual([[], []]);
});

test('a negotiation can be run at once, and is signed at the next signing', () => {
  let agreed = [];
  const now = (view) => view.negotiateNow({ side: 'sell', agenda: AGENDA, negotiator: haggler });
  const world = smallGame({ a: (view) => ({ onDayEnd: onDay(0, view, () => (agreed = now(view))) }), y: willing });
  world.step();
  expect(agreed).toMatchObject([{ buyer: 'y', quantity: 5, unitPrice: 22, agreedOn: 0, signingDay: 1 }]);
  world.step();
  expect(world.contracts.statusOf(agreed[0])).toBe('signed');
});

test('with allOrNone, one refusal starts none, and those who accepted are told', () => {
  const failed = [];
  const world = smallGame({ x: () => ({ ...willing(), onFailure: ({ partner }) => failed.push(partner) }) });
  const request = { side: 'sell', agenda: AGENDA, negotiator: pushover, allOrNone: true };
  expect([world.viewOf('a').negotiateNow(request), failed]).toEqual([[], ['a']]);
  expect(world.viewOf('a').negotiateNow({ ...request, partners: ['x'] })).toHaveLength(1);
});

test('agents that answer each request with one of their own come to an end', () => {
  const echo = (view) => ({
    onRequest(negotiation) {
      ask(view, { side: negotiation.side });
      return null;
    },
  });
  const world = smallGame({ a: echo, b: echo, x: echo, y: echo });
  expect([ask(world.viewOf('a')), world.faults]).toEqual([[], []]);
});

test.each([
  ['a target quantity', () => targetQuantityController({ side: 'sell', quantity: 7 })],
  ['the best deals', () => bestDealController({ side: 'sell', needed: [0, 0, 0, 0, 0, 7] })],
])('one controller sells %s across the partners of a request', (_, make) => {
  const controller = make();
  const world = smallGame({ x: willing, y: willing });
  ask(world.viewOf('a'), { negotiator: ({ space }) => controller.seat({ space }) });
  const { contracts, faults } = world.run();
  expect([contracts.map(({ quantity }) => quantity).sort(), faults]).toEqual([[2, 5], []]);
});

test("a controller's retries are negotiated on the following days, and a refused seat is withdrawn", () => {
  const done = [];
  const world = smallGame({ x: willing });
  const view = world.viewOf('a');
  const controller = targetQuantityController({
    side: 'sell',
    quantity: 7,
    onDone: (secured) => done.push([view.day, secured]),
    retry: {
      partners: ['x', 'y'],
      unitPrice: integer(18, 22),
      day: 5,
      request: ({ partner, space, seat }) => ask(view, { partners: [partner], agenda: space, negotiator: seat }),
    },
  });
  for (const partner of ['x', 'y']) {
    ask(view, { partners: [partner], negotiator: controller.seat({ space: termsSpace(AGENDA) }) });
  }
  expect(world.run().contracts).toMatchObject([
    { quantity: 5, agreedOn: 0 },
    { quantity: 2, agreedOn: 1 },
  ]);
  expect([done, world.faults]).toEqual([[[1, 7]], []]);
});
